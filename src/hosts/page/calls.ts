// What the page asks of the worker that keeps its market, and what it gets back.
import type { ImportRequest } from '../../app/tasks/import-tables';
import type { NamedBytes } from '../../formats/named-bytes';
import type { Correction, CorrectionOf } from '../../import/corrections/correction';
import type { Reading } from '../../import/reading';
import type { SavedMatch, SavedResult, SavedSearch } from '../../import/saved/saved-match';
import type { ExtraPositions } from '../../model/market/positions';
import type { ResultRecord } from '../../model/record/record';
import type { Changes } from '../../results/closest';
import type { GoalsOutcome } from '../../results/goal-comparison';
import type { Loop } from '../../solve/overflow/loops';
import type { ImportPreview } from '../../ui/import/import-preview';
import type { PanelModel } from '../../ui/panel/model';

/** Files, each in its place. */
export interface Arranged {
  /** The market's files, with those that it had. Absent if they stay the same. */
  readonly market?: readonly NamedBytes[];
  /** Files whose place a later export with another name has taken. */
  readonly replaced: readonly { readonly file: NamedBytes; readonly by: string }[];
  readonly reading?: NamedBytes;
  readonly result?: NamedBytes;
  /** With one, the rest waits until it is open. */
  readonly saved?: { readonly match: SavedMatch; readonly name: string; readonly rest: readonly NamedBytes[] };
}

/** What decides which options are offered. */
export interface MarketFacts {
  readonly hasTies: boolean;
  /** A couple asks for two positions at one job. */
  readonly hasSharedJob: boolean;
  readonly hasOwnTable: boolean;
  readonly reading?: Reading;
  /** The names of the matchings that came with it. */
  readonly matchings: readonly string[];
}

export interface MarketRead {
  readonly preview: ImportPreview;
  /** There when the preview has no error. */
  readonly facts?: MarketFacts;
}

export interface Wishes extends Omit<SavedSearch, 'fixedPositions' | 'keepsPositions'> {
  /** A file with an earlier result, or the name of one of the market's matchings. */
  readonly closestTo?: NamedBytes | string;
}

export interface Search extends Wishes, SavedSearch {
  /** In seconds. */
  readonly timeLimit?: number;
}

export interface Found {
  /** By which the worker knows it. */
  readonly id: number;
  readonly search: Search;
  /** Its market has the extra positions. */
  readonly model: PanelModel;
  /** What `solve --json` prints, to save or to stay close to. */
  readonly json: NamedBytes;
  readonly record: Omit<ResultRecord, 'lotteryOrder'>;
  /** About the market as it was given; `null` if that is undecided. */
  readonly exists: boolean | null;
  /** Why the search ended early, in words that follow "because". */
  readonly stopped?: string;
  /** Those that the search adds, and those that the earlier result had. */
  readonly extra: ExtraPositions;
  readonly agreed: ExtraPositions;
  readonly isFewest: boolean;
  readonly loops: readonly Loop[];
  /** Where the rules cannot all be kept: why, what would do, and that as corrections. There is no result then. */
  readonly clash?: { readonly sentences: readonly string[]; readonly corrections: readonly Correction[] };
  /** Whether it is proven that no stable matching meets the goal better. */
  readonly isBest: boolean;
  /** What the search found out, in the command line's sentences. */
  readonly findings: readonly string[];
  /** How it differs from the earlier result. */
  readonly changes?: Changes;
  /** What a lottery cost, if there was one. */
  readonly lotteryCost: readonly string[];
}

export type Download =
  'csv' | 'xlsx' | 'json' | 'ownTable' | 'letters' | 'mailMerge' | 'report' | 'statistics' | 'market' | 'reading';

export function holdsResult(download: Download): boolean {
  return download !== 'market' && download !== 'reading';
}

export interface Calls {
  readonly arrange: (files: Record<'present' | 'added', readonly NamedBytes[]>) => Arranged;
  readonly save: (match: Omit<SavedMatch, 'result'> & { readonly json?: NamedBytes }) => NamedBytes;
  readonly read: (request: ImportRequest) => MarketRead;
  readonly solve: (search: Search) => Found;
  readonly compareGoals: (wishes: Wishes) => readonly GoalsOutcome[];
  readonly restore: (saved: { search: Search; result: SavedResult; findings: readonly string[] }) => Found;
  /** Who is placed where in an earlier result, under today's names. */
  readonly placesIn: (earlier: NamedBytes | string) => CorrectionOf<'keep'>['places'];
  readonly write: (request: { readonly id: number; readonly what: Download }) => NamedBytes;
}

export type CallName = keyof Calls;
export type CallRequest<Name extends CallName> = Parameters<Calls[Name]>[0];
export type CallResult<Name extends CallName> = ReturnType<Calls[Name]>;

export type ToKeeper =
  { readonly call: number; readonly name: CallName; readonly request: unknown } | { readonly cancel: number };

/** An obstacle is a message for the user. */
export type CallEnd<Result> =
  | { readonly result: Result; readonly obstacle?: undefined }
  | { readonly result?: undefined; readonly obstacle: string };

export type FromKeeper = { readonly call: number } & (CallEnd<unknown> | { readonly progress: string });
