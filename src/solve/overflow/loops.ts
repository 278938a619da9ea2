// Finds the circle in which applicants keep displacing each other around an extra position.
import type { ApplicantId, JobId, OptionId } from '../../model/market/ids';
import { isCouple, NONE } from '../../model/market/market';
import { PATIENCE, type RepairSearch } from './search';

/** Each is caused by the step before it, and the first by the last. */
export interface LoopStep {
  readonly applicant: ApplicantId;
  /** Options, or NONE. */
  readonly from: OptionId;
  readonly to: OptionId;
  /** The job that the step before made overfull or, if the applicant is not pushed out, left with room. */
  readonly job: JobId;
  readonly isPushed: boolean;
}

export type Loop = readonly LoopStep[];

const LONGEST_WATCH = 64 * PATIENCE;

/** Watches the present overflow being passed on. Nothing if it goes, or wanders without coming back. */
export function watchLoop(search: RepairSearch): Loop | undefined {
  const { state, market } = search;
  const steps: (LoopStep & { readonly cause?: number })[] = [];
  const [lastEntry, lastExit] = [new Map<JobId, number>(), new Map<JobId, number>()];
  const jobOf = (option: OptionId, half: number): JobId =>
    option === NONE ? NONE : market.optionJobs[2 * option + half];
  state.onMove = (applicant, to, job, isPushed) => {
    const from = state.held[applicant];
    steps.push({ applicant, from, to, job, isPushed, cause: (isPushed ? lastEntry : lastExit).get(job) });
    for (const half of [0, 1].filter((each) => jobOf(from, each) !== jobOf(to, each))) {
      lastExit.set(jobOf(from, half), steps.length - 1);
      lastEntry.set(jobOf(to, half), steps.length - 1);
    }
  };
  let loop: Loop | undefined;
  for (let watch = PATIENCE; !loop && state.overflow > 0 && watch <= LONGEST_WATCH; watch *= 2) {
    search.passOn(watch);
    if (state.overflow > 0) loop = shortestCircle(steps, lastEntry.get(state.overfull.items[0]));
  }
  state.onMove = undefined;
  return loop;
}

/** Follows the causes back, and takes the shortest stretch between two makings of one move. */
function shortestCircle(steps: readonly (LoopStep & { readonly cause?: number })[], last?: number): Loop | undefined {
  const chain: LoopStep[] = [];
  const seenAt = new Map<string, number>();
  let shortest: Loop | undefined;
  for (let at = last; at !== undefined; at = steps[at].cause) {
    const { applicant, from, to, job, isPushed } = steps[at];
    const key = [applicant, from, to, job].join();
    const seen = seenAt.get(key);
    if (seen !== undefined && chain.length - seen < (shortest?.length ?? Infinity))
      shortest = chain.slice(seen).reverse();
    seenAt.set(key, chain.push({ applicant, from, to, job, isPushed }) - 1);
  }
  return shortest;
}

/** The distinct loops behind the search's extra positions, each starting with a couple's move up. Its state stays. */
export function loopsOf(search: RepairSearch, most: number): Loop[] {
  const { state, market } = search;
  const loops = new Map<string, Loop>();
  for (const job of state.enlarged.items.toSorted((one, other) => one - other).slice(0, most)) {
    state.grant(job, -1);
    const loop = watchLoop(search) ?? [];
    state.revert();
    const isOfCouple = ({ applicant }: LoopStep): boolean => isCouple(market, applicant);
    const couples = [...new Set(loop.filter(isOfCouple).map(({ applicant }) => applicant))].sort(
      (one, other) => one - other,
    );
    const first = Math.max(
      0,
      loop.findIndex((step) => isOfCouple(step) && !step.isPushed),
    );
    if (couples.length > 0) loops.set(couples.join(), [...loop.slice(first), ...loop.slice(0, first)]);
  }
  return [...loops.values()];
}
