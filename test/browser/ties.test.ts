import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench({ settings: { 'matchwright.stability': 'mm' } })));
afterAll(() => workbench?.close());

async function giveSeed(seed) {
  const { page } = workbench;
  await page.locator('.quick-input-title', { hasText: 'Break Ties by Lottery' }).waitFor();
  await page.locator('.quick-input-box input').fill(seed);
  await page.keyboard.press('Enter');
}

test('the lens follows the setting for the definition', async () => {
  await workbench.openFile('ties.match');
  await workbench.lens('MM definition').waitFor();
  workbench.configure({ 'matchwright.stability': 'bis' });
  expect(await workbench.lens('BIS definition').innerText()).toContain('ties in written order');
});

test('what needs strict lists offers the lottery', async () => {
  const { page, panel } = workbench;
  await workbench.clickLens('Panel');
  for (const name of ['Theory', 'Lattice']) await panel.getByRole('button', { name }).click();
  await panel.getByRole('button', { name: 'Break Ties by Lottery' }).click();
  await giveSeed('41');
  await page
    .locator('.view-line', { hasText: /seed\s41/ })
    .first()
    .waitFor();
  await workbench.command('View: Revert and Close Editor');
  await workbench.openFile('ties.match');
  await workbench.command('Analyze Conditions and Statistics');
  await giveSeed('42');
  await page.locator('.tab', { hasText: 'Analysis of ties' }).waitFor();
});
