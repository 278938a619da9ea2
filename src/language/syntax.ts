// The parsed form of a declaration, with the spans of its words.
import type { ApplicantDraft, GroupDraft, JobDraft, JobPair, ListDraft, MatchingDraft } from '../model/input/draft';
import type { Finding } from '../model/input/findings';
import { normalName, unquoted } from '../model/input/values';
import type { DECLARATION_KEYWORDS } from '../model/words/vocabulary';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name, unquoted and in NFC, or `null` for `none`. */
export interface Word extends Span {
  readonly name: string | null;
}

/** A word that is not `none`. */
export type Name = Word & { readonly name: string };

export interface Pair extends Span {
  readonly halves: readonly [Word, Word];
}

/** `who = job` or `who = (job, job)` in a matching. */
export interface Placement extends Span {
  readonly who: Word;
  readonly value: Word | Pair;
}

export type Entry = Word | Pair | Placement;

/** `common` is `job *`, the common order. */
export type Kind = (typeof DECLARATION_KEYWORDS)[number] | 'common';

export type CommonDraft = Omit<JobDraft, 'positions'>;

/** A part of a declaration that holds names. */
export interface Names extends Span {
  readonly words: readonly Word[];
}

/** Where a declaration states its rules, and a couple its short form. */
export interface RuleParts {
  /** What follows `positions`. */
  readonly size?: Names;
  /** A group's jobs, with their brackets. */
  readonly jobs?: Names;
  /** From `=` to the end of the job or pair. */
  readonly fixed?: Names;
  /** From `except` to its closing bracket. */
  readonly except?: Names;
  /** A partner's own list, from its colon. */
  readonly firstList?: Names;
  readonly secondList?: Names;
  /** From the first to the last of a couple's words. */
  readonly words?: Names;
}

/** One declaration without its syntax tree. Spans count from the start of its slice, so it can move unchanged. */
export interface Declaration {
  readonly kind: Kind;
  /** For the common order, its `*`, which names nothing. */
  readonly name: Word;
  readonly members: readonly Word[];
  /** In step with the draft's ranks or entries. */
  readonly entries: readonly Entry[];
  readonly draft: JobDraft | CommonDraft | GroupDraft | ApplicantDraft | MatchingDraft;
  /** Absent when it has none of them. */
  readonly parts?: RuleParts;
  /** The `*` that leaves a list open. */
  readonly star?: Span;
  /** The `none` that may close a list. */
  readonly closingNone?: Span;
  /** The end of the last token that was read. */
  readonly end: number;
}

/** What the text from one declaration's keyword to the next one's holds. */
export interface ParsedSlice {
  readonly text: string;
  readonly declaration?: Declaration;
  readonly errors: readonly Finding<Span>[];
  /** False when the parser stopped early, and some of the text is in no entry. */
  readonly isWellFormed: boolean;
}

/** Its list, unless it is a matching or a group that does not rank. */
export function listOf({ draft }: Declaration): ListDraft<string | JobPair> | undefined {
  return 'ranks' in draft ? draft : 'jobs' in draft ? draft.list : undefined;
}

/** The jobs of an option or placement, or the one person of a job's rank. */
export function rankedWords(entry: Entry): readonly Word[] {
  if ('who' in entry) return rankedWords(entry.value);
  return 'halves' in entry ? entry.halves : [entry];
}

/** A couple's words as a part of its declaration. */
export function wordsPart(words: readonly Word[]): Names {
  return { start: words[0].start, end: words[words.length - 1].end, words };
}

/** The jobs in both own lists of a couple. */
export function ownListWords({ parts }: Declaration): Word[] {
  return [...(parts?.firstList?.words ?? []), ...(parts?.secondList?.words ?? [])];
}

export function shift({ start, end }: Span, offset: number): Span {
  return { start: start + offset, end: end + offset };
}

/** The name that a bare or quoted word spells; `undefined` when its quotes or escapes are faulty. */
export function nameOfText(text: string): string | undefined {
  return text[0] === '"' ? unquoted(text) : normalName(text);
}
