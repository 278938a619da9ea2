// What the ties of a market mean for one matching, and for the lists that a lottery left.
import type { ApplicantId, ContractId, JobId, OptionId, PersonId } from './ids';
import { NONE, type Lottery, type Market } from './market';
import {
  contractRank,
  contractTiers,
  hasRankedPeople,
  isImpliedOption,
  jobsUnderStar,
  optionRank,
  optionTiers,
  unmatchedRank,
} from './ranks';
import { holdsFixedPlace } from './rule-standing';
import { jobsExcepted } from './rules';
import { UNLISTED, type Judgement } from './stability';

const marketsAsWritten = new WeakMap<Market, Market>();

/** The market with the ties that a lottery broke, if there was one. Ids stay. */
export function withFormerTies(market: Market, lottery = market.lottery): Market {
  if (!lottery) return market;
  const { optionRanks, contractRanks, writtenOptions, writtenContracts, groupRanks } = lottery;
  const written = marketsAsWritten.get(market) ?? {
    ...market,
    ...{ optionRanks, contractRanks, writtenOptions, writtenContracts, lottery: undefined },
    ...(market.rules && groupRanks && { rules: { ...market.rules, groupRanks } }),
  };
  marketsAsWritten.set(market, written);
  return written;
}

/** For the figures that programs read, which count choices on the lists as a lottery left them. */
export function afterLottery<Holder extends { readonly market: Market }>(holder: Holder): Holder {
  return holder.market.lottery ? { ...holder, market: { ...holder.market, lottery: undefined } } : holder;
}

/** A tier of a list, which is joint if it has several entries. */
export interface Standing {
  readonly rank: number;
  readonly isJoint: boolean;
}

export function optionStanding(given: Market, option: OptionId): Standing {
  const market = withFormerTies(given);
  const tiers = optionTiers(market);
  const size = isImpliedOption(market, option)
    ? jobsUnderStar(market, market.applicantOfOption[option])
    : tiers.end(option) - tiers.start(option);
  return { rank: optionRank(market, option), isJoint: size > 1 };
}

export function contractStanding(given: Market, contract: ContractId): Standing {
  const market = withFormerTies(given);
  const tiers = contractTiers(market);
  return { rank: contractRank(market, contract), isJoint: tiers.end(contract) - tiers.start(contract) > 1 };
}

/** Of a job that is no option of the applicant. A `*` ranks it all the same; the job does not rank the single. */
export function unlistedStanding(market: Market, applicant: ApplicantId, job: JobId): Standing | undefined {
  return jobsExcepted(market, applicant).includes(job) ? undefined : starStanding(market, applicant);
}

/** Of the jobs that a single's `*` stands for. */
export function starStanding(market: Market, applicant: ApplicantId): Standing | undefined {
  const jobs = jobsUnderStar(market, applicant);
  return jobs === 0 ? undefined : { rank: unmatchedRank(market, applicant) - 1, isJoint: jobs > 1 };
}

/** Nothing when the applicant is unmatched, or does not rank what it holds. */
export function heldStanding(
  { market, heldOption, matching }: Judgement,
  applicant: ApplicantId,
): Standing | undefined {
  const held = heldOption[applicant];
  if (held === UNLISTED) return unlistedStanding(market, applicant, matching[market.memberStart[applicant]]);
  return held === NONE ? undefined : optionStanding(market, held);
}

/** The tier of what a person has, as tables give it. A partner's is that of the couple's pair. */
export function choiceOfPerson(judgement: Judgement, person: PersonId): number | 'unlisted' | 'fixed' | null {
  const applicant = judgement.market.applicantOfPerson[person];
  if (judgement.heldOption[applicant] === NONE) return null;
  const isAgreed = holdsFixedPlace(judgement, applicant);
  if (isAgreed && holdsUnderStar(judgement, applicant)) return 'fixed';
  return heldStanding(judgement, applicant)?.rank ?? (isAgreed ? 'fixed' : 'unlisted');
}

/** Whether a single has a job that it did not name, but that its `*` stands for. */
export function holdsUnderStar(judgement: Judgement, applicant: ApplicantId): boolean {
  const held = judgement.heldOption[applicant];
  if (held === UNLISTED) return heldStanding(judgement, applicant) !== undefined;
  return held !== NONE && isImpliedOption(withFormerTies(judgement.market), held);
}

const knownAsEqual = new WeakMap<object, boolean>();

/** Whether, as the lists were written, everyone is joint 1st with every job that would take them. */
export function areAllEqual(given: Market): boolean {
  const market = withFormerTies(given);
  const ranks = market.contractRanks;
  if (!ranks) return false;
  if (!knownAsEqual.has(ranks)) knownAsEqual.set(ranks, !hasRankedPeople(market));
  return knownAsEqual.get(ranks) === true;
}

/** Whether its applicant ranks the option equally with what it holds, or did before the lottery. */
export function equalsHeld(judgement: Judgement, option: OptionId, lottery?: Lottery): boolean {
  const market = lottery ? withFormerTies(judgement.market, lottery) : afterLottery(judgement).market;
  return heldStanding({ ...judgement, market }, market.applicantOfOption[option])?.rank === optionRank(market, option);
}
