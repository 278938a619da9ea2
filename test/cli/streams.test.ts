import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { examplePath, exampleText, root } from '../support/markets';

const market = examplePath('no-stable');

test.each(['match', 'json', 'smp', 'xlsx'])('a %s market comes from standard input', (format) => {
  const folder = folderWith();
  folder.run('convert', market, '-o', `m.${format}`);
  const from = format === 'match' ? [] : ['--from', format];
  const { stdout } = folder.feed(folder.bytes(`m.${format}`), 'run', '-', ...from, '--json');
  expect(JSON.parse(stdout)).toEqual(folder.json('run', market));
});

test('so do one of two tables, a matching and a text to format', () => {
  const folder = folderWith();
  const [applicants, jobs] = ['applicants', 'jobs'].map((name) => join(root, 'examples', `${name}.csv`));
  expect(folder.feed(readFileSync(applicants), 'run', '-', jobs).stdout).toBe(
    folder.run('run', applicants, jobs).stdout,
  );
  const result = folder.run('run', market, '--json').stdout;
  expect(folder.feed(result, 'check', market, '--matching', '-').stdout).toContain('Semi-stable');
  expect(folder.feed('job h:s', 'format', '-').stdout).toBe('job h: s\n');
  expect(folder.feed('job h: s', 'run', '-').stderr).toMatch(/^<stdin>:1:8: error/);
  expect(folder.feed('', 'check', '-', '--matching', '-').stderr).toContain('only one file');
});

test.each([
  ['run', market],
  ['convert', market, '--to', 'json'],
  ['report', market],
  ['generate', '--people', '9'],
])('-o - is standard output for %s', (...args) => {
  const folder = folderWith();
  expect(folder.run(...args, '-o', '-')).toEqual(folder.run(...args));
  expect(readdirSync(folder.path)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('a pipe that closes early does not change the answer', () => {
  const others = Array.from({ length: 20_000 }, (_, each) => `single x${each}:\n`).join('');
  const folder = folderWith({ 'm.match': exampleText('no-stable') + others });
  expect(folder.shell('matchwright solve m.match --json | head -c 1')).toMatchObject({ status: 1, stderr: '' });
});

test('with no time to optimise, a stable matching that is at hand is still the answer', () => {
  const { status, stdout } = folderWith().run(
    'solve',
    examplePath('example-4-1'),
    '--optimize',
    'placed',
    '--time-limit',
    '0',
    '--json',
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { exists: true, verdict: 'stable' }]);
});

/** Runs a copy of the build in which one file is replaced. */
function withBroken(file, source, ...args) {
  const { path } = folderWith();
  cpSync(join(root, 'dist'), path, { recursive: true });
  writeFileSync(join(path, file), source(readFileSync(join(path, file), 'utf8')));
  return spawnSync(process.execPath, [join(path, 'cli.js'), ...args], { encoding: 'utf8' });
}

test('an internal error exits with 70 and its stack', () => {
  const { status, stderr } = withBroken('parser.js', () => 'throw new TypeError("planted")', 'format', market);
  expect([status, stderr]).toEqual([70, expect.stringMatching(/TypeError: planted\n\s+at /)]);
});

test('compare says so when its thread fails', () => {
  const failing = (worker) =>
    `require('node:worker_threads').parentPort.on('message', ({ name }) => { if (name === 'compare') throw new Error('planted'); });\n${worker}`;
  const { status, stdout } = withBroken('worker.js', failing, 'compare', market);
  expect([status, stdout]).toEqual([3, expect.stringContaining('Not every algorithm ran, because the work failed')]);
});
