// Rules and the draw on the command line.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { enumerate } from '../../src/solve/enumerate';
import { range } from '../../src/model/market/market';
import { folderWith } from '../support/cli';
import { exampleText, marketOf, root } from '../support/markets';

const tables = join(root, 'test/fixtures/rule-tables');
const CASES = JSON.parse(readFileSync(join(tables, 'cases.json'), 'utf8'));

test.each(Object.keys(CASES))('%s has the expected number of stable matchings, and places as many', async (name) => {
  const market = marketOf(readFileSync(join(tables, name, 'expected.match'), 'utf8'));
  const sizes = [];
  await enumerate({ market, limit: Infinity, deadline: Infinity }, (each) =>
    sizes.push(each.filter((job) => job >= 0).length),
  );
  expect([sizes.length, Math.max(...sizes)]).toEqual([CASES[name].stableMatchings, CASES[name].placed]);
});

const SUPERVISOR = 'job A: *\njob B: *\ngroup Q (A, B) positions 1: *\nsingle x: A\nsingle y: B\n';

test('with a rule, solve takes the usual goals and a draw, and the paper says what it does not know', () => {
  const { json, run } = folderWith({ 'm.match': SUPERVISOR });
  const { record } = json('solve', 'm.match');
  expect(record).toMatchObject({ goals: ['placed', 'choices'], draw: record.fingerprint, verdict: 'stable' });
  expect(json('run', 'm.match')).toMatchObject({
    verdict: 'against-rules',
    broken: [{ rule: 'cap', name: 'Q', message: 'Group Q has 2 people, but only 1 position.' }],
  });
  expect(run('run', 'm.match').stdout).toContain('knows no groups or minimums');
  expect(run('lattice', 'm.match')).toMatchObject({ status: 2, stderr: expect.stringContaining('group Q') });
});

test('a clash names its rules and the least change, and writes no table', () => {
  const market =
    'job Kiln positions 3..4: *\njob Bees positions 1..2: *\nsingle a: Kiln\nsingle b: Kiln\nsingle c: Bees\n';
  const { run, json, read } = folderWith({ 'm.match': market });
  const { status, stdout } = run('solve', 'm.match');
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/Kiln needs 3 people, and only 2 ask for it.*\n.*minimum of Kiln from 3 to 2/),
  ]);
  expect(json('solve', 'm.match').clash).toMatchObject({
    rules: [{ name: 'Kiln' }],
    change: [{ name: 'Kiln', by: 1 }],
  });
  expect(run('solve', 'm.match', '-o', 'r.csv').status).toBe(1);
  expect(() => read('r.csv')).toThrow();
});

test('minimums that add up to more than there are people clash, where clauses alone would not end', () => {
  const jobs = range(0, 30).map((job) => `job p${job} positions 2..4: *\n`);
  const people = range(0, 29).map(
    (couple) =>
      `couple c${couple} (a${couple}, b${couple}): ${range(0, 30)
        .map((job) => `(p${job}, p${(job + couple + 1) % 30})`)
        .join(' > ')}\n`,
  );
  const { clash } = folderWith({ 'm.match': [...jobs, ...people].join('') }).json('solve', 'm.match');
  expect(clash.message).toContain('That is 60 in all, and only 58');
  expect(clash.change.reduce((sum, { by }) => sum + by, 0)).toBe(2);
});

test('a repair under a cap says that the group grows too, and its result can be checked', () => {
  const market = 'job h: a > s\njob g: s > b\ngroup R (h, g) positions 2\ncouple c (a, b): (h, g)\nsingle s: h > g\n';
  const { run, json } = folderWith({ 'm.match': market });
  expect(run('solve', 'm.match').stdout).toContain('That raises the cap of group R');
  run('solve', 'm.match', '--extra-positions', '-o', 'r.json');
  expect(json('check', 'm.match', '--matching', 'r.json', '--extra-positions')).toMatchObject({
    verdict: 'stable',
    sameMarket: true,
  });
});

test("a late change keeps the earlier result's draw, and the format does not matter", () => {
  const { run, json } = folderWith({ 'm.match': SUPERVISOR, 'n.match': `${SUPERVISOR}single z: A\n` });
  run('solve', 'm.match', '--draw', 'spring 2027', '-o', 'r.xlsx');
  expect(json('solve', 'n.match', '--closest-to', 'r.xlsx')).toMatchObject({
    moved: [],
    record: { draw: 'spring 2027' },
  });
  run('convert', 'n.match', '-o', 'n.json');
  expect(json('solve', 'n.json').assignment).toEqual(json('solve', 'n.match').assignment);
});

test('the written order and a lottery say what they cost', () => {
  const { run, json } = folderWith({ 'm.match': exampleText('projects') });
  expect(run('solve', 'm.match').stdout).toMatch(
    /^The written order settled the ties.*\nThis places 6 people, .* at least 4 more/,
  );
  const costly = ['1', '2', '3']
    .map((seed) => json('solve', 'm.match', '--break-ties', seed))
    .filter(({ placeable }) => placeable);
  expect(costly.map(({ placeable }) => placeable)).toContain(10);
});

test('the goals can be set side by side', () => {
  const { goals } = folderWith({ 'm.match': 'job A: *\njob B: *\nsingle x: A > B\nsingle y: A\n' }).json(
    'goals',
    'm.match',
  );
  expect(goals[0]).toEqual({
    optimize: ['placed', 'choices'],
    profile: [1, 1, 0, 0],
    optimal: true,
    extraPositions: 0,
  });
});
