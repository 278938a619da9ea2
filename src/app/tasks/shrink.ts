// Shrinks a market on a thread, with the exact search as the judge of its property.
import type { Market } from '../../model/market/market';
import { judge } from '../../model/market/stability';
import { runPi } from '../../paper/algorithms/pi';
import { shrinkMarket, type Holds, type Property, type ShrinkEnding } from '../../paper/shrink/shrink';
import { extentText } from '../../results/paper/shrinking';
import { enumerate } from '../../solve/enumerate';
import { hasStable } from '../../solve/sat/search';

export interface ShrinkRequest {
  readonly market: Market;
  readonly keep: Property;
  readonly deadline: number;
}

const TESTS: Record<Property, (market: Market, deadline: number) => ReturnType<Holds>> = {
  async 'no-stable'(market, deadline) {
    const exists = isPiStable(market) || (await hasStable(market, deadline));
    return exists === undefined ? undefined : !exists;
  },
  'pi-misses': async (market, deadline) => !isPiStable(market) && hasStable(market, deadline),
  async several(market, deadline) {
    let found = 0;
    const isComplete = await enumerate({ market, limit: 2, deadline }, () => found++);
    return found > 1 ? true : isComplete ? false : undefined;
  },
};

function isPiStable(market: Market): boolean {
  return judge(market, runPi(market).matching).verdict === 'stable';
}

export function shrinkTask(
  { market, keep, deadline }: ShrinkRequest,
  post: (message: string, smaller?: Market) => void,
): Promise<ShrinkEnding> {
  post('Checking the property');
  const holds: Holds = async (each) => (Date.now() < deadline ? TESTS[keep](each, deadline) : undefined);
  return shrinkMarket(market, holds, (smaller) => post(`Down to ${extentText(smaller)}`, smaller));
}
