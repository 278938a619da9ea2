import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

const FILES = {
  'form.csv': [
    'Email,Student,Choice 1,Choice 2',
    'ada@example.org,Ada,North,South',
    'ben@example.org,Ben,North,South',
    'cy@example.org,Cy,South,North',
  ].join('\n'),
  'graded.csv': 'Student,Grade,Choice 1,Choice 2\nAda,61.5,North,South\nBen,78.2,North,South\nCy,70.4,South,North\n',
  'jobs.csv': 'Project,Capacity\nNorth,1\nSouth,2\n',
};
const GRADED = ['graded.csv', 'jobs.csv'];
const [HIGHEST_FIRST, LOWEST_FIRST] = ['job *: Ben > Cy > Ada', 'job *: Ada > Cy > Ben'];

test('a sure reading is described on standard error, and the market is on standard output', () => {
  const { status, stdout, stderr } = folderWith(FILES).run('import', 'form.csv', 'jobs.csv');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^job North: \*\njob South positions 2: \*\n/)]);
  expect(stderr).toMatch(/form.csv holds the applicants.*C–D +Choice 1 … Choice 2 +1st to 2nd choice/s);
  expect(stderr).toMatch(/jobs.csv holds the jobs.*B +Capacity +Positions.*3 people.*2 jobs with 3 positions/s);
});

test('a doubt writes nothing, and each option that it shows settles it', () => {
  const folder = folderWith(FILES);
  const { status, stdout, stderr } = folder.run('import', ...GRADED, '-o', 'm.match', '--save-reading', 'r.json');
  expect([status, stdout, readdirSync(folder.path).length]).toEqual([2, '', 3]);
  expect(stderr).toMatch(/graded.csv.*Grade.*\[doubtful-reading\].*--accept/s);
  const markets = [...stderr.matchAll(/--answer (\S+=\S+)/g)].map(([, answer]) =>
    folder.run('import', ...GRADED, '--accept', '--answer', answer),
  );
  expect(markets.map((each) => each.status)).toEqual(markets.map(() => 0));
  expect(markets.map((each) => /job \*.*/.exec(each.stdout)?.[0])).toEqual(
    expect.arrayContaining([HIGHEST_FIRST, LOWEST_FIRST]),
  );
});

test('--accept lists its guesses, and a saved reading serves every command and the next export', () => {
  const folder = folderWith(FILES);
  expect(folder.run('import', ...GRADED, '--accept', '--save-reading', 'r.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(HIGHEST_FIRST),
    stderr: expect.stringMatching(/Guessed.*Grade/s),
  });
  expect(folder.run('run', ...GRADED)).toMatchObject({ status: 2, stderr: expect.stringMatching('doubtful-reading') });
  expect(folder.json('run', ...GRADED, '--accept').assignment.Ben).toBe('North');
  folder.write('next.csv', 'Grade,Student,Choice 1,Choice 2\n90,Ada,North,South\n78,Ben,North,South\n');
  const next = ['next.csv', 'jobs.csv', '--reading', 'r.json'];
  expect(folder.json('solve', ...next).assignment).toEqual({ Ada: 'North', Ben: 'South' });
  expect(folder.run('import', ...next).stdout).toContain('job *: Ada > Ben');
});

test('--json tells of a doubt or an error, and holds the market unless a file does', () => {
  const folder = folderWith({ ...FILES, 'typo.csv': FILES['form.csv'].replace('Cy,South', 'Cy,Soutj') });
  const doubted = folder.json('import', ...GRADED);
  expect(doubted).toMatchObject({
    reading: { format: 'matchwright-reading' },
    decisions: expect.arrayContaining([expect.objectContaining({ status: 'doubtful' })]),
    diagnostics: expect.arrayContaining([expect.objectContaining({ code: 'doubtful-reading', file: 'graded.csv' })]),
  });
  expect(doubted).not.toHaveProperty('market');
  expect(folder.json('import', 'typo.csv', 'jobs.csv').diagnostics).toMatchObject([{ code: 'unknown-name', line: 4 }]);
  const { market, account } = folder.json('import', ...GRADED, '--accept');
  expect(account[0]).toContain('3 people');
  expect(folder.json('import', ...GRADED, '--accept', '-o', 'm.match')).not.toHaveProperty('market');
  expect(folder.read('m.match')).toBe(market);
});

test('a market in another format is imported too', () => {
  const folder = folderWith({ 'm.match': 'job h: s\nsingle s: h\n', 'glasgow.txt': '0\n1\n1\n1 1\n1 1 1\n' });
  expect(folder.run('import', 'm.match', '-o', 'm.json').stderr).toContain('1 person');
  expect(folder.run('import', 'm.json').stdout).toMatch(/job h: s\s+single s: h/);
  expect(folder.json('import', 'glasgow.txt')).toMatchObject({ reading: null, market: expect.stringMatching('r1') });
  expect(folder.feed(FILES['form.csv'], 'import', '-', '--from', 'csv', '--positions', '3').stdout).toContain(
    'job North positions 3: *',
  );
});

