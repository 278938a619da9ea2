import { NONE, type Matching } from '../model/market/market';
import { overflowOf, totalOf, withExtraPositions } from '../model/market/positions';
import { judge, type Judgement, type Verdict } from '../model/market/stability';
import type { Stop } from './budget';
import { drawCriterion } from './goals/choices';
import { lossOf, type Criterion } from './goals/criterion';
import { criteriaOf } from './goals/goals';
import { isOpenEnded } from './method';
import type { Loop } from './overflow/loops';
import type { PresentedProblem, Repair } from './problem';
import type { Blamed, Clash, SearchResult } from './search-result';

// The one gate: it judges every candidate against the whole problem, and keeps the best with what is proven of it.

/** Bounds can rise thousands of times a second, and each piece of news copies a matching. */
const BOUND_NEWS_MS = 200;

/** Below 0 if the first is better. */
function compareLosses(one: readonly number[], other: readonly number[]): number {
  const deciding = one.findIndex((loss, at) => loss !== other[at]);
  return deciding < 0 ? 0 : one[deciding] - other[deciding];
}

const NEARNESS: readonly Verdict[] = ['stable', 'semi-stable', 'unstable', 'irrational', 'against-rules'];

/** Of two matchings that are not stable, whether the first is nearer to that. */
export function isNearerToStable(one: Judgement, other: Judgement): boolean {
  const faults = ({ verdict, blocking }: Judgement): number[] => [NEARNESS.indexOf(verdict), blocking.length];
  return compareLosses(faults(one), faults(other)) < 0;
}

export class Gate {
  readonly criteria: readonly Criterion[];
  /** Chooses among matchings that are equal on those. It is never proven, and no one is told its value. */
  readonly draw?: Criterion;
  /** The best stable matching, and its loss on each criterion and then on the draw. */
  stable?: Judgement;
  losses: readonly number[] = [];
  repair?: Repair;
  /** Of those that keep the rules, the nearest to stable. Without caps and minimums it is semi-stable. */
  nearest?: Judgement;
  /** What methods have proven or noticed, besides the bounds. */
  facts: {
    readonly isRefuted?: boolean;
    /** No matching at all keeps the rules. */
    readonly breaksRules?: boolean;
    readonly clash?: Clash;
    /** No equally good stable matching does better in the draw. */
    readonly isDrawSettled?: boolean;
    /** A repair needs at least this many. */
    readonly leastPositions?: number;
    readonly hasFewestCoalitions?: boolean;
    readonly blame?: Blamed;
    readonly loops?: readonly Loop[];
    readonly stop?: Stop;
  } = {};
  private readonly bounds: number[];
  private repairBounds?: readonly number[];
  private lastNews = Date.now();

  constructor(
    private readonly problem: PresentedProblem,
    private readonly onNews: () => void = () => {},
  ) {
    this.criteria = criteriaOf(problem.market, problem.goals);
    this.draw = problem.isDrawn && isOpenEnded(problem.market) ? drawCriterion(problem.market) : undefined;
    this.bounds = this.criteria.map(() => -Infinity);
  }

  /** The criteria, and then the draw. */
  get order(): readonly Criterion[] {
    return this.draw ? [...this.criteria, this.draw] : this.criteria;
  }

  /** Keeps a matching of the market as it is, if it is better. Says whether it is stable. */
  offer(matching: Matching): boolean {
    const { market } = this.problem;
    if (overflowOf(market, matching).length > 0) return false;
    const judgement = judge(market, matching);
    if (judgement.verdict === 'stable') {
      const losses = this.order.map((criterion) => lossOf(criterion, judgement));
      if (this.stable && compareLosses(losses, this.losses) >= 0) return true;
      [this.stable, this.losses] = [judgement, losses];
      // A matching in hand outweighs any solver's claim.
      const belied = this.bounds.findIndex((bound, at) => bound !== losses[at]);
      if (belied >= 0 && this.bounds[belied] > losses[belied]) this.bounds.fill(-Infinity, belied);
      this.tell();
    } else if (NEARNESS.indexOf(judgement.verdict) < 3 && !this.stable) {
      if (this.nearest && !isNearerToStable(judgement, this.nearest)) return false;
      this.nearest = judgement;
      this.tell();
    }
    return judgement.verdict === 'stable';
  }

