// What makes one stable matching better than another, as a value and as the solver's costs.
import { applicantsOf, contractsOf, halvesOf, membersOf, NONE } from '../market/market';
import { contractRank, optionRank, unmatchedRank, vacancyRank } from '../market/ranks';
import { type Judgement, placedCount, vacanciesOf } from '../market/stability';
import type { Encoding } from './encoding';
import { Costs } from './minimize';
import { FALSE } from './solver';

export const OBJECTIVES = ['placed', 'applicants', 'jobs'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/**
 * People placed, or a side's total rank, in a rational matching. A couple counts once, with the rank of its pair.
 * An unmatched applicant, and each vacant position, counts one more than the length of its list.
 */
export function objectiveValue(judgement: Judgement, objective: Objective): number {
  const { market, heldOption, heldContract } = judgement;
  if (objective === 'placed') return placedCount(judgement);
  if (objective === 'applicants') {
    return heldOption.reduce(
      (sum, held, each) => sum + (held === NONE ? unmatchedRank(market, each) : optionRank(market, held)),
      0,
    );
  }
  const held = heldContract.reduce((sum, each) => sum + (each === NONE ? 0 : contractRank(market, each)), 0);
  return market.jobNames.reduce((sum, _, job) => sum + vacanciesOf(judgement, job) * vacancyRank(market, job), held);
}

/** The objective as something to make small. */
export function objectiveLoss(judgement: Judgement, objective: Objective): number {
  return objectiveValue(judgement, objective) * (objective === 'placed' ? -1 : 1);
}

/** The same loss for the solver, up to a constant. */
export function objectiveCosts(encoding: Encoding, objective: Objective): Costs {
  const { market } = encoding;
  const costs = new Costs();
  if (objective === 'placed') {
    for (const each of applicantsOf(market)) costs.add(encoding.unmatched[each], membersOf(market, each).length);
    encoding.holds.forEach((holds, option) => {
      if (holds !== FALSE) costs.add(holds, halvesOf(market, option).filter(({ job }) => job === NONE).length);
    });
  } else if (objective === 'applicants') {
    // A rank is one more than the number of options that the applicant does worse than.
    for (const holdsAtLeast of encoding.holdsAtLeast) costs.add(-holdsAtLeast, 1);
  } else {
    // Likewise for a job's best holder, its second best, and so on.
    market.positions.forEach((positions, job) => {
      contractsOf(market, job).forEach((contract, better) => {
        for (let count = 1; count <= Math.min(positions, better + 1); count++) {
          costs.add(-encoding.holdsBetter(contract, count, true), 1);
        }
      });
    });
  }
  return costs;
}
