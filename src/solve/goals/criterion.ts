import { isFixedApplicant } from '../../model/market/fixed';
import type { ApplicantId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { NONE, type Market } from '../../model/market/market';
import { findHeldOption, type Judgement } from '../../model/market/stability';

// A loss that is a sum over people and jobs, which is all that a method needs to know of a goal.

/** The loss is `offset`, the people's shares divided by `scale`, and the jobs' growth. */
export interface Criterion {
  /** A whole number, never negative, for a person whose applicant holds this option, NONE or, if fixed, UNLISTED. */
  readonly share: (person: PersonId, option: OptionId) => number;
  /** An applicant's shares add up to a multiple of it. */
  readonly scale: number;
  readonly offset: number;
  /** What a job's first, second, … person adds. It never falls, and needs a scale of 1. */
  readonly growth?: (job: JobId, size: number) => number;
  /** It never rises when a single gets an option that they prefer. */
  readonly followsLists?: true;

  /** No matching has less. */
  readonly floor?: number;
  /** It is the jobs' total rank, which the SAT solver counts better by job than by person. */
  readonly isJobsRanks?: true;
}

/** What an applicant adds to the loss by holding this option or NONE. */
export function costOfOption(
  { memberStart }: Market,
  { share, scale }: Criterion,
  applicant: ApplicantId,
  option: OptionId,
): number {
  const first = memberStart[applicant];
  return (share(first, option) + (memberStart[applicant + 1] - first === 2 ? share(first + 1, option) : 0)) / scale;
}

/** Of a rational matching. */
export function lossOf(criterion: Criterion, { market, heldOption, holders }: Judgement): number {
  const { offset, growth } = criterion;
  let loss = offset;
  for (let each = 0; each < heldOption.length; each++) loss += costOfOption(market, criterion, each, heldOption[each]);
  for (let job = 0; growth && job < market.jobNames.length; job++)
    for (let size = holders.start[job + 1] - holders.start[job]; size > 0; size--) loss += growth(job, size);
  return loss;
}

/** A quick bound: the loss if no one were in anyone's way. */
export function leastLossAlone(market: Market, criterion: Criterion, live = market.effective): number {
  const fixed = market.rules?.fixedJobs;
  let loss = criterion.offset;
  for (let applicant = 0; applicant < market.applicantNames.length; applicant++) {
    if (fixed && isFixedApplicant(market, applicant)) {
      loss += costOfOption(market, criterion, applicant, findHeldOption(market, fixed, applicant));
      continue;
    }
    let least = costOfOption(market, criterion, applicant, NONE);
    for (let option = market.optionStart[applicant]; option < market.optionStart[applicant + 1]; option++)
      if (live[option]) least = Math.min(least, costOfOption(market, criterion, applicant, option));
    loss += least;
  }
  return Math.max(criterion.floor ?? -Infinity, loss);
}
