import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { examplePath, paperExpected } from '../support/markets';

// By the package's own name, so that its `exports` are what is tested.
const library = createRequire(import.meta.url)('matchwright');

test('reads, runs, checks and formats', async () => {
  const market = await library.readMarket(examplePath('no-stable'));
  expect(library.runPi(market)).toEqual(paperExpected['no-stable'].pi);
  expect(library.checkMatching(market, { s3: 'h2' }).blocking).toEqual([{ applicant: 's3', jobs: ['h1'] }]);
  expect(library.formatMarket('job h:s')).toBe('job h: s\n');
  expect(library.parseMarket('job h: single s: matching m { s = h }')).toEqual({
    jobs: ['h'],
    people: ['s'],
    notes: [],
    matchings: [{ name: 'm', assignment: { s: 'h' } }],
  });
});

test('bad input throws a MarketError with its problems', () => {
  expect(() => library.parseMarket('job h: x', 'a.match')).toThrow(
    expect.objectContaining({
      name: 'MarketError',
      problems: [expect.objectContaining({ file: 'a.match', line: 1, column: 8 })],
    }),
  );
  const market = library.parseMarket('job h: single s: single t:');
  expect(() => library.checkMatching(market, { s: 'h', t: 'h' })).toThrow('h has 1 position');
  expect(() => library.checkMatching(market, { x: 'h' })).toThrow(library.MarketError);
});
