// Turns a draft's lists into JSON's, where a tie is one item, and back.
import type { ListDraft } from '../../model/input/draft';
import { normalName } from '../../model/input/values';
import { isRecord, type JsonPath } from './document';

/** An object, since an array would look like a couple's pair. */
interface Tie<Entry> {
  readonly tie: readonly Entry[];
}

export interface JsonList<Entry> {
  readonly ranks: readonly (Entry | Tie<Entry>)[];
  /** `*`, as a field, so that every string is a name. */
  readonly openList?: boolean;
  readonly except?: readonly string[];
}

function isTie<Entry>(item: Entry | Tie<Entry>): item is Tie<Entry> {
  return isRecord(item);
}

export function jsonList<Entry>({ ranks, tiers, open, except }: ListDraft<Entry>): JsonList<Entry> {
  const end = open && { openList: true, ...(except && { except }) };
  if (!tiers) return { ranks, ...end };
  const groups: Entry[][] = [];
  ranks.forEach((entry, at) => (tiers[at] === tiers[at - 1] ? groups.at(-1)?.push(entry) : groups.push([entry])));
  return { ranks: groups.map((tie) => (tie.length > 1 ? { tie } : tie[0])), ...end };
}

export function listDraftOf<Entry>(
  { ranks, openList, except }: JsonList<Entry>,
  normal: (entry: Entry) => Entry,
): ListDraft<Entry> {
  const end = { ...(openList && ({ open: true } as const)), ...(except && { except: except.map(normalName) }) };
  if (!ranks.some(isTie)) return { ranks: (ranks as readonly Entry[]).map(normal), ...end };
  const groups = ranks.map((item) => (isTie(item) ? item.tie : [item]));
  return {
    ranks: groups.flatMap((group) => group.map(normal)),
    tiers: groups.flatMap((group, tier) => group.map(() => tier)),
    ...end,
  };
}

/** Where the draft's entry stands in `ranks`. */
export function entryPath(ranks: JsonList<unknown>['ranks'], entry: number): JsonPath {
  let rest = entry;
  for (const [index, item] of ranks.entries()) {
    const size = isTie(item) ? item.tie.length : 1;
    if (rest < size) return isTie(item) ? [index, 'tie', rest] : [index];
    rest -= size;
  }
  return [];
}
