import type { ApplicantId, PersonId } from './ids';
import { withEffective } from './index-market';
import { capOf, loadsOf, sizesOf } from './limits';
import { NONE, type Market, type MarketLists, type Matching } from './market';
import type { Rules } from './rule-columns';
import { FREE, hasFixed } from './rules';

// Fixed places, and the market that is left for everyone else.

export function isFixedPerson({ rules }: MarketLists, person: PersonId): boolean {
  return rules !== undefined && rules.fixedJobs[person] !== FREE;
}

export function isFixedApplicant(market: MarketLists, applicant: ApplicantId): boolean {
  return isFixedPerson(market, market.memberStart[applicant]);
}

/** A matching of the `freeMarket`, with the fixed people in their places. */
export function withFixedPlaces(market: MarketLists, matching: Matching): Matching {
  const fixedJobs = hasFixed(market) && market.rules?.fixedJobs;
  return fixedJobs ? matching.map((job, person) => (fixedJobs[person] === FREE ? job : fixedJobs[person])) : matching;
}

export function withoutFixedPlaces(market: MarketLists, matching: Matching): Matching {
  return hasFixed(market) ? matching.map((job, person) => (isFixedPerson(market, person) ? NONE : job)) : matching;
}

const freeMarkets = new WeakMap<Market, Market>();

/**
 * The market in which the fixed people ask for nothing, and every size is less by them. Since they are everyone's
 * rivals, a matching is stable in it just if it is in the whole market with them in their places. All ids stay.
 */
export function freeMarket(market: Market): Market {
  const { rules } = market;
  if (!rules || !hasFixed(market)) return market;
  const free = freeMarkets.get(market) ?? withoutFixed(market, rules);
  freeMarkets.set(market, free);
  return free;
}

function withoutFixed(market: Market, rules: Rules): Market {
  const taken = sizesOf(market, rules.fixedJobs);
  const loads = loadsOf(rules, taken);
  const less = (sizes: Int32Array, by: Int32Array): Int32Array =>
    sizes.map((size, at) => (size === NONE ? NONE : Math.max(0, size - by[at])));
  const unlessTaken = (flags: Int32Array, by: Int32Array): Int32Array =>
    flags.map((flag, at) => (by[at] > 0 ? 0 : flag));
  const isFixed = (half: number): boolean => isFixedApplicant(market, market.applicantOfOption[half >> 1]);
  return withEffective({
    ...market,
    positions: less(market.positions, taken),
    optionJobs: market.optionJobs.map((job, half) => (isFixed(half) ? NONE : job)),
    optionContracts: market.optionContracts.map((contract, half) => (isFixed(half) ? NONE : contract)),
    rules: {
      ...rules,
      minimums: less(rules.minimums, taken),
      mayClose: unlessTaken(rules.mayClose, taken),
      groupPositions: less(rules.groupPositions, loads),
      groupMinimums: less(rules.groupMinimums, loads),
      groupMayClose: unlessTaken(rules.groupMayClose, loads),
      fixedJobs: rules.fixedJobs.map(() => FREE),
      taken,
    },
  });
}

/** Whether the fixed places alone overfill a job or a group. The `freeMarket` then means nothing. */
export function areFixedTooMany(market: MarketLists): boolean {
  const { rules, positions } = market;
  if (!rules || !hasFixed(market)) return false;
  const taken = sizesOf(market, rules.fixedJobs);
  return (
    taken.some((people, job) => people > positions[job]) ||
    loadsOf(rules, taken).some((people, group) => people > capOf(rules, group))
  );
}
