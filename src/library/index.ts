// The library's public functions and types.
import { runPi as runPiAlgorithm } from '../algorithms/pi';
import { readMarketWithNotes } from '../formats/read';
import { loadAssignment, type LoadedMarket } from '../input/loaded-market';
import { formatMatchText } from '../language/format';
import { loadMatchText } from '../language/load';
import type { Stability } from '../market/market';
import { judge } from '../market/stability';
import { readFile } from '../node/read-files';
import { NODE_THREADS } from '../node/threads';
import { enumerate as enumerateOperation } from '../operations/enumerate';
import type { Operation } from '../operations/operation';
import { readOptions } from '../operations/parameters';
import { asRead, READING } from '../operations/reading';
import { run } from '../operations/run';
import { solve as solveOperation } from '../operations/solve';
import {
  type Assignment,
  type JudgedMatching,
  judgementJson,
  type MatchingList,
  piJson,
  type PiMatching,
  type SolvedMatching,
} from '../wording/json';
import { handleOf, loadedOf, type Market } from './handle';

export { MarketError, type Problem } from '../input/problems';
export type { Assignment, Coalition, JudgedMatching, MatchingList, PiMatching, SolvedMatching } from '../wording/json';
export type { Market } from './handle';

export interface JudgingOptions {
  /** When a job would take both partners. Unless given, the one that the market was read with, or else `kpr`. */
  stability?: Stability;
}

type Goal = 'placed' | 'applicants' | 'jobs';

function marketUnder(market: Market, { stability }: JudgingOptions): LoadedMarket {
  return asRead(loadedOf(market), readOptions(READING, { stability }));
}

/** Reads `.match` text. Throws a `MarketError`, whose problems name `file`, if it has errors. */
export function parseMarket(text: string, file = 'market.match'): Market {
  return handleOf(loadMatchText(file, text));
}

/** Reads a market from its files, as the command line does. Rejects with a `MarketError`. */
export async function readMarket(
  file: string,
  ...more: (string | (JudgingOptions & { breakTies?: number }))[]
): Promise<Market> {
  const options = readOptions(
    READING,
    more.find((each) => typeof each === 'object'),
  );
  const files = [file, ...more.filter((each) => typeof each === 'string')].map(readFile);
  const notes: string[] = [];
  return handleOf(asRead(await readMarketWithNotes(files, options, notes), options), notes);
}

/** Runs the PI-Algorithm, with ties in written order. With a seed, stage two releases jobs in a random order. */
export function runPi(market: Market, { seed, stability }: JudgingOptions & { seed?: number } = {}): PiMatching {
  const indexed = marketUnder(market, { stability }).market;
  const result = runPiAlgorithm(indexed, readOptions(run.parameters, { seed }).seed);
  return piJson(judge(indexed, result.matching), result);
}

/** What every search takes: a limit in seconds, and a signal to cancel it. Either leaves what was found so far. */
export interface SearchOptions extends JudgingOptions {
  timeLimit?: number;
  signal?: AbortSignal;
}

async function perform<Options, Outcome, Json extends object>(
  operation: Operation<Options, Outcome, Json>,
  market: Market,
  given: SearchOptions,
): Promise<Json> {
  const options = readOptions(operation.parameters, given);
  return operation.json(
    await operation.perform(marketUnder(market, given), options, { threads: NODE_THREADS, signal: given.signal }),
  );
}

/** Finds a stable matching or proves that none exists, on a worker thread. Goals go from the most important down. */
export function solve(
  market: Market,
  options: SearchOptions & { optimize?: Goal | `${Goal},${Goal}` | `${Goal},${Goal},${Goal}` | readonly Goal[] } = {},
): Promise<SolvedMatching> {
  return perform(solveOperation, market, options);
}

/** Lists the stable, or semi-stable, matchings, at most `limit` of them (1,000 unless given). */
export function enumerate(
  market: Market,
  options: SearchOptions & { limit?: number; semiStable?: boolean } = {},
): Promise<MatchingList> {
  return perform(enumerateOperation, market, options);
}

/** Judges a matching. Whoever it omits is unmatched. Throws a `MarketError` for an unknown name or overfull job. */
export function checkMatching(market: Market, assignment: Assignment, options: JudgingOptions = {}): JudgedMatching {
  const indexed = marketUnder(market, options).market;
  return judgementJson(judge(indexed, loadAssignment(indexed, assignment).matching));
}

/** Lays out `.match` text. Throws a `MarketError` if it does not parse. */
export function formatMarket(text: string, file = 'market.match'): string {
  return formatMatchText(file, text);
}
