// The sequential couples algorithm, and the clash at which it fails.
import type { ApplicantId, JobId } from '../../model/market/ids';
import { isCouple, type Market, type Matching, NONE } from '../../model/market/market';
import { entryOrder, Tentative } from './tentative';

export interface Sequenced {
  readonly matching: Matching;
  /** How often an applicant took an option. */
  readonly steps: number;
  /** The application that made it fail: to a job to which another couple had applied. */
  readonly clash?: { readonly applicant: ApplicantId; readonly job: JobId; readonly couple: ApplicantId };
}

/**
 * The sequential couples algorithm of Kojima, Pathak and Roth (2013): the singles are matched, the couples apply one
 * by one, and then the singles that they displaced go on. If it does not fail, the matching is stable.
 */
export function sequentialCouples(market: Market, seed?: number): Sequenced {
  const tentative = new Tentative(market);
  const next = market.optionStart.slice();
  const coupleAt = new Int32Array(market.jobNames.length).fill(NONE);
  const [singles, couples] = entryOrder(market, seed);
  let steps = 0;
  let clash: Sequenced['clash'];

  /** Applies down the list, and returns who is displaced. */
  const apply = (applicant: ApplicantId): readonly ApplicantId[] => {
    while (!clash && next[applicant] < market.optionStart[applicant + 1]) {
      const option = next[applicant]++;
      if (!market.effective[option]) continue;
      for (const job of market.optionJobs.subarray(2 * option, 2 * option + 2)) {
        if (job === NONE) continue;
        if (coupleAt[job] !== NONE && coupleAt[job] !== applicant) clash ??= { applicant, job, couple: coupleAt[job] };
        else if (isCouple(market, applicant)) coupleAt[job] = applicant;
      }
      if (clash || !tentative.blocks(option)) continue;
      steps++;
      return tentative.take(option).displaced;
    }
    return [];
  };
  const placeSingles = (queue: ApplicantId[]): void => {
    for (const single of queue) queue.push(...apply(single));
  };

  placeSingles(singles);
  placeSingles(couples.flatMap(apply));
  return { matching: tentative.matching, steps, clash };
}
