// The exact searches as their callers see them: what a thread found, judged and put in order.
import { runPi } from '../algorithms/pi';
import { classKey } from '../analysis/lattice';
import { movesBetween } from '../analysis/moves';
import { TIED_SECONDS } from '../exact/best/optimize';
import { leastLossAlone, lossToValue, type Objective, objectiveValue } from '../exact/objectives';
import type { Solution } from '../exact/solve';
import type { Market, Matching } from '../market/market';
import { judge } from '../market/stability';
import type { Enumeration, SolveOutcome } from '../wording/solution';
import { lateMatching, supply } from './late-matching';
import { deadlineAfter, OUT_OF_TIME, runTask, type TaskEnd } from './run-task';
import type { Work } from './work';

export interface SolveOptions {
  /** The most important first. */
  readonly optimize?: Objective | readonly Objective[];
  /** In seconds. */
  readonly timeLimit?: number;
}

const OUT_OF_USUAL_TIME = `the search ends after ${TIED_SECONDS} seconds unless it is given a longer time limit`;

/** Copying names to another thread takes longer than copying all else, and a search needs only their number. */
function nameless(market: Market): Market {
  const blank = ({ length }: readonly string[]): string[] => new Array<string>(length).fill('');
  return {
    ...market,
    jobNames: blank(market.jobNames),
    personNames: blank(market.personNames),
    applicantNames: blank(market.applicantNames),
  };
}

/** Finds a stable matching or proves that there is none. If the search stops early, what it knew by then stands. */
export async function findStable(market: Market, options: SolveOptions, work: Work): Promise<SolveOutcome> {
  const goals = [options.optimize ?? []].flat();
  // The search begins with its reduction while this thread runs the PI-Algorithm.
  const [start, needless] = [lateMatching(market), new AbortController()];
  const signal = AbortSignal.any([needless.signal, ...(work.signal ? [work.signal] : [])]);
  const request = { market: nameless(market), start, objective: goals, deadline: deadlineAfter(options.timeLimit) };
  const search = runTask('solve', request, { ...work, signal }, (soFar) => (solution = soFar));
  const { matching } = runPi(market);
  supply(start, matching);
  const pi = judge(market, matching);
  const isStable = pi.verdict === 'stable';
  let solution: Solution = { exists: isStable || null, matching: pi.matching, optimal: isStable && goals.length === 0 };
  let stopped: string | undefined;
  if (solution.optimal) {
    needless.abort();
  } else {
    const end = await search;
    solution = end.result ?? solution;
    // A search that had no time to look does not know that its start is stable.
    if (isStable && solution.exists === null) solution = { exists: true, matching, optimal: false };
    const outOfTime = request.deadline < Infinity ? OUT_OF_TIME : OUT_OF_USUAL_TIME;
    stopped = end.stopped ?? (solution.exists === false || solution.optimal ? undefined : outOfTime);
  }
  const judgement = solution.matching === pi.matching ? pi : judge(market, solution.matching);
  const objectives = (solution.exists ? goals : []).map((name, goal) => ({
    name,
    value: objectiveValue(judgement, name),
    bound: solution.bounds?.[goal] ?? lossToValue(leastLossAlone(market, name), name),
  }));
  if (objectives.length > 0 && objectives.every(({ value, bound }) => value === bound))
    [solution, stopped] = [{ ...solution, optimal: true }, undefined];
  return { ...solution, judgement, objectives, stopped, moves: movesBetween(pi, judgement) };
}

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
