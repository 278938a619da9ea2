import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { hardMarket } from '../support/long-work';
import { exampleText, root } from '../support/markets';
import { NEEDS_SAT, openPage } from '../support/page';

const example = (name) => readFileSync(join(root, 'examples', name), 'utf8');
const TABLES = { 'applicants.csv': example('applicants.csv'), 'jobs.csv': example('jobs.csv') };
const MARKUP = '</script><img src=x onerror=alert(1)><!--';

const FIRST = ['María José', 'Oluwaseun', 'Anne-Sophie', 'Siobhán', 'Krishnamurthy', 'Alexandra', 'Zoë', 'Nguyễn Văn'];
const LAST = [
  'Fernández-Castellanos',
  'van der Westhuizen',
  "O'Sullivan",
  'Abdul Rahman',
  'Adeyemi',
  'Li',
  'Żółć',
  'Ng',
];
const HOSPITALS = [
  "St Bartholomew's University Hospital",
  'Lakeside Community Health Partnership',
  'Northfield Centre',
];
const FIELDS = ['Internal Medicine (Categorical)', 'Obstetrics & Gynaecology', 'Surgery (Preliminary)'];

/** Writes two tables of 60 people, a fifth of them in couples, with names as long as real ones. */
function writeLongNames(folder) {
  const text = folder.run('generate', '--people', '60', '--couples', '20%', '--seed', '1', '--to', 'match').stdout;
  const person = (n) => `${FIRST[n % 8]} ${LAST[Math.floor(n / 8)]}`;
  const job = (n) => `${HOSPITALS[n % 3]} – ${FIELDS[Math.floor(n / 3) % 3]} ${2026 + Math.floor(n / 9)}`;
  const named = text.replace(/\b([rsh])(\d+)\b/g, (_, side, n) =>
    JSON.stringify((side === 'h' ? job : person)(Number(n))),
  );
  folder.write('long.match', named);
  folder.run('convert', 'long.match', '-o', 'long.csv');
  return ['long-applicants.csv', 'long-jobs.csv'];
}

const verdictOf = (folder, market, result) => folder.json('check', ...market, '--matching', result).verdict;

test('tables with long names become a result that the command line calls stable, in every format', async () => {
  const { page, folder, choose, find, download, sees } = await openPage();
  const tables = writeLongNames(folder);
  await choose(...tables);
  await find();
  expect(await download()).toBe('result.csv');
  expect(folder.read('result.csv')).toContain('Fernández-Castellanos');
  folder.run('solve', ...tables, '--optimize', 'placed,choices', '-o', 'solved.csv');
  expect(folder.read('result.csv')).toBe(folder.read('solved.csv'));
  const results = ['result.csv'];
  for (const name of ['Excel workbook', 'Your own table', 'JSON']) results.push(await download(name));
  for (const result of results) expect(verdictOf(folder, tables, result)).toBe('stable');
  expect(verdictOf(folder, [await download('Market (.match)')], 'result.csv')).toBe('stable');
  expect(verdictOf(folder, [...tables, '--reading', await download('Reading')], 'result.csv')).toBe('stable');
  for (const name of ['Report', 'Letters']) expect(folder.read(await download(name))).toContain('Oluwaseun Adeyemi');
  const { Letters } = read(folder.bytes(await download('Mail merge'))).Sheets;
  expect(utils.sheet_to_json(Letters)).toHaveLength(60);
  await page.getByRole('searchbox').fill('oluwaseun adeyemi');
  await page.locator('.market-table tbody tr').first().click();
  await expect.poll(() => page.locator('.explanation').innerText()).toContain('Oluwaseun Adeyemi');
  await sees('Your data stays on this computer');
});

