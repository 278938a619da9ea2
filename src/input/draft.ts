// The unchecked market in names that every reader gives and every writer takes.

/** A market in names, as a reader finds it: nothing is checked yet. Names are in NFC. */
export interface MarketDraft {
  readonly jobs: readonly JobDraft[];
  readonly applicants: readonly ApplicantDraft[];
  readonly matchings: readonly MatchingDraft[];
}

export interface JobDraft {
  readonly name: string;
  readonly positions: number;
  readonly ranks: readonly string[];
}

export interface SingleDraft {
  readonly name: string;
  readonly members?: undefined;
  readonly ranks: readonly string[];
}

export type JobPair = readonly [string | null, string | null];

export interface CoupleDraft {
  readonly name: string;
  readonly members: readonly [string, string];
  readonly ranks: readonly JobPair[];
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

/** A place in a draft, which each format can turn into a place in its file. */
export interface Spot {
  readonly side: 'job' | 'applicant' | 'matching';
  /** Which job, applicant or matching. */
  readonly index: number;
  /** Which entry of its list; without it, the spot is in the declaration's head. */
  readonly entry?: number;
  /** Which member of a couple, or which job of an entry. */
  readonly half?: number;
  /** The left side of a matching's entry. */
  readonly who?: true;
}
