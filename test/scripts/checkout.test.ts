// Git for Windows turns line ends into CRLF unless .gitattributes forbids it.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

const git = (autocrlf, args, input) =>
  execFileSync('git', ['-c', `core.autocrlf=${autocrlf}`, ...args], { cwd: root, input, encoding: 'utf8' });

describe.skipIf(!existsSync(join(root, '.git')))('with core.autocrlf=true', () => {
  test('a checkout has the same bytes as without', () => {
    const folders = [true, false].map((autocrlf) => {
      const { path } = folderWith();
      git(autocrlf, ['checkout-index', '--all', `--prefix=${path}/`]);
      return path;
    });
    const files = git(false, ['ls-files', '-z']).split('\0').filter(Boolean);
    const differs = (file) => Buffer.compare(...folders.map((folder) => readFileSync(join(folder, file)))) !== 0;
    expect(files).toContain('package.json');
    expect(files.filter(differs)).toEqual([]);
  });

  test('a new fixture is stored with its CRLF', () => {
    const stored = (how) => git(true, ['hash-object', '--stdin', how], 'a,b\r\n');
    expect(stored('--path=test/fixtures/tables/new.csv')).toBe(stored('--no-filters'));
  });
});
