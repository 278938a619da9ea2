// A signal stops a search that is under way, and leaves what it had found.
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { COUNTLESS, hardMarket, HIGHEST_LIMIT, SEARCHING } from '../support/long-work';

const library = createRequire(import.meta.url)('matchwright');

/** The library reports no progress, so this listens to its thread. It returns only once that thread has ended. */
async function cancelledMidway(search, progress = SEARCHING) {
  const controller = new AbortController();
  const threadEnded = new Promise((resolve) =>
    process.once('worker', (worker) => {
      worker.on('message', (posted) => progress.test(inspect(posted)) && controller.abort());
      worker.on('exit', resolve);
    }),
  );
  const [result] = await Promise.all([search(controller.signal), threadEnded]);
  return result;
}

test('solve is undecided, with a semi-stable matching', async () => {
  const market = library.parseMarket(hardMarket());
  const result = await cancelledMidway((signal) => library.solve(market, { signal }));
  expect(result).toMatchObject({ exists: null, optimal: false, stopped: 'it was cancelled' });
  expect(library.checkMatching(market, result.assignment).verdict).toBe('semi-stable');
});

test('shrink gives the smallest market so far, and does not call it minimal', async () => {
  const market = library.parseMarket(COUNTLESS);
  const result = await cancelledMidway((signal) => library.shrink(market, { keep: 'several', signal }), /Down to/);
  expect(result).toMatchObject({ holds: true, minimal: false });
  expect(library.parseMarket(result.text).people).toEqual(market.people);
});

test('enumerate keeps the matchings that it has found, and the next search is unharmed', async () => {
  const market = library.parseMarket(COUNTLESS);
  const result = await cancelledMidway((signal) => library.enumerate(market, { limit: HIGHEST_LIMIT, signal }));
  expect(result.complete).toBe(false);
  expect(result.matchings.length).toBeLessThan(HIGHEST_LIMIT);
  const verdicts = result.matchings.map(({ assignment }) => library.checkMatching(market, assignment).verdict);
  expect(new Set(verdicts)).toEqual(new Set(['stable']));
  expect((await library.enumerate(market, { limit: 3 })).matchings).toHaveLength(3);
});
