// The market and a matching as typed arrays, and the plain ways to read them.
import type { ApplicantId, Column, ContractId, Flags, HalfId, JobId, NameList, OptionId, PersonId } from './ids';
import type { ShortForms } from './own-lists';
import type { Rules } from './rule-columns';

/** No job, no person, no option: the paper's φ. */
export const NONE = -1;

/** Kojima, Pathak and Roth; McDermid and Manlove; Biró, Irving and Schlotter. They differ only for `(h, h)`. */
export const STABILITIES = ['kpr', 'mm', 'bis'] as const;
export type Stability = (typeof STABILITIES)[number];

/**
 * A market's lists as integers. Ids count from 0 in declaration order, and every `…Start` array has one
 * entry more than it has owners: owner `i` has the range `start[i]` to `start[i + 1]`.
 */
export interface MarketLists {
  readonly jobNames: NameList<JobId>;
  readonly positions: Column<JobId>;
  /** A contract is one entry of a job's list. Ids follow the written order; `ranks.ts` compares them. */
  readonly contractStart: Column<JobId, ContractId>;
  readonly contractPerson: Column<ContractId, PersonId>;

  readonly personNames: NameList<PersonId>;
  readonly applicantNames: NameList<ApplicantId>;
  /** An applicant's people: one for a single, two for a couple. */
  readonly memberStart: Column<ApplicantId, PersonId>;
  /** An option is one entry of an applicant's list. Its ids follow the written order too. */
  readonly optionStart: Column<ApplicantId, OptionId>;
  /** Two halves an option, at `2 * option + half`. A single's second half is NONE. */
  readonly optionJobs: Column<HalfId, JobId>;

  /** Each entry's tier in its list, from 1. Absent when no list of that side has a tie. */
  readonly optionRanks?: Column<OptionId>;
  readonly contractRanks?: Column<ContractId>;
  /** Of a list that ends in `*`, the number of entries before those that it stands for; else NONE. */
  readonly writtenOptions?: Column<ApplicantId>;
  readonly writtenContracts?: Column<JobId>;
  /** The common order as it is written, with its tiers if it has a tie. The jobs' lists already follow it. */
  readonly commonPeople?: Column<number, PersonId>;
  readonly commonRanks?: Column<number>;
  /** Of the couples that have own lists. Their options are spelled out all the same. */
  readonly shortForms?: ShortForms;
  /** Absent from a market with no group, minimum, fixed place or `except`. */
  readonly rules?: Rules;
  /** The definition by which its matchings are judged. Absent for `kpr`. */
  readonly stability?: Exclude<Stability, 'kpr'>;
}

export const NAME_LISTS = ['jobNames', 'personNames', 'applicantNames'] as const satisfies (keyof MarketLists)[];
export const LIST_COLUMNS = [
  'positions',
  'contractStart',
  'contractPerson',
  'memberStart',
  'optionStart',
  'optionJobs',
  'optionRanks',
  'contractRanks',
  'writtenOptions',
  'writtenContracts',
  'commonPeople',
  'commonRanks',
] as const satisfies (keyof MarketLists)[];

/** What a lottery's strict lists were as they were written. It moves entries only within their tiers, so these fit the new ids. */
export const WRITTEN_COLUMNS = ['optionRanks', 'contractRanks', 'writtenOptions', 'writtenContracts'] as const;

export interface Lottery extends Pick<MarketLists, (typeof WRITTEN_COLUMNS)[number]> {
  readonly seed: number;
  readonly groupRanks?: Column<ContractId>;
}

/** The lists with their cross-references. Plain data, so that it can be posted to a worker. */
export interface Market extends MarketLists {
  readonly applicantOfPerson: Column<PersonId, ApplicantId>;
  readonly applicantOfOption: Column<OptionId, ApplicantId>;
  readonly jobOfContract: Column<ContractId, JobId>;
  /** The contract that each half needs; NONE for a `none` half, or when the job does not rank the person. */
  readonly optionContracts: Column<HalfId, ContractId>;
  /** 1 when every job in the option ranks its person and has room (Definition 3.2). */
  readonly effective: Flags<OptionId>;
  readonly effectiveCount: number;
  /** The one that made these lists strict, if it broke a tie. What people read counts choices as they were before it. */
  readonly lottery?: Lottery;
}

/** Each person's job, or NONE. */
export type Matching = Column<PersonId, JobId>;

export function withStability(market: Market, stability: Stability = 'kpr'): Market {
  return stability === (market.stability ?? 'kpr')
    ? market
    : { ...market, stability: stability === 'kpr' ? undefined : stability };
}

export function emptyMatching(market: MarketLists): Matching {
  return new Int32Array(market.personNames.length).fill(NONE);
}

export function isCouple(market: Pick<MarketLists, 'memberStart'>, applicant: ApplicantId): boolean {
  return market.memberStart[applicant + 1] - market.memberStart[applicant] === 2;
}

export function range(start: number, end: number): number[] {
  const numbers = new Array<number>(Math.max(0, Math.ceil(end - start)));
  for (let index = 0; index < numbers.length; index++) numbers[index] = start + index;
  return numbers;
}

export function applicantsOf(market: MarketLists): ApplicantId[] {
  return range(0, market.applicantNames.length);
}

export function isEmpty({ jobNames, personNames }: MarketLists): boolean {
  return jobNames.length + personNames.length === 0;
}

export function hasCouples(market: MarketLists): boolean {
  return market.personNames.length > market.applicantNames.length;
}

export function singlesOf(market: MarketLists): ApplicantId[] {
  return applicantsOf(market).filter((applicant) => !isCouple(market, applicant));
}

export function couplesOf(market: MarketLists): ApplicantId[] {
  return applicantsOf(market).filter((applicant) => isCouple(market, applicant));
}

export function membersOf(market: MarketLists, applicant: ApplicantId): PersonId[] {
  return range(market.memberStart[applicant], market.memberStart[applicant + 1]);
}

export function partnerOf(market: Market, person: PersonId): PersonId | undefined {
  return membersOf(market, market.applicantOfPerson[person]).find((member) => member !== person);
}

export function optionsOf(market: MarketLists, applicant: ApplicantId): OptionId[] {
  return range(market.optionStart[applicant], market.optionStart[applicant + 1]);
}

export function contractsOf(market: MarketLists, job: JobId): ContractId[] {
  return range(market.contractStart[job], market.contractStart[job + 1]);
}

/** One half of an option. */
export interface Half {
  readonly person: PersonId;
  readonly job: JobId;
  readonly contract: ContractId;
}

/** One half for a single's option and two for a couple's, `none` halves included. */
export function halvesOf(market: Market, option: OptionId): Half[] {
  return membersOf(market, market.applicantOfOption[option]).map((person, half) => ({
    person,
    job: market.optionJobs[2 * option + half],
    contract: market.optionContracts[2 * option + half],
  }));
}

/** Whether the option is `(h, h)`. */
export function sharesJob(market: MarketLists, option: OptionId): boolean {
  return market.optionJobs[2 * option] !== NONE && market.optionJobs[2 * option] === market.optionJobs[2 * option + 1];
}

/** The matching in which each applicant has the given option, or nothing for NONE. */
export function matchingOfOptions(market: Market, options: ArrayLike<OptionId>): Matching {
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
