// Other repairs with no more positions, among which one may be nearer to an earlier result.
import { earlierOverflow, type EarlierJobs } from '../../model/market/earlier';
import type { Flags, JobId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import { range, type Market } from '../../model/market/market';
import {
  addedPositions,
  overflowOf,
  totalOf,
  withExtraPositions,
  type ExtraPositions,
} from '../../model/market/positions';
import { withinBudget } from '../budget';
import { quickSearch } from '../overflow/search';
import type { Repair } from '../problem';
import { everyoneContent } from '../reduction/domain';
import { findContented } from '../sat/search';
import { shares, waysToShare } from './fewest-positions';

/** In options looked at, over all ways to share the positions. */
const EFFORT = 100_000;
const LEAST_TRIAL = 500;
const MOST_CONFLICTS = 5000;

/** One that starts from the positions which the earlier result filled and, in a small market, all the others. */
export async function rivalRepairs(
  { extra }: Repair,
  earlier: EarlierJobs,
  { market, isFixed, deadline }: { market: Market; isFixed?: Flags<JobId>; deadline: number },
): Promise<Repair[]> {
  const found = new Map<string, Repair>();
  const add = (matching?: Repair['matching'], added?: ExtraPositions): void => {
    const needed =
      matching && (added ? addedPositions(market, withExtraPositions(market, added)) : overflowOf(market, matching));
    if (needed && totalOf(needed) <= totalOf(extra)) found.set(String(needed), { extra: needed, matching });
  };
  const filled = earlierOverflow(market, earlier).filter(([job]) => !isFixed?.[job]);
  if (filled.length > 0 && !limitsOf(market))
    add(quickSearch(withExtraPositions(market, filled), deadline, isFixed).repair()?.matching);
  const growing = range(0, market.jobNames.length).filter((job) => !isFixed?.[job]);
  if ((LEAST_TRIAL + market.effective.length) * waysToShare(totalOf(extra), growing.length) <= EFFORT) {
    for (const jobs of shares(totalOf(extra), growing)) {
      const added: ExtraPositions = jobs.map((job) => [job, 1]);
      const budget = { deadline, mostConflicts: MOST_CONFLICTS };
      await withinBudget(async () =>
        add((await findContented(withExtraPositions(market, added), everyoneContent(market), budget))?.matching, added),
      );
    }
  }
  found.delete(String(extra));
  return [...found.values()];
}
