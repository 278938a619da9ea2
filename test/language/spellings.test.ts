import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Spellings } from '../../src/language/spellings';

function numbersOf(words) {
  const spellings = new Spellings();
  return words.map((word) => spellings.numberAt(`(${word})`, 1, word.length + 1));
}

test('packed and hashed spellings are numbered in the order of their first mention', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aaaab\0\x7f\x80šé李😀'), minLength: 1, maxLength: 10 });
  fc.assert(
    fc.property(fc.array(word, { maxLength: 200, size: 'max' }), (some) => {
      const [words, distinct] = [[...some, ...some], [...new Set(some)]];
      expect(numbersOf(words)).toEqual(words.map((each) => distinct.indexOf(each)));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['declinate', 'macallums'],
  ['\0a', 'a'],
  ['a12345678', 'b12345678'],
])('%j and %j, whose keys could be alike, stay apart', (one, other) => {
  expect(numbersOf([one, other, one, other])).toEqual([0, 1, 0, 1]);
});
