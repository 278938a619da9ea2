// Proves that a repair has the fewest extra positions, or finds one with fewer, by trying all smaller ones.
import type { JobId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import { contractsOf, emptyMatching, NONE, range, type Matching } from '../../model/market/market';
import { totalOf, withExtraPositions } from '../../model/market/positions';
import { withinBudget } from '../budget';
import type { Method } from '../method';
import type { SearchProblem } from '../problem';
import { everyoneContent } from '../reduction/domain';
import { marketOfPart, partsWithJobs, type Part } from '../reduction/parts';
import { findContented } from '../sat/search';
import { affordableConflicts } from '../sat/solver';

/** In options looked at, over all trials; a trial costs at least as much as a market of `LEAST_TRIAL` options. */
const EFFORT = 400_000;
const LEAST_TRIAL = 200;
const MOST_CONFLICTS = 5000;

/** Each independent part of the market is tried on its own. Without a repair, all of them are. */
export const TRYING_FEWER: Method = {
  handles: ({ gate, market }) => !gate.hasFewestPositions && market.effective.length <= 10 * EFFORT,
  async steps({ market, problem, gate }) {
    const { repair, facts } = gate;
    const extra = new Map(repair?.extra);
    const parts = partsWithJobs(market, repair ? [...extra.keys()] : range(0, market.jobNames.length));
    const matching = repair?.matching.slice() ?? emptyMatching(market);
    const trials = new Trials(problem, matching, extra);
    let isFewest = true;
    for (const part of parts) {
      const toBeat = repair ? part.jobs.reduce((sum, job) => sum + (extra.get(job) ?? 0), 0) : Infinity;
      const least = Number(facts.isRefuted === true && parts.length === 1);
      isFewest = (await trials.tryFewer(part, least, toBeat)) && isFewest;
    }
    const needed = [...extra].sort(([one], [other]) => one - other);
    if (repair || isFewest) gate.offerRepair({ matching, extra: needed });
    // If fewer positions are impossible, so are none.
    if (isFewest && !gate.stable) gate.learn({ leastPositions: totalOf(needed), isRefuted: true });
  },
};

class Trials {
  private effortLeft = EFFORT;

  constructor(
    private readonly problem: SearchProblem,
    private readonly matching: Matching,
    private readonly extra: Map<JobId, number>,
  ) {}

  /** Puts the part's best repair into the matching, and returns whether that is proven best. */
  async tryFewer(part: Part, least: number, toBeat: number): Promise<boolean> {
    const { market: whole, isFixed, deadline } = this.problem;
    const size = part.applicants.reduce(
      (sum, each) => sum + whole.optionStart[each + 1] - whole.optionStart[each],
      LEAST_TRIAL,
    );
    const budget = { deadline, mostConflicts: affordableConflicts(size, MOST_CONFLICTS) };
    const growing = range(0, part.jobs.length).filter((job) => !isFixed?.[part.jobs[job]]);
    // A job never fills more positions than it ranks people.
    const unfilled = (job: JobId): number =>
      Math.max(0, contractsOf(whole, job).length - (limitsOf(whole) ? 0 : whole.positions[job]));
    const mostUseful = growing.reduce((sum, job) => sum + unfilled(part.jobs[job]), 0);
    for (let total = least; total < toBeat; total++) {
      if (total > mostUseful) return false;
      const effort = size * waysToShare(total, growing.length);
      if (effort === 0 || effort > this.effortLeft) return false;
      this.effortLeft -= effort;
      const { market, people } = marketOfPart(whole, part);
      let found: Matching | undefined;
      const isWhole = await withinBudget(async () => {
        for (const jobs of shares(total, growing)) {
          const enlarged = withExtraPositions(
            market,
            jobs.map((job) => [job, 1]),
          );
          found = (await findContented(enlarged, everyoneContent(market), budget))?.matching;
          if (!found) continue;
          for (const job of part.jobs) this.extra.delete(job);
          for (const job of jobs) this.extra.set(part.jobs[job], (this.extra.get(part.jobs[job]) ?? 0) + 1);
          return;
        }
      });
      found?.forEach((job, person) => (this.matching[people[person]] = job === NONE ? NONE : part.jobs[job]));
      if (found || !isWhole) return isWhole;
    }
    return true;
  }
}

export function waysToShare(total: number, jobs: number): number {
  return range(0, total).reduce((ways, taken) => (ways * (jobs + taken)) / (taken + 1), 1);
}

/** Every way to give `total` positions to these jobs, as a job for each position. */
export function* shares(total: number, jobs: readonly JobId[]): Generator<JobId[]> {
  if (total === 0) yield [];
  else
    for (const [place, job] of jobs.entries())
      for (const rest of shares(total - 1, jobs.slice(place))) yield [job, ...rest];
}
