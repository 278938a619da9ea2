import { runPi as runPiAlgorithm } from '../algorithms/pi';
import { MAX_SEED } from '../algorithms/random';
import { OBJECTIVES } from '../exact/objectives';
import { readMarketWithNotes } from '../files/read-market';
import { loadAssignment } from '../input/loaded-market';
import { formatMatchText } from '../language/format';
import { loadMatchText } from '../language/load';
import { judge } from '../market/stability';
import { findStable, listMatchings } from '../tasks/find-stable';
import { enumerationJson } from '../wording/enumeration';
import {
  type Assignment,
  type JudgedMatching,
  judgementJson,
  type MatchingList,
  piJson,
  type PiMatching,
  type SolvedMatching,
} from '../wording/json';
import { solutionJson } from '../wording/solution';
import { handleOf, loadedOf, type Market } from './handle';

export { MarketError, type Problem } from '../input/problems';
export type { Assignment, Coalition, JudgedMatching, MatchingList, PiMatching, SolvedMatching } from '../wording/json';
export type { Market } from './handle';

/** Reads `.match` text. Throws a `MarketError`, whose problems name `file`, if it has errors. */
export function parseMarket(text: string, file = 'market.match'): Market {
  return handleOf(loadMatchText(file, text));
}

/** Reads a market from its files, as the command line does. Rejects with a `MarketError`. */
export async function readMarket(file: string, ...more: (string | { breakTies?: number })[]): Promise<Market> {
  const files = [file, ...more.filter((each) => typeof each === 'string')];
  const breakTies = checkedSeed(more.find((each) => typeof each === 'object')?.breakTies);
  const notes: string[] = [];
  return handleOf(await readMarketWithNotes(files, breakTies, notes), notes);
}

function checkedSeed(seed: number | undefined): number | undefined {
  if (seed === undefined || (Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED)) return seed;
  throw new RangeError(`a seed must be a whole number from 0 to ${MAX_SEED}`);
}

/** Runs the PI-Algorithm. With a seed, stage two releases blocking jobs in a random order. */
export function runPi(market: Market, { seed }: { seed?: number } = {}): PiMatching {
  const indexed = loadedOf(market).market;
  const result = runPiAlgorithm(indexed, checkedSeed(seed));
  return piJson(judge(indexed, result.matching), result);
}

/** What every search takes: a limit in seconds, and a signal to cancel it. Either leaves what was found so far. */
export interface SearchOptions {
  timeLimit?: number;
  signal?: AbortSignal;
}

/** Finds a stable matching or proves that none exists, on a worker thread. */
export async function solve(
  market: Market,
  options: SearchOptions & { optimize?: 'placed' | 'applicants' | 'jobs' } = {},
): Promise<SolvedMatching> {
  if (options.optimize !== undefined && !OBJECTIVES.includes(options.optimize)) {
    throw new RangeError(`optimize must be one of ${OBJECTIVES.join(', ')}`);
  }
  return solutionJson(await findStable(loadedOf(market).market, options, { signal: options.signal }));
}

/** Lists the stable, or semi-stable, matchings, at most `limit` of them (1,000 unless given). */
export async function enumerate(
  market: Market,
  options: SearchOptions & { limit?: number; semiStable?: boolean } = {},
): Promise<MatchingList> {
  return enumerationJson(await listMatchings(loadedOf(market).market, options, { signal: options.signal }));
}

/** Judges a matching. Whoever it omits is unmatched. Throws a `MarketError` for an unknown name or overfull job. */
export function checkMatching(market: Market, assignment: Assignment): JudgedMatching {
  const indexed = loadedOf(market).market;
  return judgementJson(judge(indexed, loadAssignment(indexed, assignment).matching));
}

/** Lays out `.match` text. Throws a `MarketError` if it does not parse. */
export function formatMarket(text: string, file = 'market.match'): string {
  return formatMatchText(file, text);
}
