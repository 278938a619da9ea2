// The PI-Algorithm from start to end: its rounds, then stage two's releases.
import { Random } from '../../model/lottery/random';
import { freeMarket, withFixedPlaces } from '../../model/market/fixed';
import type { JobId } from '../../model/market/ids';
import { matchingOfOptions, NONE, type Market, type Matching } from '../../model/market/market';
import { releaseAtRandom, releaseInOrder } from './pi-releases';
import { PiRounds } from './pi-rounds';
import { emptyTrace, type PiTrace } from './pi-trace';

export interface PiResult {
  readonly matching: Matching;
  /** Stage one's rounds, including the last, which changes nothing. */
  readonly rounds: number;
  /** The jobs that stage two released, in order. */
  readonly released: readonly JobId[];
}

/** The PI-Algorithm with both stages. With a seed, stage two releases blocking jobs in a random order. */
export function runPi(market: Market, seed?: number): PiResult {
  return runStages(market, new PiRounds(freeMarket(market)), seed);
}

export function tracePi(market: Market, seed?: number): PiResult & { readonly trace: PiTrace } {
  const trace = emptyTrace(market);
  return { ...runStages(market, new PiRounds(freeMarket(market), trace), seed), trace };
}

function runStages(market: Market, run: PiRounds, seed: number | undefined): PiResult {
  run.settle();
  const rounds = run.round;
  const released: JobId[] = [];
  const nextRelease = seed === undefined ? releaseInOrder(run) : releaseAtRandom(run, new Random(seed));
  for (let job = nextRelease(); job !== NONE; job = nextRelease()) {
    released.push(job);
    run.release(job);
    run.settle();
  }
  return { matching: withFixedPlaces(market, matchingOfOptions(run.market, run.held)), rounds, released };
}
