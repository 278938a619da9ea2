import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { peopleRows } from '../../src/formats/tables/write-tables';
import { judge } from '../../src/model/market/stability';
import { folderWith } from '../support/cli';
import { marketOf, matchingFrom, root } from '../support/markets';

const MARKET = 'job h: a ~ b\njob g: b > a\nsingle a: h > g\nsingle b: h > g\n';
const NONE_STABLE = 'job h: a > s\njob g: s > b\ncouple c (a, b): (h, g)\nsingle s: h > g\n';
const RESULTS = ['result.xlsx', 'result.json', 'result.match'];

test('a result records what it is', () => {
  const { json, run } = folderWith({ 'm.match': MARKET });
  const flags = ['--optimize', 'placed,jobs', '--break-ties', '7', '--stability', 'mm'];
  const { fingerprint } = json('check', 'm.match');
  expect(json('solve', 'm.match', ...flags).record).toEqual({
    matching: 'Most people placed',
    verdict: 'stable',
    goals: ['placed', 'jobs'],
    stability: 'mm',
    seed: 7,
    draw: fingerprint,
    extraPositions: {},
    lotteryOrder: { people: expect.arrayContaining(['a', 'b']), jobs: expect.arrayContaining(['g', 'h']) },
    version,
    fingerprint,
    rows: expect.stringMatching(/^[\da-f-]{35}$/),
  });
  const { stdout } = run('report', 'm.match', '--solve', ...flags);
  for (const line of ['Goals: placed, jobs', 'Lottery seed: 7', `Market fingerprint: ${fingerprint}`])
    expect(stdout).toContain(`<li>${line}</li>`);
  expect(run('run', 'm.match', '--format', 'csv').stderr).toMatch(/^PI-Algorithm: Stable\n/);
});

test.each(RESULTS)('check says whether the market of %s has changed', (file) => {
  const { run, json, write } = folderWith({ 'm.match': MARKET, 'same.match': `// Checked\n${MARKET}` });
  run('solve', 'm.match', '--break-ties', '7', '-o', file);
  expect(json('check', 'same.match', '--break-ties', '7', '--matching', file)).toMatchObject({
    sameMarket: true,
    diagnostics: [],
  });
  expect(run('check', 'same.match', '--matching', file).stdout).toContain('found with --break-ties 7');
  write('m.match', MARKET.replace('job g:', 'job g positions 2:'));
  expect(run('check', 'm.match', '--matching', file).stdout).toMatch(/fingerprint differs.*\[changed-market\]/);
  write('m.match', 'job h: a\njob g: a\nsingle a: h > g');
  expect(run('check', 'm.match', '--matching', file).stderr).toMatch(/fingerprint differs.*\[changed-market\]/);
});

test('a block keeps its record when it is pasted into the market', () => {
  const { run, json, write } = folderWith({ 'm.match': MARKET });
  const block = run('solve', 'm.match', '--format', 'match').stdout;
  write('m.match', MARKET + block);
  expect(json('check', 'm.match').matchings).toMatchObject([{ sameMarket: true }]);
  write('m.match', MARKET.replace('b > a', 'a > b') + block);
  expect(json('check', 'm.match', '--matching', 'stable').sameMarket).toBe(false);
});

test.each([...RESULTS, 'result.csv'])('%s with extra positions can be checked', (file) => {
  const { run, json, write } = folderWith({ 'm.match': NONE_STABLE });
  run('solve', 'm.match', '--extra-positions', '-o', file);
  const { extraPositions } = json('solve', 'm.match', '--extra-positions');
  const [job] = Object.keys(extraPositions);
  const refused = run('check', 'm.match', '--matching', file);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain(file.endsWith('csv') ? 'if it was found with extra' : `positions (1 at ${job})`);
  const checked = json('check', 'm.match', '--matching', file, '--extra-positions');
  expect(checked).toMatchObject({ verdict: 'stable', extraPositions, diagnostics: [] });
  write('more.match', NONE_STABLE.replace(`job ${job}:`, `job ${job} positions 2:`));
  expect(json('check', 'more.match', '--matching', file)).toMatchObject({ verdict: 'stable', diagnostics: [] });
});

test('explain and report say first that the matching of the PI-Algorithm is not stable', () => {
  const { run } = folderWith({ 'n.match': NONE_STABLE });
  const warning = /^[^\n]*not stable[^\n]*--solve[^\n]*--matching/;
  expect(run('explain', 'n.match', '--who', 's').stdout).toMatch(warning);
  expect(run('report', 'n.match').stderr).toMatch(warning);
  expect(run('explain', 'n.match', '--who', 's', '--solve', '--extra-positions').stdout).toMatch(/^With 1 .*: Stable/);
  expect(run('explain', 'n.match', '--who', 's', '--optimize', 'jobs').stderr).toContain('goes with --solve');
});

test("a single's `*` gives the choice of a job that does not rank them", () => {
  const market = marketOf('job h: a\njob g:\nsingle a: h > *');
  expect(peopleRows(judge(market, matchingFrom(market, { a: 'g' })))[1]).toEqual(['a', 'g', 2, '']);
});

test.each(['result.json', 'result.match'])(
  'a %s whose rows were edited no longer passes for what it records',
  (file) => {
    const { run, json, write, read } = folderWith({
      'm.match': 'job h: *\njob g: *\nsingle a: h ~ g\nsingle b: h ~ g\n',
    });
    run('solve', 'm.match', '--optimize', 'placed', '-o', file);
    expect(json('check', 'm.match', '--matching', file).diagnostics).toEqual([]);
    write(
      file,
      read(file).replace(/(": "|= )([gh])\b/g, (_, lead, job) => lead + (job === 'g' ? 'h' : 'g')),
    );
    expect(json('check', 'm.match', '--matching', file)).toMatchObject({
      verdict: 'stable',
      diagnostics: [{ code: 'changed-result' }],
    });
    expect(json('explain', 'm.match', '--all', '--matching', file).record.goals).toEqual([]);
  },
);

test('a block that an earlier release kept in the editor tells when its market has changed', () => {
  const text = readFileSync(join(root, 'test/fixtures/released-38151aa/kept.match'), 'utf8');
  const { json } = folderWith({ 'same.match': text, 'changed.match': `job Late:\n${text}` });
  const codes = (file) => json('check', file).diagnostics.map(({ code }) => code);
  expect(codes('same.match')).not.toContain('changed-market');
  expect(codes('changed.match')).toContain('changed-market');
});
