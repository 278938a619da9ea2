// Lists a market's stable or semi-stable matchings.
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
  const { market, limit } = request;
  const content = request.semiStable ? contentCouples(market, []) : everyoneContent(market);
  let isComplete = false;
  await withinBudget(async () => {
    const { domain, undecided, atHand } = reduced(market, content, request);
    if (undecided === 0 && atHand) onFound(atHand.matching);
    isComplete =
      undecided === 0 ||
      (await withEncoding(market, domain, content, request, (encoding) => {
        for (let found = 0; encoding.solver.solve(); found++) {
          if (found >= limit) return false;
          onFound(verified(market, encoding.solution(), content).matching);
          encoding.excludeSolution();
        }
        return true;
      }));
  });
  return isComplete;
}
