import type { ApplicantId } from '../model/market/ids';
import type { BrokenRule } from '../model/market/keeping';
import type { Matching } from '../model/market/market';
import type { Stop } from './budget';
import type { Loop } from './overflow/loops';
import type { Repair } from './problem';

// What a search knows, at its end or on the way.

/** With `isFewest`, it is proven that no smaller addition at the jobs that may grow works. */
export type OfferedRepair = Repair & { readonly isFewest: boolean };

/** Every semi-stable matching is blocked by one of these couples. */
export interface Blamed {
  readonly couples: readonly ApplicantId[];
  readonly minimal: boolean;
}

export interface Clash {
  /** They cannot all be kept. */
  readonly rules: readonly BrokenRule[];
  /** It is proven that none of them can be left out. */
  readonly isMinimal: boolean;
  /** With each of these rules eased by so many people, all can be kept. */
  readonly change: readonly (BrokenRule & { readonly by: number })[];
  readonly isLeast: boolean;
}

interface Known {
  readonly clash?: Clash;
  /** Stable but for the kinds `none` and `undecided`, where it is the nearest to that, once there is any. */
  readonly matching?: Matching;
  /** By criterion of the goals: the least loss not ruled out, given the matching's losses on the earlier ones. */
  readonly bounds?: readonly number[];
  readonly repair?: OfferedRepair;
  readonly loops?: readonly Loop[];
  readonly blame?: Blamed;
  /** Why a question was left open. */
  readonly stop?: Stop;
}

/** `exists` says whether the market as it is given has a stable matching. */
export type SearchResult = Known &
  (
    | { readonly kind: 'stable'; readonly exists: true; readonly matching: Matching }
    | { readonly kind: 'repaired'; readonly exists: false | null; readonly repair: OfferedRepair }
    | { readonly kind: 'none'; readonly exists: false; readonly hasFewestCoalitions: boolean }
    | { readonly kind: 'clash'; readonly exists: false; readonly clash: Clash }
    | { readonly kind: 'undecided'; readonly exists: null }
  );

/** Told what the search is doing, and each time that it knows more. */
export type SearchListener = (message: string, soFar?: SearchResult) => void;
