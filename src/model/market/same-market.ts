// Tells whether two markets have the same lists.
import { LIST_COLUMNS, type MarketLists, NAME_LISTS } from './market';

export function sameItems(one: ArrayLike<unknown>, other: ArrayLike<unknown>): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

/** Whether an edit left the market as it was, ids included. */
export function isSameMarket(one: MarketLists, other: MarketLists): boolean {
  const isSame = (list: (typeof LIST_COLUMNS | typeof NAME_LISTS)[number]): boolean =>
    sameItems(one[list] ?? [], other[list] ?? []);
  return one === other || (one.stability === other.stability && [...NAME_LISTS, ...LIST_COLUMNS].every(isSame));
}
