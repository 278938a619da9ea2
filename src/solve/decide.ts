// Decides whether a stable matching exists. The cut-off search and the solver take turns, each twice as long as before.
import type { Judgement } from '../model/market/stability';
import { LARGE_OPTIONS, quickEffort, type RepairSearch } from './overflow/search';
import { everyoneContent } from './reduction/domain';
import { type Reduced, verified, withEncoding } from './sat/search';
import { affordableConflicts, type Budget, OutOfBudget } from './sat/solver';

/** The solver's first turn, in conflicts. */
const [LEAST_CONFLICTS, MOST_CONFLICTS] = [300, 1500];
/** With fewer undecided options, the solver is quick enough to go first. */
const EASY_OPTIONS = 10_000;

export interface DecideBudget extends Budget {
  /** Gives up after as many turns as take a few seconds. */
  readonly isBrief?: boolean;
}

/** A stable matching, or nothing if there is provably none. */
export async function decide(
  search: RepairSearch,
  { domain, undecided, atHand }: Reduced,
  budget: DecideBudget,
  { onGain, onLong }: { readonly onGain: () => void; readonly onLong: () => void },
): Promise<Judgement | undefined> {
  const { market } = search;
  if (atHand || undecided === 0) return atHand;
  const firstEffort = quickEffort(market);
  const everyone = everyoneContent(market);
  const searchOn = (effort: number): Judgement | undefined => {
    // A wandering search never has all loops of a large market at rest together.
    if (market.effective.length <= LARGE_OPTIONS) while (search.wander(effort, budget.deadline)) onGain();
    if (search.improve(effort, budget.deadline)) onGain();
    const repair = search.repair();
    return repair?.extra.length === 0 ? verified(market, repair.matching, everyone) : undefined;
  };
  const openOptions = domain.live.reduce((sum, live) => sum + live, undecided - market.applicantNames.length);
  const firstConflicts = Math.max(LEAST_CONFLICTS, affordableConflicts(openOptions + 1, MOST_CONFLICTS));
  const mostTurns = !budget.isBrief ? Infinity : openOptions > EASY_OPTIONS ? 2 : 4;
  const early = openOptions > EASY_OPTIONS ? searchOn(4 * firstEffort) : undefined;
  return (
    early ??
    withEncoding(market, domain, everyone, budget, (encoding) => {
      for (let turn = 0; turn < mostTurns; turn++) {
        const scale = 2 ** Math.min(turn, 12);
        // Near the search's best is a good place to look, but a poor one to stay for a proof.
        const endSuggestion =
          turn % 2 === 1 ? encoding.solver.suggest(encoding.literalsOf(search.state.held)) : undefined;
        const answer = encoding.solver.solveWithin(firstConflicts * scale);
        if (answer !== undefined) return answer ? verified(market, encoding.solution(), everyone) : undefined;
        endSuggestion?.();
        if (turn === 0) onLong();
        const found = searchOn(firstEffort * scale);
        if (found) return found;
      }
      throw new OutOfBudget();
    })
  );
}
