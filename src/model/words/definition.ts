// Names the definition of stability, wherever it can make a difference.
import { type MarketLists, sharesJob, type Stability } from '../market/market';

const AUTHORS: Readonly<Record<Stability, string>> = {
  kpr: 'Kojima, Pathak and Roth',
  mm: 'McDermid and Manlove',
  bis: 'Biró, Irving and Schlotter',
};

const knownSharing = new WeakMap<object, boolean>();

function hasSharedJob(market: MarketLists): boolean {
  let found = knownSharing.get(market.optionJobs);
  if (found !== undefined) return found;
  found = false;
  for (let option = 0; !found && 2 * option < market.optionJobs.length; option++) found = sharesJob(market, option);
  knownSharing.set(market.optionJobs, found);
  return found;
}

/** Nothing if the market has no option `(h, h)`, since the definitions then agree. */
export function definitionOf(market: MarketLists): Stability | undefined {
  return hasSharedJob(market) ? (market.stability ?? 'kpr') : undefined;
}

/** "KPR definition" */
export function definitionName(stability: Stability = 'kpr'): string {
  return `${stability.toUpperCase()} definition`;
}

export function definitionLines(market: MarketLists): string[] {
  const stability = definitionOf(market);
  return stability
    ? [`Partners at one job are judged by the ${definitionName(stability)} (${AUTHORS[stability]}).`]
    : [];
}

export function definitionJson(market: MarketLists): { stability?: Stability } {
  const stability = definitionOf(market);
  return stability ? { stability } : {};
}
