import { NONE, type Market } from '../../model/market/market';
import { placedCount, type Judgement } from '../../model/market/stability';
import { SECOND } from '../../solve/budget';
import { nameless } from './nameless';
import { runTask } from './run-task';
import type { Work } from './work';

// How many people a market's ties would let a stable matching place, where that is cheap to know.

const MOST_OPTIONS = 60_000;
const EFFORT = 0.25 * SECOND;

/** `stable` is of the market or of a way to break its ties. Nothing unless more can be placed than in it. */
export async function morePlaceable(market: Market, stable: Judgement, work: Work): Promise<number | undefined> {
  const placed = placedCount(stable);
  if (placed === market.personNames.length || market.effectiveCount > MOST_OPTIONS || work.signal?.aborted)
    return undefined;
  const problem = {
    goals: ['placed'],
    start: stable.matching,
    mostEffort: EFFORT,
    deadline: Infinity,
    onlyStable: true,
  } as const;
  const { result } = await runTask('solve', { ...problem, market: nameless(market) }, { ...work, report: undefined });
  const most = result?.exists ? result.matching.filter((job) => job !== NONE).length : 0;
  return most > placed ? most : undefined;
}
