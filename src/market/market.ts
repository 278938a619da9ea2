/** No job, no person, no option: the paper's φ. */
export const NONE = -1;

/**
 * A market's lists as integers. Ids count from 0 in declaration order, and every `…Start` array has one
 * entry more than it has owners: owner `i` has the range `start[i]` to `start[i + 1]`.
 */
export interface MarketLists {
  readonly jobNames: readonly string[];
  readonly positions: Int32Array;
  /** A contract is one entry of a job's list. Within a job, the lower id is the preferred person. */
  readonly contractStart: Int32Array;
  readonly contractPerson: Int32Array;

  readonly personNames: readonly string[];
  readonly applicantNames: readonly string[];
  /** An applicant's people: one for a single, two for a couple. */
  readonly memberStart: Int32Array;
  /** Within an applicant, the lower option id is the preferred option. */
  readonly optionStart: Int32Array;
  /** Two halves an option, at `2 * option + half`. A single's second half is NONE. */
  readonly optionJobs: Int32Array;
}

/** The lists with their cross-references. Plain data, so that it can be posted to a worker. */
export interface Market extends MarketLists {
  readonly applicantOfPerson: Int32Array;
  readonly applicantOfOption: Int32Array;
  readonly jobOfContract: Int32Array;
  /** The contract that each half needs; NONE for a `none` half, or when the job does not rank the person. */
  readonly optionContracts: Int32Array;
  /** 1 when every job in the option ranks its person and has room (Definition 3.2). */
  readonly effective: Uint8Array;
  readonly effectiveCount: number;
}

/** Each person's job, or NONE. */
export type Matching = Int32Array;

export function emptyMatching(market: MarketLists): Matching {
  return new Int32Array(market.personNames.length).fill(NONE);
}

export function isCouple(market: Pick<MarketLists, 'memberStart'>, applicant: number): boolean {
  return market.memberStart[applicant + 1] - market.memberStart[applicant] === 2;
}

export function range(start: number, end: number): number[] {
  const numbers = new Array<number>(Math.max(0, Math.ceil(end - start)));
  for (let index = 0; index < numbers.length; index++) numbers[index] = start + index;
  return numbers;
}

export function applicantsOf(market: MarketLists): number[] {
  return range(0, market.applicantNames.length);
}

export function hasCouples(market: MarketLists): boolean {
  return market.personNames.length > market.applicantNames.length;
}

export function singlesOf(market: MarketLists): number[] {
  return applicantsOf(market).filter((applicant) => !isCouple(market, applicant));
}

export function couplesOf(market: MarketLists): number[] {
  return applicantsOf(market).filter((applicant) => isCouple(market, applicant));
}

export function membersOf(market: MarketLists, applicant: number): number[] {
  return range(market.memberStart[applicant], market.memberStart[applicant + 1]);
}

export function optionsOf(market: MarketLists, applicant: number): number[] {
  return range(market.optionStart[applicant], market.optionStart[applicant + 1]);
}

export function contractsOf(market: MarketLists, job: number): number[] {
  return range(market.contractStart[job], market.contractStart[job + 1]);
}

/** One half of an option. */
export interface Half {
  readonly person: number;
  readonly job: number;
  readonly contract: number;
}

/** One half for a single's option and two for a couple's, `none` halves included. */
export function halvesOf(market: Market, option: number): Half[] {
  return membersOf(market, market.applicantOfOption[option]).map((person, half) => ({
    person,
    job: market.optionJobs[2 * option + half],
    contract: market.optionContracts[2 * option + half],
  }));
}

/** Whether the option is `(h, h)`. */
export function sharesJob(market: MarketLists, option: number): boolean {
  return market.optionJobs[2 * option] !== NONE && market.optionJobs[2 * option] === market.optionJobs[2 * option + 1];
}

/** Where an option stands in its applicant's list, from 1. */
export function optionRank(market: Market, option: number): number {
  return option - market.optionStart[market.applicantOfOption[option]] + 1;
}

/** Where a contract stands in its job's list, from 1. */
export function contractRank(market: Market, contract: number): number {
  return contract - market.contractStart[market.jobOfContract[contract]] + 1;
}

/** The matching in which each applicant has the given option, or nothing for NONE. */
export function matchingOfOptions(market: Market, options: ArrayLike<number>): Matching {
  const matching = emptyMatching(market);
  for (let applicant = 0; applicant < options.length; applicant++) {
    const option = options[applicant];
    if (option === NONE) continue;
    const first = market.memberStart[applicant];
    matching[first] = market.optionJobs[2 * option];
    if (isCouple(market, applicant)) matching[first + 1] = market.optionJobs[2 * option + 1];
  }
  return matching;
}
