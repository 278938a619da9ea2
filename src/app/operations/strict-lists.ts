// Refuses a market with ties where the theory needs strict lists.
import type { Market } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { Refusal } from './refusal';

/** An editor words the remedy in its own way, after the `reason`. */
export class LotteryNeeded extends Refusal {
  constructor(readonly reason: string) {
    super(`${reason}; add --break-ties SEED to make the lists strict by a lottery`);
  }
}

/** `what` is plural: "lattices". */
export function requireStrictLists(market: Market, what: string): void {
  if (hasTies(market)) throw new LotteryNeeded(`${what} need strict lists, and this market has ties`);
}
