import { LIST_COLUMNS, type Market } from '../market/market';

// A quick key of a market's lists, by which the editor follows a result from keystroke to keystroke.

const keys = new WeakMap<Market, string>();

/** Tells versions of a file's lists and positions apart. Names play no part, so a rename keeps it. Kept blocks hold it. */
export function listsKey(market: Market): string {
  const key = keys.get(market) ?? hashOf(LIST_COLUMNS.map((name) => market[name] ?? new Int32Array()));
  keys.set(market, key);
  return key;
}

/** Not a cryptographic hash, which would take too long at each key. A matching is judged afresh anyway. */
function hashOf(columns: readonly Int32Array[]): string {
  let hash = 0;
  for (const column of columns) {
    for (let index = -1; index < column.length; index++) {
      hash = Math.imul(hash ^ (index < 0 ? column.length + 1 : column[index]), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