test('a market that needs the solver gets it, from inside the page', async () => {
  const { page, folder, choose, find, download } = await openPage();
  folder.run('generate', ...NEEDS_SAT, '-o', 'm.match');
  expect(folder.json('run', 'm.match').verdict).not.toBe('stable');
  await choose('m.match');
  await find();
  expect(verdictOf(folder, ['m.match'], await download())).toBe('stable');

  // Without the solver's bytes the same search fails, so it was needed.
  folder.write(
    'bare.html',
    folder.read('page.html').replace(/(id="cadical"[^>]*>)[^<]*/, '$1H4sIAAAAAAAAAwMAAAAAAAAAAAA='),
  );
  page.removeAllListeners('request');
  await page.goto(page.url().replace('page.html', 'bare.html'));
  await choose('m.match');
  await find();
  await expect.poll(() => page.locator('body').innerText()).toMatch(/the work failed \(.*WebAssembly/);
});

test('where none is stable, extra positions are offered, and a job can be ruled out', async () => {
  const { page, folder, button, choose, find, download, sees } = await openPage({
    'm.match': exampleText('no-stable'),
  });
  await choose('m.match');
  await find();
  await sees('No stable matching exists');
  expect(await button('Download result').count()).toBe(0);
  expect(await page.locator('body').innerText()).not.toMatch(/coalition/i);
  const offered = () => page.locator('.additions strong').innerText();
  const first = await offered();
  await button(`Rule out ${first}`).click();
  await button(`Allow ${first} again`).waitFor();
  const second = await offered();
  expect(second).not.toBe(first);
  await button('Add 1 position').click();
  const [result, changed] = [await download(), await download('Changed market (.match)')];
  expect(folder.read(changed)).toContain(`job ${second} positions 2`);
  expect(verdictOf(folder, [changed], result)).toBe('stable');
});

test('an unstable result is downloaded only after a question, and says so in its name', async () => {
  const { folder, button, find, download, sees } = await openPage(
    { 'm.match': exampleText('no-stable') },
    { hash: '#example=no-stable' },
  );
  await find();
  await button('Keep the positions as they are').click();
  await sees('This matching is not stable');
  await button('Download result').click();
  await sees('Download a matching that is not stable?');
  expect(await download('Download it anyway')).toBe('result-not-stable.csv');
  expect(verdictOf(folder, ['m.match'], 'result-not-stable.csv')).toBe('semi-stable');
});

test("a bad file gets the command line's message at its cell, and the others stay", async () => {
  const faulty = TABLES['jobs.csv'].replace('City Surgery,1', 'City Surgery,-1');
  const { page, folder, button, choose, find, download, sees } = await openPage({
    ...TABLES,
    'jobs.csv': faulty,
    'junk.xlsx': 'PK\x03\x04junk',
  });
  const said = (...files) => folder.json('check', ...files).diagnostics[0].message;
  await choose('applicants.csv');
  await choose('junk.xlsx');
  await sees(said('applicants.csv', 'junk.xlsx'));
  await button('Remove junk.xlsx').click();
  await choose('jobs.csv');
  const cell = page.locator('td.marked.error');
  expect([await cell.locator('bdi').innerText(), await cell.getAttribute('title')]).toEqual([
    '-1',
    expect.stringContaining(said('applicants.csv', 'jobs.csv')),
  ]);
  expect(await button('Find a stable matching').isDisabled()).toBe(true);
  folder.write('jobs.csv', TABLES['jobs.csv']);
  await choose('jobs.csv');
  await find();
  expect(verdictOf(folder, Object.keys(TABLES), await download())).toBe('stable');
});

test('Cancel ends a search, keeps the files, and offers the best so far', async () => {
  const { page, button, choose, find, sees } = await openPage({ 'hard.match': hardMarket() });
  await choose('hard.match');
  await find();
  await sees(/stable so far with/);
  await button('Cancel').click();
  await sees('The search was cancelled.');
  expect(await button('Find a stable matching').isEnabled()).toBe(true);
  await button('See the best so far').click();
  await sees('No stable matching was found');
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test('an earlier result with changed files gives the closest stable matching, and who moved', async () => {
  const { page, folder, choose, find, download, sees } = await openPage(TABLES);
  folder.run('solve', ...Object.keys(TABLES), '-o', 'published.csv');
  folder.write('jobs.csv', TABLES['jobs.csv'].replace('Harbour Medicine,2', 'Harbour Medicine,1'));
  const { objective, moved, assignment } = folder.json(
    'solve',
    ...Object.keys(TABLES),
    '--closest-to',
    'published.csv',
    '--optimize',
    'placed,choices',
  );
  expect(objective.value).toBeGreaterThan(0);
  await choose('published.csv', ...Object.keys(TABLES));
  await find();
  await sees(new RegExp(`Since the earlier result, ${objective.value} p`));
  for (const { people } of moved) expect(await page.locator('.movers').innerText()).toContain(people[0]);
  expect(JSON.parse(folder.read(await download('JSON'))).assignment).toEqual(assignment);
});

test('it works by keyboard alone', async () => {
  const { page, folder, saved, sees } = await openPage(TABLES);
  const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
  const press = async (name) => {
    for (let stops = 0; (await focused()) !== name; stops++) {
      expect(stops).toBeLessThan(4);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  };
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Choose files…')]);
  await chooser.setFiles(Object.keys(TABLES).map((name) => join(folder.path, name)));
  await sees('Ready');
  await press('Find a stable matching');
  await sees('Your matching is stable');
  expect(verdictOf(folder, Object.keys(TABLES), await saved(() => press('Download result')))).toBe('stable');
});

test('cells are pasted and files dropped, and names stay text', async () => {
  const marked = Object.fromEntries(
    Object.entries(TABLES).map(([name, text]) => [name, text.replaceAll('Amara', MARKUP)]),
  );
  const { page, folder, button, find, download, sees } = await openPage(marked);
  const cells = page.getByLabel('Cells', { exact: true });
  await button('Paste cells…').click();
  await cells.fill(TABLES['applicants.csv'].replaceAll(',', '\t'));
  await button('Add these cells').click();
  await button('Edit pasted cells 1…').click();
  await cells.fill((await cells.inputValue()).replace('Amara', MARKUP));
  await button('Use these cells').click();
  await sees(MARKUP);
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], 'jobs.csv'));
    return data;
  }, marked['jobs.csv']);
  await page.dispatchEvent('footer', 'drop', { dataTransfer });
  await button('Remove jobs.csv').waitFor();
  await find();
  expect(verdictOf(folder, Object.keys(TABLES), await download())).toBe('stable');
  await sees(MARKUP);
  expect(await page.locator('.stage img').count()).toBe(0);
});

