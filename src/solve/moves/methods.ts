import { Random } from '../../model/lottery/random';
import type { OptionId } from '../../model/market/ids';
import { couplesOf, halvesOf, NONE, optionsOf } from '../../model/market/market';
import { addedPositions, neededPositions, withExtraPositions } from '../../model/market/positions';
import { rationalOptions } from '../../model/market/rational';
import { holdersOf, type Judgement } from '../../model/market/stability';
import { atMost, SECOND, spend, withinBudget } from '../budget';
import { hasLimits, type Method } from '../method';
import { isWorthTrimming, judgingEffort, MovingRound, settled, trimmed } from './settle';

// Few blocking coalitions by making moves: from a repair, and by a random walk.

/** In a larger market a step of the walk is too dear. */
const WALKING_OPTIONS = 20_000;
const WALKING_EFFORT = 1.5 * SECOND;
/** The walk ends after this many steps for each option without a gain. */
const STEPS_AN_OPTION = 40;
/** A step to one coalition more is kept once in this many times. */
const UPHILL_ODDS = 8;

export const TRIMMING: Method = {
  steps({ market, gate, budget }) {
    if (gate.repair && isWorthTrimming(gate.repair, gate.nearest))
      gate.offer(trimmed(market, gate.repair, budget).matching);
  },
};

/** A couple takes a pair, mostly one with which it blocks, in the place of anyone who is there. The others settle. */
export const WALKING: Method = {
  handles: ({ market, gate }) => gate.nearest !== undefined && market.effectiveCount <= WALKING_OPTIONS,
  async steps({ market, gate, budget: whole }) {
    const [budget, random] = [atMost(whole, WALKING_EFFORT), new Random(1)];
    const rational = rationalOptions(market);
    const pairs = couplesOf(market).flatMap((couple) => optionsOf(market, couple).filter((option) => rational[option]));
    let current = gate.nearest as Judgement;
    await withinBudget(() => {
      for (let idle = 0; idle < STEPS_AN_OPTION * pairs.length && !gate.stable; idle++) {
        const round = new MovingRound(current);
        const choices = random.below(2) === 0 ? current.blocking : pairs;
        const pair = choices[random.below(choices.length)];
        const job = market.optionJobs[2 * pair + random.below(2)];
        const holders = job === NONE ? [] : holdersOf(current, job);
        if (holders.length > 0) round.lift(market.applicantOfPerson[holders[random.below(holders.length)]]);
        round.move(pair, true);
        spend(budget, judgingEffort(market));
        const next = settled(market, round.matching, budget);
        if (next.verdict !== 'semi-stable' && next.verdict !== 'stable') continue;
        if (UPHILL_ODDS ** (current.blocking.length - next.blocking.length) > random.fraction()) current = next;
        if (next.blocking.length >= (gate.nearest as Judgement).blocking.length) continue;
        gate.offer(next.matching);
        idle = 0;
      }
    });
  },
};

/** More would be no offer that anyone could take. */
const MOST_GRANTED = 200;

/** Under any rules: each couple that still blocks gets the positions that it needs, until none does. */
export const GRANTING: Method = {
  handles: (search) => hasLimits(search) && search.gate.nearest !== undefined && !search.gate.repair,
  steps({ market, problem, gate, budget }) {
    let judgement = gate.nearest as Judgement;
    const mayGrow = (option: OptionId): boolean => halvesOf(market, option).every(({ job }) => !problem.isFixed?.[job]);
    for (let grants = 0; judgement.verdict !== 'stable'; grants++) {
      const option = judgement.blocking.find(mayGrow);
      if (option === undefined || grants >= MOST_GRANTED) return;
      const matching = judgement.matching.slice();
      for (const { person, job } of halvesOf(market, option)) matching[person] = job;
      const enlarged = withExtraPositions(judgement.market, neededPositions(judgement.market, matching));
      judgement = settled(enlarged, matching, budget);
    }
    const { matching } = judgement;
    gate.offerRepair({ matching, extra: addedPositions(market, judgement.market) });
    gate.offerRepair({ matching, extra: neededPositions(market, matching) });
  },
};
