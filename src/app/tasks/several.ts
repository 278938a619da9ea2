// Whether a market that has a stable matching has another, where that is cheap to know.
import { hasCouples, type Market } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { hasRules } from '../../model/market/rules';
import { everyoneContent } from '../../solve/reduction/domain';
import { reduced } from '../../solve/sat/search';
import { runTask } from './run-task';
import type { Work } from './work';

/** Of about 4,000 people. In a larger market even the reduction would be felt. */
const MOST_OPTIONS = 100_000;
/** What the solver settles in a few hundredths of a second. */
const MOST_OPEN_OPTIONS = 2000;
const MOST_CONFLICTS = 2000;

export async function hasSeveralStable(market: Market, work: Work): Promise<boolean | undefined> {
  if (hasRules(market)) return undefined;
  const isClassical = !hasCouples(market) && !hasTies(market);
  if (!isClassical && market.effectiveCount > MOST_OPTIONS) return undefined;
  const { openOptions, undecided } = reduced(market, everyoneContent(market), { deadline: Infinity });
  // There the reduction leaves just what lies between the two sides' best stable matchings.
  if (undecided === 0 || isClassical) return undecided > 0;

  if (openOptions > MOST_OPEN_OPTIONS) return undefined;
  let found = 0;
  const request = { market, limit: 2, deadline: Infinity, mostConflicts: MOST_CONFLICTS };
  const { result: isComplete } = await runTask('enumerate', request, { ...work, report: undefined }, () => found++);
  return found > 1 ? true : isComplete ? false : undefined;
}
