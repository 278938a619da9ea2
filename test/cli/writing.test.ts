import { chmodSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileRefusal } from '../../src/hosts/node/file-errors';
import { folderWith } from '../support/cli';

const UNTIDY = Array.from({ length: 2000 }, (_, job) => `job h${job}:`).join('  ');
const SMALL_DISK = "ulimit -f 8; trap '' XFSZ;";

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  test.each([
    'matchwright format --write m.match',
    'matchwright convert m.match -o old.json --force',
    'matchwright convert m.match -o new.json',
    'matchwright convert m.match -o old.csv --force',
    'ln m.match twin; matchwright format --write m.match; s=$?; rm twin; exit $s',
  ])('a full disk loses nothing: %s', (line) => {
    const files = { 'm.match': UNTIDY, 'old.json': 'mine', 'old-applicants.csv': 'mine too' };
    const folder = folderWith(files);
    expect(folder.shell(SMALL_DISK + line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('[unwritable-file]'),
    });
    expect(Object.fromEntries(readdirSync(folder.path).map((name) => [name, folder.read(name)]))).toEqual(files);
  });

  test.each([`${SMALL_DISK} matchwright format m.match > out`, 'matchwright format m.match > /dev/full'])(
    'a result that is cut short is a failure: %s',
    (line) => expect(folderWith({ 'm.match': UNTIDY }).shell(line).status).toBe(2),
  );

  test('a named pipe is written to, and stays', () => {
    const folder = folderWith({ 'm.match': 'job h:' });
    const line = 'mkfifo p; cat p & matchwright convert m.match --to match -o p --force; wait';
    expect(folder.shell(line).stdout).toBe('job h:\n');
    expect(folder.run('convert', 'm.match', '--to', 'match', '-o', 'p').stderr).toContain('nothing reads from it');
    expect(statSync(join(folder.path, 'p')).isFIFO()).toBe(true);
  });

  test.each(['job h:s', 'job      h:        s'])('links and permissions outlast a rewrite of %j', (text) => {
    const folder = folderWith({ 'a.match': text, 'b.match': text });
    const at = (name) => join(folder.path, name);
    linkSync(at('a.match'), at('hard.match'));
    symlinkSync('b.match', at('soft.match'));
    chmodSync(at('b.match'), 0o660);
    expect(folder.run('format', '--write', 'a.match', 'soft.match').status).toBe(0);
    expect([folder.read('hard.match'), folder.read('b.match')]).toEqual(['job h: s\n', 'job h: s\n']);
    expect([lstatSync(at('soft.match')).isSymbolicLink(), statSync(at('b.match')).mode & 0o777]).toEqual([true, 0o660]);
  });
});

test('a read-only file stays, and so do the others', () => {
  const folder = folderWith({ 'a.match': 'job h:s', 'b.match': 'job h:s' });
  chmodSync(join(folder.path, 'b.match'), 0o444);
  expect(folder.run('format', '--write', 'a.match', 'b.match')).toMatchObject({
    status: 2,
    stderr: 'b.match: error: this file is read-only [unwritable-file]\n',
  });
  expect([folder.read('a.match'), folder.read('b.match')]).toEqual(['job h:s', 'job h:s']);
});

test('a file that a spreadsheet holds open is called so', () => {
  const { path } = folderWith({ '~$held.xlsx': '' });
  const message = (name, code) => fileRefusal(join(path, name), { code }).message;
  expect(message('held.xlsx', 'EPERM')).toContain('open in another program, such as Excel');
  expect(message('any.csv', 'EBUSY')).toContain('open in another program, such as Excel');
  expect(message('other.xlsx', 'EPERM')).toContain('permission is denied');
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('Š', '\x8a'), 'latin1')],
])('a rewrite keeps %s', (_, encode) => {
  const folder = folderWith({ 'm.match': encode('job Šé:s'), expected: encode('job Šé: s\n') });
  folder.run('format', '--write', 'm.match');
  expect(folder.bytes('m.match')).toEqual(folder.bytes('expected'));
});

test('patterns need no shell', () => {
  const folder = folderWith({ 'a (1).match': 'job h:s', 'b.match': 'job h:s', 'c.txt': '' });
  expect(folder.run('format', '--check', '*.match').stdout).toBe('a (1).match\nb.match\n');
  expect(folder.run('format', '--check', '? (1).match').stdout).toBe('a (1).match\n');
  expect(folder.run('format', '--check', '*.smp').stderr).toContain('there is no such file');
});
