import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { examplePath } from '../support/markets';

const hasTex = spawnSync('pdflatex', ['--version']).status === 0;

const NAMES = [
  'R&D 100% #1 $_^{~}',
  '\\input{x} <b>"a"</b> | ]',
  'Zoë Łąka, 李',
  "[x] -- ``q''",
  'A rather long title of a project on stable matchings',
];
const [one, two, zoe, odd, long] = NAMES.map((name) => JSON.stringify(name));
const ODD = `job ${one} positions 2: ${zoe} ~ ${odd} > s12\njob ${two}: s12 > ${odd}\njob ${long}: ${zoe}
couple c1 (${zoe}, ${odd}): (${one}, ${two}) > (${long}, none)\nsingle s12: ${two} > ${one}`;

test("LaTeX sets Example 4.1 as the paper's Table 3 does", () => {
  const { stdout } = folderWith().run('run', examplePath('example-4-1'), '--trace', '--format', 'latex');
  const text = stdout.replace(/\\allowbreak\s+/g, ' ');
  for (const formula of [
    'h_1 : \\{s_1, s_3, s_5, \\phi\\}',
    'P^{s_5}(0) = \\{h_1, h_3, h_5, \\phi\\}',
    'P^{c_1}(1) = P^{c_1}(0)',
    'Ch_H(X(1)) = \\{(s_1, h_1), (s_2, h_2), (s_1, h_3), (s_2, h_4), (s_4, h_5)\\}',
    'Ch_C(Ch_H(X(1))) = \\{(s_1, h_1), (s_2, h_2), (s_4, h_5)\\}',
    'P^{c_1}(2) = \\{(h_1, h_2)\\}',
    'P^{c_2}(3) = \\{(h_1, h_2), (h_3, h_5)\\}',
    '\\mu(c_2) = (h_3, h_5)',
  ])
    expect(text).toContain(formula);
});

test.skipIf(!hasTex).each([
  ['run', 'odd.match', '--trace'],
  ['run', 'empty.match', '--trace'],
  ['run', examplePath('example-5-1'), '--trace'],
  ['run', examplePath('example-4-3'), '--trace', '--algorithm', 'gale-shapley'],
  ['solve', examplePath('no-stable'), '--extra-positions'],
  ['lattice', examplePath('theorem-3-2-lattice')],
])('the LaTeX of %s %s compiles', (...args) => {
  const folder = folderWith({ 'odd.match': ODD, 'empty.match': 'job h:\nsingle s:' });
  expect(folder.run(...args, '-o', 'out.tex').stderr).toContain('Wrote out.tex');
  const { status, stdout } = folder.shell('pdflatex -no-shell-escape -halt-on-error -interaction=nonstopmode out.tex');
  expect(status, stdout).toBe(0);
  expect(folder.read('out.log')).not.toMatch(/Missing character|Overfull/);
});

test('names stay text', () => {
  const { run } = folderWith({ 'odd.match': ODD });
  const svg = run('run', 'odd.match', '--format', 'svg').stdout;
  const texts = [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) =>
    text.replaceAll('&lt;', '<').replaceAll('&quot;', '"').replaceAll('&amp;', '&'),
  );
  expect(texts).toEqual(expect.arrayContaining(NAMES));
  const latex = run('run', 'odd.match', '--format', 'latex');
  expect(latex.stdout).not.toContain('\\input');
  expect(latex.stderr).toContain('pdfLaTeX prints a code point for ą and 李');
});

test('a lattice is drawn with each matching and each line', () => {
  const { run, read } = folderWith();
  expect(run('lattice', examplePath('theorem-3-2-lattice'), '-o', 'l.svg').status).toBe(0);
  expect(
    read('l.svg')
      .match(/\d · stable|<path/g)
      .sort()
      .join(),
  ).toBe('1 · stable,2 · stable,3 · stable,4 · stable,<path,<path,<path,<path');
  expect(run('lattice', examplePath('ties'), '--format', 'svg').stderr).toContain('need strict lists');
  expect(run('run', examplePath('ties'), '--format', 'svg', '--trace').status).toBe(2);
});

test('a textbook market has complete lists and one position a job', () => {
  const { run } = folderWith();
  const size = ['--jobs', '4', '--singles', '2', '--couple-count', '1'];
  const { jobs, applicants } = JSON.parse(run('generate', '--model', 'textbook', ...size, '--to', 'json').stdout);
  expect(jobs.map(({ positions, ranks }) => [positions, ranks.toSorted().join()])).toEqual(
    Array(4).fill([1, 's1,s2,s3,s4']),
  );
  expect(applicants.map(({ ranks }) => new Set(ranks.map(String)).size)).toEqual([4 * 3 + 2 * 4, 4, 4]);
  expect(run('generate', ...size).stderr).toContain('go with --model textbook');
  expect(run('generate', '--model', 'textbook', '--people', '9').status).toBe(2);
});

test('shrink makes a slide of a market of hundreds, and says when the property does not hold', () => {
  const { run, json } = folderWith();
  run('generate', '--people', '300', '--couples', '20%', '-o', 'large.match');
  expect(run('shrink', 'large.match', '--keep', 'pi-misses', '-o', 'small.match')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Shrunk from 300 people'),
  });
  const { verdict, assignment } = json('run', 'small.match');
  expect([verdict, json('solve', 'small.match').exists]).toEqual(['semi-stable', true]);
  expect(Object.keys(assignment).length).toBeLessThan(9);
  expect(run('shrink', 'small.match', '--keep', 'no-stable')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'This market has a stable matching, so there is nothing to shrink.\n',
  });
  expect(run('shrink', 'large.match', '--keep', 'several', '--time-limit', '0').status).toBe(3);
});
