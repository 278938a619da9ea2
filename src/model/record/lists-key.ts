import { LIST_COLUMNS, type Market } from '../market/market';
import { hasRules, mapColumns } from '../market/rules';

// A quick key of a market's lists, by which the editor follows a result from keystroke to keystroke.

const keys = new WeakMap<Market, string>();

/** Tells versions of a file's lists, positions and rules apart. Names play no part, so a rename keeps it. Kept blocks hold it. */
export function listsKey(market: Market): string {
  const key = keys.get(market) ?? hashOf(columnsOf(market));
  keys.set(market, key);
  return key;
}

function columnsOf(market: Market): ArrayLike<number>[] {
  const columns: ArrayLike<number>[] = LIST_COLUMNS.map((name) => market[name] ?? []);
  if (market.rules && hasRules(market)) mapColumns(market.rules, (column) => columns.push(column));
  return columns;
}

/** Not a cryptographic hash, which would take too long at each key. A matching is judged afresh anyway. */
function hashOf(columns: readonly ArrayLike<number>[]): string {
  let hash = 0;
  for (const column of columns) {
    for (let index = -1; index < column.length; index++) {
      hash = Math.imul(hash ^ (index < 0 ? column.length + 1 : column[index]), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
