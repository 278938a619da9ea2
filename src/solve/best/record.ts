// The best stable matching so far, and what is proven about each goal.
import type { Matching } from '../../model/market/market';
import { judge, type Judgement } from '../../model/market/stability';
import { lossToValue, type Objective, objectiveLoss } from '../objectives';

export interface Best {
  readonly matching: Matching;
  /** By goal: the best value not ruled out among stable matchings with this one's values for the earlier goals. */
  readonly bounds: readonly number[];
  readonly optimal: boolean;
}

/** Bounds can rise thousands of times a second, and each piece of news copies a matching. */
const BOUND_NEWS_MS = 200;

export class BestSoFar {
  losses: readonly number[];
  private lastNews = Date.now();

  constructor(
    public judgement: Judgement,
    readonly goals: readonly Objective[],
    private readonly leastLosses: number[],
    private readonly onNews: (best: Best) => void,
  ) {
    this.losses = goals.map((goal) => objectiveLoss(judgement, goal));
  }

  isProven(goal: number): boolean {
    return this.leastLosses[goal] >= this.losses[goal];
  }

  get isOptimal(): boolean {
    return this.goals.every((_, goal) => this.isProven(goal));
  }

  /** Keeps a matching that overfills no job if it is stable and better. Says whether it is stable. */
  offer(matching: Matching): boolean {
    const judgement = judge(this.judgement.market, matching);
    if (judgement.verdict === 'stable') this.offerStable(judgement);
    return judgement.verdict === 'stable';
  }

  offerStable(judgement: Judgement): void {
    const losses = this.goals.map((goal) => objectiveLoss(judgement, goal));
    const deciding = losses.findIndex((loss, goal) => loss !== this.losses[goal]);
    if (deciding < 0 || losses[deciding] > this.losses[deciding]) return;
    [this.judgement, this.losses] = [judgement, losses];
    this.tell();
  }

  /** The bound may rest on the earlier goals' values only once those are proven, so that it stays true. */
  raiseBound(goal: number, leastLoss: number): void {
    this.leastLosses[goal] = Math.max(this.leastLosses[goal], Math.ceil(leastLoss));
    if (Date.now() - this.lastNews >= BOUND_NEWS_MS) this.tell();
  }

  tell(): void {
    this.lastNews = Date.now();
    const bounds = this.goals.map((goal, index) => lossToValue(this.leastLosses[index], goal));
    this.onNews({ matching: this.judgement.matching, bounds, optimal: this.isOptimal });
  }
}
