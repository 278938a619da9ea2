import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { examplePath, exampleText, hasSuite, root, suiteFolder } from '../support/markets';

test('solve answers yes, no or undecided, in words and in its exit status', () => {
  const { run, json } = folderWith();
  expect(run('solve', examplePath('missed-stable'))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/c1 gains: \(none, none\) → \(none, h1\).*A stable matching exists/s),
  });
  expect(run('solve', examplePath('no-stable'))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/No stable matching exists.*proven.*\nc1 blocks every semi-stable matching/),
  });
  expect(json('solve', examplePath('no-stable'))).toMatchObject({
    exists: false,
    optimal: true,
    blame: { couples: ['c1'] },
  });
  expect(run('solve', examplePath('no-stable'), '--time-limit', '0')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('Undecided, because the time limit was reached'),
  });
  expect(json('solve', examplePath('example-5-1'), '--optimize', 'placed')).toMatchObject({
    optimal: true,
    objective: { name: 'placed', value: 3 },
  });
});

test('without its solver, solve is undecided, except where the reduction decides', () => {
  const folder = folderWith();
  cpSync(join(root, 'dist'), folder.path, { recursive: true, filter: (path) => !path.endsWith('types') });
  rmSync(join(folder.path, 'cadical.wasm'));
  const solve = (name) => {
    const args = [join(folder.path, 'cli.js'), 'solve', examplePath(name), '--json', '--optimize', 'jobs'];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    return { status, ...JSON.parse(stdout) };
  };
  expect(solve('no-stable')).toMatchObject({
    status: 3,
    exists: null,
    verdict: 'semi-stable',
    stopped: expect.stringContaining('the work failed'),
  });
  expect(solve('example-4-1')).toMatchObject({ status: 0, exists: true, optimal: true });
});

test('a cancelled search keeps the best matching so far', async () => {
  const library = createRequire(import.meta.url)('matchwright');
  const controller = new AbortController();
  const search = library.solve(library.parseMarket(exampleText('no-stable')), { signal: controller.signal });
  controller.abort();
  expect(await search).toMatchObject({ exists: null, verdict: 'semi-stable', stopped: 'it was cancelled' });
  expect((await library.enumerate(library.parseMarket(exampleText('example-5-1')))).matchings).toHaveLength(2);
});

test('enumerate says whether its list is complete', () => {
  const { run, json } = folderWith();
  expect(run('enumerate', examplePath('example-5-1')).stdout).toMatch(/Matching 2: Stable.*has 2 stable matchings/s);
  expect(json('enumerate', examplePath('no-stable'))).toEqual({ complete: true, matchings: [] });
  expect(json('enumerate', examplePath('example-5-1'), '--limit', '1')).toMatchObject({
    complete: false,
    matchings: [{}],
  });
});

test("an answer to a converted market is checked in the market's own names", () => {
  const folder = folderWith({ 'm.answer': 'm 1\nr 0 0\nr 1 -1\nr 2 1\n' });
  expect(folder.run('convert', examplePath('no-stable'), '--to', 'smp').stdout).toContain(
    '# names of c 0: ["c1", "s1", "s2"]\nc 0 0 1 0 1',
  );
  expect(folder.run('check', examplePath('no-stable'), '--matching', 'm.answer').stdout).toContain(
    'm.answer:2: warning: c1 is given (h1, none) but does not rank it',
  );
});

describe.skipIf(!hasSuite)('the Stable Matching Suite', () => {
  test.each([
    ['test4', 1, 0],
    ['try1', 1, 0],
    ['try3', 2, 387],
  ])('%s', (name, stable, piCoalitions) => {
    const { json } = folderWith();
    const [market, answer] = ['smp', 'answer'].map((extension) => join(suiteFolder, `${name}.${extension}`));
    const checked = json('check', market, '--matching', answer);
    const { matchings } = json('enumerate', market);
    expect([checked.verdict, matchings.length, json('run', market).blocking.length]).toEqual([
      'stable',
      stable,
      piCoalitions,
    ]);
    expect(matchings.map(({ assignment }) => assignment)).toContainEqual(checked.assignment);
  });
});
