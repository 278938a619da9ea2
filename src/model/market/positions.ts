// A market with other numbers of positions. All ids stay.
import type { JobId } from './ids';
import { withEffective } from './index-market';
import type { Market, Matching } from './market';

/** Jobs in the order of declaration, each with how many positions it gets more. */
export type ExtraPositions = readonly (readonly [job: JobId, count: number])[];

export function totalOf(extra: ExtraPositions): number {
  return extra.reduce((sum, [, count]) => sum + count, 0);
}

export function withExtraPositions(market: Market, extra: ExtraPositions): Market {
  if (extra.length === 0) return market;
  const positions = market.positions.slice();
  for (const [job, count] of extra) positions[job] += count;
  return withEffective({ ...market, positions });
}

/** Every option whose jobs rank its people is effective in it. */
export function withRoomForAll(market: Market): Market {
  return withEffective({ ...market, positions: market.positions.map((positions) => Math.max(2, positions)) });
}

/** The positions that a matching needs beyond the market's. One that stays vacant never helps stability. */
export function overflowOf({ positions }: Market, matching: Matching): ExtraPositions {
  const left = positions.slice();
  for (const job of matching) if (job >= 0) left[job]--;
  return Array.from(left, (room, job) => [job, -room] as const).filter(([, count]) => count > 0);
}

/** The positions that one market has more than another of the same jobs. */
export function addedPositions(before: Market, after: Market): ExtraPositions {
  const added = Array.from(after.positions, (positions, job) => [job, positions - before.positions[job]] as const);
  return added.filter(([, count]) => count > 0);
}
