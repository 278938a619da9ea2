import { expect, test } from 'vitest';
import { loadMatchText } from '../../src/language/load';
import { marketOf } from '../support/markets';

function errorsOf(text) {
  try {
    loadMatchText('m.match', text);
    return [];
  } catch (error) {
    return error.problems.map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
  }
}

test.each([
  'jobs2',
  'job-1',
  'nonesuch',
  'singleton',
  'my.job',
  'éjob',
  'jobé',
  '1234140C0',
  'anne-marie',
  '李娜',
  'प्रिया',
  '𠮷job',
  '__proto__',
  '007',
])('%s is a bare name', (name) => {
  const market = marketOf(`job ${name}: ${name}\nsingle\n${name}: ${name}`);
  expect([market.jobNames, market.personNames, market.effectiveCount]).toEqual([[name], [name], 1]);
});

test('quoted and bare spellings, in any normal form, are one name', () => {
  const market = marketOf(
    'job "h1": Jose\u0301 > "none" > "a \\"job\\": //"\nsingle "Jos\\u00e9": h1 single "none": h1 single "a \\"job\\": //":',
  );
  expect([market.personNames, market.effectiveCount]).toEqual([['José', 'none', 'a "job": //'], 2]);
});

test('lists may be empty, span lines, hold comments and end with none', () => {
  const market = marketOf(`/* job x: */ single e: single s: h // single y:
    > none job h positions 0: none couple c (a, b): (h, none) > (none, none) matching m {}`);
  expect([[...market.optionStart], [...market.positions]]).toEqual([[0, 0, 1, 2], [0]]);
});

const BASE = '\njob h1: s1\njob h2:\nsingle s1: h1\ncouple c1 (a, b):';

test.each([
  ['couple c (x, y): h1 > (h1, h2)', '1:18 syntax-error a couple ranks pairs, like (h1, h2)'],
  ['couple c (x, y): (h1 h2)', '1:22 syntax-error a comma is missing after h1'],
  ['couple c (x, y): (h1, h2, h1)', '1:25 syntax-error a couple ranks pairs, like (h1, h2)'],
  ['couple c: (h1, h2)', '1:9 syntax-error a couple is declared with its two people'],
  ['single s: (h1, h2)', '1:11 syntax-error a single ranks jobs one by one'],
  ['single s: h1, h2', '1:13 syntax-error put > between choices, not a comma'],
  ['single s: h1 h2', '1:14 syntax-error put > between choices; a name with spaces'],
  ['single s: h1 = h2', '1:14 syntax-error a tie is written with ~, like a ~ b, not with ='],
  ['single s: h1 >', '1:14 syntax-error another choice must follow >'],
  ['single s h1', '1:10 syntax-error a colon is missing after s'],
  ['single job: h1', '1:8 syntax-error job is a keyword; as a name it goes in double quotes'],
  ['single none: h1', '1:8 syntax-error none is a keyword'],
  ['job h: s1 > single', '1:13 syntax-error single is a keyword'],
  ["job O'Neil: s1", `1:6 syntax-error ' can only be part of a name in double quotes`],
  ['job "St Mary: s1', '1:5 syntax-error this name needs its closing "'],
  ['job "a\\q": s1', '1:5 syntax-error a quoted name uses the escapes of JSON'],
  ['# note', '1:1 syntax-error a comment starts with //'],
  [
    'job h:\nsingel s: h1',
    '2:1 syntax-error a declaration starts with job, group, single, couple or matching; did you mean single?',
  ],
  ['/* open', '1:1 syntax-error this comment needs its closing */'],
  ['matching m { s1 = h1', '1:19 syntax-error this matching needs its closing }'],
  ['matching m { s1 h1 }', '1:17 syntax-error a matching has entries like'],
  ['job h positions -1:', '1:17 invalid-positions positions must be a whole number from 0 to 1,000,000, not -1'],
  ['job h positions 99999999999:', '1:17 invalid-positions'],
  ['job "":', '1:5 invalid-name a name cannot be empty'],
  ['single s: none > h1', '1:11 misplaced-none none can only end a list'],
  ['couple c (x, y): (none, none) > (h1, h2)', '1:18 misplaced-none (none, none) can only end a list'],
  ['single s: H1', '1:11 unknown-name there is no job named H1; did you mean h1? Names are case-sensitive.'],
  ['single s: s1', '1:11 unknown-name there is no job named s1; s1 is a person'],
  ['job h: constructor', '1:8 unknown-name there is no person named constructor'],
  ['job h: c1', '1:8 wrong-kind c1 is a couple, and a job ranks people one by one: a and b'],
  ['job h2:', '3:5 duplicate-name job h2 is declared twice'],
  ['single c1:', '5:8 duplicate-name c1 is declared twice'],
  ['couple c (x, x):', '1:14 duplicate-name x is declared twice'],
  ['matching m {} matching m {}', '1:24 duplicate-name matching m is declared twice'],
  ['job h: s1 > a > "s1"', '1:17 duplicate-rank h ranks s1 twice; it is already the 1st choice'],
  ['single s: h2 > h1 > h1', '1:21 duplicate-rank s ranks h1 twice; it is already the 2nd choice'],
  ['couple c (x, y): (h1, none) > (none, h1) > (h1, none)', '1:44 duplicate-rank c ranks (h1, none) twice'],
  [
    'matching m { s1 = h1 c1 = (h1, none) }',
    '1:28 overfull-job h1 has 1 position, but this matching gives it 2 people',
  ],
  ['matching m { c1 = (h1, h2) a = none }', '1:28 duplicate-assignment a is placed twice'],
  ['matching m { c1 = h1 }', '1:14 wrong-kind c1 is a couple and takes a pair'],
  ['matching m { s1 = (h1, h2) }', '1:14 wrong-kind s1 is one person'],
  ['matching m { c2 = (h1, h2) }', '1:14 unknown-name there is no person or couple named c2; did you mean c1?'],
])('%j has one error', (text, error) => {
  expect(errorsOf(text + BASE)).toEqual([expect.stringContaining(error)]);
});

test('a broken declaration still declares its name', () => {
  expect(errorsOf('job h positions: s\nsingle s: h h\nsingle t: h')).toEqual([
    expect.stringMatching(/^1:16 syntax-error positions needs a number/),
    expect.stringMatching(/^2:13 syntax-error/),
  ]);
});

test('past a thousand errors of a kind, the rest are counted', () => {
  const errors = errorsOf(`job h: ${Array.from({ length: 1234 }, (_, i) => `x${i}`).join(' > ')}`);
  expect([errors.length, errors.at(-1)]).toEqual([1001, expect.stringContaining('234 more of the kind unknown-name')]);
});
