import type { LoadedMarket } from '../../model/input/loaded-market';
import { PROPERTIES, type Property } from '../../paper/shrink/shrink';
import { shrunkLines, type Shrunk } from '../../results/paper/shrinking';
import { deadlineAfter, OUT_OF_TIME, runTask } from '../tasks/run-task';
import type { Operation } from './operation';
import { choiceParameter, timeLimitParameter } from './parameters';

// Makes a small example of a market that has a property.
export interface ShrinkOptions {
  readonly keep: Property;
  readonly timeLimit?: number;
}

export const shrink: Operation<ShrinkOptions, Shrunk> = {
  name: 'shrink',
  summary: 'make a small example with the same property',
  description:
    'Remove people, jobs and ranks until nothing more can go without losing a property. Exits with 1 if the market ' +
    'lacks it. After Ctrl+C or the time limit, writes the smallest market so far and exits with 3.',
  examples: ['market.match --keep no-stable', 'market.match --keep pi-misses -o small.match'],
  parameters: {
    keep: {
      ...choiceParameter('property', 'none is stable, the PI-Algorithm misses one that is, or several are', PROPERTIES),
      isRequired: true,
    },
    timeLimit: timeLimitParameter(),
  },
  searches: true,
  async perform({ market: given }, { keep, timeLimit }, work) {
    let market: Shrunk['market'];
    const request = { market: given, keep, deadline: deadlineAfter(timeLimit) };
    const { result, stopped = OUT_OF_TIME } = await runTask('shrink', request, work, (smaller) => (market = smaller));
    return { keep, given, market, stopped, ending: result ?? (market ? 'unfinished' : 'unknown') };
  },
  lines: shrunkLines,
  json: ({ ending }) => ({
    holds: ending === 'unknown' ? null : ending !== 'lacking',
    minimal: ending === 'minimal',
  }),
  ending: ({ ending }) => (ending === 'minimal' ? 'yes' : ending === 'lacking' ? 'no' : 'undecided'),
};

/** With notes that say what it is an example of. */
export function shrunkMarket(shrunk: Shrunk): LoadedMarket | undefined {
  const { market } = shrunk;
  return market && { market, matchings: [], notes: shrunkLines(shrunk), locate: () => ({ file: 'the shrunk market' }) };
}
