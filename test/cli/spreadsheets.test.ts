import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseWorkbook } from '../../src/formats/tables/workbook';
import { folderWith } from '../support/cli';

const MARKET =
  'job "=cmd()" positions 3: __proto__ > b > "@c"\nsingle __proto__: "=cmd()"\nsingle u:\ncouple c (b, "@c"): ("=cmd()", none)\n';

test('a result as CSV has a row a person and no live formula', () => {
  expect(folderWith({ 'm.match': MARKET }).run('run', 'm.match', '--format', 'csv')).toEqual({
    status: 0,
    stdout: "person,job,choice,partner\n__proto__,'=cmd(),1,\nu,,,\nb,'=cmd(),1,'@c\n'@c,,1,b\n",
    stderr: 'PI-Algorithm: Stable\n',
  });
});

test('a workbook adds a row a job, and each export can be checked again', () => {
  const folder = folderWith({ 'm.match': MARKET });
  for (const file of ['r.xlsx', 'r.csv', 'r.tsv', 'r.json', 'r.match']) {
    expect(folder.run('solve', 'm.match', '-o', file).status).toBe(0);
    expect(folder.json('check', 'm.match', '--matching', file)).toMatchObject({
      verdict: 'stable',
      assignment: { b: '=cmd()' },
    });
  }
  const [, { rows }] = parseWorkbook('r.xlsx', readFileSync(join(folder.path, 'r.xlsx')));
  expect(rows.filledRows(9).map((row) => rows.row(row))).toEqual([
    ['job', 'positions', 'positions left', 'person 1', 'person 2'],
    ['=cmd()', '3', '1', '__proto__', 'b'],
  ]);
});

test("another tool's result is audited, with places in its table", () => {
  const folder = folderWith({
    'm.match': 'job h: a > b  single a: h  single b: h',
    'theirs.csv': 'Resident ID;Name;Matched;Hospital\n1;a;No;Not matched\n2;b;Yes;h\n',
    'bare.csv': 'a,h\n',
    'wrong.csv': 'person,job\na,h\nb,h\nc,h\n',
  });
  expect(folder.run('check', 'm.match', '--matching', 'theirs.csv')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('h prefers a to b'),
  });
  expect(folder.run('check', 'm.match', '--matching', 'bare.csv')).toMatchObject({
    status: 0,
    stderr: 'bare.csv: note: 1 person has no row and is unmatched\n',
  });
  expect(folder.run('check', 'm.match', '--matching', 'wrong.csv').stderr).toMatch(
    /^wrong.csv:3:2: .*\[overfull-job\]\nwrong.csv:4:1: .*no person or couple named c/,
  );
});

test('two tables are written together or not at all, and replaced only on request', () => {
  const folder = folderWith({ 'm.match': MARKET, 'out-jobs.csv': 'mine' });
  expect(folder.run('convert', 'm.match', '-o', 'out.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect([folder.read('out-jobs.csv'), existsSync(join(folder.path, 'out-applicants.csv'))]).toEqual(['mine', false]);
  expect(folder.run('convert', 'm.match', '-o', 'out.csv', '--force').status).toBe(0);
  expect(folder.json('run', 'out-applicants.csv', 'out-jobs.csv')).toEqual(folder.json('run', 'm.match'));
});

test('a lottery is noted in results and in converted markets', () => {
  const folder = folderWith({
    'a.csv': 'name,choice 1\na,h\nb,h',
    'j.csv': 'name,positions,rank,choice\nh,1,1,a\nh,1,1,b',
  });
  const note = 'Ties in 1 list (h) were broken by one lottery over people and one over jobs, with seed 5.';
  expect(folder.json('run', 'a.csv', 'j.csv', '--break-ties', '5').notes).toEqual([note]);
  expect(folder.run('convert', 'a.csv', 'j.csv', '--break-ties', '5', '--to', 'match').stdout).toContain(`// ${note}`);
});

test('equal ranks are ties, with a warning for each list and one line on standard error', () => {
  const people = Array.from({ length: 1200 }, (_, person) => `p${person},h,k\n`).join('');
  const folder = folderWith({
    'a.csv': `name,choice 1,choice 1\n${people}`,
    'j.csv': 'name,quota,choice 1\nh,1,*\nk,1,*',
  });
  const { status, stderr } = folder.run('run', 'a.csv', 'j.csv');
  expect(status).toBe(0);
  expect(stderr.split('\n').filter((line) => line.includes('[tie]'))).toEqual([
    'a.csv:2:3: note: row 2, column C: p0 has a tie between h (column B) and k (column C), and 1,199 more lists have ties; equal ranks count as equally good [tie]',
  ]);
  const { diagnostics } = folder.json('check', 'a.csv', 'j.csv');
  expect(diagnostics).toHaveLength(1001);
  expect(diagnostics[1]).toMatchObject({ code: 'tie', severity: 'warning', line: 3 });
  expect(diagnostics[1000].message).toContain('200 more');
  expect(folder.json('check', 'a.csv', 'j.csv', '--break-ties', '1').diagnostics).toEqual([]);

  const refused = folder.run('convert', 'a.csv', 'j.csv', '-o', 'm.smp');
  expect([refused.status, existsSync(join(folder.path, 'm.smp'))]).toEqual([2, false]);
  expect(refused.stderr).toMatch(/a\.csv:2:3: error: .*p0 has a tie.*--break-ties/);
});

test('the formatter keeps the encoding', () => {
  const folder = folderWith({ 'm.match': Buffer.from('\uFEFFsingle   é:', 'utf16le') });
  folder.run('format', '--write', 'm.match');
  expect(readFileSync(join(folder.path, 'm.match'))).toEqual(Buffer.from('\uFEFFsingle é:\n', 'utf16le'));
});

test.each([
  ['solve', '-o', 'r.xls'],
  ['run', '--format', 'csv', '-o', 'r.xlsx'],
  ['convert', '--to', 'json', '-o', 'r.match'],
])('a file is not given a misleading name: %s', (command, ...options) => {
  const folder = folderWith({ 'm.match': MARKET });
  expect([folder.run(command, 'm.match', ...options).status, existsSync(join(folder.path, options.at(-1)))]).toEqual([
    2,
    false,
  ]);
});
