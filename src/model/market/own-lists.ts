// A couple's short form: each partner's own list, and the words that stand for pairs of them.
export const COUPLE_WORDS = ['together', 'apart', 'alone'] as const;
export type CoupleWord = (typeof COUPLE_WORDS)[number];

export function isCoupleWord(text: unknown): text is CoupleWord {
  return COUPLE_WORDS.includes(text as CoupleWord);
}

export interface OwnList {
  readonly jobs: readonly number[];
  /** Each job's tier, from 1. */
  readonly ranks: readonly number[];
}

/** The options that a word stands for, counted from the couple's first. */
export interface WordRange {
  readonly word: CoupleWord;
  readonly start: number;
  readonly end: number;
}

/** It says how a list was written. No search or judgement reads it. */
export interface ShortForm {
  readonly own: readonly [OwnList, OwnList];
  readonly words: readonly WordRange[];
}

/** By applicant. Plain data, so that it can be posted as JSON. */
export type ShortForms = Readonly<Partial<Record<number, ShortForm>>>;

/** The word that stands for the couple's option at this place, or -1 for a written pair. */
export function wordAt(form: ShortForm | undefined, place: number): number {
  return form?.words.findIndex(({ start, end }) => start <= place && place < end) ?? -1;
}

/** Which of the written pairs the option at this place is. */
export function entryOfPlace(form: ShortForm | undefined, place: number): number {
  return form?.words.reduce((entry, { start, end }) => (end <= place ? entry - (end - start) : entry), place) ?? place;
}

/** Where a written pair stands among the couple's options. */
export function placeOfEntry(form: ShortForm | undefined, entry: number): number {
  return form?.words.reduce((place, { start, end }) => (start <= place ? place + end - start : place), entry) ?? entry;
}
