import { existsSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench({ viewport: { width: 1366, height: 768 } })));
afterAll(() => workbench?.close());

const button = (name) => workbench.page.getByRole('button', { name, exact: true });

/** The PI-Algorithm leaves Bob out, which is not stable. Ada and Ben can both have their first choice, or their second. */
const APPLICANTS = `Name,Partner,Email,Choice 1,Choice 2
Ann,Bob,ann@example.org,Surgery,none
Bob,Ann,bob@example.org,Medicine,Surgery
Cy,,cy@example.org,Medicine,
Ada Lovelase,,ada@example.org,North,South
Ben,,ben@example.org,South,North
Di,,di@example.org,East,
Eve,,eve@example.org,East,West
`;
const JOBS = `Job,Positions,Choice 1,Choice 2
Surgery,1,Ann,Bob
Medicine,1,Cy,Bob
North,1,Ben,Ada Lovelase
South,1,Ada Lovelase,Ben
East,1,Di,Eve
West,1,Eve,
`;
const OTHERS = { Ann: '', Bob: 'Surgery', Cy: 'Medicine', Ben: 'South' };
const BEST = { ...OTHERS, 'Ada Lovelase': 'North', Di: 'East', Eve: 'West' };

async function exported(name) {
  await workbench.command('Matchwright: Export Matching');
  await workbench.pick('CSV');
  await workbench.answer('Save the Export', workbench.path(name));
  await expect.poll(workbench.notifications).toContain(`Wrote ${name}`);
  const rows = workbench.read(name).trim().split(/\r?\n/).slice(1);
  return Object.fromEntries(rows.map((row) => row.split(',').slice(0, 2)));
}

async function putCursorOn(name) {
  await workbench.command('View: Focus First Editor Group');
  await workbench.command('Go to Symbol in Editor...');
  await workbench.pick(`@${name}`, name);
}

async function reload() {
  // While its address names a file to open, VS Code restores no tabs.
  await workbench.page.evaluate(() => {
    const address = new URL(location.href);
    address.searchParams.set('payload', JSON.stringify([['skipWelcome', 'true']]));
    history.replaceState(null, '', address);
  });
  await Promise.all([workbench.page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
}

test('a repair is accepted as one change, and undone', async () => {
  const before = workbench.read('no-stable.match');
  await workbench.clickLens('Find a Stable Matching');
  await workbench.clickLens('Rule Out Jobs');
  await workbench.page.locator('.quick-input-list .monaco-list-row', { hasText: 'h1' }).click();
  await button('OK').click();
  await workbench.clickLens('Add 1 Position at h2');
  await workbench.lens('With 1 extra position: Stable').waitFor();
  await workbench.command('File: Save');
  await expect.poll(() => workbench.read('no-stable.match')).toBe(before.replace('job h2', 'job h2 positions 2'));
  await workbench.command('View: Focus First Editor Group');
  await workbench.page.keyboard.press('ControlOrMeta+z');
  await workbench.lens('Add 1 Position at h2').waitFor();
  await workbench.command('File: Save');
  await expect.poll(() => workbench.read('no-stable.match')).toBe(before);
  await workbench.command('View: Close All Editors');
});

test('tables are imported, an unstable export is questioned, and the goal is asked', async () => {
  const { page, panel, answer } = workbench;
  writeFileSync(workbench.path('people.csv'), APPLICANTS);
  writeFileSync(workbench.path('places.csv'), JOBS);
  await workbench.openTables('people.csv', 'places.csv');
  await panel.getByText('Ready.').waitFor();
  await panel.getByRole('button', { name: 'Save the market' }).click();
  await answer('Save the Market', workbench.path('market.match'));
  await workbench.clickLens('Panel');

  await workbench.command('Matchwright: Export Matching');
  await page.getByText('The shown matching is not stable').waitFor();
  await page.locator('.monaco-dialog-box').getByRole('button', { name: 'Find a Stable Matching' }).click();
  await page.locator('.quick-input-title', { hasText: 'There are several stable matchings' }).waitFor();
  await workbench.pick('Place the most people, then give');
  await workbench.lens('Most people placed: Stable').waitFor();
  expect(existsSync(workbench.path('market-matching.csv'))).toBe(false);
  expect(await exported('first.csv')).toEqual(BEST);
});

test('the result, the panel and the goal outlast reloading and reopening', async () => {
  await reload();
  await workbench.panel.getByText('Most people placed').first().click();
  expect(await exported('reloaded.csv')).toEqual(BEST);
  await workbench.openFile('market.match');
  await workbench.lens('Most people placed: Stable').waitFor();
  await workbench.clickLens('Run PI-Algorithm');
  await workbench.clickLens('Find a Stable Matching');
  await workbench.lens('Most people placed: Stable').waitFor();
});

test('a kept result outlasts a rename', async () => {
  const { page } = workbench;
  await workbench.command('Matchwright: Keep This Result');
  await expect.poll(workbench.notifications).toContain('Kept as matching result');
  await putCursorOn('Ada Lovelase');
  await page.keyboard.press('F2');
  await page.locator('.rename-box input').fill('Ada Lovelace');
  await page.keyboard.press('Enter');
  await page.locator('.view-line', { hasText: 'Lovelace' }).first().waitFor();
  await workbench.command('File: Save');
  await expect.poll(() => workbench.read('market.match')).toMatch(/Kept result.*"Ada Lovelace" = North/s);
  await reload();
  await workbench.panel.getByText('Kept as result').first().waitFor();
  expect(await exported('renamed.csv')).toEqual({ ...OTHERS, 'Ada Lovelace': 'North', Di: 'East', Eve: 'West' });
});

test('a withdrawal moves the fewest people', async () => {
  const { page } = workbench;
  await putCursorOn('Di');
  await page.keyboard.press('ControlOrMeta+.');
  await page.locator('.action-widget', { hasText: 'Withdraw Di' }).waitFor();
  // The ways to join Di into a couple stand above it.
  const focused = page.locator('.action-widget .monaco-list-row.focused');
  for (let row = 0; row < 5 && !(await focused.innerText()).includes('Withdraw Di'); row++)
    await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.locator('.notifications-toasts').getByRole('button', { name: 'Find the Closest Stable Matching' }).click();
  await page.locator('.view-line', { hasText: /Eve:\sWest\s→\sEast/ }).waitFor();
  expect(await exported('late.csv')).toEqual({ ...OTHERS, 'Ada Lovelace': 'North', Eve: 'East' });
  expect(await workbench.notifications()).toContain('Closest to the earlier result: Stable');
});

test("the letters have the organiser's own columns, under the mended name too", async () => {
  await workbench.command('Matchwright: Export Letters');
  await workbench.pick('as CSV');
  await workbench.answer('Save the Export');
  await expect
    .poll(workbench.notifications)
    .toContain('Wrote market-letters.csv. Closest to the earlier result: Stable');
  const letters = workbench.read('market-letters.csv');
  expect(letters).toMatch(/Ada Lovelace,North.*ada@example.org|ada@example.org.*Ada Lovelace,North/);
  expect(letters).toContain('Eve,East');
  expect(letters).not.toContain('di@example.org');
});
