// Which matching the user chose to see, in a form that outlasts edits and the window.
import type { GivenResult } from '../../app/operations/earlier-choice';
import type { Result } from '../../app/publish/result';
import type { LotteryOrder } from '../../model/market/earlier';
import { NONE, withStability, type Market, type Matching, type Stability } from '../../model/market/market';
import { listsKey } from '../../model/record/lists-key';
import type { Assignment } from '../../model/words/assignment';
import type { Enumeration } from '../../results/enumeration';
import type { NamedObjective } from '../../solve/goals/goals';
import type { Blamed } from '../../solve/search-result';
import type { SceneTrouble } from '../../ui/panel/scene';

/** A matching with the names that its ids had. Plain JSON. */
export interface Placed {
  readonly personNames: readonly string[];
  readonly jobNames: readonly string[];
  readonly jobs: readonly number[];
  /** The seed and order of the lottery that made the lists strict for it. */
  readonly lotterySeed?: number;
  readonly lotteryOrder?: LotteryOrder;
  /** The seed of its draw. */
  readonly draw?: string;
}

/** What a search was asked, and what it learned besides the matching. */
export interface Search extends SceneTrouble {
  readonly goals: readonly NamedObjective[];
  readonly fixedPositions: readonly string[];
  /** The result that it was to stay close to. */
  readonly earlier?: Placed;
  readonly blame?: Blamed;
  readonly findings?: readonly string[];
  /** It came of accepting extra positions. */
  readonly isRepaired?: true;
}

/** A matching that a command came up with, for the file as it was then. */
export interface Found extends Placed {
  readonly kind: 'found';
  readonly label: string;
  /** The `listsKey` of the file's market. */
  readonly lists: string;
  readonly stability: Stability;

  readonly search?: Search;
  /** The list that the editor is stepping through. It is not remembered. */
  readonly series?: { readonly enumeration: Enumeration; readonly index: number };
}

export interface BlockChoice {
  readonly kind: 'block';
  readonly name: string;
  /** It gives way to a result that is kept later, by a colleague too. */
  readonly isLatestKept?: boolean;
}

export type Choice = { readonly kind: 'pi' } | BlockChoice | Found;

/** Enough to undo a withdrawal and the repair that followed it. */
const MOST_CHOICES = 3;

export function placed({ personNames, jobNames }: Market, matching: Matching): Placed {
  return { personNames, jobNames, jobs: Array.from(matching) };
}

export function assignmentOf({ personNames, jobNames, jobs }: Placed): Assignment {
  return Object.fromEntries(
    personNames.map((name, person) => [name, jobs[person] === NONE ? null : jobNames[jobs[person]]]),
  );
}

/** As `closestTo` takes it. */
export function givenResultOf(earlier: Placed): GivenResult {
  const { lotterySeed: seed = null, lotteryOrder, draw } = earlier;
  return { assignment: assignmentOf(earlier), record: { lists: '', seed, lotteryOrder, draw } };
}

/** A result's matching, for the market as the file has it. */
export function foundResult(result: Result, search?: Search): Found {
  const { given, label, judgement } = result;
  const written = withStability(given.beforeLottery ?? given.market, judgement.market.stability);
  const lottery = given.market.lottery && { lotterySeed: given.market.lottery.seed, lotteryOrder: given.lotteryOrder };
  return found(label, written, judgement.matching, { ...lottery, draw: result.provenance?.draw, search });
}

/** `market` is the file's. */
export function found(
  label: string,
  market: Market,
  matching: Matching,
  more?: Pick<Found, 'lotterySeed' | 'lotteryOrder' | 'draw' | 'search' | 'series'>,
): Found {
  const stability = market.stability ?? 'kpr';
  return { kind: 'found', label, lists: listsKey(market), stability, ...placed(market, matching), ...more };
}

/** The latest first. The earlier ones are what Undo comes back to. */
export function withChoice(choices: readonly Choice[], choice: Choice): Choice[] {
  if (choice.kind === 'pi') return [choice];
  const isReplaced = (each: Choice): boolean =>
    each.kind !== 'found' || (choice.kind === 'found' && each.lists === choice.lists);
  return [choice, ...choices.filter((each) => !isReplaced(each))].slice(0, MOST_CHOICES);
}
