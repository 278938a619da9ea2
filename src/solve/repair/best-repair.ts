import { neededPositions, totalOf, withExtraPositions } from '../../model/market/positions';
import { judge } from '../../model/market/stability';
import { earlierOf } from '../goals/goals';
import type { Method } from '../method';
import type { Repair } from '../problem';
import type { SearchListener } from '../search-result';
import { rivalRepairs } from './nearer-repairs';

// Makes the matching of a repair the best one for the goals.

/** Only nearness to an earlier result decides where the positions go. */
export const BEST_REPAIR: Method = {
  handles: ({ gate }) => gate.repair !== undefined,
  async steps({ market, problem, gate, budget, solveWithin }) {
    const { goals, deadline, endsByItself, isDrawn } = problem;
    const [given, earlier] = [gate.repair as Repair, earlierOf(goals)];
    const queue = [given, ...(earlier ? await rivalRepairs(given, earlier, problem) : [])];
    for (const { extra, matching: start } of queue) {
      const enlarged = { market: withExtraPositions(market, extra), goals, deadline, endsByItself, isDrawn, start };
      const offer: SearchListener = (_, soFar) =>
        soFar?.kind === 'stable' && gate.offerRepair({ extra, matching: soFar.matching }, soFar.bounds);
      const { matching = start, stop } = await solveWithin(budget, { ...enlarged, onlyStable: true }, offer);
      if (stop) gate.learn({ stop });
      // A position that the best matching leaves vacant was never needed.
      const needed = neededPositions(market, matching);
      const isStable = (): boolean => judge(withExtraPositions(market, needed), matching).verdict === 'stable';
      if (totalOf(needed) < totalOf(extra) && isStable()) queue.push({ extra: needed, matching });
    }
  },
};
