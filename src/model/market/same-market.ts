// Tells whether two markets have the same lists.
import { LIST_COLUMNS, NAME_LISTS, type MarketLists } from './market';

export function sameItems(one: ArrayLike<unknown>, other: ArrayLike<unknown>): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

/** Whether an edit left the market as it was, ids included. */
export function isSameMarket(one: MarketLists, other: MarketLists): boolean {
  const isSame = (list: (typeof LIST_COLUMNS | typeof NAME_LISTS)[number]): boolean =>
    sameItems(one[list] ?? [], other[list] ?? []);
  if (one === other) return true;
  const hasSameLists = one.stability === other.stability && [...NAME_LISTS, ...LIST_COLUMNS].every(isSame);
  return (
    hasSameLists &&
    isSameData(one.rules, other.rules) &&
    JSON.stringify(one.shortForms) === JSON.stringify(other.shortForms)
  );
}

/** Of arrays, and objects that hold them. */
function isSameData(one?: object, other?: object): boolean {
  if (!one || !other) return one === other;
  if ('length' in one) return sameItems(one as ArrayLike<unknown>, other as ArrayLike<unknown>);
  const [these, those] = [one, other] as Record<string, object | undefined>[];
  return Object.keys({ ...one, ...other }).every((key) => isSameData(these[key], those[key]));
}
