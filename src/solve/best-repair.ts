// Makes the matching of a repair the best one for the goals.
import type { Flags, JobId } from '../model/market/ids';
import type { Market } from '../model/market/market';
import { overflowOf, totalOf, withExtraPositions } from '../model/market/positions';
import { judge } from '../model/market/stability';
import { optimize } from './best/optimize';
import { rivalRepairs } from './nearer-repairs';
import { type Objective, objectiveLoss } from './objectives';
import type { Repair } from './overflow/search';
import { everyoneContent } from './reduction/domain';
import { reduced } from './sat/search';

/** The bounds are about the market with the repair's positions. */
export type RepairListener = (repair: Repair, bounds?: readonly number[]) => void;

/** Tells of each better one. Fewer positions count first. Only nearness to an earlier result decides where they go. */
export async function optimizeRepair(
  given: Repair,
  goals: readonly Objective[],
  request: { market: Market; isFixed?: Flags<JobId>; deadline: number },
  listen: RepairListener,
): Promise<void> {
  const [first] = goals;
  const rivals = typeof first === 'object' ? await rivalRepairs(given, first.earlier, request) : [];
  const queue = [given, ...rivals];
  let best: { repair: Repair; costs: number[] } | undefined;
  for (const { extra, matching: start } of queue) {
    const market = withExtraPositions(request.market, extra);
    let matching = start;
    const remainder = reduced(market, everyoneContent(market), request);
    await optimize(judge(market, start), goals, remainder, request, (news) => {
      matching = news.matching;
      const judgement = judge(market, matching);
      const costs = [totalOf(extra), ...goals.map((goal) => objectiveLoss(judgement, goal))];
      const deciding = costs.findIndex((cost, at) => cost !== best?.costs[at]);
      if (best && (deciding < 0 ? best.repair.extra !== extra : costs[deciding] > best.costs[deciding])) return;
      best = { repair: { extra, matching }, costs };
      listen(best.repair, news.bounds);
    });
    // A position that the best matching leaves vacant was never needed.
    const needed = overflowOf(request.market, matching);
    if (totalOf(needed) < totalOf(extra)) queue.push({ extra: needed, matching });
  }
}
