// What the page asks of the worker that keeps its market, and what it gets back.
import type { ImportRequest } from '../../app/tasks/import-tables';
import type { NamedBytes } from '../../formats/named-bytes';
import type { Stability } from '../../model/market/market';
import type { ExtraPositions } from '../../model/market/positions';
import type { Changes } from '../../results/closest';
import type { Loop } from '../../solve/overflow/loops';
import type { ImportPreview } from '../../ui/import/import-preview';
import type { PanelModel } from '../../ui/panel/model';
import type { WorkerParts } from '../browser/threads';
import type { Goal } from './goals';

/** `ownTable` is a table of applicants with a result added, which may serve as either. */
export type FileKind = 'market' | 'reading' | 'result' | 'ownTable';

/** What decides which options are offered. */
export interface MarketFacts {
  readonly hasTies: boolean;
  /** A couple asks for two positions at one job. */
  readonly hasSharedJob: boolean;
  readonly hasOwnTable: boolean;
  readonly hasReading: boolean;
  /** The names of the matchings that came with it. */
  readonly matchings: readonly string[];
}

export interface MarketRead {
  readonly preview: ImportPreview;
  /** There when the preview has no error. */
  readonly facts?: MarketFacts;
}

export interface Wishes {
  readonly goal: Goal;
  /** A file with an earlier result, or the name of one of the market's matchings. */
  readonly closestTo?: NamedBytes | string;
  readonly breakTies?: number;
  readonly stability?: Stability;
}

export interface Search extends Wishes {
  /** The names of jobs that cannot take another person. */
  readonly fixedPositions?: readonly string[];
  /** No job can, so the result may be unstable. */
  readonly keepsPositions?: boolean;
  /** In seconds. */
  readonly timeLimit?: number;
}

export interface Found {
  /** By which the worker knows it. */
  readonly id: number;
  readonly search: Search;
  /** Its market has the extra positions. */
  readonly model: PanelModel;
  /** About the market as it was given; `null` if that is undecided. */
  readonly exists: boolean | null;
  /** Why the search ended early, in words that follow "because". */
  readonly stopped?: string;
  /** Those that the search adds, and those that the earlier result had. */
  readonly extra: ExtraPositions;
  readonly agreed: ExtraPositions;
  readonly isFewest: boolean;
  readonly loops: readonly Loop[];
  /** Whether it is proven that no stable matching meets the goal better. */
  readonly isBest: boolean;
  /** What the search found out, in the command line's sentences. */
  readonly findings: readonly string[];
  /** How it differs from the earlier result. */
  readonly changes?: Changes;
}

export type Download = 'csv' | 'xlsx' | 'json' | 'ownTable' | 'letters' | 'mailMerge' | 'report' | 'market' | 'reading';

export function holdsResult(download: Download): boolean {
  return download !== 'market' && download !== 'reading';
}

export interface Calls {
  readonly kindsOf: (files: readonly NamedBytes[]) => FileKind[];
  readonly read: (request: ImportRequest) => MarketRead;
  readonly solve: (search: Search) => Found;
  readonly write: (request: { readonly id: number; readonly what: Download }) => NamedBytes;
}

export type CallName = keyof Calls;
export type CallRequest<Name extends CallName> = Parameters<Calls[Name]>[0];
export type CallResult<Name extends CallName> = ReturnType<Calls[Name]>;

export type ToKeeper =
  | { readonly parts: WorkerParts }
  | { readonly call: number; readonly name: CallName; readonly request: unknown }
  | { readonly cancel: number };

/** An obstacle is a message for the user. */
export type CallEnd<Result> =
  | { readonly result: Result; readonly obstacle?: undefined }
  | { readonly result?: undefined; readonly obstacle: string };

export type FromKeeper = { readonly call: number } & (CallEnd<unknown> | { readonly progress: string });
