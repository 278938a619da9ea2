// Lists matchings on a thread, and puts them in order.
import type { Market, Matching } from '../../model/market/market';
import { judge } from '../../model/market/stability';
import { classKey } from '../../paper/theory/lattice';
import type { Enumeration } from '../../results/enumeration';
import { objectiveValue } from '../../solve/goals/goals';
import { deadlineAfter, OUT_OF_TIME, runTask, type TaskEnd } from './run-task';
import type { Work } from './work';

export const DEFAULT_LIMIT = 1000;
const MOST_PEOPLE_LISTED = 5_000_000;

/** Fewer for a large market, whose list would not fit in memory as text. */
export function defaultLimit({ personNames }: Market): number {
  return Math.min(DEFAULT_LIMIT, Math.ceil(MOST_PEOPLE_LISTED / personNames.length));
}

/** A list that is neither whole nor at its limit was stopped by something. */
export function listingEnd(
  { result: complete = false, stopped }: TaskEnd<boolean>,
  found: number,
  limit: number,
): { complete: boolean; stopped?: string } {
  return { complete, stopped: stopped ?? (complete || found === limit ? undefined : OUT_OF_TIME) };
}

export interface EnumerateOptions {
  readonly limit?: number;
  readonly timeLimit?: number;
  readonly semiStable?: boolean;
}

/** Lists matchings, best for the applicants first. Semi-stable ones stay together in their classes. */
export async function listMatchings(market: Market, options: EnumerateOptions, work: Work): Promise<Enumeration> {
  const { limit = defaultLimit(market), semiStable = false } = options;
  const found: { matching: Matching; totalRank: number }[] = [];
  const request = { market, limit, semiStable, deadline: deadlineAfter(options.timeLimit) };
  const end = await runTask('enumerate', request, work, (matching) =>
    found.push({ matching, totalRank: objectiveValue(judge(market, matching), 'applicants') }),
  );
  const groups = new Map<string, Matching[]>();
  for (const { matching } of found.sort((one, other) => one.totalRank - other.totalRank)) {
    const key = semiStable ? classKey(market, matching) : '';
    if (!groups.get(key)?.push(matching)) groups.set(key, [matching]);
  }
  return {
    market,
    semiStable,
    matchings: [...groups.values()].flat(),
    ...listingEnd(end, found.length, limit),
  };
}
