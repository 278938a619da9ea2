import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';

const FILES = {
  'm.match': 'job h: s ~ t\nsingle s: h\nsingle t: h\n',
  'a.csv': 'Name,Choice 1\ns,h\n',
  'j.csv': 'Job,Positions,Choice 1\nh,1,s\n',
  'r.csv': 'Person,Job\ns,h\n',
};

describe.skipIf(process.platform === 'win32')('no command replaces what it reads', () => {
  test.each([
    'matchwright run a.csv j.csv -o a.csv',
    'matchwright run a.csv j.csv -o ./j.csv --force',
    'matchwright run "?.match" -o m.match --force',
    'matchwright run - -o m.match --force < m.match',
    'ln a.csv out.csv; matchwright run a.csv j.csv -o out.csv --force',
    'ln -s a.csv out.json; matchwright convert a.csv j.csv -o out.json --force',
    'ln -s r.csv out.html; matchwright report m.match --matching r.csv -o out.html --force',
    'ln -s m.match out-jobs.csv; matchwright convert m.match -o out.csv --force',
  ])('%s', (line) => {
    const folder = folderWith(FILES);
    expect(folder.shell(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('never replaces it') });
    for (const [name, text] of Object.entries(FILES)) expect(folder.read(name)).toBe(text);
  });
});

test('convert may rewrite a market in the format that it has', () => {
  const folder = folderWith(FILES);
  expect(folder.run('convert', 'm.match', '--break-ties', '1', '-o', 'm.match').stderr).toContain('--force');
  expect(folder.run('convert', 'm.match', '--break-ties', '1', '-o', 'm.match', '--force').status).toBe(0);
  expect(folder.read('m.match')).not.toContain('~');
  folder.run('convert', 'm.match', '-o', 't.csv');
  expect(folder.run('convert', 't-applicants.csv', 't-jobs.csv', '-o', 't.csv', '--force').status).toBe(0);
});
