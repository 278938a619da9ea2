// Decides whether a stable matching exists. The cut-off search and the solver take turns, each twice as long as before.
import type { RepairSearch } from '../cutoffs/search';
import type { Judgement } from '../market/stability';
import { everyoneContent } from './domain';
import { type Reduced, verified, withEncoding } from './search';
import { type Budget, OutOfBudget } from './solver';

/** The first turns, of about a tenth of a second each. */
const FIRST_EFFORT = 5_000_000;
const FIRST_CONFLICTS = 1500;
/** With fewer undecided options, the solver is quick enough to go first. */
const EASY_OPTIONS = 10_000;
/** A larger market has many loops, which a wandering search never has all at rest together. */
const WANDERING_OPTIONS = 200_000;

export interface DecideBudget extends Budget {
  readonly mostTurns?: number;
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
  const everyone = everyoneContent(market);
  const searchOn = (effort: number): Judgement | undefined => {
    if (market.effective.length <= WANDERING_OPTIONS) while (search.wander(effort, budget.deadline)) onGain();
    if (search.improve(effort, budget.deadline)) onGain();
    const repair = search.repair();
    return repair?.extra.length === 0 ? verified(market, repair.matching, everyone) : undefined;
  };
  const openOptions = domain.live.reduce((sum, live) => sum + live, undecided - market.applicantNames.length);
  const early = openOptions > EASY_OPTIONS ? searchOn(4 * FIRST_EFFORT) : undefined;
  return (
    early ??
    withEncoding(market, domain, everyone, budget, (encoding) => {
      for (let turn = 0; turn < (budget.mostTurns ?? Infinity); turn++) {
        const scale = 2 ** Math.min(turn, 12);
        // Near the search's best is a good place to look, but a poor one to stay for a proof.
        const endSuggestion =
          turn % 2 === 1 ? encoding.solver.suggest(encoding.literalsOf(search.state.held)) : undefined;
        const answer = encoding.solver.solveWithin(FIRST_CONFLICTS * scale);
        if (answer !== undefined) return answer ? verified(market, encoding.solution(), everyone) : undefined;
        endSuggestion?.();
        if (turn === 0) onLong();
        const found = searchOn(FIRST_EFFORT * scale);
        if (found) return found;
      }
      throw new OutOfBudget();
    })
  );
}
