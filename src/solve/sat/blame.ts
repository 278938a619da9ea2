// Narrows down the couples that keep a market from having a stable matching.
import type { ApplicantId } from '../../model/market/ids';
import { couplesOf, optionsOf, type Market } from '../../model/market/market';
import { hasMinimums } from '../../model/market/rules';
import type { Judgement } from '../../model/market/stability';
import { charge, shareOf, withinBudget, type Budget } from '../budget';
import { contentCouples } from '../reduction/domain';
import { independentPart } from '../reduction/parts';
import { blockingApplicants, findContented } from './search';

/** How many of the best matching's blocking couples are tried for a part of the market that fails by itself. */
const PARTS_TRIED = 8;

/**
 * In a market with no stable matching, shrinks the set of couples of which one blocks every semi-stable matching.
 * A couple that is left out of the set stays in the market with its list, and is only allowed to block.
 */
export class Blame {
  couples: ApplicantId[];
  /** The whole market, or an independent part of it that holds all the blamed couples. */
  market: Market;
  /** Couples that alone, of those blamed, block some semi-stable matching. */
  private readonly needed = new Set<ApplicantId>();

  constructor(
    private readonly best: Judgement,
    private readonly budget: Budget,
    private readonly onSmaller: () => void,
  ) {
    this.market = best.market;
    this.couples = couplesOf(this.market);
    this.learnFrom(best);
  }

  /** Whether it is proven that no couple can be left out. */
  get isMinimal(): boolean {
    return this.couples.length === 1 || this.couples.every((couple) => this.needed.has(couple));
  }

  async confineToPart(): Promise<void> {
    const whole = this.market;
    // Without their people, the other parts' minimums could not be met.
    if (hasMinimums(whole)) return;
    for (const suspect of blockingApplicants(this.best).slice(0, PARTS_TRIED)) {
      const part = independentPart(whole, suspect);
      if (part.effectiveCount === whole.effectiveCount) return;
      const inside = this.couples.filter((couple) => optionsOf(part, couple).some((option) => part.effective[option]));
      if (part.effectiveCount < this.market.effectiveCount && (await this.suffice(inside, part))) this.market = part;
    }
  }

  /** Leaves out ever smaller groups, down to single couples. */
  async shrink(): Promise<void> {
    const suspects = new Set(blockingApplicants(this.best));
    await this.tryWithout(this.couples.filter((couple) => !suspects.has(couple)));
    for (let size = this.couples.length; size > 1;) {
      size = Math.ceil(size / 2);
      const candidates = this.couples.filter((couple) => !this.needed.has(couple));
      for (let from = 0; from < candidates.length && !charge(this.budget); from += size) {
        await this.tryWithout(candidates.slice(from, from + size));
      }
    }
  }

  private async tryWithout(couples: readonly ApplicantId[]): Promise<void> {
    const leftOut = new Set(couples.filter((couple) => !this.needed.has(couple)));
    const rest = this.couples.filter((couple) => !leftOut.has(couple));
    if (rest.length < this.couples.length) await this.suffice(rest, this.market);
  }

  /** Blames just these couples, if it can be proven in time that they are enough. */
  private async suffice(couples: ApplicantId[], market: Market): Promise<boolean> {
    if (couples.length === 0) return false;
    // One hard test must not use up the time of the many easy ones.
    const budget = shareOf(this.budget, 0.5);
    await withinBudget(async () => {
      const counterexample = await findContented(market, contentCouples(market, couples), budget);
      if (counterexample) return market === this.market ? this.learnFrom(counterexample) : undefined;
      this.couples = couples;
      this.learnFrom(this.best);
      this.onSmaller();
    });
    return this.couples === couples;
  }

  private learnFrom(semiStable: Judgement): void {
    const blamed = new Set(this.couples);
    const blockers = blockingApplicants(semiStable).filter((couple) => blamed.has(couple));
    if (blockers.length === 1) this.needed.add(blockers[0]);
  }
}
