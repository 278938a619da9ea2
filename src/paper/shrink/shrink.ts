// Takes things out of a market for as long as it keeps a property.
import type { MarketDraft } from '../../model/input/draft';
import { loadDraft } from '../../model/input/loaded-market';
import { MarketError } from '../../model/input/problems';
import { toDraft } from '../../model/input/to-draft';
import { withStability, type Market } from '../../model/market/market';
import { REMOVALS } from './removals';

export const PROPERTIES = ['no-stable', 'pi-misses', 'several'] as const;
export type Property = (typeof PROPERTIES)[number];

/** Nothing once the time has run out. */
export type Holds = (market: Market) => Promise<boolean | undefined>;

/** `unknown` and `lacking` are about the given market. Of one that is `minimal`, no single thing can go. */
export type ShrinkEnding = 'lacking' | 'unknown' | 'unfinished' | 'minimal';

/**
 * Delta debugging: of each kind it tries halves, then quarters, and so on down to single things. It ends after a pass
 * that changes nothing. `onSmaller` hears of the given market first, once that is known to have the property.
 */
export async function shrinkMarket(
  given: Market,
  holds: Holds,
  onSmaller: (market: Market) => void,
): Promise<ShrinkEnding> {
  const has = await holds(given);
  if (!has) return has === undefined ? 'unknown' : 'lacking';
  const spelledOut = (market: Market): MarketDraft => toDraft({ market, matchings: [] }, true);
  let draft = spelledOut(given);
  let market = marketOf(draft, given) as Market;
  onSmaller(market);
  for (let before; before !== market;) {
    before = market;
    for (const kind of REMOVALS) {
      let removable = kind(draft, market);
      for (let size = Math.ceil(removable.count / 2); size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
        for (let start = 0; start < removable.count;) {
          const smaller = marketOf(removable.without(start, Math.min(start + size, removable.count)), given);
          const keeps = smaller ? await holds(smaller) : false;
          if (keeps === undefined) return 'unfinished';
          if (!smaller || !keeps) start += size;
          else {
            [market, draft] = [smaller, spelledOut(smaller)];
            removable = kind(draft, market);
            onSmaller(market);
          }
        }
      }
    }
  }
  return 'minimal';
}

/** Nothing where a removal has left rules that contradict each other. */
function marketOf(draft: MarketDraft, { stability }: Market): Market | undefined {
  try {
    return withStability(loadDraft(draft, () => ({ file: '' })).market, stability);
  } catch (error) {
    if (error instanceof MarketError) return undefined;
    throw error;
  }
}
