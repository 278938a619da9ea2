import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench()));
afterAll(() => workbench?.close());

test('clicking Run PI-Algorithm shows the blocking coalition inline', async () => {
  await workbench.clickLens('Run PI-Algorithm');
  await workbench.page.locator('.squiggly-warning').waitFor();
  await expect.poll(workbench.textOf('.view-lines')).toContain('→ h1 · 1st');
  await workbench.command('Go to Next Problem (Error, Warning, Info)');
  await expect.poll(workbench.textOf('.marker-widget')).toContain('c1 would rather have (h1, h2): h1 prefers s1 to s3');
});

test('the solver works from the installed extension', async () => {
  await workbench.clickLens('Find a Stable Matching');
  await workbench.lens('No stable matching exists').waitFor();
  await workbench.openFile('missed-stable.match');
  await workbench.clickLens('Find a Stable Matching');
  await workbench.lens('Found by search: Stable').waitFor();
  await expect.poll(workbench.textOf('.notifications-toasts')).toContain('A stable matching exists');
});

test('tables with a tie become a market with that tie, and its matching a spreadsheet', async () => {
  const { page, folder, panel } = workbench;
  const { answer } = workbench;
  writeFileSync(join(folder, 'applicants.csv'), 'name,choice 1\nAnn,Ward\nBo,Ward\n');
  writeFileSync(join(folder, 'jobs.csv'), 'job,positions,score,applicant\nWard,2,5,Ann\nWard,2,5,Bo\n');
  await workbench.openTables('applicants.csv', 'jobs.csv');
  await panel.getByText('Ready.').waitFor();
  await panel.getByRole('button', { name: 'Save the market' }).click();
  await answer('Save the Market');
  await page.locator('.tab', { hasText: 'market.match' }).waitFor();
  expect(readFileSync(join(folder, 'market.match'), 'utf8')).toContain('job Ward positions 2: Ann ~ Bo\n');
  await workbench.command('Matchwright: Export Matching');
  await workbench.pick('CSV');
  await answer('Save');
  await expect.poll(workbench.textOf('.notifications-toasts')).toContain('Wrote market-matching.csv');
  expect(readFileSync(join(folder, 'market-matching.csv'), 'utf8')).toContain('Ann,Ward,1,');
});
