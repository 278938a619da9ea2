// Searches first and proves second: for a stable matching and the best one, or else for a repair and the reason.
import type { Flags, JobId } from '../model/market/ids';
import { couplesOf, hasCouples, type Market } from '../model/market/market';
import { totalOf, withExtraPositions } from '../model/market/positions';
import { judge, type Judgement } from '../model/market/stability';
import { runPi } from '../paper/algorithms/pi';
import { explainAbsence } from './absence';
import { optimizeRepair } from './best-repair';
import { optimize } from './best/optimize';
import { decide } from './decide';
import { fewestPositions } from './fewest-positions';
import type { Objective } from './objectives';
import { loopsOf } from './overflow/loops';
import { quickEffort, quickSearch, type Repair, type RepairSearch } from './overflow/search';
import { withoutExtraPositions } from './overflow/withdrawals';
import { contentCouples, everyoneContent } from './reduction/domain';
import { type Reduced, reduced, verified, withinBudget } from './sat/search';
import { checkDeadline } from './sat/solver';
import type { Solution, Update } from './solution';

export interface SolveRequest {
  readonly market: Market;
  /** One goal, or several with the most important first. */
  readonly objective?: Objective | readonly Objective[];
  /** A repair will do, so a proof is tried only briefly unless there is a deadline. */
  readonly extraPositions?: boolean;
  /** The jobs that a repair must leave as they are. */
  readonly isFixed?: Flags<JobId>;
  /** As `Date.now()` counts; Infinity for none. */
  readonly deadline: number;
}

/** Told what the search is doing, and each time that it knows more. */
export type SolveListener = (message: string, soFar?: Solution) => void;

const MOST_LOOPS = 20;
const BRIEF_PROOF = { isBrief: true, mostVariables: 250_000 };

export async function solve(request: SolveRequest, listen: SolveListener): Promise<Solution> {
  const solving = new Solving(request, listen);
  await withinBudget(() => solving.run());
  return solving.solution;
}

class Solving {
  solution: Solution = { exists: null, optimal: false };
  private readonly goals: readonly Objective[];
  private remainder?: Reduced;
  private fewestCoalitions = Infinity;

  constructor(
    private readonly request: SolveRequest,
    private readonly listen: SolveListener,
  ) {
    this.goals = [request.objective ?? []].flat();
  }

  private readonly update: Update = (message, news) => {
    this.solution = { ...this.solution, ...news };
    this.listen(message, news && this.solution);
  };

  async run(): Promise<void> {
    const { request, goals } = this;
    if (!request.extraPositions) checkDeadline(request);
    const stable = this.stableByPi() ?? (await this.search());
    if (stable) {
      const found = { exists: true, matching: stable.matching, repair: undefined, loops: undefined };
      this.update('Found a stable matching', { ...found, optimal: goals.length === 0 });
      if (goals.length > 0)
        await optimize(stable, goals, this.reduced(), request, (best) =>
          this.update('Looking for the best stable matching', best),
        );
    } else if (request.extraPositions && this.solution.repair) {
      if (goals.length > 0) await this.optimizeRepair(this.solution.repair);
    } else if (this.solution.exists === false) {
      // The repair that is offered beside it should move few people too.
      if (typeof goals[0] === 'object' && this.solution.repair) await this.optimizeRepair(this.solution.repair);
      this.update('None is stable', { blame: { couples: couplesOf(request.market), minimal: false } });
      await explainAbsence(request, this.solution.matching, this.reduced().domain, this.update);
    }
  }

  /** Without goals, the caller runs the PI-Algorithm meanwhile. */
  private stableByPi(): Judgement | undefined {
    const { market } = this.request;
    if (this.goals.length === 0 && hasCouples(market)) return undefined;
    const judgement = judge(market, runPi(market).matching);
    return judgement.verdict === 'stable' ? judgement : undefined;
  }

  private reduced(): Reduced {
    const { market } = this.request;
    return (this.remainder ??= reduced(market, everyoneContent(market), this.request));
  }

  /** A stable matching. Failing that, the solution has a repair, and says whether it is proven that there is none. */
  private async search(): Promise<Judgement | undefined> {
    const { request } = this;
    const { market, deadline, extraPositions, isFixed } = request;
    const search = quickSearch(market, deadline, isFixed);
    let stable = this.offer(search.repair());
    if (stable) return stable;
    this.update(this.searching(), { loops: loopsOf(search, MOST_LOOPS) });
    const budget = { deadline, ...(extraPositions && deadline === Infinity && BRIEF_PROOF) };
    let hasGained = false;
    const onGain = (): void => {
      hasGained = true;
      this.offer(search.repair());
    };
    // Withdrawing uses a search up, so an answer for whoever cancels takes one of its own.
    const onLong = (): void => void (extraPositions || this.offerCoalitions(quickSearch(market, deadline)));
    const isDecided = await withinBudget(
      async () => (stable = await decide(search, this.reduced(), budget, { onGain, onLong })),
    );
    if (stable) return stable;
    if (hasGained) this.update(this.searching(), { loops: loopsOf(search, MOST_LOOPS) });
    if (isDecided) this.update('None is stable. Looking for the fewest extra positions', { exists: false });
    const { repair, isFewest } = await fewestPositions(search.repair(), { ...request, needsOne: isDecided });
    stable = this.offer(repair, isFewest);
    // If fewer positions are impossible, so are none.
    if (isFewest && !stable) this.update('None is stable', { exists: false });
    return stable ?? (extraPositions && repair ? undefined : this.offerCoalitions(search));
  }

  private searching(): string {
    const { repair } = this.solution;
    const total = repair && totalOf(repair.extra);
    return `Searching${total ? `; stable so far with ${total} extra position${total === 1 ? '' : 's'}` : ''}`;
  }

  /** Checks a repair and makes it known. One that needs no position is returned as a stable matching. */
  private offer(repair: Repair | undefined, isFewest = false): Judgement | undefined {
    if (!repair) return undefined;
    const { market } = this.request;
    const judgement = verified(withExtraPositions(market, repair.extra), repair.matching, everyoneContent(market));
    if (repair.extra.length === 0) return judgement;
    this.solution = { ...this.solution, repair: { ...repair, isFewest } };
    this.update(this.searching(), {});
    return undefined;
  }

  /** The other way out: few blocking coalitions. Now and then even they are not needed. */
  private offerCoalitions(search: RepairSearch): Judgement | undefined {
    const { market } = this.request;
    const matching = withoutExtraPositions(search, Math.min(10_000_000, 20 * quickEffort(market)));
    const judgement = matching && verified(market, matching, contentCouples(market, []));
    if (judgement?.verdict === 'stable') return judgement;
    if (!judgement || judgement.blocking.length >= this.fewestCoalitions) return undefined;
    this.fewestCoalitions = judgement.blocking.length;
    this.update(this.searching(), { matching });
    return undefined;
  }

  private optimizeRepair(given: NonNullable<Solution['repair']>): Promise<void> {
    return optimizeRepair(given, this.goals, this.request, (repair, bounds) => {
      const isNeedless = repair.extra.length === 0;
      this.update('Looking for the best stable matching', {
        repair: {
          ...repair,
          isFewest: given.isFewest || totalOf(repair.extra) <= Number(this.solution.exists === false),
        },
        bounds,
        ...(isNeedless && { exists: true, loops: undefined }),
      });
    });
  }
}
