// The one stability check, and what can be read from its judgement.
import { isFixedApplicant, isFixedPerson } from './fixed';
import { groupIndices, groupOf } from './groups';
import type { ApplicantId, Column, Groups, JobId, OptionId, PersonId } from './ids';
import { keepingOf, obstacleTo, type Kept } from './keeping';
import { isCouple, NONE, type Market, type Matching } from './market';
import { isImpliedOption, prefersOption } from './ranks';
import { findHoldings, jobWouldKeep, type Holdings } from './takers';

export type Verdict = 'stable' | 'semi-stable' | 'unstable' | 'irrational' | 'against-rules';

/** What an applicant holds when its jobs are not an option on its list. */
export const UNLISTED = -2;

/** A breach of individual rationality (Definition 2.1). */
export type Breach =
  | { readonly applicant: ApplicantId; readonly cause: 'unlisted' }
  | { readonly applicant: ApplicantId; readonly cause: 'ineffective' | 'prefers-half'; readonly option: OptionId };

/** A matching with everything that the stability check found out about it. */
export interface Judgement extends Kept {
  readonly verdict: Verdict;
  /** The options that block, in declaration order. An option names its applicant, so it stands for the coalition. */
  readonly blocking: readonly OptionId[];
  readonly breaches: readonly Breach[];
  readonly instability: number;
  /** Each applicant's option, NONE or UNLISTED. */
  readonly heldOption: Column<ApplicantId, OptionId>;
  readonly holders: Groups<JobId, PersonId>;
}

/** The one stability check: weak stability, under the market's definition and rules. Without rules, no job may be overfull. */
export function judge(market: Market, matching: Matching): Judgement {
  const holdings = findHoldings(market, matching);
  const keeping = market.rules && keepingOf(holdings, matching, market.rules);
  const kept = { ...holdings, matching, keeping };
  const heldOption = new Int32Array(market.applicantNames.length);
  const blocking: OptionId[] = [];
  const breaches: Breach[] = [];
  let singleBlocks = false;
  for (let applicant = 0; applicant < heldOption.length; applicant++) {
    const held = (heldOption[applicant] = findHeldOption(market, matching, applicant));
    if (keeping && isFixedApplicant(market, applicant)) continue;
    const breach = findBreach(kept, applicant, held);
    if (breach) breaches.push(breach);
    const end = market.optionStart[applicant + 1];
    for (let option = market.optionStart[applicant]; option < end; option++) {
      if (!isBetterThanHeld(market, option, held)) break;
      if (!market.effective[option] || !jobsWouldKeep(holdings, option)) continue;
      if (keeping && obstacleTo(kept, option)) continue;
      blocking.push(option);
      singleBlocks ||= !isCouple(market, applicant);
    }
  }
  return {
    ...kept,
    verdict: keeping?.broken.length ? 'against-rules' : verdictOf(breaches.length, blocking.length, singleBlocks),
    blocking,
    breaches,
    instability: market.effectiveCount === 0 ? 0 : blocking.length / market.effectiveCount,
    heldOption,
    holders: groupIndices(matching, market.jobNames.length),
  };
}

function verdictOf(breaches: number, coalitions: number, singleBlocks: boolean): Verdict {
  if (breaches > 0) return 'irrational';
  if (coalitions === 0) return 'stable';
  return singleBlocks ? 'unstable' : 'semi-stable';
}

export function findHeldOption(market: Market, matching: Matching, applicant: ApplicantId): OptionId {
  const first = matching[market.memberStart[applicant]];
  const second = isCouple(market, applicant) ? matching[market.memberStart[applicant] + 1] : NONE;
  if (first === NONE && second === NONE) return NONE;
  for (let option = market.optionStart[applicant]; option < market.optionStart[applicant + 1]; option++) {
    if (market.optionJobs[2 * option] === first && market.optionJobs[2 * option + 1] === second) return option;
  }
  return UNLISTED;
}

function findBreach(kept: Kept, applicant: ApplicantId, held: OptionId): Breach | undefined {
  const { market } = kept;
  if (held === NONE) return undefined;
  if (held === UNLISTED) return { applicant, cause: 'unlisted' };
  if (!market.effective[held]) return { applicant, cause: 'ineffective', option: held };
  const option = preferredHalf(kept, held);
  return option === NONE ? undefined : { applicant, cause: 'prefers-half', option };
}

/** The same pair with one half dropped, if the couple ranks that above the pair and the rules allow it; else NONE. */
function preferredHalf(kept: Kept, option: OptionId): OptionId {
  const { market } = kept;
  const first = market.optionJobs[2 * option];
  const second = market.optionJobs[2 * option + 1];
  if (first === NONE || second === NONE) return NONE;
  for (
    let better = market.optionStart[market.applicantOfOption[option]];
    prefersOption(market, better, option);
    better++
  ) {
    const [one, other] = [market.optionJobs[2 * better], market.optionJobs[2 * better + 1]];
    const isHalf = (one === first && other === NONE) || (one === NONE && other === second);
    if (isHalf && !obstacleTo(kept, better)) return better;
  }
  return NONE;
}

function jobsWouldKeep(holdings: Holdings, option: OptionId): boolean {
  return jobWouldKeep(holdings, option, 0) && jobWouldKeep(holdings, option, 1);
}

/** A job's people in the order of its list, so its favourite first after those who are fixed, and those it does not rank last. */
export function holdersOf({ holders, heldContract, market }: Judgement, job: JobId): PersonId[] {
  const order = (person: PersonId): number =>
    isFixedPerson(market, person)
      ? -1
      : heldContract[person] === NONE
        ? market.contractPerson.length
        : heldContract[person];
  return groupOf(holders, job).sort((one, other) => order(one) - order(other));
}

export function vacanciesOf({ holders, market }: Judgement, job: JobId): number {
  return market.positions[job] - (holders.start[job + 1] - holders.start[job]);
}

export function placedCount({ holders }: Judgement): number {
  return holders.items.length;
}

/** Whether the applicant ranks this option above what it holds. */
export function isPreferred(
  { market, heldOption }: Pick<Judgement, 'market' | 'heldOption'>,
  option: OptionId,
): boolean {
  return isBetterThanHeld(market, option, heldOption[market.applicantOfOption[option]]);
}

function isBetterThanHeld(market: Market, option: OptionId, held: OptionId): boolean {
  // A job that does not rank a single has no option, though the single's `*` stands for it too.
  if (held === UNLISTED) return !isImpliedOption(market, option);
  return held === NONE || prefersOption(market, option, held);
}

export function isBlocking(
  judgement: Holdings & Partial<Kept> & Pick<Judgement, 'heldOption'>,
  option: OptionId,
): boolean {
  if (!judgement.market.effective[option] || !isPreferred(judgement, option)) return false;
  return jobsWouldKeep(judgement, option) && !obstacleTo(judgement as Kept, option);
}
