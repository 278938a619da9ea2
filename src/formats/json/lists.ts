// Turns a draft's lists into JSON's, where a tie is one item, and back.
import {
  OWN_LISTS,
  withWordsAmong,
  type CoupleDraft,
  type JobPair,
  type ListDraft,
  type Spot,
} from '../../model/input/draft';
import { normalName } from '../../model/input/values';
import { isCoupleWord, type CoupleWord } from '../../model/market/own-lists';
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

/** A couple's list, in which a word is a string among the pairs. */
export function jsonCoupleList({ own, words, ...list }: CoupleDraft): JsonCoupleList {
  // Each word takes a tier of its own.
  const pairs = list.ranks.map((pair, at) => ({ entry: pair, tier: list.tiers?.[at] ?? at }));
  const items = withWordsAmong<{ entry: JobPair | CoupleWord; tier: number }>(pairs, words, (word) => ({
    entry: word,
    tier: NaN,
  }));
  return {
    ...(own && { ownLists: own.map((each) => jsonList(each).ranks) }),
    ...jsonList({ ranks: items.map(({ entry }) => entry), tiers: list.tiers && items.map(({ tier }) => tier) }),
  };
}

export interface JsonCoupleList extends JsonList<JobPair | CoupleWord> {
  readonly ownLists?: readonly JsonList<string>['ranks'][];
}

export function coupleListOf({ ownLists, ...list }: JsonCoupleList): Omit<CoupleDraft, 'name' | 'members'> {
  const pairs = list.ranks.filter((item) => !isCoupleWord(item)) as JsonList<JobPair>['ranks'];
  let after = 0;
  const words = list.ranks.flatMap((item) => {
    if (isCoupleWord(item)) return { word: item, after };
    after += isTie(item) ? item.tie.length : 1;
    return [];
  });
  const [first, second] = ownLists?.map((ranks) => listDraftOf({ ranks }, normalName)) ?? [];
  return {
    ...listDraftOf({ ...list, ranks: pairs }, normalPair),
    ...(ownLists && { own: [first, second] }),
    ...(words.length > 0 && { words }),
  };
}

export function normalPair([one, other]: JobPair): JobPair {
  return [one && normalName(one), other && normalName(other)];
}

/** Where a spot in a couple's lists stands in the couple. */
export function couplePath(
  { ownLists, ranks }: JsonCoupleList,
  { part, item, entry, half }: Spot,
): JsonPath | undefined {
  const places = (isWanted: boolean): number[] =>
    [...ranks.keys()].filter((at) => isCoupleWord(ranks[at]) === isWanted);
  if (part === 'words') return ['ranks', ...places(true).slice(item).slice(0, 1)];
  const own = OWN_LISTS.findIndex((each) => each === part);
  if (own >= 0) return ['ownLists', own, ...entryPath(ownLists?.[own] ?? [], item ?? Infinity)];
  if (entry === undefined) return undefined;
  const pairs = places(false);
  const [at, ...inTie] = entryPath(
    pairs.map((place) => ranks[place]),
    entry,
  );
  return at === undefined ? ['ranks'] : ['ranks', pairs[at as number], ...inTie, ...(half === undefined ? [] : [half])];
}
