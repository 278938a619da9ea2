import { expect, test } from 'vitest';
import { sentenceMarkdown } from '../../src/hosts/server/escape';
import { listed } from '../../src/model/words/english';
import { plain, rendered } from '../../src/model/words/marks';
import { nameText } from '../../src/model/words/names';
import { tableLines } from '../../src/results/table';
import { folderWith } from '../support/cli';

const MARKET = `
job "North Wing": "Ann Lee" > "Cy Young" > "Di Fox"
job "South Wing": "Cy Young" > "Bo Chen"
single "Cy Young": "North Wing" > "South Wing"
single "Di Fox": "South Wing" > "North Wing"
couple "Ann Lee+Bo Chen" ("Ann Lee", "Bo Chen"): ("North Wing", "South Wing")
matching odd { "Di Fox" = "South Wing" }
`;
const MARK = /[\u2068\u2069]|\\u206[89]/;

test('sentences give names bare, and a couple by its members', () => {
  const { run } = folderWith({ 'm.match': MARKET });
  const stdout = ['Cy Young', 'Ann Lee'].map((who) => run('explain', 'm.match', '--who', who).stdout).join('');
  expect(stdout).toMatch(/Cy Young is matched with \w+ Wing, their \w+ choice\./);
  expect(stdout).toContain('Ann Lee and Bo Chen are unmatched.');
  expect(stdout).not.toContain('"');
});

test('diagnostics and the sentences in JSON spell names as the file does', () => {
  const { run, json } = folderWith({ 'm.match': MARKET });
  expect(run('check', 'm.match').stdout).toContain('"South Wing" does not rank "Di Fox"');
  expect(json('explain', 'm.match', '--who', 'Ann Lee').explanations[0].outcome).toBe(
    '"Ann Lee+Bo Chen" is unmatched.',
  );
});

test.each([
  'run --trace',
  'solve',
  'solve --extra-positions',
  'solve --format csv',
  'solve --format match',
  'check',
  'check --json',
  'analyze',
  'analyze --json',
  'solve --json',
  'enumerate --semi-stable',
  'explain --who Cy\u00a0Young',
  'explain --who Cy\u00a0Young --json',
])('no mark is left in the output of %s', (line) => {
  const [command, ...options] = line.split(' ').map((word) => word.replace('\u00a0', ' '));
  const { status, stdout, stderr } = folderWith({ 'm.match': MARKET }).run(command, 'm.match', ...options);
  expect(status, stderr).toBeLessThan(2);
  expect(stdout + stderr).not.toMatch(MARK);
});

test('a file of text has no marks', () => {
  const { run, read } = folderWith({ 'm.match': MARKET });
  run('solve', 'm.match', '-o', 'result.txt');
  expect(read('result.txt')).toContain('Ann Lee and Bo Chen');
  expect(read('result.txt')).not.toMatch(MARK);
});

test.each(['none', ' Ann', 'Ann ', 'Ann  Lee', '—', '\u200b', '"Ann"'])('the name %j would mislead if bare', (name) => {
  expect(plain(nameText(name))).toBe(JSON.stringify(name));
});

test('a name cannot end its own marks', () => {
  const pieces = rendered(`${nameText('a\u2069b')} wins`, (name) => `<${name}>`, String);
  expect(pieces.join('')).toBe('<"a\\u2069b"> wins');
});

test('marks take no room in a table', () => {
  const lines = tableLines(['Who', 'N'], [[nameText('Ann Lee'), '1']]).map(plain);
  expect(lines).toEqual(['Who      N', '───────  ─', 'Ann Lee  1']);
});

test('semicolons part names that have commas', () => {
  expect(plain(listed(['Lee, Ann', 'Chen, Bo'].map(nameText)))).toBe('Lee, Ann; and Chen, Bo');
});

test('a hover has long names in bold, and inert', () => {
  expect(sentenceMarkdown(`${nameText('A *b*')} stays`)).toBe('**A \\*b\\*** stays');
  expect(sentenceMarkdown(`${nameText('h1')} stays`)).toBe('h1 stays');
});
