import { appendFileSync, copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';
import { root } from '../support/markets';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench({ viewport: { width: 1366, height: 768 } })));
afterAll(() => workbench?.close());

const respond = (name, choices) =>
  appendFileSync(
    workbench.path('form-responses.csv'),
    `2027-01-14 10:00:00,${name}@example.org,${name},${choices},50,\n`,
  );

test("a form's export goes through the view to a stable matching", async () => {
  const { page, panel, answer } = workbench;
  await workbench.openTables('form-responses.csv', 'form-projects.csv');

  // The button leads to the open question, and the focus stays on its answer.
  const save = panel.getByRole('button', { name: 'Save the market' });
  for (const status of ['Answer 2 questions', 'Answer 1 question']) {
    await panel.getByText(status).waitFor();
    await save.press('Enter');
    await page.keyboard.press('Enter');
  }
  await panel.getByText('Ready.').waitFor();
  expect(await panel.locator(':focus').getAttribute('aria-pressed')).toBe('true');
  const result = () => panel.getByRole('complementary').innerText();
  expect(await result()).toMatch(/all jobs share\s+1\s*Mei Tanaka/);

  await panel.getByLabel('Column A, Timestamp').focus();
  for (let step = 0; step < 5; step++) await page.keyboard.press('ArrowRight');
  const third = panel.locator(':focus');
  expect(await third.getAttribute('aria-label')).toBe('Column F, Third choice');
  await third.selectOption('unused');
  await expect.poll(result).toMatch(/Urban bees\s+Tomás Rivera/);
  await third.selectOption('choice');
  await expect.poll(result).toMatch(/Glacier melt\s+Tomás Rivera/);

  await save.click();
  await answer('Save the Market');
  await workbench.lens('Stable').waitFor();
  expect(workbench.read('market.match')).toMatch(
    /^\/\/ Imported from "form-responses.csv", "form-projects.csv" with "market.reading.json"/,
  );
  expect(workbench.read('market.match')).toContain('job "Soil microbes" positions 3: *');
  expect(JSON.parse(workbench.read('market.reading.json')).tables).toHaveLength(2);
});

test('the result goes back into a copy of the export, and never over the export', async () => {
  const before = workbench.read('form-responses.csv');
  await workbench.command('Matchwright: Export Matching');
  await workbench.pick('Your own table');
  await workbench.answer('Save the Export');
  await expect.poll(workbench.notifications).toContain('Wrote market-result.csv');
  expect(workbench.read('market-result.csv')).toMatch(/mei@example.org,Mei Tanaka,.*,82,,Coral reefs,1/);
  await workbench.command('Matchwright: Export Matching');
  await workbench.pick('Your own table');
  await workbench.answer('Save the Export', workbench.path('form-responses.csv'));
  await workbench.page.getByRole('button', { name: 'OK', exact: true }).last().click();
  await expect.poll(workbench.notifications).toContain('never overwritten');
  expect(workbench.read('form-responses.csv')).toBe(before);
});

test('Import Again takes a corrected export in one click, keeps blocks, and can be undone', async () => {
  await workbench.command('Insert Shown Matching as a Block');
  await expect.poll(workbench.notifications).toContain('Added matching pi');
  await workbench.command('File: Save');
  await expect.poll(() => workbench.read('market.match')).toContain('matching pi {');
  const before = workbench.read('market.match');
  respond('Noor', 'Urban bees,,');
  await workbench.clickLens('Import Again');
  await expect.poll(() => workbench.read('market.match')).toMatch(/single Noor: "Urban bees"\n\nmatching pi \{/);
  await workbench.page.locator('.view-line', { hasText: 'Imported' }).click();
  await workbench.page.keyboard.press('ControlOrMeta+z');
  await workbench.page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => workbench.read('market.match')).toBe(before);
});

test('Import Again shows a problem at its cell, and asks before it replaces an edit', async () => {
  const { page, panel } = workbench;
  await page.locator('.view-line', { hasText: /^job/ }).first().click();
  await page.keyboard.press('End');
  await page.keyboard.insertText(' job Extra positions 4: *');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => workbench.read('market.match')).toContain('job Extra');
  respond('Ravi', 'Coral reeds,,');
  await workbench.clickLens('Import Again');
  await panel.getByRole('region', { name: 'To mend' }).getByRole('button', { name: 'Show in the table' }).click();
  expect(await panel.locator('td.error:focus').innerText()).toContain('Coral reeds');
  writeFileSync(workbench.path('form-responses.csv'), workbench.read('form-responses.csv').replace('reeds', 'reefs'));
  await panel.getByRole('button', { name: 'Reload' }).click();
  await panel.getByText('Ready.').waitFor();
  await panel.getByRole('button', { name: 'Update the market' }).click();
  await page.getByText('has been edited since it was imported').waitFor();
  expect(workbench.read('market.match')).toContain('job Extra');
  await page.getByRole('button', { name: 'Replace', exact: true }).click();
  await expect.poll(() => workbench.read('market.match')).toContain('single Ravi: "Coral reefs"');
});

test('a slip is accepted and a job is given positions in the view, and the reading keeps both', async () => {
  const { panel } = workbench;
  respond('Sol', 'Urban beez,,');
  await workbench.clickLens('Import Again');
  await panel.getByRole('button', { name: 'Read as Urban bees' }).click();
  await panel.getByText('Positions, minimums and groups').click();
  await panel.getByLabel('Positions of Urban bees').fill('9');
  await panel.getByText('Urban bees has 9 positions').waitFor();
  await panel.getByRole('button', { name: 'Update the market' }).click();
  await expect.poll(() => workbench.read('market.match')).toMatch(/"Urban bees" +positions 9[^]*Sol: +"Urban bees"/);
  expect(JSON.parse(workbench.read('market.reading.json')).corrections).toHaveLength(2);
});

test('a match that the page saved opens as a market with its result', async () => {
  copyFileSync(join(root, 'test', 'fixtures', 'version-1.matchwright'), workbench.path('saved.matchwright'));
  await workbench.command('Matchwright: Open Saved Match');
  await workbench.answer('Open Saved Match', workbench.path('saved.matchwright'));
  await workbench.lens(/Stable.*show/).waitFor();
});