test('every format of the command line is read, and a saved reading may come first', async () => {
  const { folder, button, choose, find, download, sees } = await openPage({
    ...TABLES,
    'm.match': exampleText('residency'),
    'glasgow.txt': '0\n2\n1\n1 1\n2 1\n1 1 (1 2)\n',
    'faulty.json': '{ "format": "matchwright-market", "version": 1, "jobs": 3, "applicants": [] }',
  });
  for (const format of ['json', 'smp', 'xlsx']) folder.run('convert', 'm.match', '-o', `m.${format}`);
  folder.run('import', ...Object.keys(TABLES), '--save-reading', 'saved.json');
  for (const file of ['m.json', 'm.smp', 'm.xlsx', 'glasgow.txt']) {
    await choose(file);
    await find();
    expect(verdictOf(folder, [file], await download())).toBe('stable');
    await button('Start over').click();
  }
  await choose('faulty.json');
  await sees(folder.run('solve', 'faulty.json').stderr.split('\n')[0]);
  await button('Start over').click();
  for (const file of ['saved.json', ...Object.keys(TABLES)]) await choose(file);
  await button('Remove jobs.csv').waitFor();
  await sees('Saved reading: saved.json');
  await find();
  expect(verdictOf(folder, Object.keys(TABLES), await download())).toBe('stable');
});

test('a result that was not downloaded is not lost without a warning', async () => {
  const { page, button, find, download, sees } = await openPage({}, { hash: '#example=residency' });
  const isLeavingQuestioned = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await sees('Ready');
  expect(await isLeavingQuestioned()).toBe(false);
  await find();
  await sees('Your matching is stable');
  expect(await isLeavingQuestioned()).toBe(true);
  await button('Start over').click();
  await button('Go back').click();
  await download();
  expect(await isLeavingQuestioned()).toBe(false);
  await button('Start over').click();
  await sees('Drop your files here');
});

test('its policy allows no request, it carries its licences, and it fits a phone', async () => {
  const { page, folder, button, choose, find, sees } = await openPage({}, { viewport: { width: 360, height: 740 } });
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy.replace(/ 'sha256-[^']+'/g, '')).toBe(
    "default-src 'none'; script-src 'wasm-unsafe-eval'; style-src; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'",
  );
  await button('Licences').click();
  for (const name of ['CaDiCaL', 'preact', '@e965/xlsx', 'langium', 'ajv'])
    expect(await page.locator('dialog').innerText()).toContain(name);
  await page.keyboard.press('Escape');
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(await overflow()).toBe(0);
  await choose(...writeLongNames(folder));
  await sees('Ready');
  expect(await overflow()).toBe(0);
  await find();
  await page.locator('.explanation').waitFor();
  expect(await overflow()).toBe(0);
});

test('someone who has left the table and is still ranked is withdrawn with one click', async () => {
  const { folder, choose, find, button, download, sees } = await openPage({
    'people.csv': 'name,choice 1,choice 2\nAda,North,South\nBram,South,North\nDana,South,North\n',
    'jobs.csv': 'job,positions,choice 1,choice 2,choice 3\nNorth,1,Cy,Ada,Dana\nSouth,2,Bram,Cy,Dana\n',
  });
  await choose('people.csv', 'jobs.csv');
  await sees('Has Cy withdrawn?');
  await button(/Yes, take them off every list/).click();
  await sees('Cy, who has withdrawn');
  await find();
  expect(folder.read(await download())).toContain('Ada,North,1');
});

test('a browser that lacks what the page needs is told so', async () => {
  const { page, sees } = await openPage();
  await page.addInitScript('delete window.DecompressionStream');
  await page.reload();
  await sees('cannot run in this browser, which lacks compression streams');
});
