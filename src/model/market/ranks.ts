// Who prefers what. Code that means preference asks here; an id's own order is only the order of the written list.
import { hasGroupTies } from './group-ranks';
import type { ApplicantId, ContractId, JobId, OptionId } from './ids';
import { NONE, type Market, type MarketLists } from './market';
import { jobsExcepted } from './rules';

export function hasTies(lists: MarketLists): boolean {
  return lists.optionRanks !== undefined || lists.contractRanks !== undefined || hasGroupTies(lists);
}

/** How many jobs a single's `*` stands for, whether or not they rank the single. 0 without one. */
export function jobsUnderStar(market: MarketLists, applicant: ApplicantId): number {
  const written = market.writtenOptions?.[applicant] ?? NONE;
  return written === NONE ? 0 : market.jobNames.length - written - jobsExcepted(market, applicant).length;
}

/** The number of an option's tier in its applicant's list, from 1. */
export function optionRank(market: Market, option: OptionId): number {
  return market.optionRanks?.[option] ?? option - market.optionStart[market.applicantOfOption[option]] + 1;
}

/** The number of a contract's tier in its job's list, from 1. */
export function contractRank(market: Market, contract: ContractId): number {
  return market.contractRanks?.[contract] ?? contract - market.contractStart[market.jobOfContract[contract]] + 1;
}

/** The rank of being unmatched: one more than that of the applicant's last tier. */
export function unmatchedRank(market: Market, applicant: ApplicantId): number {
  const [start, end] = [market.optionStart[applicant], market.optionStart[applicant + 1]];
  // A `*` is a tier even if none of its jobs ranks this single, so that it has no options.
  const hasIdleTier = market.writtenOptions?.[applicant] === end - start && jobsUnderStar(market, applicant) > 0;
  return (end > start ? optionRank(market, end - 1) : 0) + (hasIdleTier ? 2 : 1);
}

/** The rank of a vacant position: one more than that of the job's last tier. */
export function vacancyRank(market: Market, job: JobId): number {
  const end = market.contractStart[job + 1];
  return (end > market.contractStart[job] ? contractRank(market, end - 1) : 0) + 1;
}

/** Of two options of one applicant, whether it strictly prefers the first. Neither may be NONE. */
export function prefersOption({ optionRanks }: Market, one: OptionId, other: OptionId): boolean {
  return optionRanks ? optionRanks[one] < optionRanks[other] : one < other;
}

/** Of two contracts of one job, whether it strictly prefers the first. Neither may be NONE. */
export function prefersContract({ contractRanks }: Market, one: ContractId, other: ContractId): boolean {
  return contractRanks ? contractRanks[one] < contractRanks[other] : one < other;
}

/** Whether a `*` stands for the option, so that it is not written in its list. */
export function isImpliedOption(market: Market, option: OptionId): boolean {
  const applicant = market.applicantOfOption[option];
  const written = market.writtenOptions?.[applicant] ?? NONE;
  return written !== NONE && option >= market.optionStart[applicant] + written;
}

export function isImpliedContract(market: Market, contract: ContractId): boolean {
  const job = market.jobOfContract[contract];
  const written = market.writtenContracts?.[job] ?? NONE;
  return written !== NONE && contract >= market.contractStart[job] + written;
}

/** The bounds of each entry's tier, at constant cost in a strict market. */
export class Tiers<Entry extends number> {
  private readonly starts?: Int32Array;
  private readonly ends?: Int32Array;

  constructor(ranks: Int32Array | undefined, owners: Int32Array) {
    if (!ranks) return;
    const [starts, ends] = [new Int32Array(ranks.length), new Int32Array(ranks.length)];
    const isTied = (entry: number): boolean => ranks[entry] === ranks[entry - 1] && owners[entry] === owners[entry - 1];
    for (let entry = 0; entry < ranks.length; entry++)
      starts[entry] = entry > 0 && isTied(entry) ? starts[entry - 1] : entry;
    for (let next = ranks.length; next > 0; next--)
      ends[next - 1] = next < ranks.length && isTied(next) ? ends[next] : next;
    [this.starts, this.ends] = [starts, ends];
  }

  /** The first entry of this one's tier. */
  start(entry: Entry): Entry {
    return this.starts ? (this.starts[entry] as Entry) : entry;
  }

  /** The entry after the last of this one's tier. */
  end(entry: Entry): Entry {
    return (this.ends ? this.ends[entry] : entry + 1) as Entry;
  }
}

const knownTiers = new WeakMap<object, Tiers<number>>();

function tiersOf(ranks: Int32Array | undefined, owners: Int32Array): Tiers<number> {
  const tiers = (ranks && knownTiers.get(ranks)) ?? new Tiers(ranks, owners);
  if (ranks) knownTiers.set(ranks, tiers);
  return tiers;
}

export function optionTiers(market: Market): Tiers<OptionId> {
  return tiersOf(market.optionRanks, market.applicantOfOption);
}

export function contractTiers(market: Market): Tiers<ContractId> {
  return tiersOf(market.contractRanks, market.jobOfContract);
}

/** The ranks of all lists' entries, or nothing if no list has a tie. */
export function ranksIfTied(ranks: Int32Array, start: Int32Array): Int32Array | undefined {
  for (let owner = 0; owner + 1 < start.length; owner++) {
    const length = start[owner + 1] - start[owner];
    if (length > 0 && ranks[start[owner + 1] - 1] < length) return ranks;
  }
  return undefined;
}

/** The strict market without rules in which the written order settles every tie, as the paper's algorithms need it. Ids stay. */
export function inWrittenOrder(market: Market): Market {
  if (!hasTies(market) && !market.stability && !market.rules) return market;
  return { ...market, optionRanks: undefined, contractRanks: undefined, stability: undefined, rules: undefined };
}

/** Whether any job or group prefers one of those whom it ranks to another. */
export function hasRankedPeople(market: Market): boolean {
  const { contractStart, jobNames, rules } = market;
  const ranksTwo = (_name: string, job: JobId): boolean =>
    contractStart[job + 1] > contractStart[job] &&
    prefersContract(market, contractStart[job], contractStart[job + 1] - 1);
  return jobNames.some(ranksTwo) || (rules?.groupRanks.some((rank) => rank > 1) ?? false);
}
