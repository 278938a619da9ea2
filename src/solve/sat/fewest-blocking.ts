// Searches for the semi-stable matching with the fewest blocking coalitions.
import type { ApplicantId } from '../../model/market/ids';
import { couplesOf, halvesOf, isCouple, NONE, optionsOf } from '../../model/market/market';
import { prefersOption } from '../../model/market/ranks';
import type { Judgement } from '../../model/market/stability';
import { spend, withinBudget, type Budget } from '../budget';
import { contentCouples, type ContentApplicants, type Domain } from '../reduction/domain';
import { reduce } from '../reduction/reduce';
import type { Encoding } from './encoding';
import { Costs, minimize } from './minimize';
import { verified, withEncoding } from './search';

/**
 * In a market with no stable matching, looks for semi-stable ones with fewer blocking coalitions than `start`.
 * Trouble is nearly always local, so it starts in the small domain that the reduction leaves for stable matchings,
 * and widens that only around the coalitions that it cannot avoid there.
 */
export class FewestBlocking {
  private readonly couples: ApplicantId[];
  private readonly singles: ContentApplicants;

  constructor(
    public best: Judgement,
    private readonly onBetter: (better: Judgement) => void,
  ) {
    this.couples = couplesOf(best.market);
    this.singles = contentCouples(best.market, []);
  }

  /** One coalition cannot be beaten, since no matching has none. */
  get isUnbeatable(): boolean {
    return this.best.blocking.length === 1;
  }

  /** `stableDomain` is what the reduction leaves when everyone is content. */
  async searchNearStable(stableDomain: Domain, budget: Budget): Promise<void> {
    const nobody = new Uint8Array(this.singles.length);
    const freed = new Set<ApplicantId>();
    await withinBudget(async () => {
      for (let isWider = true; isWider && !this.isUnbeatable;) {
        const content = this.couples.filter((couple) => !freed.has(couple));
        // This domain may hold no semi-stable matching, so singles may block too, and show where to widen it.
        const least = await this.search(
          freed.size === 0 ? stableDomain : this.reduced(content, budget),
          nobody,
          budget,
        );
        if (!least || least.verdict === 'semi-stable') return;
        const before = freed.size;
        for (const couple of couplesNearSingles(least)) freed.add(couple);
        isWider = freed.size > before;
      }
    });
  }

  /** Searches every semi-stable matching, and returns whether that proved the best one optimal. */
  async searchEverywhere(budget: Budget): Promise<boolean> {
    return (
      this.isUnbeatable ||
      (await withinBudget(() => this.search(this.reduced([], budget), this.singles, budget))) ||
      this.isUnbeatable
    );
  }

  /** The domain reduced as if `couples` were content. */
  private reduced(couples: readonly ApplicantId[], budget: Budget): Domain {
    spend(budget, this.best.market.effective.length / 4);
    return reduce(this.best.market, contentCouples(this.best.market, couples));
  }

  /** The last matching found. */
  private async search(domain: Domain, content: ContentApplicants, budget: Budget): Promise<Judgement | undefined> {
    const { market } = this.best;
    let last: Judgement | undefined;
    await withEncoding(market, domain, content, budget, (encoding) => {
      const consider = (): void => {
        last = verified(market, encoding.solution(), content);
        const isBetter = last.verdict === 'semi-stable' && last.blocking.length < this.best.blocking.length;
        if (isBetter) this.onBetter((this.best = last));
      };
      const toBeat = (): number => (this.isUnbeatable ? 0 : this.best.blocking.length);
      minimize(encoding.solver, coalitionCosts(encoding, content), consider, toBeat);
    });
    return last;
  }
}

/** Enough that a single blocks only where that spares several couples' coalitions. */
const SINGLE_COST = 4;

function coalitionCosts(encoding: Encoding, content: ContentApplicants): Costs {
  const { market } = encoding;
  const costs = new Costs();
  for (let option = 0; option < market.effective.length; option++) {
    const applicant = market.applicantOfOption[option];
    if (!content[applicant]) costs.add(encoding.blocks(option), isCouple(market, applicant) ? 1 : SINGLE_COST);
  }
  return costs;
}

/** The couples that hold, or would rather have, a job with which a single blocks. */
function couplesNearSingles({ market, blocking, heldOption }: Judgement): ApplicantId[] {
  const ofSingles = blocking.filter((option) => !isCouple(market, market.applicantOfOption[option]));
  const jobs = new Set(ofSingles.map((option) => market.optionJobs[2 * option]));
  return couplesOf(market).filter((couple) =>
    optionsOf(market, couple).some(
      (option) =>
        (heldOption[couple] === NONE || !prefersOption(market, heldOption[couple], option)) &&
        halvesOf(market, option).some(({ job }) => jobs.has(job)),
    ),
  );
}