  /** Fewer positions count first, then the goals; of equals the later is kept. `bounds` are about its market. */
  offerRepair(repair: Repair | undefined, bounds?: readonly number[]): void {
    if (!repair) return;
    const { extra, matching } = repair;
    if (extra.length === 0) return void this.offer(matching);
    const market = withExtraPositions(this.problem.market, extra);
    if (extra.some(([job]) => this.problem.isFixed?.[job]) || overflowOf(market, matching).length > 0) return;
    if (judge(market, matching).verdict !== 'stable') return;
    if (this.repair && compareLosses(this.costsOf(repair), this.costsOf(this.repair)) > 0) return;
    [this.repair, this.repairBounds] = [repair, bounds];
    this.tell();
  }

  private costsOf({ extra, matching }: Repair): number[] {
    const market = withExtraPositions(this.problem.market, extra);
    const criteria = criteriaOf(market, this.problem.goals);
    const judgement = criteria.length > 0 && judge(market, matching);
    return [totalOf(extra), ...(judgement ? criteria.map((criterion) => lossOf(criterion, judgement)) : [])];
  }

  learn(facts: Gate['facts']): void {
    this.facts = { ...this.facts, ...facts };
    this.tell();
  }

  /** The bound may rest on the earlier criteria's losses only once those are proven, so that it stays true. */
  raiseBound(criterion: number, leastLoss: number): void {
    this.bounds[criterion] = Math.max(this.bounds[criterion], Math.ceil(leastLoss));
    if (Date.now() - this.lastNews >= BOUND_NEWS_MS) this.tell();
  }

  isProven(criterion: number): boolean {
    return this.bounds[criterion] >= this.losses[criterion];
  }

  /** The first criterion on which a better stable matching may exist, or NONE. */
  get firstOpen(): number {
    return this.criteria.findIndex((_, criterion) => !this.isProven(criterion));
  }

  get isOptimal(): boolean {
    return this.firstOpen === NONE;
  }

  get hasFewestPositions(): boolean {
    const { isRefuted, leastPositions = 0 } = this.facts;
    return this.repair !== undefined && totalOf(this.repair.extra) <= Math.max(leastPositions, isRefuted ? 1 : 0);
  }

  /** Where none is stable, one coalition cannot be beaten. */
  get hasFewestCoalitions(): boolean {
    const { verdict, blocking } = this.nearest ?? {};
    return verdict === 'semi-stable' && (this.facts.hasFewestCoalitions === true || blocking?.length === 1);
  }

  get result(): SearchResult {
    const { isRefuted, loops, blame, stop, clash } = this.facts;
    if (this.stable) {
      const hasBounds = this.bounds.length > 0 && this.bounds.every(Number.isFinite);
      const bounds = hasBounds ? [...this.bounds] : undefined;
      return { kind: 'stable', exists: true, matching: this.stable.matching, bounds, stop };
    }
    if (clash) return { kind: 'clash', exists: false, clash };
    const repair = this.repair && { ...this.repair, isFewest: this.hasFewestPositions };
    if (repair && this.problem.extraPositions) {
      const exists = isRefuted ? false : null;
      return { kind: 'repaired', exists, matching: repair.matching, repair, bounds: this.repairBounds, loops, stop };
    }
    const known = { matching: this.nearest?.matching, repair, loops, stop };
    if (!isRefuted) return { kind: 'undecided', exists: null, ...known };
    return { kind: 'none', exists: false, ...known, blame, hasFewestCoalitions: this.hasFewestCoalitions };
  }

  tell(): void {
    this.lastNews = Date.now();
    this.onNews();
  }
}
