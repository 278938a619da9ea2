import { groupSize, jobSize, limitsOf, type Limits } from '../../model/market/limits';
import { hasCouples, NONE, type Market } from '../../model/market/market';
import { hasRankedPeople } from '../../model/market/ranks';
import { jobsOfGroup } from '../../model/market/rules';
import type { Judgement } from '../../model/market/stability';
import { atMost, charge, SECOND, shareOf, withinBudget, type Budget } from '../budget';
import { drawCriterion } from '../goals/choices';
import { lossOf, type Criterion } from '../goals/criterion';
import { isOpenEnded, turnScale, type Method, type Search } from '../method';
import { settled } from '../moves/settle';
import type { Domain } from '../reduction/domain';
import { MatchingProgram } from './matching-program';
import { minimizeProgram } from './program';
import { StabilityRows } from './stability-rows';

// The integer program as a method: it proves optima with ties and rules, and draws among them where there are couples.

/** With more open options, even the first linear program would take minutes. */
const MOST_OPTIONS = 30_000;
const [FEW_OPTIONS, WAITING_TURNS] = [500, 2];
const FIRST_TURN = 30 * SECOND;
const DRAW_EFFORT = 1.5 * SECOND;
/** What a criterion may take of the rest, where later ones are waiting. */
const EARLIER_SHARE = 0.6;

function isWithinReach({ market, reduced }: Search): boolean {
  return isOpenEnded(market) && reduced().openOptions <= MOST_OPTIONS;
}

/** Where no one ranks and there are no couples, a blocking single can move at no cost to criteria that follow the lists. */
function needsStability(market: Market, criteria: readonly Criterion[]): boolean {
  return hasCouples(market) || hasRankedPeople(market) || criteria.some(({ followsLists }) => !followsLists);
}

/** The matchings of a domain that keep the rules. By job that may close, `runs` says that it does not. */
export function keepingRules(
  market: Market,
  domain: Domain,
): { matchings: MatchingProgram; runs: (number | undefined)[] } {
  const matchings = new MatchingProgram(market, domain);
  const limits = limitsOf(market);
  for (const group of limits?.groups ?? []) {
    const { rules } = limits as Limits;
    matchings.requireSize(matchings.peopleAt(jobsOfGroup(rules, group)), groupSize(rules, group));
  }
  return {
    matchings,
    runs: market.jobNames.map((_, job) => matchings.requireSize(matchings.peopleAt([job]), jobSize(market, job))),
  };
}

/** Minimises a criterion, or after the last the draw, among matchings that are no worse than the gate's on those before. */
async function minimizeCriterion(
  { market, gate, reduced }: Search,
  at: number,
  budget: Budget,
  onBound?: (bound: number) => void,
): Promise<number> {
  const criteria = [...gate.criteria.slice(0, at), gate.criteria[at] ?? drawCriterion(market)];
  const lossNow = (): number => lossOf(criteria[at], gate.stable as Judgement);
  const { matchings, runs } = keepingRules(market, reduced().domain);
  const isSpelledOut = needsStability(market, criteria);
  if (isSpelledOut) new StabilityRows(matchings, runs);
  const sums = criteria.map((criterion) => matchings.costsOf(criterion));
  sums
    .slice(0, at)
    .forEach(({ costs, constant }, earlier) => matchings.program.atMost(costs, gate.losses[earlier] - constant));
  const { costs, constant } = sums[at];
  const offer = (values: ArrayLike<number>): void => {
    const matching = matchings.matchingOf(values);
    if (!gate.offer(matching)) gate.offer(settled(market, matching, { deadline: Infinity }).matching);
  };
  const task = {
    costs,
    start: matchings.valuesOf(gate.stable as Judgement),
    known: lossNow() - constant,
    onSolution: offer,
    onBound: (bound: number) => onBound?.(bound + constant),
  };
  const bound = constant + (await minimizeProgram(matchings.program, task, budget));
  return bound <= lossNow() ? bound : -Infinity;
}

/** The open criteria, as long as a bound on them stays true. `isFirst` says that another waits for its turn. */
function* criteriaInTurn({ market, gate }: Search): Generator<{ at: number; isFirst: boolean }> {
  const { criteria } = gate;
  const second = gate.firstOpen + 1;
  // Nearly every matching is equal on a count alone, which HiGHS finds hard. Better choices lead it to better counts.
  if (second > 0 && second < criteria.length && !gate.isProven(second) && !needsStability(market, criteria))
    yield { at: second, isFirst: false };
  for (let at = gate.firstOpen; at !== NONE && at < criteria.length && at <= gate.firstOpen + 1; at++)
    if (!gate.isProven(at)) yield { at, isFirst: at + 1 < criteria.length && !gate.isProven(at + 1) };
}

export const INTEGER_OPTIMUM: Method = {
  handles: isWithinReach,
  async *steps(search) {
    const { gate } = search;
    // With one criterion, annealing mostly reaches the flow's bound before HiGHS has got going.
    if (gate.criteria.length === 1 && search.reduced().openOptions > FEW_OPTIONS)
      for (let turn = 0; turn < WAITING_TURNS; turn++) yield;
    for (let turn = 0; ; turn++) {
      const budget = atMost(search.budget, FIRST_TURN * turnScale(2 * turn));
      let isExhausted = true;
      for (const { at, isFirst } of criteriaInTurn(search)) {
        const share = isFirst ? shareOf(budget, EARLIER_SHARE) : budget;
        const raise = (bound: number): void => gate.raiseBound(at, bound);
        await withinBudget(async () => raise(await minimizeCriterion(search, at, share, raise)));
        gate.tell();
        isExhausted &&= !charge(share);
      }
      // Where its rows are not all of stability, it may have said all that it can.
      if (isExhausted) return;
      yield;
    }
  },
};

/** A flow cannot weigh a couple against two singles. */
export const INTEGER_DRAW: Method = {
  handles: (search) => hasCouples(search.market) && search.gate.isOptimal && isWithinReach(search),
  async steps(search) {
    await minimizeCriterion(search, search.gate.criteria.length, atMost(search.budget, DRAW_EFFORT));
  },
};
