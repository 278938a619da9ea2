import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../src/language/document';
import { formatDocument, formatMatchText } from '../../src/language/format';
import { tokenize } from '../../src/language/parser';
import { exampleText, root } from '../support/markets';

const format = (text) => formatMatchText('m.match', text);

test.each([
  ['', ''],
  ['\n\n// only', '// only\n'],
  ['job   h positions  2 :a>b single a:h', 'job h positions 2: a > b\nsingle a: h\n'],
  ['couple c(a,b):\n( h,none )\n>(h,h)\n\n\n\n// x\njob h:', 'couple c (a, b): (h, none) > (h, h)\n\n// x\njob h:\n'],
  ['job h: a   // why\njob k:', 'job h: a // why\njob k:\n'],
  ['job h: a // best\n > b', 'job h:\n    a > // best\n    b\n'],
  ['job h: a /* best */ > b', 'job h: a > /* best */ b\n'],
  [
    'matching m{a=h c=(h,k)\n// end\n}matching e{ }',
    'matching m {\n    a = h\n    c = (h, k)\n    // end\n}\nmatching e {}\n',
  ],
  ['job*:a~b job h:a~b>*>none', 'job *: a ~ b\njob h: a ~ b > * > none\n'],
  ['job h: a // same\n ~ b>*// rest', 'job h:\n    a ~ // same\n    b > * // rest\n'],
  ['job h:a\r\njob k:b', 'job h: a\r\njob k: b\r\n'],
])('formats %j', (before, after) => expect(format(before)).toBe(after));

test('wraps a long list', () => {
  const lines = format(`job h: ${Array.from({ length: 60 }, (_, i) => `person${i}`).join('>')}`).split('\n');
  expect(lines.slice(0, 2)).toEqual(['job h:', expect.stringMatching(/^ {4}person0 > .* >$/)]);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
});

test('the editor leaves a broken declaration alone, and the command line refuses the file', () => {
  const text = 'job h:a>b\nsingle a:h  h\nsingle b:h';
  expect(formatDocument(parseDocument(text))).toBe('job h: a > b\nsingle a:h  h\nsingle b: h\n');
  expect(() => format(text)).toThrow('m.match:2:13: error: put > between choices');
});

test('with comments anywhere, it keeps every token and comment and changes nothing the second time', () => {
  const images = (text) => tokenize(text).map((token) => token.image);
  const tokens = images(
    'job "a//b" positions 2: a ~ b > * job *: a ~ b couple c (a, b): (h, none) > (h, h) ~ (k, k) single s: matching m { c = (h, k) s = h }',
  );
  const gap = fc.array(fc.constantFrom(' ', '\n', '\n\n', '// §\n', '/* § */', '/* §\n job */'), {
    minLength: 1,
    maxLength: 3,
  });
  const gaps = fc.array(gap, { minLength: tokens.length + 1, maxLength: tokens.length + 1 });
  fc.assert(
    fc.property(gaps, (all) => {
      let comments = 0;
      const text = all
        .map((each, i) => each.join('') + (tokens[i] ?? ''))
        .join('')
        .replace(/§/g, () => `§${comments++}`);
      const formatted = format(text);
      expect(images(formatted)).toEqual(tokens);
      expect(formatted.match(/§\d+/g)).toEqual(text.match(/§\d+/g));
      expect(format(formatted)).toBe(formatted);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the examples are formatted', () => {
  const names = readdirSync(join(root, 'examples')).flatMap((file) => /^(.*)\.match$/.exec(file)?.[1] ?? []);
  expect(names.length).toBeGreaterThan(9);
  for (const name of names) expect(format(exampleText(name))).toBe(exampleText(name));
});
