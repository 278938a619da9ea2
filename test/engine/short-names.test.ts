import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortened } from '../../src/ui/panel/short-names';

test('a shortened name keeps the words in which it differs', () => {
  const programs = ['Internal Medicine (Categorical)', 'Internal Medicine (Preliminary)', 'General Surgery'];
  expect(shortened([...programs.map((each) => `Lakeside Community Hospital – ${each}`), 'h1'])).toEqual([
    'Lakeside… Internal… (Categorical)',
    'Lakeside… Internal… (Preliminary)',
    'Lakeside… General Surgery',
    'h1',
  ]);
});

test('no two shortened names are alike', () => {
  const word = fc.constantFrom('University', 'Hospital', 'Hospital…', 'of', 'Medicine');
  const name = fc.array(word, { minLength: 1, maxLength: 7 }).map((words) => words.join(' '));
  fc.assert(
    fc.property(fc.uniqueArray(name), (names) => new Set(shortened(names)).size === names.length),
    { seed: 1, numRuns: 500 },
  );
});
