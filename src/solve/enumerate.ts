// Lists a market's stable or semi-stable matchings.
import { areFixedTooMany, freeMarket, withFixedPlaces } from '../model/market/fixed';
import type { Market, Matching } from '../model/market/market';
import { withinBudget } from './budget';
import { contentCouples, everyoneContent } from './reduction/domain';
import { reduced, verified, withEncoding } from './sat/search';

export interface EnumerateRequest {
  readonly market: Market;
  readonly semiStable?: boolean;
  readonly limit: number;
  readonly deadline: number;
  readonly mostConflicts?: number;
}

/** Gives each stable, or semi-stable, matching to `onFound` once, and returns whether that was all of them. */
export async function enumerate(request: EnumerateRequest, onFound: (matching: Matching) => void): Promise<boolean> {
  const { market: whole, limit } = request;
  const market = freeMarket(whole);
  const found = (matching: Matching): void => onFound(withFixedPlaces(whole, matching));
  if (areFixedTooMany(whole)) return true;
  const content = request.semiStable ? contentCouples(market, []) : everyoneContent(market);
  let isComplete = false;
  await withinBudget(async () => {
    const { domain, undecided, atHand } = reduced(market, content, request);
    if (undecided === 0 && atHand) found(atHand.matching);
    isComplete =
      undecided === 0 ||
      (await withEncoding(market, domain, content, request, (encoding) => {
        for (let listed = 0; encoding.solver.solve(); listed++) {
          if (listed >= limit) return false;
          found(verified(market, encoding.solution(), content).matching);
          encoding.excludeSolution();
        }
        return true;
      }));
  });
  return isComplete;
}
