import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench({ viewport: { width: 1440, height: 900 } })));
afterAll(() => workbench?.close());

const shows = (selector, text) =>
  expect.poll(async () => (await workbench.panel.locator(selector).allInnerTexts()).join('\n')).toContain(text);
const press = (name) => workbench.panel.getByRole('button', { name }).first().click();
const button = (name) => workbench.page.getByRole('button', { name, exact: true }).first();

async function open(entry) {
  await workbench.command('Matchwright: Open a Theorem or Example');
  await workbench.pick(entry);
}

async function discardAll() {
  while ((await workbench.page.locator('.tab').count()) > 0) await workbench.command('View: Revert and Close Editor');
}

test("the paper's examples open with their views, and a figure is saved", async () => {
  await open('Example 4.3');
  await shows('.beside [role=status]', 'Round 1 of 21');
  await press('Next round');
  await shows('.beside', 'h1 proposes to s3');
  await open('Example 4.1');
  await shows('[role=status]', 'Round 1 of 3');
  await open('Theorem 3.2');
  await shows('.explanation', '4 semi-stable matchings');
  await press('Copy LaTeX');
  await expect.poll(workbench.notifications).toContain('Copied the LaTeX');
  await press('Save SVG');
  await workbench.answer('Save the Export', workbench.path('lattice.svg'));
  await expect.poll(() => existsSync(workbench.path('lattice.svg'))).toBe(true);
  expect(workbench.read('lattice.svg')).toContain('Best for people');
  await discardAll();
  await open('Theorem 3.4');
  await workbench.page.locator('.tab', { hasText: /^Simulation$/ }).waitFor({ timeout: 150_000 });
  await shows('table', '√n couples');
  expect(await workbench.panel.locator('svg').count()).toBe(5);
  await discardAll();
}, 400_000);

test('a result and its buttons follow an untitled market into its file, and never act on another', async () => {
  const other = workbench.read('no-stable.match');
  const solveUntitled = async () => {
    await workbench.command('Notifications: Clear All Notifications');
    await workbench.command('Matchwright: Open an Example');
    await workbench.pick('missed-stable');
    await workbench.clickLens('Find a Stable Matching');
    await workbench.lens('Found by search: Stable').waitFor();
  };
  const keepFromOtherFile = async () => {
    await workbench.openFile('no-stable.match');
    await workbench.command('Notifications: Show Notifications');
    await button('Keep This Result').click();
  };
  await solveUntitled();
  await workbench.command('File: Save As...');
  await workbench.answer('Save As', workbench.path('saved.match'));
  await workbench.page.locator('.tab.active', { hasText: 'saved.match' }).waitFor();
  await workbench.lens('Found by search: Stable').waitFor();
  await keepFromOtherFile();
  await workbench.page.locator('.tab.dirty', { hasText: 'saved.match' }).waitFor();
  await workbench.command('File: Save All Files');
  await expect.poll(() => workbench.read('saved.match')).toMatch(/matching result \{[^}]*s3 = h2/);

  await solveUntitled();
  await discardAll();
  await keepFromOtherFile();
  await workbench.page.getByText('That market is gone').first().waitFor();
  expect([await workbench.page.locator('.tab.dirty').count(), workbench.read('no-stable.match')]).toEqual([0, other]);
}, 400_000);

test('a withdrawal goes into the reading on saving, leaves it on Undo, and outlasts Import Again', async () => {
  writeFileSync(workbench.path('people.csv'), 'Name,Choice 1,Choice 2\nAnn,Ward,Lab\nBo,Lab,Ward\n');
  writeFileSync(workbench.path('places.csv'), 'Job,Positions,Choice 1,Choice 2\nWard,1,Ann,Bo\nLab,1,Bo,Ann\n');
  const corrections = () => JSON.parse(readFileSync(workbench.path('m.reading.json'), 'utf8')).corrections;
  await workbench.openTables('people.csv', 'places.csv');
  await press('Save the market');
  await workbench.answer('Save the Market', workbench.path('m.match'));
  await workbench.lens('Import Again').waitFor();
  const withdraw = async () => {
    await workbench.command('Matchwright: Withdraw');
    await workbench.pick('Bo');
    await workbench.page.locator('.tab.dirty').waitFor();
    await workbench.command('File: Save');
    await expect.poll(corrections).toEqual([{ kind: 'withdraw', side: 'person', name: 'Bo' }]);
  };
  await withdraw();
  await workbench.command('View: Focus First Editor Group');
  await workbench.page.keyboard.press('ControlOrMeta+z');
  await workbench.command('File: Save');
  await expect.poll(corrections).toBeUndefined();
  await withdraw();
  await workbench.clickLens('Import Again');
  await expect.poll(() => workbench.read('m.match')).not.toMatch(/\bBo\b/);
  expect(corrections()).toHaveLength(1);
}, 400_000);

test('Enter after a name starts a new line, and a snippet is still offered there', async () => {
  const { keyboard } = workbench.page;
  const lines = workbench.textOf('.view-line');
  await workbench.openFile('no-stable.match');
  await workbench.command('View: Focus First Editor Group');
  await keyboard.press('ControlOrMeta+a');
  await keyboard.press('Delete');
  await workbench.lens('This market is empty').or(workbench.page.getByText('This market is empty')).first().waitFor();
  await keyboard.type('job West: Ann > Joe', { delay: 150 });
  await workbench.page.waitForTimeout(1500);
  await keyboard.press('Enter');
  await keyboard.type('cou', { delay: 150 });
  await expect.poll(workbench.textOf('.suggest-widget .monaco-list-row')).toContain('couple …');
  expect((await lines()).split('\n').sort()).toEqual(['cou', 'job West: Ann > Joe']);
}, 400_000);
