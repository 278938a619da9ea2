// A market with other numbers of positions. All ids stay.
import type { JobId } from './ids';
import { withEffective } from './index-market';
import { capOf, limitsOf, loadsOf, sizesOf } from './limits';
import { NONE, type Market, type Matching } from './market';
import type { Rules } from './rule-columns';
import { jobsOfGroup } from './rules';

/** Jobs in the order of declaration, each with how many positions it gets more. */
export type ExtraPositions = readonly (readonly [job: JobId, count: number])[];

export function totalOf(extra: ExtraPositions): number {
  return extra.reduce((sum, [, count]) => sum + count, 0);
}

/** A position more at a job is one more for its groups too. */
export function withExtraPositions(market: Market, extra: ExtraPositions): Market {
  if (extra.length === 0) return market;
  const added = new Int32Array(market.positions.length);
  for (const [job, count] of extra) added[job] += count;
  const { rules } = market;
  const toGroups = rules && loadsOf(rules, added);
  const groupPositions = toGroups?.map((count, group) =>
    rules?.groupPositions[group] === NONE ? NONE : (rules as Rules).groupPositions[group] + count,
  );
  return withEffective({
    ...market,
    positions: market.positions.map((positions, job) => positions + added[job]),
    ...(rules && groupPositions && { rules: { ...rules, groupPositions } }),
  });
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

/** The same as `overflowOf`, and what a group lacks besides, at its jobs that have people and room where there are any. */
export function neededPositions(market: Market, matching: Matching): ExtraPositions {
  const [limits, overflow] = [limitsOf(market), overflowOf(market, matching)];
  if (!limits) return overflow;
  const { rules } = limits;
  const sizes = sizesOf(market, matching);
  const added = new Int32Array(sizes.length);
  for (const [job, count] of overflow) added[job] = count;
  for (const group of limits.groups) {
    const jobs = jobsOfGroup(rules, group).filter((job) => sizes[job] > 0);
    const lacking = jobsOfGroup(rules, group).reduce((sum, job) => sum + sizes[job] - added[job], -capOf(rules, group));
    if (lacking > 0) added[jobs.find((job) => sizes[job] < market.positions[job]) ?? jobs[0]] += lacking;
  }
  return Array.from(added, (count, job) => [job, count] as const).filter(([, count]) => count > 0);
}
