import type { Declared, MatchDocument } from '../../language/assemble';
import type { Market, Matching } from '../../model/market/market';
import { sameItems } from '../../model/market/same-market';
import { fingerprintOf } from '../../model/record/fingerprint';
import { listsKey } from '../../model/record/lists-key';
import type { StoredRecord } from '../../model/record/record';
import { keptRecordAt } from '../../model/record/record-lines';
import type { Analysis } from './analysis';

// Finds the `matching` blocks that hold a kept result.

const records = new WeakMap<Declared['declaration'], StoredRecord | undefined>();

export function keptOf({ text, declaration }: Declared): StoredRecord | undefined {
  if (!records.has(declaration)) records.set(declaration, keptRecordAt(text, declaration.name.end));
  return records.get(declaration);
}

export function latestKept({ declared }: MatchDocument): Declared | undefined {
  return declared.matching.findLast(keptOf);
}

/** In a larger market, hashing at each key would be felt. */
const MOST_HASHED = 100_000;

/** The quick key outlasts a rename, and the fingerprint another order of declarations. */
export function isKeptFor(record: StoredRecord, market: Market): boolean {
  if (record.lists === listsKey(market)) return true;
  return market.effective.length <= MOST_HASHED && record.fingerprint === fingerprintOf(market);
}

/** The kept result, if it is the shown matching and is for the present lists. Then whoever opens the file sees it too. */
export function keptAsShown({ document, blocks, market }: Analysis, shown?: Matching): Declared | undefined {
  const kept = latestKept(document);
  const block = kept && blocks[kept.index];
  const isShown = block && shown && sameItems(block.matching, shown);
  return isShown && isKeptFor(keptOf(kept) as StoredRecord, market) ? kept : undefined;
}
