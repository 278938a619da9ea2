import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';
import { folderWith } from '../support/cli';
import { exampleText } from '../support/markets';
import { withLongNames } from '../support/panel';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench()));
afterAll(() => workbench?.close());

const shows = (selector, text) =>
  expect.poll(() => workbench.panel.locator(selector).first().innerText()).toContain(text);
const press = (name) => workbench.panel.getByRole('button', { name }).first().click();
const word = (line, text) =>
  workbench.page.locator('.view-line', { hasText: line }).getByText(text, { exact: true }).first();

test('Run opens the panel, and selection goes both ways', async () => {
  await workbench.clickLens('Run PI-Algorithm');
  await shows('.verdict', 'Semi-stable · 1 blocking coalition');
  expect(await workbench.panel.locator('.links .blocking').count()).toBe(2);
  await workbench.panel.locator('.card.couple').click();
  await shows('.explanation', 'stage two released h1');
  await word(/^couple/, 'couple').waitFor();
  await workbench.page.locator('.selected-text').first().waitFor();
  await word(/^job\sh2/, 'h2').click();
  await shows('.explanation', 'h2 is vacant');
});

test('the stepper goes by button and arrow key', async () => {
  await press('Theory');
  await shows('[role=status]', 'Round 1 of');
  await workbench.page.keyboard.press('ArrowRight');
  await shows('[role=status]', 'Round 2 of');
  await press('Next round');
  await shows('[role=status]', 'Release h1');
  await shows('del.fresh', '(h1, h2)');
});

test('the panel follows an edit, and says who gains by it', async () => {
  const { keyboard } = workbench.page;
  const revert = async () => {
    await workbench.page.locator('.tab', { hasText: 'no-stable.match' }).click();
    await workbench.page.locator('.editor-group-container.active .tab', { hasText: 'no-stable.match' }).waitFor();
    await workbench.command('File: Revert File');
    await workbench.page.locator('.tab.dirty').waitFor({ state: 'detached' });
  };
  await word(/^job\sh2/, 'h2').click();
  await keyboard.press('End');
  await keyboard.insertText(' > nobody');
  await shows('.obstacle', '1 error');
  await revert();
  await word(/^job\sh2/, 'h2').click();
  await keyboard.press('Home');
  await keyboard.press('Shift+End');
  await keyboard.insertText('job h2: s2');
  await shows('.verdict', 'Stable');
  await press('Compare');
  await shows('.moves', 'gains\t(none, none) → (h1, h2)');
  await revert();
});

test('a click in the Hasse diagram shows that matching', async () => {
  writeFileSync(join(workbench.folder, 'two.match'), 'job h: b > a  job k: a > b  single a: h > k  single b: k > h');
  await workbench.openFile('two.match');
  await workbench.clickLens('Panel');
  await press('Theory');
  await press('Lattice');
  await workbench.panel.locator('.lattice g').first().click();
  await workbench.lens('Matching 1 of its class: Stable').waitFor();
  await press('Stability');
  await shows('.chart tr', '100.0%');
});

test('a market of 4,000 people gets a table to search and sort, and a neighbourhood', async () => {
  folderWith().run('generate', '--people', '4000', '-o', join(workbench.folder, 'large.match'));
  await workbench.openFile('large.match');
  await workbench.clickLens('Panel');
  await shows('.pager', 'of 4,000');
  await workbench.panel.getByLabel('Search names').fill('r123');
  await press('Person');
  await press('Person');
  await press(/^r1239$/);
  await shows('.explanation h3', 'r1239');
  await shows('tbody tr', 'r1239');
  expect(await workbench.panel.locator('.card').count()).toBeLessThan(25);
});

test("the panel's buttons lead from no stable matching to a kept one", async () => {
  writeFileSync(join(workbench.folder, 'long.match'), withLongNames(exampleText('no-stable')));
  await workbench.openFile('long.match');
  await workbench.clickLens('Panel');
  await press('Find a Stable Matching');
  await shows('.lead', 'No stable matching exists.');
  await press('Add 1 Position');
  await shows('.verdict', 'Stable');
  await press('Keep This Result');
  await shows('.kept', 'Kept in the file');
  await workbench.page.locator('.tab', { hasText: 'long.match' }).first().click();
  await workbench.command('File: Revert File');
});

test("the walkthrough's steps lead to a stable matching", async () => {
  await workbench.command('View: Close All Editors');
  await workbench.command('Welcome: Open Walkthrough');
  await workbench.pick('Get Started with Matchwright');
  const step = async (title, button) => {
    const { page } = workbench;
    await page.locator('.getting-started-step', { hasText: title }).waitFor();
    if ((await page.locator('.getting-started-step.expanded', { hasText: title }).count()) === 0)
      await page.locator('.getting-started-step .step-title', { hasText: title }).click();
    // A step unfolds slowly, and its button moves meanwhile.
    await page.waitForTimeout(1000);
    await page.locator('.getting-started-step.expanded .monaco-button', { hasText: button }).click();
  };
  await step('Write a market', 'New Market');
  await workbench.lens('Semi-stable').waitFor();
  await step('Run the PI-Algorithm', 'Run PI-Algorithm');
  await workbench.page.locator('.squiggly-warning').first().waitFor();
  await step('Find a stable matching', 'Find a Stable Matching');
  await workbench.lens('Found by search: Stable').waitFor();
});

test('a market is generated, and an experiment gives its table and chart', async () => {
  const { page } = workbench;
  const answer = async (title, text) => {
    await page.locator('.quick-input-title', { hasText: title }).waitFor();
    await page.locator('.quick-input-box input').fill(text);
    await page.keyboard.press('Enter');
  };
  await workbench.command('Matchwright: Generate a Market');
  await workbench.pick('Example 4.3');
  await answer('How many people?', '4');
  await word(/^job\sh5/, 'h5').waitFor();
  await workbench.command('View: Revert and Close Editor');
  await workbench.command('Matchwright: Simulate');
  await workbench.pick('Uniform');
  for (const [title, text] of [
    ['Sizes', '20, 40'],
    ['Percentages', 'sqrt, 10'],
    ['Markets for', '5'],
    ['Seed', '1'],
  ])
    await answer(title, text);

  await page.locator('.tab', { hasText: /^Simulation$/ }).waitFor();
});
