import { couplesOf, type Market, type Matching, matchingOfOptions, NONE, optionsOf, range } from '../market/market';
import { BlockingSingles } from './pi-releases';
import { PiRounds } from './pi-rounds';

export interface Outcome {
  readonly matching: Matching;
  /** One order of releases that reaches it. */
  readonly released: readonly number[];
}

export interface OutcomesRequest {
  readonly market: Market;
  readonly limit: number;
  readonly deadline: number;
}

/** Remembering states only saves time. In a run with more releases they are large and there is no hope of trying all. */
const DEEPEST_REMEMBERED = 64;

/** Tries every order of stage two's releases, gives each new outcome to `onFound`, and returns whether that was all. */
export function piOutcomes({ market, limit, deadline }: OutcomesRequest, onFound: (outcome: Outcome) => void): boolean {
  const couplesOptions = couplesOf(market).flatMap((couple) => optionsOf(market, couple));
  const [seenStates, seenOutcomes] = [new Set<string>(), new Set<string>()];
  // Each is a point of an earlier run, with the jobs that have not been tried there yet.
  const forks: { order: readonly number[]; depth: number; jobs: number[] }[] = [];
  const nextOrder = (): number[] | undefined => {
    const fork = forks.at(-1);
    if (!fork) return undefined;
    if (fork.jobs.length === 1) forks.pop();
    return [...fork.order.slice(0, fork.depth), fork.jobs.shift() as number];
  };
  let base: { held: Int32Array; wanted: number[] } | undefined;
  for (let released: number[] | undefined = []; released; released = nextOrder()) {
    const run = new PiRounds(market);
    const release = (job: number): void => {
      run.release(job);
      run.settle();
    };
    run.settle();
    base ??= { held: run.held.slice(), wanted: couplesOptions.filter((option) => run.isWanted(option)) };
    const { held, wanted } = base;
    released.forEach(release);
    const singles = new BlockingSingles(run);
    for (;;) {
      if (Date.now() >= deadline) return false;
      // What is held and what is still wanted decide the rest of a run. Both are kept as changes since stage one.
      const outcome = (): string => run.held.filter((option, applicant) => option !== held[applicant]).join();
      if (released.length <= DEEPEST_REMEMBERED) {
        const state = `${outcome()} ${wanted.filter((option) => !run.isWanted(option)).join()}`;
        if (seenStates.has(state)) break;
        seenStates.add(state);
      }
      const [first, ...others] = range(0, market.jobNames.length)
        .filter((job) => singles.firstAt(job) !== NONE)
        .sort((one, other) => singles.firstAt(one) - singles.firstAt(other));
      if (first === undefined) {
        if (seenOutcomes.has(outcome())) break;
        if (seenOutcomes.add(outcome()).size > limit) return false;
        onFound({ matching: matchingOfOptions(market, run.held), released });
        break;
      }
      if (others.length > 0) forks.push({ order: released, depth: released.length, jobs: others });
      released.push(first);
      release(first);
    }
  }
  return true;
}
