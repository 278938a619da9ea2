// What the server, the extension and the panel say to each other.
import { LIST_COLUMNS, type Market, type MarketLists, type Matching } from '../../model/market/market';
import type { Lottery } from '../../model/market/standing';
import type { NamedSubject } from '../../model/market/subject';
import type { ResultRecord } from '../../model/record/record';
import type { Assignment } from '../../model/words/assignment';
import type { Loop } from '../../solve/overflow/loops';
import type { Solution } from '../../solve/solution';

type ListColumn = (typeof LIST_COLUMNS)[number];

export interface LabelledMatching {
  readonly label: string;
  readonly jobs: readonly number[];
}

/** All that the panel or a report is given, as plain JSON. It works out the rest with the shared code. */
export interface Scene {
  readonly title: string;
  readonly lists: Omit<MarketLists, ListColumn> & Partial<Record<ListColumn, readonly number[]>>;
  /** The one that made these lists strict. */
  readonly lottery?: { readonly seed: number } & Partial<Record<'optionRanks' | 'contractRanks', readonly number[]>>;
  /** Without it, the PI-Algorithm's is shown. */
  readonly shown?: LabelledMatching;
  /** The market holds the shown matching, under a name. */
  readonly isKept?: boolean;
  /** More matchings to compare with. */
  readonly others: readonly LabelledMatching[];
  readonly notes?: readonly string[];
  /** Of the shown matching, in a report. */
  readonly record?: ResultRecord;
  /** What the last search found about these lists; `null` if it ended undecided. */
  readonly exists?: boolean | null;
  /** Positions to add, and the matching that is then stable. */
  readonly repair?: {
    readonly extra: readonly (readonly [job: number, count: number])[];
    readonly jobs: readonly number[];
    readonly isFewest: boolean;
  };
  readonly loops?: readonly Loop[];
}

/** What the server answers: a scene, or why there is none for the present text. */
export type SceneUpdate = { readonly scene: Scene } | { readonly obstacle: string };

export function sceneLists(market: Market): Scene['lists'] {
  const { jobNames, personNames, applicantNames, stability } = market;
  const columns = LIST_COLUMNS.map((name) => [name, market[name] && Array.from(market[name])] as const);
  return { jobNames, personNames, applicantNames, stability, ...Object.fromEntries(columns) };
}

export function listsOfScene({ lists }: Scene): MarketLists {
  const columns = LIST_COLUMNS.map((name) => [name, lists[name] && Int32Array.from(lists[name])] as const);
  return { ...lists, ...Object.fromEntries(columns) } as unknown as MarketLists;
}

export function sceneLottery({ seed, optionRanks, contractRanks }: Lottery): Scene['lottery'] {
  return { seed, optionRanks: optionRanks && [...optionRanks], contractRanks: contractRanks && [...contractRanks] };
}

export function lotteryOfScene({ lottery }: Scene): Lottery | undefined {
  const column = (ranks?: readonly number[]): Int32Array | undefined => ranks && Int32Array.from(ranks);
  return (
    lottery && { ...lottery, optionRanks: column(lottery.optionRanks), contractRanks: column(lottery.contractRanks) }
  );
}

/** Nothing where the search found a stable matching. */
export function sceneTrouble({ exists, repair, loops }: Omit<Solution, 'matching'>): Partial<Scene> {
  if (exists) return {};
  return {
    exists,
    loops,
    repair: repair && { extra: repair.extra, jobs: Array.from(repair.matching), isFewest: repair.isFewest },
  };
}

export function labelled(label: string, matching: Matching): LabelledMatching {
  return { label, jobs: Array.from(matching) };
}

/** Between the extension and its server. These are not public. */
export const PanelMethods = {
  /** `{ uri }` gives a `SceneUpdate`. */
  scene: 'matchwright/scene',
  /** `{ uri, position }` gives a `NamedSubject`. */
  subjectAt: 'matchwright/subjectAt',
  /** `{ uri, subject }` gives a range. */
  declaration: 'matchwright/declaration',
  /** The server's notice, with `{ uri }`, that the text or the shown matching has changed. */
  changed: 'matchwright/changed',
} as const;

export type ToPanel = { readonly update: SceneUpdate; readonly uri: string } | { readonly select: NamedSubject };

export type FromPanel =
  | { readonly kind: 'ready' | 'solve' | 'nextClass' | 'breakTies' | 'acceptRepair' | 'keep' }
  | { readonly kind: 'exportMatching' | 'exportReport' | 'exportLetters' }
  | { readonly kind: 'reveal'; readonly subject: NamedSubject }
  | { readonly kind: 'show'; readonly label: string; readonly assignment: Assignment };
