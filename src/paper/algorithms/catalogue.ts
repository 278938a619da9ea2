// Lists the matching algorithms, and runs any of them by name.
import { freeMarket, withFixedPlaces } from '../../model/market/fixed';
import type { JobId } from '../../model/market/ids';
import { hasCouples, type Market, type Matching } from '../../model/market/market';
import { inWrittenOrder } from '../../model/market/ranks';
import { deferredAcceptance, traceProposals, type ProposalTrace, type Proposers } from './deferred-acceptance';
import { runPi, tracePi } from './pi';
import type { PiTrace } from './pi-trace';
import { rothPeranson, type Chained } from './roth-peranson';
import { sequentialCouples, type Sequenced } from './sequential-couples';

export const ALGORITHMS = ['pi', 'gale-shapley', 'roth-peranson', 'sequential'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface Variant {
  readonly algorithm: Algorithm;
  /** The side whose best stable matching results. Jobs, unless given. */
  readonly proposing?: Proposers;
  readonly seed?: number;
}

export interface Run extends Variant, Pick<Chained, 'cycle'>, Pick<Sequenced, 'clash'> {
  readonly matching: Matching;
  readonly ending: Chained['ending'] | 'failed';
  /** An algorithm goes either in rounds or in steps. */
  readonly rounds?: number;
  readonly steps?: number;
  readonly released?: readonly JobId[];
}

export const VARIANTS: readonly Variant[] = [
  { algorithm: 'pi' },
  { algorithm: 'pi', proposing: 'people' },
  { algorithm: 'gale-shapley', proposing: 'jobs' },
  { algorithm: 'gale-shapley', proposing: 'people' },
  { algorithm: 'roth-peranson' },
  { algorithm: 'sequential' },
];

export function canRun(market: Market, { algorithm, proposing }: Variant): boolean {
  const needsSingles = algorithm === 'gale-shapley' || (algorithm === 'pi' && proposing === 'people');
  return !needsSingles || !hasCouples(market);
}

/** The algorithms know fixed places, but no groups or minimums. */
export function runAlgorithm(market: Market, variant: Variant): Run {
  const run = runOnFree(freeMarket(market), variant);
  return { ...run, matching: withFixedPlaces(market, run.matching) };
}

function runOnFree(market: Market, variant: Variant): Run {
  const { algorithm, proposing = 'jobs', seed } = variant;
  switch (algorithm) {
    case 'pi': {
      if (proposing === 'jobs') return { ...variant, ending: 'done', ...runPi(market, seed) };
      const { matching, rounds } = deferredAcceptance(market, proposing, true);
      // The PI-Algorithm also counts the round in which it sees that nothing changes.
      return { ...variant, ending: 'done', matching, rounds: rounds + 1, released: [] };
    }
    case 'gale-shapley':
      return { ...variant, ending: 'done', ...deferredAcceptance(market, proposing) };
    case 'roth-peranson':
      return { ...variant, ...rothPeranson(inWrittenOrder(market), seed) };
    case 'sequential': {
      const result = sequentialCouples(inWrittenOrder(market), seed);
      return { ...variant, ending: result.clash ? 'failed' : 'done', ...result };
    }
  }
}

export type Trace = PiTrace | ProposalTrace;

export function canTrace({ algorithm, proposing }: Variant): boolean {
  return algorithm === 'gale-shapley' || (algorithm === 'pi' && proposing !== 'people');
}

export function traceAlgorithm(market: Market, { algorithm, proposing, seed }: Variant): Trace {
  return algorithm === 'gale-shapley' ? traceProposals(freeMarket(market), proposing) : tracePi(market, seed).trace;
}
