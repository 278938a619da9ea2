import type { ApplicantId, Column, OptionId } from '../../model/market/ids';
import { matchingOfOptions } from '../../model/market/market';
import { withExtraPositions, type ExtraPositions } from '../../model/market/positions';
import { effortLeft, spend } from '../budget';
import type { Gate } from '../gate';
import { briefTurns, hasNoLimits, isBrief, isHardToDecide, turnScale, type Method, type Search } from '../method';
import { everyoneContent } from '../reduction/domain';
import { reduced, type Reduced } from '../sat/search';
import { loopsOf } from './loops';
import { LARGE_OPTIONS, quickEffort, quickSearch, type RepairSearch } from './search';
import { withoutExtraPositions } from './withdrawals';

// The overflow search as a method: for a stable matching or a repair, and for few coalitions.

const MOST_LOOPS = 20;
/** The search's steps in a unit of effort. */
export const STEPS_A_UNIT = 25;

/** What withdrawing goes on from, once existence is settled or given up. */
const lastSearches = new WeakMap<Gate, RepairSearch>();

function* turns(
  { problem, budget }: Search,
  search: RepairSearch,
  remainder: () => Reduced,
  offer: (hasGained: boolean) => void,
): Generator<void> {
  const { market, state } = search;
  const effortOf = (turn: number): number => quickEffort(market) * (turn < 0 ? 4 : turnScale(turn));
  yield;
  const mostTurns = isBrief(problem) ? briefTurns(remainder()) : Infinity;
  for (let turn = isHardToDecide(remainder()) ? -1 : 0; turn < mostTurns; turn++) {
    const [before, effort] = [state.effort, Math.min(effortOf(turn), STEPS_A_UNIT * effortLeft(budget))];
    // A wandering search never has all loops of a large market at rest together.
    if (market.effective.length <= LARGE_OPTIONS) while (search.wander(effort, budget.deadline)) offer(true);
    const hasGained = search.improve(effort, budget.deadline);
    // So that a longer search makes the offer of a brief one, unless it finds a smaller.
    if (hasGained || turn < briefTurns(remainder())) offer(hasGained);
    spend(budget, (state.effort - before) / STEPS_A_UNIT);
    yield;
  }
}

export const OVERFLOW: Method = {
  handles: hasNoLimits,
  *steps(given) {
    const { market, problem, gate, budget } = given;
    const search = quickSearch(market, budget.deadline, problem.isFixed);
    lastSearches.set(gate, search);
    const offer = (hasGained: boolean): void => {
      const repair = search.repair();
      gate.offerRepair(repair);
      if (hasGained && !gate.stable) gate.learn({ loops: loopsOf(search, MOST_LOOPS) });
    };
    offer(true);
    yield* turns(given, search, given.reduced, offer);
  },
};

/** The search that made an offer is the same on every run, so on the market without the positions it gets there again. */
export const OVERFLOW_AS_OFFERED: Method = {
  handles: (search) => hasNoLimits(search) && Boolean(search.problem.added?.length),
  *steps(given) {
    const { problem, gate, budget } = given;
    const added = problem.added as ExtraPositions;
    const market = withExtraPositions(
      given.market,
      added.map(([job, count]) => [job, -count]),
    );
    const search = quickSearch(market, budget.deadline, problem.isFixed, added);
    const offer = (): void => void gate.offer(matchingOfOptions(market, search.state.held));
    offer();
    const remainder = reduced(market, everyoneContent(market), budget);
    yield* turns(given, search, () => remainder, offer);
  },
};

/** Each applicant's option in the overflow search's best state, which is a good place for a solver to look. */
export function overflowState(gate: Gate): Column<ApplicantId, OptionId> | undefined {
  return lastSearches.get(gate)?.state.held;
}

function withdraw({ market, gate }: Search, search: RepairSearch): void {
  const matching = withoutExtraPositions(search, Math.min(10_000_000, 20 * quickEffort(market)));
  if (matching) gate.offer(matching);
}

/** For whoever cancels a long search. Withdrawing uses a search up, so it takes one of its own. */
export const WITHDRAWING_MEANWHILE: Method = {
  handles: (search) => hasNoLimits(search) && !search.problem.extraPositions && !search.problem.onlyStable,
  *steps(search) {
    yield;
    if (isHardToDecide(search.reduced())) yield;
    withdraw(search, quickSearch(search.market, search.budget.deadline));
  },
};

/** The other way out: few blocking coalitions. Now and then even they are not needed. */
export const WITHDRAWING: Method = {
  steps(search) {
    const last = lastSearches.get(search.gate);
    if (last) withdraw(search, last);
  },
};
