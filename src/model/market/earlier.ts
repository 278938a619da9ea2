// An earlier result, set against the market as it is now.
import type { Column, JobId, PersonId } from './ids';
import { NONE, type Market, type Matching } from './market';
import { overflowOf, type ExtraPositions } from './positions';

/** Someone whom the earlier result does not name. */
export const NEWCOMER = -2;

/** Each person's earlier job, NONE or NEWCOMER. Jobs that have gone are numbered on from the market's. */
export type EarlierJobs = Column<PersonId, JobId>;

export interface EarlierResult {
  readonly name: string;
  readonly jobs: EarlierJobs;
  readonly goneJobs: readonly string[];
  readonly gonePeople: readonly string[];
  /** Of those whose name changed when a namesake came or went. */
  readonly formerNames?: ReadonlyMap<PersonId, string>;
  /** On names that were not read as they are written. The sentences have marked names. */
  readonly remarks?: readonly string[];
}

export function isMoved(earlier: EarlierJobs, person: PersonId, job: JobId): boolean {
  return earlier[person] !== NEWCOMER && earlier[person] !== job;
}

export function movedCount(earlier: EarlierJobs, matching: Matching): number {
  return matching.reduce((sum, job, person) => sum + Number(isMoved(earlier, person, job)), 0);
}

/** The positions that the earlier result would need beyond today's. */
export function earlierOverflow(market: Market, earlier: EarlierJobs): ExtraPositions {
  return overflowOf(
    market,
    earlier.map((job) => (job < market.jobNames.length ? job : NONE)),
  );
}
