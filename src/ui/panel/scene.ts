// What the server, the extension and the panel say to each other.
import { indexMarket } from '../../model/market/index-market';
import { LIST_COLUMNS, WRITTEN_COLUMNS, type Market, type MarketLists, type Matching } from '../../model/market/market';
import { mapColumns, type RulesWith } from '../../model/market/rules';
import type { NamedSubject } from '../../model/market/subject';
import type { ResultRecord } from '../../model/record/record';
import type { Assignment } from '../../model/words/assignment';
import type { Variant } from '../../paper/algorithms/catalogue';
import type { Proposers } from '../../paper/algorithms/deferred-acceptance';
import type { Changes } from '../../results/closest';
import type { Draw } from '../../results/explain/drawn';
import type { SolveOutcome } from '../../results/solve-outcome';
import type { Loop } from '../../solve/overflow/loops';

type ListColumn = (typeof LIST_COLUMNS)[number];
const LOTTERY_COLUMNS = [...WRITTEN_COLUMNS, 'groupRanks'] as const;

export interface LabelledMatching {
  readonly label: string;
  readonly jobs: readonly number[];
}

/** All that the panel or a report is given, as plain JSON. It works out the rest with the shared code. */
export interface Scene {
  readonly title: string;
  readonly lists: Omit<MarketLists, ListColumn | 'rules'> &
    Partial<Record<ListColumn, readonly number[]>> & { readonly rules?: RulesWith<readonly number[]> };
  /** The one that made these lists strict. */
  readonly lottery?: { readonly seed: number } & Partial<Record<(typeof LOTTERY_COLUMNS)[number], readonly number[]>>;
  /** Without it, the PI-Algorithm's is shown. */
  readonly shown?: LabelledMatching;
  /** The one behind the shown matching. */
  readonly draw?: Pick<Draw, 'seed' | 'goals'>;
  /** Whoever opens the file sees the shown matching. */
  readonly isKept?: boolean;
  /** The result that the shown one was to stay close to, if it fits the market, and who has moved since. */
  readonly earlier?: LabelledMatching;
  readonly changes?: Changes;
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
    readonly ruledOut?: readonly string[];
  };
  readonly loops?: readonly Loop[];
}

/** What the server answers: a scene, or why there is none for the present text. */
export type SceneUpdate = { readonly scene: Scene } | { readonly obstacle: string };

function converted<Name extends string, To>(
  from: Partial<Record<Name, ArrayLike<number>>>,
  names: readonly Name[],
  convert: (column: ArrayLike<number>) => To,
): Partial<Record<Name, To>> {
  return Object.fromEntries(names.map((name) => [name, from[name] && convert(from[name])])) as Partial<
    Record<Name, To>
  >;
}

export function sceneMarket(market: Market): Pick<Scene, 'lists' | 'lottery'> {
  const { jobNames, personNames, applicantNames, stability, lottery, rules } = market;
  const toArray = (column: ArrayLike<number>): number[] => Array.from(column);
  return {
    lists: {
      jobNames,
      personNames,
      applicantNames,
      stability,
      shortForms: market.shortForms,
      ...converted(market, LIST_COLUMNS, toArray),
      rules: rules && mapColumns(rules, toArray),
    },
    lottery: lottery && { seed: lottery.seed, ...converted(lottery, LOTTERY_COLUMNS, toArray) },
  };
}

export function marketOfScene({ lists, lottery }: Scene): Market {
  const toColumn = (column: ArrayLike<number>): Int32Array => Int32Array.from(column);
  const rules = lists.rules && mapColumns(lists.rules, toColumn);
  return {
    ...indexMarket({ ...lists, ...converted(lists, LIST_COLUMNS, toColumn), rules } as MarketLists),
    lottery: lottery && { seed: lottery.seed, ...converted(lottery, LOTTERY_COLUMNS, toColumn) },
  };
}

export type SceneTrouble = Pick<Scene, 'exists' | 'repair' | 'loops'>;

/** Nothing where the matching is stable. */
export function sceneTrouble({ result, judgement, ruledOut }: SolveOutcome): SceneTrouble | undefined {
  if (judgement.verdict === 'stable') return undefined;
  const { exists, repair, loops } = result;
  return {
    exists,
    loops,
    repair: repair && { extra: repair.extra, jobs: Array.from(repair.matching), isFewest: repair.isFewest, ruledOut },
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

/** The view that the panel is to open at. */
export interface Opening {
  readonly view: 'Matching' | 'Rounds' | 'Lattice';
  /** In Rounds: who proposes in the Gale–Shapley run beside the PI-Algorithm. */
  readonly beside?: Proposers;
}

/** `uri` tells one market from another, and nothing else. */
export type ToPanel =
  | { readonly update: SceneUpdate; readonly uri: string; readonly opening?: Opening }
  | { readonly select: NamedSubject };

/** The rounds are the PI-Algorithm's, unless another algorithm is named. */
export interface FigureRequest extends Partial<Variant> {
  readonly of: 'matching' | 'lattice' | 'rounds';
  readonly format: 'svg' | 'latex';
}

export type FromPanel =
  | { readonly kind: 'ready' | 'solve' | 'nextClass' | 'breakTies' | 'acceptRepair' | 'keep' }
  | { readonly kind: 'exportMatching' | 'exportReport' | 'exportLetters' }
  | { readonly kind: 'exportFigure' | 'copyFigure'; readonly figure: FigureRequest }
  | { readonly kind: 'reveal'; readonly subject: NamedSubject }
  | { readonly kind: 'show'; readonly label: string; readonly assignment: Assignment };
