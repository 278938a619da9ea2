import type { Flags, JobId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import {
  addedPositions,
  overflowOf,
  totalOf,
  withExtraPositions,
  type ExtraPositions,
} from '../../model/market/positions';
import type { Method } from '../method';

// Keeps the rest of an offer as it was when some of its jobs are ruled out.

/** It makes the offer that no ruling gives, and replaces the positions at ruled-out jobs until none is left. */
export const STANDING_OFFER: Method = {
  handles: ({ problem, gate }) =>
    problem.isFixed !== undefined &&
    !problem.keepsNoOffer &&
    gate.repair !== undefined &&
    totalOf(gate.repair.extra) > 1,
  async steps({ market, problem, gate, budget, solveWithin }) {
    const isFixed = problem.isFixed as Flags<JobId>;
    const ruledOut: Flags<JobId> = new Uint8Array(isFixed.length);
    for (let kept: ExtraPositions = []; ;) {
      const enlarged = withExtraPositions(market, kept);
      const { matching, kind, repair } = await solveWithin(budget, {
        market: enlarged,
        isFixed: ruledOut.includes(1) ? ruledOut : undefined,
        extraPositions: true,
        deadline: Infinity,
        keepsNoOffer: true,
      });
      if (!matching || (kind !== 'stable' && kind !== 'repaired')) return;
      const extra = limitsOf(market)
        ? addedPositions(market, withExtraPositions(enlarged, repair?.extra ?? []))
        : overflowOf(market, matching);
      kept = extra.filter(([job]) => !isFixed[job]);
      if (kept.length === extra.length) return gate.offerRepair({ extra, matching });
      for (const [job] of extra) ruledOut[job] = isFixed[job];
    }
  },
};
