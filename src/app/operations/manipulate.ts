// Looks for a false list that pays.
import { judge } from '../../model/market/stability';
import { spell } from '../../model/words/names';
import { runPi } from '../../paper/algorithms/pi';
import type { Manipulation } from '../../paper/theory/manipulate';
import { manipulationJson, manipulationLines, type ManipulationOutcome } from '../../results/paper/manipulation';
import { deadlineAfter, OUT_OF_TIME, runTask } from '../tasks/run-task';
import type { Operation } from './operation';
import { DEFAULT_SECONDS, limitParameter, type SearchLimits, timeLimitParameter } from './parameters';
import { Refusal } from './refusal';
import { LotteryNeeded, requireStrictLists } from './strict-lists';
import { SUBJECT_CHOICE, type SubjectChoice, subjectsNamed } from './subject-choice';

/** Every list of up to eight entries. */
const DEFAULT_LIES = 110_000;

export const manipulate: Operation<SubjectChoice & SearchLimits, ManipulationOutcome> = {
  name: 'manipulate',
  summary: 'look for a profitable lie',
  description:
    'Look for a false list with which the PI-Algorithm gives someone a truly better result. Exits with 3 if undecided.',
  examples: ['market.match --who c1'],
  parameters: {
    ...SUBJECT_CHOICE,
    limit: limitParameter(`try at most this many lists (default: ${DEFAULT_LIES})`),
    timeLimit: timeLimitParameter(DEFAULT_SECONDS),
  },
  searches: true,

  async perform({ market }, options, work) {
    const { limit = DEFAULT_LIES, timeLimit = DEFAULT_SECONDS } = options;
    const [subject, namesake] = subjectsNamed(market, options);
    if (namesake) throw new Refusal(`${spell(options.who)} is both an applicant and a job; say which with --side`);
    requireStrictLists(market, 'the theorems on lying');
    // What a `*` stands for would change with each lie.
    if (market.writtenOptions || market.writtenContracts)
      throw new LotteryNeeded('the search for a lie needs every list written out, and this market has a *');
    let last: Manipulation = { profitable: null, tried: 0 };
    const request = { market, subject, limit, deadline: deadlineAfter(timeLimit) };
    const end = await runTask('manipulate', request, work, (soFar) => (last = soFar));
    last = end.result ?? last;
    const stopped = end.stopped ?? (last.profitable === null && last.tried < limit ? OUT_OF_TIME : undefined);
    return { ...last, subject, honest: judge(market, runPi(market).matching), stopped };
  },

  lines: manipulationLines,
  json: manipulationJson,
  ending: ({ profitable }) => (profitable === null ? 'undecided' : 'yes'),
};
