import type { PlacedWord } from '../market/couple-words';
import type { CoupleWord } from '../market/own-lists';

// The unchecked market in names that every reader gives and every writer takes.

/** A market in names, as a reader finds it: nothing is checked yet. Names are in NFC. */
export interface MarketDraft {
  readonly jobs: readonly JobDraft[];
  readonly applicants: readonly ApplicantDraft[];
  readonly matchings: readonly MatchingDraft[];
  /** `job *`, which ranks people and is never open. */
  readonly commonOrder?: ListDraft<string>;
  readonly groups?: readonly GroupDraft[];
}

export interface ListDraft<Entry> {
  /** The written entries, best first. */
  readonly ranks: readonly Entry[];
  /** In the place of `ranks`, which is then empty. Only for a draft that goes straight to `loadDraft`. */
  readonly numbered?: NumberedNames;
  /** A number for each entry; neighbours with the same one are tied. Absent from a strict list. */
  readonly tiers?: readonly number[];
  /** It ends in `*`. A couple's never does. */
  readonly open?: true;
  /** Those for whom its `*` does not stand. */
  readonly except?: readonly string[];
}

/** Entries as places in `names`, which all lists of a draft share. A name is then looked up once, not at each rank. */
export interface NumberedNames {
  readonly names: readonly string[];
  readonly numbers: readonly number[];
}

export function rankCount({ ranks, numbered }: { ranks: ArrayLike<unknown>; numbered?: NumberedNames }): number {
  return (numbered?.numbers ?? ranks).length;
}

export function rankAt<Entry>({ ranks, numbered }: ListDraft<Entry>, entry: number): Entry | string {
  return numbered ? numbered.names[numbered.numbers[entry]] : ranks[entry];
}

/** How many people a job or a group takes. */
export interface SizeDraft {
  /** Only a group can do without. */
  readonly positions?: number;
  readonly minimum?: number;
  /** It may have no one instead of its minimum. */
  readonly mayClose?: true;
}

export interface JobDraft extends ListDraft<string>, SizeDraft {
  readonly name: string;
  readonly positions: number;
}

export interface GroupDraft extends SizeDraft {
  readonly name: string;
  readonly jobs: readonly string[];
  /** With one, it ranks people for its jobs. */
  readonly list?: ListDraft<string>;
}

export interface SingleDraft extends ListDraft<string> {
  readonly name: string;
  readonly members?: undefined;
  /** The job that was agreed beforehand. */
  readonly fixed?: string;
}

export type JobPair = readonly [string | null, string | null];

export interface CoupleDraft extends ListDraft<JobPair> {
  readonly name: string;
  readonly members: readonly [string, string];
  readonly fixed?: JobPair;
  /** Each partner's own list, which is never open. */
  readonly own?: readonly [ListDraft<string>, ListDraft<string>];
  /** In the order of the list, whose `ranks` are only the written pairs. */
  readonly words?: readonly PlacedWord[];
}

/** The parts of a couple's declaration that are its own lists. */
export const OWN_LISTS = ['firstList', 'secondList'] as const;

/** A couple's written pairs, or what is made of each, with its words at their places among them. */
export function withWordsAmong<Item>(
  pairs: readonly Item[],
  words: CoupleDraft['words'] = [],
  itemOf: (word: CoupleWord) => Item,
): Item[] {
  return words.reduceRight((items, { word, after }) => items.toSpliced(after, 0, itemOf(word)), [...pairs]);
}

export type ApplicantDraft = SingleDraft | CoupleDraft;

export interface MatchingDraft {
  readonly name: string;
  readonly entries: readonly EntryDraft[];
}

/** A person with one job, or a couple with two. */
export interface EntryDraft {
  readonly who: string;
  readonly jobs: readonly (string | null)[];
}

export type RulePart = 'size' | 'jobs' | 'fixed' | 'except';

/** A place in a draft, which each format can turn into a place in its file. */
export interface Spot {
  readonly side: 'job' | 'group' | 'applicant' | 'matching' | 'common';
  /** Which job, group, applicant or matching; 0 for the common order. */
  readonly index: number;
  /** Which entry of its list; without it, the spot is in the declaration's head. */
  readonly entry?: number;
  /** Which member of a couple, or which job of an entry. */
  readonly half?: number;
  /** The left side of a matching's entry. */
  readonly who?: true;
  /** The list's `*`. It has no `entry`, so a format with no place for it gives the head. */
  readonly star?: true;
  /** The part of the declaration that states a rule, or a couple's own list or words. It has no `entry` either. */
  readonly part?: RulePart | (typeof OWN_LISTS)[number] | 'words';
  /** Which name of that part. */
  readonly item?: number;
}

/** For a format in which each partner has a row: a spot in an own list, as an entry of that partner's row. */
export function asEntryOfOwnList(spot: Spot): Spot {
  const half = OWN_LISTS.findIndex((part) => part === spot.part);
  return half < 0 ? spot : { side: spot.side, index: spot.index, half, entry: spot.item };
}

/** The jobs that one of an applicant's people asks for, best first. */
export function jobsAskedFor(applicant: ApplicantDraft, half: number): readonly string[] {
  if (!applicant.members) return applicant.ranks;
  return [...(applicant.own?.[half].ranks ?? []), ...applicant.ranks.flatMap((pair) => pair[half] ?? [])];
}

/** Where the draft first has a group, a minimum, a fixed place or an `except`. */
export function firstRule({
  jobs,
  groups,
  applicants,
}: MarketDraft): (Spot & { readonly part?: RulePart }) | undefined {
  const job = jobs.findIndex(({ minimum, except }) => minimum || except?.length);
  if (job >= 0) return { side: 'job', index: job, part: jobs[job].minimum ? 'size' : 'except' };
  if (groups?.length) return { side: 'group', index: 0 };
  const index = applicants.findIndex(({ fixed, except }) => fixed !== undefined || except?.length);
  if (index < 0) return undefined;
  return { side: 'applicant', index, part: applicants[index].fixed === undefined ? 'except' : 'fixed' };
}
