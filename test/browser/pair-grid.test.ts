import { expect, test } from 'vitest';
import { exampleText } from '../support/markets';
import { openPanel, sceneOf } from '../support/panel';

test("a selected couple's pairs are a grid, whether they are written or come from a word", async () => {
  const { page, send } = await openPanel(sceneOf(exampleText('residency'), '--solve'));
  const cells = page.locator('.pair-grid tbody td');
  const ranks = async (name, count) => {
    await send({ select: { side: 'applicant', name } });
    await expect.poll(() => cells.count()).toBe(count);
    return (await cells.allTextContents()).map((text) => text || '-').join('');
  };
  expect(await ranks('Okafor', 9)).toBe('12---3-4-');
  expect(await ranks('Haddad', 12)).toBe('1--52----34-');
  await page.locator('.pair-grid td.held').click();
  await expect.poll(() => page.locator('.pair-grid .why').textContent()).toMatch(/1st choice\. Held/);
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => page.locator('.pair-grid .why').textContent()).toMatch(/not on their list/);
});

test('a couple with one pair gets its reason, and no grid', async () => {
  const { page, send } = await openPanel(sceneOf(exampleText('no-stable')));
  await send({ select: { side: 'applicant', name: 'c1' } });
  await expect.poll(() => page.locator('.reasons li').count()).toBe(1);
  expect(await page.locator('.pair-grid').count()).toBe(0);
});
