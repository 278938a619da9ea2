import { expect, test } from 'vitest';
import { parseDocument } from '../../src/language/document';
import { applyChange } from '../../src/language/edits/apply-change';
import { editedText, RefusedChange } from '../../src/language/edits/edit';

const MARKET = `job h: a > s > b // by grade
job k positions 2: s > *
single s: h
couple "a+b" (a, b): (h, k) > (none, h)
`;

const changed = (text, change) => editedText(text, applyChange(parseDocument(text), change));

test.each([
  [{ kind: 'set-positions', job: 'h', positions: 3 }, MARKET.replace('job h', 'job h positions 3')],
  [{ kind: 'set-positions', job: 'k', positions: 0 }, MARKET.replace('positions 2', 'positions 0')],
  [{ kind: 'rank-last', side: 'job', name: 'k', ranked: ['a', 'job'] }, MARKET.replace('*', 'a > "job" > *')],
  [{ kind: 'declare', text: 'job l:', after: 'job' }, MARKET.replace('single', 'job l:\nsingle')],
  [{ kind: 'rename', namespace: 'job', name: 'k', to: 'St K' }, MARKET.replace(/\bk\b/g, '"St K"')],
  [{ kind: 'rename', namespace: 'people', name: 'a', to: 'e\u0301' }, MARKET.replace(/\ba\b/g, '\u00e9')],
  [
    { kind: 'withdraw', side: 'applicant', name: 'a' },
    'job h: s > b // by grade\njob k positions 2: s > *\nsingle s: h\nsingle b: k > h\n',
  ],
  [
    { kind: 'withdraw', side: 'job', name: 'k' },
    'job h: a > s > b // by grade\nsingle s: h\ncouple "a+b" (a, b): (none, h)\n',
  ],
])('%j needs only the text, and keeps its line ends', (change, expected) => {
  const withCrLf = (text) => text.replaceAll('\n', '\r\n');
  expect(changed(MARKET, change)).toBe(expected);
  expect(changed(withCrLf(MARKET), change)).toBe(withCrLf(expected));
});

test('a block of several lines gets the line ends of its file', () => {
  expect(changed('job h:\r\n', { kind: 'declare', text: 'matching m {\n}' })).toBe('job h:\r\nmatching m {\r\n}\r\n');
});

test.each([
  [{ kind: 'withdraw', side: 'job', name: 's' }, 'There is no job named s.'],
  [{ kind: 'withdraw', side: 'applicant', name: 't' }, 'Fix the error in the declaration of t first.'],
  [{ kind: 'rename', namespace: 'people', name: 's', to: 'b' }, 'Cannot rename: b is already declared.'],
  [
    { kind: 'rename', namespace: 'job', name: 'k', to: 'l' },
    'Cannot rename: fix the error in line 5 first, or a mention of k could be missed.',
  ],
])('%j is refused', (change, message) => {
  expect(() => changed(`${MARKET}single t: h, k\n`, change)).toThrow(new RefusedChange(message));
});

test.each([
  ['job h', 'job h positions 2'],
  ['job h positions', 'job h positions 2'],
  ['job h positions: a', 'job h positions 2: a'],
])('positions can be set in the unfinished %s', (text, expected) => {
  expect(changed(text, { kind: 'set-positions', job: 'h', positions: 2 })).toBe(expected);
});
