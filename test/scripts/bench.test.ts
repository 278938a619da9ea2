// The benchmark's judgement, on given figures. Nothing is timed here.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answer, count, peak, proven, ratio, score, time } from '../../scripts/bench/figures.mjs';
import { runBenchmark } from '../../scripts/bench/runner.mjs';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

/** Runs share one record. A row is given as its figure, or as its fields. */
function benchmark() {
  const path = join(folderWith().path, 'record.json');
  const run = async (given, ...args) => {
    const lines = [];
    const rows = Object.entries<object>(given).map(([name, row]) => ({
      name,
      title: name,
      series: 'Seeds',
      ...('text' in row ? { measure: () => [row] } : row),
    }));
    const log = (line) => lines.push(line);
    const status = await runBenchmark({ group: { title: 'Group', rows } }, args, path, { log, error: log });
    return { status, output: lines.join('\n') };
  };
  return { run, record: () => JSON.parse(readFileSync(path, 'utf8')) };
}

const ms = (value, baselineMs = 300) => time({ ms: value, baselineMs }, { most: 100 });

test.each([
  ['a target that is still missed', ms(900), ms(900), 0],
  ['a slower machine', ms(900), ms(2700, 900), 0],
  ['a time within the noise', ms(900), ms(1200), 0],
  ['a few milliseconds that double', ms(4), ms(9), 0],
  ['twice the time', ms(900), ms(1800), 1],
  ['twice the time, hidden by a faster machine', ms(900), ms(900, 150), 1],
  ['a unit that got faster', ratio(2, 'run', 4), ratio(9, 'run', 4), 0],
  ['more memory, within its target', peak({ mb: 200 }, 500), peak({ mb: 300 }, 500), 1],
  ['one more position', count(0, 'extra'), count(1, 'extra'), 1],
  ['one position fewer', count(3, 'extra'), count(2, 'extra'), 0],
  ['one fewer placed', score(758, 'placed'), score(757, 'placed'), 1],
  ['a lost proof', proven(true), proven(false), 1],
  ['a lost answer', answer(true), answer(null), 1],
  ['a lost answer that came near the limit', answer(true, { isLate: true }), answer(null), 0],
  ['the opposite answer', answer(true, { isLate: true }), answer(false), 1],
  ['a new answer', answer(null), answer(false), 0],
])('%s', async (_, before, after, status) => {
  const { run } = benchmark();
  await run({ row: before }, '--record');
  const now = await run({ row: after });
  expect([now.status, now.output.includes('**worse**')]).toEqual([status, status === 1]);
});

test('targets stand beside the record, and answers are counted', async () => {
  const { status, output } = await benchmark().run({ a: answer(true), b: answer(null), c: answer(null) });
  expect(status).toBe(0);
  expect(output).toContain('| b | `group/b` | undecided | decided | **no** | new |');
  expect(output).toContain('Seeds: 1 found, 0 refuted, 2 undecided.');
});

test('only the chosen rows run, and only their record is rewritten', async () => {
  const { run, record } = benchmark();
  const rows = (value) => Object.fromEntries(['seed-1', 'seed-10', 'other'].map((name) => [name, count(value, 'n')]));
  const values = () => Object.values<{ n: number }>(record()).map(({ n }) => n);
  await run({ ...rows(1), gone: count(1, 'n') }, 'group', '--record');
  expect((await run(rows(2), 'group/seed-1', '--record')).status).toBe(0);
  expect(values()).toEqual([2, 1, 1]);
  await run(rows(3), 'group/seed', '--record');
  await run(rows(4));
  expect(values()).toEqual([3, 3, 1]);
  expect(await run(rows(4), 'grup')).toEqual({ status: 2, output: expect.stringContaining('no row or group grup') });
});

test('a row that fails or is skipped keeps its record, and the others run', async () => {
  const { run, record } = benchmark();
  await run({ a: count(1, 'n'), b: count(1, 'n') }, '--record');
  const failing = { measure: () => Promise.reject(new Error('It crashed.')) };
  const { status, output } = await run({ a: failing, b: { skipped: 'no file' }, c: count(2, 'n') }, '--record');
  expect([status, output]).toEqual([1, expect.stringContaining('**failed**: It crashed.')]);
  expect(record()).toEqual({ 'group/a': { n: 1 }, 'group/b': { n: 1 }, 'group/c': { n: 2 } });
});

test('the hard rows have seeds 1 to 10, no two rows share a name, and the record has no other row', () => {
  const bench = join(root, 'scripts', 'bench');
  const { stdout } = spawnSync(process.execPath, [join(bench, 'main.mjs'), '--list'], { encoding: 'utf8' });
  const ids = stdout.match(/^\S+/gm);
  for (const series of ['national/seed', 'hard/all-couples', 'hard/half-couples'])
    for (let seed = 1; seed <= 10; seed++) expect(ids).toContain(`${series}-${seed}`);
  expect([...new Set(ids)]).toEqual(ids);
  const recorded = Object.keys(JSON.parse(readFileSync(join(bench, 'record.json'), 'utf8')));
  expect(ids).toEqual(expect.arrayContaining(recorded));
});
