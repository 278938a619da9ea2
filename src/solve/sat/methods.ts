import type { Market } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { atMost, OutOfBudget, SECOND, shareOf, stopOf, type Budget } from '../budget';
import type { Gate } from '../gate';
import {
  briefTurns,
  hasLimits,
  isBrief,
  isHardToDecide,
  isOpenEnded,
  turnScale,
  type Method,
  type Search,
} from '../method';
import { overflowState } from '../overflow/methods';
import { contentCouples, everyoneContent } from '../reduction/domain';
import { Blame } from './blame';
import { costsOf } from './costs';
import type { Encoding } from './encoding';
import { FewestBlocking } from './fewest-blocking';
import { minimize } from './minimize';
import { encode, findContented, withEncoding } from './search';
import { affordableConflicts, openSolver } from './solver';

// The SAT solver as a method. It is the complete one: given time, it answers every question.

/** The first turn at existence, in conflicts. */
const [LEAST_CONFLICTS, MOST_CONFLICTS] = [300, 1500];
const BRIEF_VARIABLES = 250_000;
/** Beyond this, what a search can do without would need gigabytes. */
const OPTIONAL_VARIABLES = 1_500_000;
/** Without a deadline, a market with more options (about 1,500 people) gets only the attempts that end quickly. */
const LARGE_MARKET_OPTIONS = 20_000;
/** With more open options and many stable matchings, the clauses alone would take all of the usual effort. */
const MOST_PROVEN_OPTIONS = 100_000;
const FIRST_PROOF = 0.3 * SECOND;

export const SAT_EXISTENCE: Method = {
  async *steps({ market, problem, gate, budget, reduced }) {
    const remainder = reduced();
    if (isHardToDecide(remainder)) yield;
    const firstConflicts = Math.max(LEAST_CONFLICTS, affordableConflicts(remainder.openOptions + 1, MOST_CONFLICTS));
    const solver = await openSolver(isBrief(problem) ? { ...budget, mostVariables: BRIEF_VARIABLES } : budget);
    try {
      const encoding = solver.guarded(() => encode(market, remainder.domain, everyoneContent(market), solver));
      for (let turn = 0; !isBrief(problem) || turn < briefTurns(remainder); turn++) {
        // Near the overflow search's best is a good place to look, but a poor one to stay for a proof.
        const near = turn % 2 === 1 ? overflowState(gate) : undefined;
        const endSuggestion = near && solver.suggest(encoding.literalsOf(near));
        const answer = solver.guarded(() => solver.solveWithin(firstConflicts * turnScale(turn)));
        if (answer === false) return gate.learn({ isRefuted: true });
        if (answer) return offerSolution(gate, encoding);
        endSuggestion?.();
        yield;
      }
    } finally {
      solver.dispose();
    }
  },
};

/** The solver's proofs rest on its clauses, so one matching of theirs that is not stable is a fault in Matchwright. */
function offerSolution(gate: Gate, encoding: Encoding): void {
  if (!gate.offer(encoding.solution())) throw new Error("the solver's matching failed the stability check");
}

/** With strict lists and no limits it runs until it has a proof. Otherwise it starts afresh in each turn, from the best so far. */
export const SAT_OPTIMUM: Method = {
  async *steps(search) {
    if (!isOpenEnded(search.market)) return await proveCriteria(search, search.budget);
    if (search.reduced().openOptions > MOST_PROVEN_OPTIONS) throw new OutOfBudget('size');
    for (let turn = 0; ; turn++) {
      const budget = { ...atMost(search.budget, FIRST_PROOF * turnScale(turn)), mostVariables: OPTIONAL_VARIABLES };
      const stop = await stopOf(() => proveCriteria(search, budget));
      if (stop === 'size' || stop === 'memory') throw new OutOfBudget(stop);
      yield;
    }
  },
};

/** Settles one criterion after another. */
function proveCriteria({ market, gate, reduced }: Search, budget: Budget): Promise<void> {
  return withEncoding(market, reduced().domain, everyoneContent(market), budget, (encoding) => {
    for (let at = 0; at < gate.criteria.length && !gate.isOptimal; at++) {
      const { costs, constant } = costsOf(encoding, gate.criteria[at]);
      const keepOptimal = minimize(
        encoding.solver,
        costs,
        () => offerSolution(gate, encoding),
        () => gate.losses[at] - constant,
        (lowerBound) => gate.raiseBound(at, lowerBound + constant),
      );
      if (!gate.isOptimal) keepOptimal();
    }
  });
}

function isThorough({ deadline }: Budget, { effectiveCount }: Market): boolean {
  return deadline < Infinity || effectiveCount <= LARGE_MARKET_OPTIONS;
}

/** Under limits, the other methods may not have come upon a semi-stable matching. There need not be one. */
export const SAT_SEMI_STABLE: Method = {
  handles: (search) => hasLimits(search) && search.gate.nearest?.verdict !== 'semi-stable',
  async steps({ market, gate, budget }) {
    const found = await findContented(market, contentCouples(market, []), {
      ...shareOf(budget, 0.5),
      mostVariables: OPTIONAL_VARIABLES,
    });
    if (found) gate.offer(found.matching);
  },
};

export const SAT_COALITIONS: Method = {
  handles: ({ gate, budget, market }) =>
    gate.facts.isRefuted === true && gate.nearest?.verdict === 'semi-stable' && isThorough(budget, market),
  async steps({ gate, budget: given, reduced }) {
    const budget = { ...given, mostVariables: OPTIONAL_VARIABLES };
    const fewest = new FewestBlocking(gate.nearest as Judgement, ({ matching }) => gate.offer(matching));
    await fewest.searchNearStable(reduced().domain, shareOf(budget, 0.75));
    gate.learn({ hasFewestCoalitions: await fewest.searchEverywhere(budget) });
  },
};

export const BLAMING: Method = {
  handles: ({ gate }) => gate.nearest?.verdict === 'semi-stable',
  async steps({ gate, budget }) {
    const report = (): void => gate.learn({ blame: { couples: blame.couples, minimal: blame.isMinimal } });
    const blame: Blame = new Blame(gate.nearest as Judgement, { ...budget, mostVariables: OPTIONAL_VARIABLES }, report);
    report();
    await blame.confineToPart();
    if (isThorough(budget, blame.market)) await blame.shrink();
    report();
  },
};
