import { limitsOf } from '../model/market/limits';
import type { Market } from '../model/market/market';
import { hasTies } from '../model/market/ranks';
import type { Budget } from './budget';
import type { Gate } from './gate';
import type { PresentedProblem, SearchProblem } from './problem';
import type { Reduced } from './sat/search';
import type { SearchListener, SearchResult } from './search-result';

// What a method is, and what it is given.

export interface Search {
  readonly problem: PresentedProblem;
  readonly market: Market;
  /** Takes every matching and proof. */
  readonly gate: Gate;
  /** For the question at hand, shared by its methods. */
  readonly budget: Budget;
  /** What the reduction leaves. It is worked out once. */
  readonly reduced: () => Reduced;
  /** Has the driver solve another problem on the way. */
  readonly solveWithin: (budget: Budget, problem: PresentedProblem, listen?: SearchListener) => Promise<SearchResult>;
}

export interface Method {
  /** A method that does not know one of the market's rules declines. Without this, it takes any problem. */
  readonly handles?: (search: Search) => boolean;
  /** It only follows up what the others find, so it ends with them. */
  readonly followsOthers?: true;
  /** Each `yield` ends a step of counted effort, and gives the other methods their turn. */
  readonly steps: (search: Search) => Generator<void> | AsyncGenerator<void> | Promise<void> | void;
}

/** For a method that knows no cap and no minimum. */
export function hasNoLimits({ market }: Search): boolean {
  return limitsOf(market) === undefined;
}

export function hasLimits(search: Search): boolean {
  return !hasNoLimits(search);
}

/** With ties, caps or minimums there are many stable matchings, and a proof of the best may be out of reach. */
export function isOpenEnded(market: Market): boolean {
  return hasTies(market) || limitsOf(market) !== undefined;
}

/** How many times its first turn a method's turn may take. */
export function turnScale(turn: number): number {
  return 2 ** Math.min(turn, 12);
}

/** With more open options the SAT solver is slow, so the overflow search gets a long turn first. */
const EASY_OPTIONS = 10_000;

export function isHardToDecide({ openOptions }: Reduced): boolean {
  return openOptions > EASY_OPTIONS;
}

/** A repair will do, and no one has asked for a longer search. */
export function isBrief({ extraPositions, deadline, endsByItself }: SearchProblem): boolean {
  return extraPositions === true && deadline === Infinity && !endsByItself;
}

/** As many turns at deciding as take a few seconds. */
export function briefTurns(remainder: Reduced): number {
  return isHardToDecide(remainder) ? 2 : 4;
}
