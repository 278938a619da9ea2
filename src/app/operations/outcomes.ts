// Lists the matchings that the orders of stage two's releases reach.
import type { Outcome } from '../../paper/algorithms/pi-outcomes';
import { type Outcomes, outcomesJson, outcomesLines } from '../../results/paper/runs';
import { defaultLimit, listingEnd } from '../tasks/listing';
import { deadlineAfter, runTask } from '../tasks/run-task';
import { endingOfList, type Operation } from './operation';
import { DEFAULT_SECONDS, limitParameter, type SearchLimits, timeLimitParameter } from './parameters';
import { requireStrictLists } from './strict-lists';

export const outcomes: Operation<SearchLimits, Outcomes> = {
  name: 'outcomes',
  summary: "list what the orders of stage two's releases reach",
  description: "List each matching that the PI-Algorithm reaches with some order of stage two's releases.",
  examples: ['examples/example-5-1.match'],
  parameters: { limit: limitParameter(), timeLimit: timeLimitParameter(DEFAULT_SECONDS) },
  searches: true,

  async perform({ market }, { limit = defaultLimit(market), timeLimit = DEFAULT_SECONDS }, work) {
    requireStrictLists(market, "stage two's outcomes");
    const found: Outcome[] = [];
    const request = { market, limit, deadline: deadlineAfter(timeLimit) };
    const end = await runTask('outcomes', request, work, (outcome) => found.push(outcome));
    return { market, outcomes: found, ...listingEnd(end, found.length, limit) };
  },

  lines: outcomesLines,
  json: outcomesJson,
  ending: endingOfList,
};
