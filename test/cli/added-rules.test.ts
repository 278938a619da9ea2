import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ADDED_RULES, withAddedRules } from '../../src/app/operations/added-rules';
import { readOptions } from '../../src/app/operations/parameters';
import { marketText } from '../../src/formats/write';
import { readMarket } from '../../src/hosts/library/index';
import { loadMatchText } from '../../src/language/load';
import { folderWith } from '../support/cli';
import { marketContents, readFiles } from '../support/files';

const MARKET = `job h: s
job k positions 3: *
group g (k): t
single s: h
single t:
couple c (a, b): (k, none)
`;

async function under(options, text = MARKET) {
  const loaded = await withAddedRules(loadMatchText('a.match', text), readOptions(ADDED_RULES, options));
  return marketText({ ...loaded, matchings: [] }).replaceAll('\n\n', '\n');
}

test('a last resort opens the lists of one side, and that of a group in the place of its jobs', async () => {
  expect(await under({ lastResort: 'applicants' })).toContain(MARKET.replace('s: h', 's: h > *').replace('t:', 't: *'));
  expect(await under({ lastResort: 'jobs' })).toContain(MARKET.replace('h: s', 'h: s > *').replace('): t', '): t > *'));
});

test('an earlier result fixes those whom it places, and a partner with them', async () => {
  const fixed = MARKET.replace('s: h', 's = h: h').replace('b):', 'b) = (k, none):');
  expect(await under({ fix: 'first' }, `${MARKET}matching first { s = h  t = none  a = k }`)).toContain(fixed);
  expect(await under({ fix: { s: 'h', a: 'k', gone: 'k' } })).toContain(fixed);
});

test('a place that cannot be kept is told', async () => {
  const text = await under({ fix: { s: 'closed', t: 'h' } }, MARKET.replace('t:', 't = k:'));
  expect(text).toMatch(/earlier job has gone: s\..*fixes these elsewhere, and that holds: t\..*single s: h/s);
});

test('.smp refuses a rule at its place', async () => {
  const written = marketContents(loadMatchText('a.match', 'job h positions 1..2: s\nsingle s: h'), 'smp');
  await expect(written).rejects.toThrow('a.match:1:17: error: h has a minimum, and a .smp file cannot hold rules');
});

test.each([
  [2, { minimum: 1 }, [], 'jobs[0].minimum needs "version": 3'],
  [3, { minimum: 2 }, [], 'h has a minimum of 2'],
  [3, { mayClose: true }, [], 'needs the field "minimum"'],
  [3, { except: ['s'] }, [], 'except only follows the *'],
  [3, {}, [{ name: 'g', jobs: ['h', 'k'] }], 'there is no job named k'],
])('JSON version %i with %j and %j is refused', async (version, job, groups, message) => {
  const market = {
    format: 'matchwright-market',
    version,
    jobs: [{ name: 'h', ranks: [], ...job }],
    applicants: [{ name: 's', ranks: [] }],
  };
  const { errors } = await readFiles({
    'a.json': JSON.stringify({ ...market, ...(version > 2 && { groups }) }, null, 1),
  });
  expect(errors).toEqual([expect.stringContaining(message)]);
  expect(errors[0]).toMatch(/^a\.json:(?!1:)\d+:/);
});

test.each([
  ['job minimun,h,1', 'row 2, column A: "job minimun" is no rule'],
  ['job minimum,zz,1', 'row 2, column B: there is no job named zz'],
  ['job minimum,h,few', 'row 2, column C: "job minimum" needs a whole number'],
  ['job minimum,h,2', 'row 2, column C: h has a minimum of 2'],
  ['group has job,g,h\ngroup has job,g,zz', 'row 3, column C: there is no job named zz'],
  ['group positions,g,1', 'no row "group has job" gives g its jobs'],
  ['person is fixed at,a,h', 'b needs a fixed place too'],
])('the table of rules with %j is refused', async (rows, message) => {
  const [applicants, jobs] = await marketContents(
    loadMatchText('a.match', 'job h: s\nsingle s: h\ncouple c (a, b): (h, none)'),
    'csv',
  );
  const { errors } = await readFiles({
    'r.csv': `rule,rule of,rule value,rule rank\n${rows}`,
    'a.csv': applicants,
    'j.csv': jobs,
  });
  expect(errors).toEqual([expect.stringContaining(message)]);
});

test('the command line converts under both options, and tells of a table of rules that is left out', () => {
  const folder = folderWith({ 'a.match': MARKET, 'first.csv': 'person,job\ns,h\nt,\n' });
  expect(folder.run('convert', 'a.match', '--last-resort', 'both', '--fix', 'first.csv', '-o', 'b.csv').status).toBe(0);
  const tables = ['b-applicants.csv', 'b-jobs.csv'];
  const whole = folder.run('convert', ...tables, 'b-rules.csv', '--to', 'match');
  expect(whole.stdout).toMatch(/group g \(k\): t > \*\n\nsingle s = h: h > \*/);
  expect(folder.run('convert', ...tables, '--to', 'match').stderr).toMatch(/b-rules.csv: note: .* do not count/);
});

test('the library reads under both options, and lists the rules', async () => {
  const folder = folderWith({ 'a.match': MARKET.replace('3', '0 or 3') });
  const market = await readMarket(join(folder.path, 'a.match'), { lastResort: 'applicants', fix: { s: 'h' } });
  expect(market.rules).toEqual({
    groups: [{ name: 'g', jobs: ['k'], positions: null, minimum: 0, mayClose: false, isRanking: true }],
    minimums: [{ name: 'k', positions: 3, minimum: 3, mayClose: true }],
    fixed: { s: 'h' },
  });
  expect(market.notes.join(' ')).toMatch(/last resort.*1 person is fixed/);
});

test('the table of rules is known under a title and with its columns in any order', async () => {
  const [applicants, jobs] = await marketContents(loadMatchText('a.match', 'job h: s\nsingle s: h'), 'csv');
  const rules = 'Our rules,,\n,,\nRule value,Rule,Rule of\n1,Job minimum,h\n';
  const { draft } = await readFiles({ 'a.csv': applicants, 'j.csv': jobs, 'r.csv': rules });
  expect(draft.jobs[0].minimum).toBe(1);
});
