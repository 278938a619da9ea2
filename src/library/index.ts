import { runPi as runPiAlgorithm } from '../algorithms/pi';
import { MAX_SEED } from '../algorithms/random';
import { readMarketFiles } from '../files/read-market';
import { formatMatchText } from '../language/format';
import { loadMatchText } from '../language/load';
import { judge } from '../market/stability';
import { type Assignment, type JudgedMatching, judgementJson, piJson, type PiMatching } from '../wording/json';
import { handleOf, loadedOf, type Market, matchingOf } from './handle';

export { MarketError, type Problem } from '../input/problems';
export type { Assignment, Coalition, JudgedMatching, PiMatching } from '../wording/json';
export type { Market } from './handle';

/** Reads `.match` text. Throws a `MarketError`, whose problems name `file`, if it has errors. */
export function parseMarket(text: string, file = 'market.match'): Market {
  return handleOf(loadMatchText(file, text));
}

/** Reads a market from its files, as the command line does. Rejects with a `MarketError`. */
export async function readMarket(file: string, ...more: string[]): Promise<Market> {
  return handleOf(await readMarketFiles([file, ...more]));
}

/** Runs the PI-Algorithm. With a seed, stage two releases blocking jobs in a random order. */
export function runPi(market: Market, { seed }: { seed?: number } = {}): PiMatching {
  if (seed !== undefined && !(Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED)) {
    throw new RangeError(`seed must be a whole number from 0 to ${MAX_SEED}`);
  }
  const indexed = loadedOf(market).market;
  const result = runPiAlgorithm(indexed, seed);
  return piJson(judge(indexed, result.matching), result);
}

/** Judges a matching. Whoever it omits is unmatched. Throws a `MarketError` for an unknown name or overfull job. */
export function checkMatching(market: Market, assignment: Assignment): JudgedMatching {
  return judgementJson(judge(loadedOf(market).market, matchingOf(market, assignment)));
}

/** Lays out `.match` text. Throws a `MarketError` if it does not parse. */
export function formatMarket(text: string, file = 'market.match'): string {
  return formatMatchText(file, text);
}
