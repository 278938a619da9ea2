import type { JobId, OptionId, PersonId } from '../../model/market/ids';
import { NONE, range, type Market } from '../../model/market/market';
import { isImpliedOption, optionRank } from '../../model/market/ranks';
import { UNLISTED, type Judgement } from '../../model/market/stability';
import type { Criterion } from './criterion';

// Which choice each person gets, on one scale for the whole market.

/** The job that a person has if their applicant holds this option, NONE or, if fixed, UNLISTED. */
export function jobIn(market: Market, person: PersonId, option: OptionId): JobId {
  if (option === UNLISTED) return market.rules?.fixedJobs[person] ?? NONE;
  if (option === NONE) return NONE;
  return market.optionJobs[2 * option + person - market.memberStart[market.applicantOfPerson[person]]];
}

export interface ChoiceScale {
  /** What a job under `*` counts as: one more than the last written choice of anyone. Being unplaced is one more still. */
  readonly underStar: number;
  readonly unplaced: number;
  /** Those that anyone might get, in rising order. */
  readonly levels: readonly number[];
  readonly choiceOf: (person: PersonId, option: OptionId) => number;
}

export function choiceScale(market: Market): ChoiceScale {
  const { optionStart, writtenOptions } = market;
  let lastWritten = 0;
  for (let applicant = 0; applicant + 1 < optionStart.length; applicant++) {
    const written = writtenOptions?.[applicant] ?? NONE;
    const end = written === NONE ? optionStart[applicant + 1] : optionStart[applicant] + written;
    if (end > optionStart[applicant]) lastWritten = Math.max(lastWritten, optionRank(market, end - 1));
  }
  const [underStar, unplaced] = [lastWritten + 1, lastWritten + 2];
  return {
    underStar,
    unplaced,
    levels: [...range(1, underStar), ...(writtenOptions || market.rules ? [underStar] : []), unplaced],
    choiceOf(person, option) {
      if (jobIn(market, person, option) === NONE) return unplaced;
      return option === UNLISTED || isImpliedOption(market, option) ? underStar : optionRank(market, option);
    },
  };
}

/** The people with each written choice from the 1st, those under `*`, and the unplaced. */
export function choiceProfile({ market, heldOption }: Judgement): number[] {
  const { unplaced, choiceOf } = choiceScale(market);
  const profile = new Array<number>(unplaced).fill(0);
  market.applicantOfPerson.forEach((applicant, person) => profile[choiceOf(person, heldOption[applicant]) - 1]++);
  return profile;
}

/** For each level but the best, in rising order: the people at it or worse. */
export function peopleFromEachLevel(market: Market): Criterion[] {
  const { levels, choiceOf } = choiceScale(market);
  // A market in which no one has a choice has one level, and a goal needs a criterion.
  return (levels.length > 1 ? levels.slice(1) : levels).map((level) => ({
    share: (person, option) => Number(choiceOf(person, option) >= level),
    scale: 1,
    offset: 0,
    followsLists: true,
  }));
}

/** In a market that is in the order of its tickets: whether the first person to whom it makes a difference prefers `one`. */
export function winsDraw(one: Judgement, other: Judgement): boolean {
  const { choiceOf } = choiceScale(one.market);
  for (const [person, applicant] of one.market.applicantOfPerson.entries()) {
    const gain = choiceOf(person, other.heldOption[applicant]) - choiceOf(person, one.heldOption[applicant]);
    if (gain !== 0) return gain > 0;
  }
  return false;
}

/** The draw as a sum, for a solver: the earlier the ticket, the more each step down the list weighs. */
export function drawCriterion(market: Market): Criterion {
  const { choiceOf } = choiceScale(market);
  const { applicantOfPerson, applicantNames } = market;
  const share: Criterion['share'] = (person, option) =>
    (applicantNames.length - applicantOfPerson[person]) * choiceOf(person, option);
  return { share, scale: 1, offset: 0, followsLists: true };
}
