// An earlier result, set against the market as it is now.
import type { Column, JobId, PersonId } from './ids';
import { limitsOf } from './limits';
import { NONE, type Market, type Matching } from './market';
import { neededPositions, overflowOf, withExtraPositions, type ExtraPositions } from './positions';

/** Someone whom the earlier result does not name. */
export const NEWCOMER = -2;

/** Each person's earlier job, NONE or NEWCOMER. Jobs that have gone are numbered on from the market's. */
export type EarlierJobs = Column<PersonId, JobId>;

/** The order in which a lottery put people and jobs, by name. */
export interface LotteryOrder {
  readonly people: readonly string[];
  readonly jobs: readonly string[];
}

/** What a later search takes over from an earlier result's record. */
export interface Carried {
  readonly seed?: number | null;
  readonly draw?: string;
  readonly lotteryOrder?: LotteryOrder;
  readonly extraPositions?: Readonly<Record<string, number>>;
}

export interface EarlierResult {
  readonly record?: Carried;
  /** The job of each of `gonePeople`, or NONE. */
  readonly goneFrom?: readonly JobId[];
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

/** The extra positions that the earlier result was given, as far as the market has not got them since. */
export function agreedPositions(market: Market, { jobs, goneFrom = [], record }: EarlierResult): ExtraPositions {
  const agreed = new Map(Object.entries(record?.extraPositions ?? {}));
  if (agreed.size === 0) return [];
  const held = Int32Array.from([...jobs, ...goneFrom], (job) => (job < market.jobNames.length ? job : NONE));
  const needed = neededPositions(market, held);
  // A job that is short of more than was agreed has been made smaller on purpose.
  const kept = needed.filter(([job, lacking]) => lacking <= (agreed.get(market.jobNames[job]) ?? 0));
  if (kept.length === needed.length || !limitsOf(market)) return kept;
  // What a group lacks may have been agreed at another of its jobs.
  const recorded = market.jobNames.flatMap((name, job) =>
    agreed.has(name) ? [[job, agreed.get(name) as number] as const] : [],
  );
  return neededPositions(withExtraPositions(market, recorded), held).length === 0 ? recorded : kept;
}
