import { NONE, type Matching } from '../model/market/market';
import { overflowOf, totalOf, withExtraPositions } from '../model/market/positions';
import { judge, type Judgement, type Verdict } from '../model/market/stability';
import type { Stop } from './budget';
import { winsDraw } from './goals/choices';
import { lossOf, type Criterion } from './goals/criterion';
import { criteriaOf } from './goals/goals';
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
  /** The draw chooses among matchings that are equal on those. */
  readonly isDrawn: boolean;
  /** The best stable matching, and its loss on each criterion. */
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
  private repairCosts?: readonly number[];
  private repairBounds?: readonly number[];
  private lastNews = Date.now();

  constructor(
    private readonly problem: PresentedProblem,
    private readonly onNews: () => void = () => {},
  ) {
    this.criteria = criteriaOf(problem.market, problem.goals);
    this.isDrawn = problem.isDrawn === true;
    this.bounds = this.criteria.map(() => -Infinity);
  }

  /** Keeps a matching of the market as it is, if it is better. Says whether it is stable. */
  offer(matching: Matching): boolean {
    const { market } = this.problem;
    if (overflowOf(market, matching).length > 0) return false;
    const judgement = judge(market, matching);
    if (judgement.verdict === 'stable') {
      const losses = this.criteria.map((criterion) => lossOf(criterion, judgement));
      const order = this.stable ? compareLosses(losses, this.losses) : -1;
      if (order > 0 || (order === 0 && !(this.isDrawn && winsDraw(judgement, this.stable as Judgement)))) return true;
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
    const isSame = matching === this.repair?.matching && String(extra) === String(this.repair.extra);
    const costs = isSame ? this.repairCosts : this.costsOf(repair);
    if (!costs || (this.repairCosts && compareLosses(costs, this.repairCosts) > 0)) return;
    [this.repair, this.repairCosts, this.repairBounds] = [repair, costs, bounds];
    this.tell();
  }

  /** Nothing if it is no repair that the problem allows. */
  private costsOf({ extra, matching }: Repair): number[] | undefined {
    const { isFixed, goals } = this.problem;
    const market = withExtraPositions(this.problem.market, extra);
    if (extra.some(([job]) => isFixed?.[job]) || overflowOf(market, matching).length > 0) return undefined;
    const judgement = judge(market, matching);
    if (judgement.verdict !== 'stable') return undefined;
    return [totalOf(extra), ...criteriaOf(market, goals).map((criterion) => lossOf(criterion, judgement))];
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
