// What the search for a stable matching knows, at its end or on the way.
import type { ApplicantId } from '../model/market/ids';
import type { Matching } from '../model/market/market';
import type { Loop } from './overflow/loops';
import type { Repair } from './overflow/search';

export interface Solution {
  /** About the market as it is given. `null` while undecided. */
  readonly exists: boolean | null;
  /** A stable matching of that market or, failing that, a semi-stable one, once there is any. */
  readonly matching?: Matching;
  /** Proven best: for every goal or, where none is stable, in its number of blocking coalitions. */
  readonly optimal: boolean;
  /** By goal: the best value not ruled out, given the matching's values for the earlier goals. */
  readonly bounds?: readonly number[];
  /** Where none is stable: every semi-stable matching is blocked by one of these couples. */
  readonly blame?: { readonly couples: readonly ApplicantId[]; readonly minimal: boolean };
  /** Until a stable matching is found. With goals and extra positions, the bounds are about this one. */
  readonly repair?: Repair & { readonly isFewest: boolean };
  readonly loops?: readonly Loop[];
}

/** Says what the search is doing, and what it has learned. */
export type Update = (message: string, news?: Partial<Solution>) => void;
