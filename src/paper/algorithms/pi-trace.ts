// Records a run of the PI-Algorithm compactly, and replays any of its rounds.
import type { Column, ContractId, JobId, OptionId } from '../../model/market/ids';
import { applicantsOf, type Market, NONE, optionsOf } from '../../model/market/market';

export const NEVER = 2 ** 31 - 1;

/**
 * A run of the PI-Algorithm. Each thing happens to an option or contract at most once, so the round in which it
 * happened is enough to replay any round, and the trace is no larger than the market.
 */
export interface PiTrace {
  /** By option: the first round whose lists lack it, 0 if it is not effective. */
  readonly struckIn: Column<OptionId>;
  /** By option: the job whose release deleted it, or NONE. */
  readonly struckBy: Column<OptionId, JobId>;
  /** By option: the round in which its applicant took it. */
  readonly takenIn: Column<OptionId>;
  /** By contract: the round in which its job first chose it. */
  readonly chosenIn: Column<ContractId>;
  /** By round, from round 0: the job released just before it, or NONE. */
  readonly releasedBefore: JobId[];
}

export function emptyTrace(market: Market): PiTrace {
  const options = market.effective.length;
  return {
    struckIn: Int32Array.from(market.effective, (effective) => (effective ? NEVER : 0)),
    struckBy: new Int32Array(options).fill(NONE),
    takenIn: new Int32Array(options).fill(NEVER),
    chosenIn: new Int32Array(market.contractPerson.length).fill(NEVER),
    releasedBefore: [NONE],
  };
}

export function lastRound(trace: PiTrace): number {
  return trace.releasedBefore.length - 1;
}

/** One round as the paper's Table 3 shows it. */
export interface Round {
  readonly number: number;
  readonly stage: 1 | 2;
  readonly released: JobId;
  /** Step 1, by applicant: the options still on its list. */
  readonly lists: OptionId[][];
  /** Step 2: the contracts on offer, X(t). */
  readonly offers: ContractId[];
  /** Step 3: the offers that jobs choose, Y(t). */
  readonly chosen: ContractId[];
  /** Step 4, by applicant: the option that it takes, or NONE. */
  readonly held: OptionId[];
}

export function replayRound(market: Market, trace: PiTrace, number: number): Round {
  const lists = applicantsOf(market).map((applicant) =>
    optionsOf(market, applicant).filter((option) => trace.struckIn[option] > number),
  );
  const offered = new Set<ContractId>();
  for (const option of number === 0 ? [] : lists.flat()) {
    offered.add(market.optionContracts[2 * option]).add(market.optionContracts[2 * option + 1]);
  }
  offered.delete(NONE);
  const offers = [...offered].sort((one, other) => one - other);
  return {
    number,
    stage: trace.releasedBefore.slice(0, number + 1).some((job) => job !== NONE) ? 2 : 1,
    released: trace.releasedBefore[number],
    lists,
    offers,
    chosen: offers.filter((contract) => trace.chosenIn[contract] <= number),
    held: lists.map((list) => list.find((option) => trace.takenIn[option] <= number) ?? NONE),
  };
}