test.each([
  [['import', ...GRADED, '--answer', 'nonsense=1'], 'no question has the id nonsense'],
  [['import', ...GRADED, '--answer', 'role:0:1=boss'], 'Give name, choice'],
  [['import', ...GRADED, '--answer', 'role:0:9=name'], 'no question has the id'],
  [['import', ...GRADED, '--answer', 'highest'], 'Give ID=VALUE'],
  [['import', ...GRADED, '--accept', '--save-reading', 'jobs.csv', '--force'], 'never replaces it'],
  [['import', ...GRADED, '--accept', '--save-reading', 'x.json', '-o', './x.json'], 'a file each'],
  [['import', 'm.match', '-o', 'm.match', '--force'], 'never replaces it'],
  [['import', 'm.match', '--save-reading', 'r.json'], 'are for tables'],
  [['import', ...GRADED, '--reading', 'm.match'], 'm.match:1:1: error'],
  [['solve', 'm.match', '--own-table'], 'not read from tables'],
  [['run', 'form.csv', 'jobs.csv', '--own-table', '-o', 'r.json'], 'csv, tsv or xlsx'],
  [['run', 'form.csv', 'jobs.csv', '--own-table', '-o', 'form.csv', '--force'], 'never replaces it'],
])('%j is refused', (args, message) => {
  const folder = folderWith({ ...FILES, 'm.match': 'job h:' });
  expect(folder.run(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(readdirSync(folder.path)).toHaveLength(4);
});

test('--own-table keeps each address beside its name and result', () => {
  const folder = folderWith(FILES);
  const rows = folder.run('run', 'form.csv', 'jobs.csv', '--own-table').stdout.trim().split(/\r?\n/);
  expect(rows.slice(1)).toEqual([
    'ada@example.org,Ada,North,South,North,1',
    'ben@example.org,Ben,North,South,South,2',
    'cy@example.org,Cy,South,North,South,1',
  ]);
  expect(folder.run('solve', 'form.csv', 'jobs.csv', '--own-table', '-o', 'r.xlsx').status).toBe(0);
  expect(folder.json('check', 'form.csv', 'jobs.csv', '--matching', 'r.xlsx').verdict).toBe('stable');
});

describe.skipIf(spawnSync('python3', ['-c', 'import pty']).status !== 0)('at a terminal', () => {
  const [ENTER, DOWN, CTRL_C, CTRL_D] = ['\r', '\x1b[B', '\x03', '\x04'];
  const USE_GRADES = ['(best guess)', ENTER];
  const typing = (folder, steps, ...args) => {
    const command = [join(root, 'test/cli/terminal.py'), JSON.stringify(steps), process.execPath];
    const options = { cwd: folder.path, encoding: 'utf8', timeout: 30_000 } as const;
    return JSON.parse(spawnSync('python3', [...command, join(root, 'dist/cli.js'), ...args], options).stdout);
  };

  test('Enter takes the best guess, and standard output has the market alone', () => {
    const folder = folderWith(FILES);
    expect(typing(folder, [USE_GRADES, ['highest or the lowest', ENTER]], 'import', ...GRADED)).toEqual({
      status: 0,
      stdout: folder.run('import', ...GRADED, '--accept').stdout,
      screen: expect.stringMatching(/Grade.*3 people/s),
    });
  });

  test('another answer gives another market', () => {
    expect(
      typing(folderWith(FILES), [USE_GRADES, ['highest or the lowest', DOWN + ENTER]], 'import', ...GRADED).stdout,
    ).toContain(LOWEST_FIRST);
  });

  test('positions are typed, and asked for again until they are a number', () => {
    const steps = [
      ['How many', `x${ENTER}`],
      ['whole number', `\x7f7${ENTER}`],
    ];
    const rows = [...'ABCDEFGH'].map((name, row) => `${name},${row % 2 ? 'North,South' : 'South,North'}`);
    const folder = folderWith({ 'form.csv': ['Student,Choice 1,Choice 2', ...rows].join('\n') });
    expect(typing(folder, steps, 'import', 'form.csv').stdout).toContain('job North positions 7: *');
  });

  test.each([CTRL_C, CTRL_D])('%j writes nothing', (key) => {
    const folder = folderWith(FILES);
    const { status, screen } = typing(folder, [['(best guess)', key]], 'import', ...GRADED, '-o', 'm.match');
    expect([status, readdirSync(folder.path).length]).toEqual([130, 3]);
    expect(screen).toMatch(/Nothing was written/);
    expect(screen).not.toMatch(/\n\s+at /);
  });

  test('other commands never ask', () => {
    expect(typing(folderWith(FILES), [], 'run', ...GRADED).status).toBe(2);
  });
});
