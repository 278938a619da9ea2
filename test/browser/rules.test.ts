import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench({ viewport: { width: 1366, height: 768 } })));
afterAll(() => workbench?.close());

const MARKET = `// Projects.

job Kiln positions 2: *
job Bees positions 2: *
job Maps positions 2: *
single Ada: Kiln > Maps
single Ben: Bees > Maps
single Cy: Kiln > Maps
`;

test('a typed group leads to a kept result that keeps its cap', async () => {
  const { page, panel } = workbench;
  writeFileSync(workbench.path('projects.match'), MARKET);
  await workbench.openFile('projects.match');
  await workbench.lens('PI-Algorithm, ties in written order: Stable').waitFor();
  await workbench.command('View: Focus First Editor Group');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('group Quill (Kiln, Bees) positions 2: Cy > Ben > *');
  await page.keyboard.press('Escape');
  await workbench.lens('knows no groups or minimums: Against the rules').waitFor();
  await workbench.clickLens('Find a Stable Matching');

  await page.locator('.quick-input-title', { hasText: 'several stable matchings' }).waitFor();
  await workbench.pick('Compare the goals');
  await page.locator('.view-line', { hasText: /2nd\schoice\s+1\s+1/ }).waitFor();
  await page.locator('.quick-input-list').getByText('2 with their 1st choice and 1 with their 2nd').first().waitFor();
  await workbench.pick('Give the seed');
  await workbench.answer('Seed of the Draw', 'spring');
  await workbench.pick('Look after those');
  await expect.poll(workbench.notifications).toContain('Its seed is spring');

  await workbench.command('View: Focus First Editor Group');
  await workbench.lens('Best for the worst off: Stable').waitFor();
  await workbench.clickLens('Panel');
  await expect.poll(() => panel.locator('.group-head').innerText()).toMatch(/Quill\s+2 of 2/);
  await panel.getByRole('button', { name: 'Keep This Result' }).click();
  await expect.poll(workbench.notifications).toContain('Kept as matching result');
  await workbench.command('View: Focus First Editor Group');
  await workbench.command('File: Save');
  await expect
    .poll(() => workbench.read('projects.match'))
    .toMatch(/Goals: worst.*Seed of the draw: "spring".*Ada = Maps\s+Ben = Bees\s+Cy = Kiln/s);
});
