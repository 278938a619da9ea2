import { Random } from '../../model/lottery/random';
import type { ApplicantId, Flags, JobId, OptionId } from '../../model/market/ids';
import { limitsOf, type Limits } from '../../model/market/limits';
import { hasCouples, matchingOfOptions, NONE, range, singlesOf, type Market } from '../../model/market/market';
import { hasRankedPeople, hasTies } from '../../model/market/ranks';
import { judge } from '../../model/market/stability';
import { atMost, charge, SECOND, spend } from '../budget';
import { costOfOption, lossOf, type Criterion } from '../goals/criterion';
import { hasLimits, turnScale, type Method } from '../method';
import { judgingEffort, settled } from '../moves/settle';
import { Proposals } from './proposals';

// Deferred acceptance as a method: for a first stable matching, for the singles' best, and over which jobs close.

/** A proposal's effort, as measured. */
const PROPOSAL_EFFORT = 0.15;
const FIRST_CLOSING = 0.4 * SECOND;
/** A step that loses this much, in choices, is kept once in e times. */
const TEMPERATURE = 1.2;

export const PROPOSALS: Method = {
  handles: hasLimits,
  steps({ market, gate, budget }) {
    const matching = matchingOfOptions(
      market,
      new Proposals(market).runClosing(new Uint8Array(market.jobNames.length)),
    );
    // Where groups only cap, quotas are the quicker way to place the couples.
    const { hasMinimums, hasRankingCaps } = limitsOf(market) as Limits;
    if (!gate.offer(matching) && (hasMinimums || hasRankingCaps))
      gate.offer(settled(market, matching, budget).matching);
  },
};

/** With strict lists and no couples, bare caps or minimums, it gives every single their best stable place at once. */
export const BEST_PROPOSALS: Method = {
  handles: ({ market }) => !hasCouples(market) && !limitsOf(market)?.hasMinimums && !limitsOf(market)?.hasBareCaps,
  steps({ market, gate }) {
    const matching = matchingOfOptions(market, new Proposals(market).run());
    if (!gate.offer(matching) || hasTies(market)) return;
    const best = judge(market, matching);
    const firstOther = gate.criteria.findIndex(({ followsLists }) => !followsLists);
    gate.criteria
      .slice(0, firstOther < 0 ? Infinity : firstOther)
      .forEach((each, at) => gate.raiseBound(at, lossOf(each, best)));
    if (firstOther < 0) gate.learn({ isDrawSettled: true });
  },
};

/** Anneals over which jobs close: a step opens one or closes one, and then those close that have become too small. */
export const CLOSING: Method = {
  handles: ({ market }) => market.rules?.mayClose.includes(1) === true && !hasCouples(market),
  *steps({ market, gate, budget }) {
    const [proposals, random] = [new Proposals(market), new Random(1)];
    const closable = range(0, market.jobNames.length).filter((job) => market.rules?.mayClose[job]);
    const costOf = steeringCost(market, gate.criteria);
    let closed: Flags<JobId> = new Uint8Array(market.jobNames.length);
    let [current, least] = [Infinity, Infinity];
    for (let turn = 0; ; turn++) {
      const share = atMost(budget, FIRST_CLOSING * (hasRankedPeople(market) ? 4 : 1) * turnScale(turn));
      while (!charge(share, PROPOSAL_EFFORT * proposals.effort) && !gate.isOptimal) {
        proposals.effort = 0;
        const trial: Flags<JobId> = closed.slice();
        for (let flips = 1 + random.below(2); flips > 0 && current < Infinity; flips--)
          trial[closable[random.below(closable.length)]] ^= 1;
        const held = proposals.runClosing(trial);
        const cost = costOf(held);
        if (cost < current - TEMPERATURE * Math.log(1 - random.fraction())) [closed, current] = [trial, cost];
        if (cost >= least) continue;
        least = cost;
        spend(budget, judgingEffort(market));
        gate.offer(matchingOfOptions(market, held));
      }
      yield;
    }
  },
};

/** Each criterion outweighs the next a few times. This only steers; the gate compares exactly. */
function steeringCost(market: Market, criteria: readonly Criterion[]): (held: Int32Array) => number {
  const [leading, singles] = [criteria.slice(0, 3), singlesOf(market)];
  const weighed = (applicant: ApplicantId, option: OptionId): number =>
    leading.reduce((sum, criterion) => 6 * sum + costOfOption(market, criterion, applicant, option), 0);
  const ofOption = Float64Array.from(market.applicantOfOption, weighed);
  const ofNone = singles.map((single) => weighed(single, NONE));
  return (held) => held.reduce((sum, option, single) => sum + (option === NONE ? ofNone[single] : ofOption[option]), 0);
}
