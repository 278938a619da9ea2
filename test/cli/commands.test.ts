import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { examplePath, exampleText, paperExpected } from '../support/markets';

test('run prints a table, JSON, a trace or a block that check accepts', () => {
  const folder = folderWith();
  const market = examplePath('no-stable');
  expect(folder.run('run', market)).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/s3 +h1 +1st +2nd\n.*Semi-stable.*c1 would rather have \(h1, h2\)/s),
  });
  expect(folder.json('run', market)).toEqual(paperExpected['no-stable'].pi);
  expect(folder.json('run', market, '--trace').trace).toHaveLength(5);
  folder.write('m.match', exampleText('no-stable') + folder.run('run', market, '--format', 'match').stdout);
  expect(folder.json('check', 'm.match', '--matching', 'pi').blocking).toEqual(paperExpected['no-stable'].pi.blocking);
});

test('check exits with 1 only when a judged matching is not stable', () => {
  const folder = folderWith({
    'm.match': 'job h: s\njob k:\nsingle s: k > h\nmatching good { s = h }\nmatching bad {}',
  });
  expect(folder.run('check', 'm.match', '--matching', 'good')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('m.match:3:11: warning: s cannot get k: k does not rank s [unacceptable-pair]'),
  });
  expect(folder.run('check', 'm.match').status).toBe(1);
  expect(folder.json('check', 'm.match').matchings.map(({ verdict }) => verdict)).toEqual(['stable', 'unstable']);
});

test('format prints, checks, and writes nothing unless every file parses', () => {
  const folder = folderWith({ 'a.match': 'job h:s', 'bad.match': 'job' });
  expect(folder.run('format', 'a.match').stdout).toBe('job h: s\n');
  expect(folder.run('format', '--write', 'a.match', 'bad.match').status).toBe(2);
  expect(folder.run('format', '--check', 'a.match')).toMatchObject({ status: 1, stdout: 'a.match\n' });
  expect(folder.run('format', '--write', 'a.match').status).toBe(0);
  expect(folder.read('a.match')).toBe('job h: s\n');
});

test.each([
  [['run', 'bad.match'], 'bad.match:2:11: error: there is no job named k [unknown-name]'],
  [['run', 'absent.match'], 'absent.match: error: there is no such file'],
  [['run', '.'], 'this is a folder'],
  [['run'], 'missing required argument'],
  [['run', 'ok.match', '--seed', '1.5'], 'Give a whole number'],
  [['run', 'ok.match', '--json', '--format', 'match'], 'cannot be used with'],
  [['check', 'ok.match', '--matching', 'x'], 'no matching named x'],
  [['rnu'], 'Did you mean run?'],
])('%j is refused', (args, message) => {
  const { status, stdout, stderr } = folderWith({ 'bad.match': 'job h:\nsingle s: k', 'ok.match': '' }).run(...args);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('names stay text in JSON and in a terminal', () => {
  const folder = folderWith({ 'm.match': 'job "\\u001b[2J\\u009b": __proto__\nsingle __proto__: "\\u001b[2J\\u009b"' });
  expect(Object.entries(folder.json('run', 'm.match').assignment)).toEqual([['__proto__', '\u001b[2J\u009b']]);
  expect(folder.run('run', 'm.match').stdout).toContain('"\\u001b[2J\\u009b"');
});

test('columns line up with wide characters and accents', () => {
  const { stdout } = folderWith({ 'm.match': 'job h: 李明 > x̃  single 李明: h  single x̃:' }).run('run', 'm.match');
  expect(stdout).toContain('\n李明    h    1st           1st\nx̃       —\n');
});
