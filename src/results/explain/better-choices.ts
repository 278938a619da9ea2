// Finds what an applicant may be told of each choice that it prefers, which is less than the organiser knows.
import type { ApplicantId, OptionId } from '../../model/market/ids';
import { halvesOf, NONE, sharesJob, type Half } from '../../model/market/market';
import { isImpliedOption, jobsUnderStar } from '../../model/market/ranks';
import { isBlocking, type Judgement } from '../../model/market/stability';
import { jobWouldKeep } from '../../model/market/takers';
import { preferredOptions } from './explain';

export interface BetterChoice {
  readonly option: OptionId;
  /** `no-positions` goes by the number of positions alone, and `not-offered` does not say why a job refuses. */
  readonly cause: 'blocking' | 'no-positions' | 'not-offered' | 'unranked' | 'full';
  /** The halves that the cause is about. With `not-offered`, it is true of at least one of them. */
  readonly halves: readonly Half[];
}

/** Those that are written in the list and, under a `*`, those that block. */
export function betterChoices(judgement: Judgement, applicant: ApplicantId, saysUnranked = false): BetterChoice[] {
  // Under a `*` only the jobs that rank the single are options, so to list them would tell which those are.
  return preferredOptions(judgement, applicant)
    .filter((option) => !isImpliedOption(judgement.market, option) || isBlocking(judgement, option))
    .map((option) => ({ option, ...causeOf(judgement, option, saysUnranked) }));
}

function causeOf(judgement: Judgement, option: OptionId, saysUnranked: boolean): Omit<BetterChoice, 'option'> {
  const { market, heldContract } = judgement;
  const both = halvesOf(market, option);
  const halves = both.filter(({ job }) => job !== NONE);
  if (isBlocking(judgement, option)) return { cause: 'blocking', halves };
  const isShared = sharesJob(market, option);
  const small = halves.filter(({ job }) => market.positions[job] < (isShared ? 2 : 1));
  if (small.length > 0) return { cause: 'no-positions', halves: small };
  if (!saysUnranked) {
    // A partner who stays where they are is not the obstacle, and the couple knows as much.
    const moves = ({ person, contract }: Half): boolean => contract === NONE || heldContract[person] !== contract;
    return { cause: 'not-offered', halves: isShared ? halves : halves.filter(moves) };
  }
  const unranked = halves.filter(({ contract }) => contract === NONE);
  if (unranked.length > 0) return { cause: 'unranked', halves: unranked };
  return {
    cause: 'full',
    halves: isShared ? halves : both.filter((_, half) => !jobWouldKeep(judgement, option, half)),
  };
}

/** Of the jobs under an unmatched single's `*`, how many refuse them, and how many of those do not rank them. */
export function refusalsUnderStar(judgement: Judgement, single: ApplicantId): { refusing: number; unranked: number } {
  const { market, heldOption } = judgement;
  const jobs = heldOption[single] === NONE ? jobsUnderStar(market, single) : 0;
  if (jobs === 0) return { refusing: 0, unranked: 0 };
  const options = preferredOptions(judgement, single).filter((option) => isImpliedOption(market, option));
  const blocking = options.filter((option) => isBlocking(judgement, option));
  return { refusing: jobs - blocking.length, unranked: jobs - options.length };
}
