// A short cut to a stable matching in a market with ties.
import { breakTies } from '../algorithms/lottery';
import type { Market } from '../market/market';
import { hasTies } from '../market/ranks';
import { judge, type Judgement } from '../market/stability';
import { everyoneContent } from './domain';
import { findContented, withinBudget } from './search';
import type { Budget } from './solver';

const LOTTERIES = 8;
/** A strict market that takes longer is unlucky, and another lottery is the better bet. */
const LOTTERY_MS = 3000;

/** Strict lists reduce much further, and what is stable under them is stable with the ties. Failure proves nothing. */
export async function findByLottery(market: Market, budget: Budget): Promise<Judgement | undefined> {
  let stable: Judgement | undefined;
  for (let seed = 1; hasTies(market) && !stable && seed <= LOTTERIES && Date.now() < budget.deadline; seed++) {
    await withinBudget(async () => {
      const strict = breakTies(market, seed).market;
      const deadline = Math.min(budget.deadline, Date.now() + LOTTERY_MS);
      const found = await findContented(strict, everyoneContent(strict), { ...budget, deadline });
      const judgement = found && judge(market, found.matching);
      if (judgement?.verdict === 'stable') stable = judgement;
    });
  }
  return stable;
}
