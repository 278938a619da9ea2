import type { Flags, JobId } from '../model/market/ids';
import type { Market, Matching } from '../model/market/market';
import type { ExtraPositions } from '../model/market/positions';
import type { Arrangement } from '../model/market/rearrange';
import type { Objective } from './goals/goals';

// What a search is asked.

/** Plain data, so that it can be posted to a thread. */
export interface SearchProblem {
  readonly market: Market;
  /** The most important first. */
  readonly goals?: readonly Objective[];
  /** A repair will do, so a proof that one is needed is tried only briefly unless there is a deadline. */
  readonly extraPositions?: boolean;
  /** The jobs that a repair must leave as they are. */
  readonly isFixed?: Flags<JobId>;
  /** Of the market's positions, those that were added on an earlier search's offer. */
  readonly added?: ExtraPositions;
  /** As `Date.now()` counts; Infinity for none. */
  readonly deadline: number;
  /** Without a deadline it still ends, after a fixed amount of work. */
  readonly endsByItself?: boolean;
  /** The order of the draw's tickets. With it, the result does not depend on the market's own order. */
  readonly drawnOrder?: Arrangement;
  /** In the place of every other limit on effort. */
  readonly mostEffort?: number;
  /** A matching to improve on. */
  readonly start?: Matching;
  /** Where none is stable, nothing else is wanted. */
  readonly onlyStable?: boolean;
  /** A repair need not resemble the one that is offered when no job is ruled out. */
  readonly keepsNoOffer?: boolean;
}

/** A problem as the methods see it: without its fixed people, and in the order of the draw if it has one. */
export interface PresentedProblem extends SearchProblem {
  readonly isDrawn?: boolean;
  /** The same market with its fixed people. */
  readonly whole?: Market;
}

/** A matching that is stable once the market has these positions more. */
export interface Repair {
  readonly extra: ExtraPositions;
  readonly matching: Matching;
}
