import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench({ onWeb: true })));
afterAll(() => workbench?.close());

test('the language server is a web worker', async () => {
  const names = await Promise.all(workbench.page.workers().map((worker) => worker.evaluate(() => self.name)));
  expect(names.join('\n')).toMatch(/ExtensionHostWorker -> /);
});

test('the PI-Algorithm runs from its lens, and the panel explains its blocking coalition', async () => {
  await workbench.clickLens('Run PI-Algorithm');
  await workbench.page.locator('.squiggly-warning').waitFor();
  await expect.poll(workbench.textOf('.view-lines')).toContain('→ h1 · 1st');
  await workbench.clickLens('Panel');
  await workbench.panel.getByText('would rather have').first().waitFor();
});

test('a hover tells what someone got, and a mistake shows as it is typed', async () => {
  const { page } = workbench;
  await workbench.command('View: Focus First Editor Group');
  await workbench.command('Go to Symbol in Editor...');
  await workbench.pick('@s3', 's3');
  await workbench.command('Show or Focus Hover');
  await expect.poll(workbench.textOf('.monaco-hover')).toContain('s3 is matched with h1');
  await page.keyboard.press('Escape');
  await page.keyboard.press('End');
  await page.keyboard.insertText(' > h9');
  await page.locator('.squiggly-error').waitFor();
  await workbench.command('File: Revert File');
  await page.locator('.squiggly-error').waitFor({ state: 'detached' });
});

test('the solver proves that no stable matching exists, and finds one in an example', async () => {
  await workbench.clickLens('Find a Stable Matching');
  await workbench.lens('No stable matching exists').waitFor();
  await workbench.command('View: Close All Editors');
  await workbench.command('Matchwright: Open an Example');
  await workbench.pick('missed-stable');
  await workbench.clickLens('Find a Stable Matching');
  await workbench.lens('Found by search: Stable').waitFor();
});

test('tables are imported and the result exported, through the workspace', async () => {
  const { panel, answer } = workbench;
  await workbench.openTables('applicants.csv', 'jobs.csv');
  await panel.getByText('Ready.').waitFor();
  await panel.getByRole('button', { name: 'Save the market' }).click();
  await answer('Save the Market', workbench.path('market.match'));
  await workbench.page.locator('.tab.active', { hasText: 'market.match' }).waitFor();
  await workbench.lens(': Stable').waitFor();
  await workbench.command('Matchwright: Export Matching');
  await workbench.pick('CSV');
  await answer('Save the Export', workbench.path('result.csv'));
  await expect.poll(workbench.textOf('.notifications-toasts')).toMatch(/Wrote result.csv. .*: Stable/);
  expect(workbench.read('result.csv')).toMatch(/^person,job/);
});
