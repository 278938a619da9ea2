// The stable matching closest to an earlier result, and whether there are several, against brute force.
import { describe, expect, test } from 'vitest';
import { findStable } from '../../src/app/tasks/find-stable';
import { earlierResult } from '../../src/model/input/earlier-result';
import { entriesOf } from '../../src/model/input/to-draft';
import { solutionJson } from '../../src/results/solve-outcome';
import { forSmallMarkets } from '../support/markets';
import { bruteForce, naiveMarket } from '../support/naive';
import { threadsHere } from '../support/solving';

const COMPETITIVE = { singles: [1, 3], couples: [2, 3], jobs: [3, 4], positions: [1, 1, 1, 1, 1, 2, 0] };
const SINGLES = { singles: [3, 5], couples: [0, 1], jobs: [2, 4], positions: [1, 1, 2] };
const SHAPES = [COMPETITIVE, SINGLES].flatMap((shape) => [shape, { ...shape, tied: true }]);

const threads = threadsHere;

const stableOnes = (naive) => bruteForce(naive).filter(({ verdict }) => verdict === 'stable');
const movers = (earlier, assignment) =>
  Object.keys(assignment).filter((person) => person in earlier && earlier[person] !== assignment[person]);
const fewestMovers = (earlier, matchings) =>
  Math.min(...matchings.map(({ assignment }) => movers(earlier, assignment).length));

/** It names someone and a job that have gone, omits newcomers, and overfills jobs. */
function anyEarlier(market, random) {
  const jobs = [...market.jobNames, null, 'closed'];
  const people = market.personNames.filter((_, person) => person === 0 || random.below(6) > 0);
  return Object.fromEntries([...people, 'withdrawn'].map((person) => [person, jobs[random.below(jobs.length)]]));
}

async function closest(market, assignment, options = {}) {
  const earlier = earlierResult({ market }, { name: 'earlier', entries: entriesOf(assignment) });
  return solutionJson(await findStable(market, { ...options, earlier }, { threads }));
}

describe.each(SHAPES)('%j', (shape) => {
  test('no stable matching moves fewer people, and the moves name just those people', () =>
    forSmallMarkets(
      300,
      async ({ market, naive, random }) => {
        const earlier = anyEarlier(market, random);
        const stable = stableOnes(naive);
        const result = await closest(market, earlier);
        expect(result.exists).toBe(stable.length > 0);
        expect(result.moved.flatMap(({ people }) => people)).toEqual(movers(earlier, result.assignment));
        expect(result.gone).toEqual(['withdrawn']);
        if (!result.exists) return;
        const value = fewestMovers(earlier, stable);
        expect(stable.map(({ assignment }) => assignment)).toContainEqual(result.assignment);
        expect(movers(earlier, result.assignment)).toHaveLength(value);
        expect(result).toMatchObject({ optimal: true, objective: { name: 'moved', value, bound: value } });
      },
      shape,
    ));

  test('plain solve knows whether there are several', () =>
    forSmallMarkets(
      300,
      async ({ market, naive }) => {
        const { length } = stableOnes(naive);
        expect((await findStable(market, {}, { threads })).several).toBe(length === 0 ? undefined : length > 1);
      },
      shape,
    ));
});

test('of all repairs with one position, none moves fewer people', async () => {
  let repaired = 0;
  await forSmallMarkets(
    2500,
    async ({ draft, market, naive, random }) => {
      if (stableOnes(naive).length > 0) return;
      const enlarged = (job) => ({
        ...draft,
        jobs: draft.jobs.map((each) => ({ ...each, positions: each.positions + Number(each === job) })),
      });
      const repairs = draft.jobs.flatMap((job) => stableOnes(naiveMarket(enlarged(job))));
      if (repairs.length === 0) return;
      repaired++;
      const earlier = anyEarlier(market, random);
      const result = await closest(market, earlier, { extraPositions: true });
      expect(Object.values(result.extraPositions)).toEqual([1]);
      expect(result).toMatchObject({ verdict: 'stable', exists: false, optimal: true });
      expect(result.objective.value).toBe(fewestMovers(earlier, repairs));
    },
    COMPETITIVE,
  );
  expect(repaired).toBeGreaterThan(10);
});
