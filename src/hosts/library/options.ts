// The options that several of the library's functions take.
import type { Stability } from '../../model/market/market';
import type { Assignment } from '../../model/words/assignment';

export interface JudgingOptions {
  /** When a job would take both partners. Unless given, the one that the market was read with, or else `kpr`. */
  stability?: Stability;
}

type Goal = 'placed' | 'applicants' | 'jobs' | 'choices' | 'worst' | 'firsts' | 'even';

/** What every search takes: a limit in seconds, and a signal to cancel it. Either leaves what was found so far. */
export interface SearchOptions extends JudgingOptions {
  timeLimit?: number;
  signal?: AbortSignal;
}

export interface SolveOptions extends SearchOptions {
  optimize?: Goal | `${Goal},${Goal}` | `${Goal},${Goal},${Goal}` | readonly Goal[];
  /** Any text, as the seed of the draw among equally good matchings. Unless given, the market's fingerprint. */
  draw?: string;
  /** Moves the fewest people from an earlier result, each person's earlier job, or one of the market's matchings. */
  closestTo?: { assignment: Assignment } | Assignment | string;
  /** If need be, gives a few jobs a position more, so that the matching is stable. */
  extraPositions?: boolean;
  /** The jobs that cannot take one. */
  fixedPositions?: readonly string[];
  /** A job's name for each position that it is given more. */
  addPosition?: readonly string[];
}
