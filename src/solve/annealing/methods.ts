import { Random } from '../../model/lottery/random';
import type { EarlierJobs } from '../../model/market/earlier';
import { hasTies } from '../../model/market/ranks';
import { atMost, effortLeft, SECOND, shareOf, withinBudget } from '../budget';
import { Placements } from '../flow/placements';
import type { Criterion } from '../goals/criterion';
import { earlierOf } from '../goals/goals';
import { hasNoLimits, turnScale, type Method } from '../method';
import { Annealing } from './annealing';
import { tiesBrokenToward } from './toward-earlier';

// Annealing as a method for the goals, and its start near an earlier result.

/** The first turn. Each later one is twice as long as the one before. */
const FIRST_STEPS_PER_JOB = 8;
/** No turn takes more of what is left, so that the later criteria and the proofs get theirs. */
const LARGEST_SHARE = 0.4;
/** Of those that are not proven, a turn works on the first few. */
const MOST_CRITERIA = 4;
const START_CONFLICTS = 20_000;

export const ANNEALING: Method = {
  handles: (search) => hasTies(search.market) && hasNoLimits(search),
  async *steps({ market, gate, budget, reduced }) {
    const placements = new Placements(market, reduced().domain);
    const random = new Random(1);
    for (let turn = 0; ; turn++) {
      const steps = FIRST_STEPS_PER_JOB * market.jobNames.length * turnScale(turn);
      for (let [at, open] = [0, 0]; at < gate.criteria.length; at++) {
        if (gate.isProven(at) || gate.criteria[at].growth || open++ >= MOST_CRITERIA) continue;
        const share = atMost(budget, LARGEST_SHARE * Math.max(SECOND, effortLeft(budget)));
        const annealing = new Annealing(placements, steeringCosts(placements, gate.criteria, at), random, share);
        await withinBudget(() => annealing.run(gate, at, steps));
      }
      yield;
    }
  },
};

/** One criterion's costs, outweighed by those before it. This only steers; the gate compares exactly. */
function steeringCosts(placements: Placements, criteria: readonly Criterion[], at: number): Float64Array {
  const costs = placements.costs(criteria[at]);
  const weight = 16 * costs.reduce((most, cost) => Math.max(most, cost), 1);
  for (const earlier of criteria.slice(0, at))
    placements.costs(earlier).forEach((cost, edge) => (costs[edge] += weight * cost));
  return costs;
}

/** A stable matching of one way to break the ties is stable with them. */
export const NEAR_EARLIER: Method = {
  handles: ({ market, problem }) => hasTies(market) && earlierOf(problem.goals) !== undefined,
  async steps({ market, problem: { goals, deadline }, gate, budget, solveWithin }) {
    const earlier = earlierOf(goals) as EarlierJobs;
    await solveWithin(
      { ...shareOf(budget, 0.5), mostConflicts: START_CONFLICTS },
      {
        market: tiesBrokenToward(market, earlier),
        goals: [{ earlier }],
        deadline,
        endsByItself: true,
        onlyStable: true,
      },
      (_, soFar) => soFar?.kind === 'stable' && gate.offer(soFar.matching),
    );
  },
};
