// Finds the matchings that different orders of stage two's releases reach.
import type { JobId } from '../../model/market/ids';
import {
  couplesOf,
  type Market,
  type Matching,
  matchingOfOptions,
  NONE,
  optionsOf,
  range,
} from '../../model/market/market';
import { runPi } from './pi';
import { BlockingSingles } from './pi-releases';
import { PiRounds } from './pi-rounds';

export interface Outcome {
  readonly matching: Matching;
  /** One order of releases that reaches it. */
  readonly released: readonly JobId[];
}

export interface OutcomesRequest {
  readonly market: Market;
  readonly limit: number;
  readonly deadline: number;
}

/** Remembering states only saves time. In a run with more releases they are large and there is no hope of trying all. */
const DEEPEST_REMEMBERED = 64;

/** Gives each outcome that an order of stage two's releases reaches to `onFound` once, and returns whether that was all. */
export function piOutcomes({ market, limit, deadline }: OutcomesRequest, onFound: (outcome: Outcome) => void): boolean {
  const seen = new Set<string>();
  let first: Matching | undefined;
  const isWithinLimit = (outcome: Outcome): boolean => {
    const base = (first ??= outcome.matching);
    const key = range(0, base.length)
      .flatMap((person) => (outcome.matching[person] === base[person] ? [] : [person, outcome.matching[person]]))
      .join();
    if (!seen.has(key) && seen.add(key).size <= limit) onFound(outcome);
    return seen.size <= limit;
  };
  let seed = 0;
  for (const outcome of everyOrder(market)) {
    if (Date.now() >= deadline) return false;
    if (outcome === 'step') continue;
    if (outcome !== 'known' && !isWithinLimit(outcome)) return false;
    // The full search varies the last releases first, which seldom matters. Random orders find variety early.
    if (!isWithinLimit(runPi(market, seed++))) return false;
  }
  return true;
}

/** Depth first. It yields at each release, and at the end of each order: its outcome, unless it met a known state. */
function* everyOrder(market: Market): Generator<Outcome | 'step' | 'known'> {
  const couplesOptions = couplesOf(market).flatMap((couple) => optionsOf(market, couple));
  const seenStates = new Set<string>();
  // Each is a point of an earlier run, with the jobs that have not been tried there yet.
  const forks: { order: readonly JobId[]; depth: number; jobs: JobId[] }[] = [];
  const nextOrder = (): JobId[] | undefined => {
    const fork = forks.at(-1);
    if (!fork) return undefined;
    if (fork.jobs.length === 1) forks.pop();
    return [...fork.order.slice(0, fork.depth), fork.jobs.shift() as JobId];
  };
  for (let released: JobId[] | undefined = []; released; released = nextOrder()) {
    const run = new PiRounds(market);
    const release = (job: JobId): void => {
      run.release(job);
      run.settle();
    };
    run.settle();
    const [held, wanted] = [run.held.slice(), couplesOptions.filter((option) => run.isWanted(option))];
    // What is held and what is still wanted decide the rest of a run. Both are kept as changes since stage one.
    const isKnown = (): boolean => {
      const state = `${run.held.filter((option, each) => option !== held[each]).join()} ${wanted.filter((option) => !run.isWanted(option)).join()}`;
      return seenStates.size === seenStates.add(state).size;
    };
    released.forEach(release);
    const singles = new BlockingSingles(run);
    for (;;) {
      if (released.length <= DEEPEST_REMEMBERED && isKnown()) {
        yield 'known';
        break;
      }
      const [first, ...others] = range(0, market.jobNames.length)
        .filter((job) => singles.firstAt(job) !== NONE)
        .sort((one, other) => singles.firstAt(one) - singles.firstAt(other));
      if (first === undefined) {
        yield { matching: matchingOfOptions(market, run.held), released };
        break;
      }
      if (others.length > 0) forks.push({ order: released, depth: released.length, jobs: others });
      released.push(first);
      release(first);
      yield 'step';
    }
  }
}
