// Lists a market's stable or semi-stable matchings.
import { enumerationJson, enumerationLines, type Enumeration } from '../../results/enumeration';
import type { MatchingList } from '../../results/json';
import { listMatchings, type EnumerateOptions } from '../tasks/listing';
import { endingOfList, type Operation } from './operation';
import { limitParameter, switchParameter, timeLimitParameter } from './parameters';

export const enumerate: Operation<EnumerateOptions, Enumeration, MatchingList> = {
  name: 'enumerate',
  summary: 'list all stable matchings',
  description: 'List every stable matching once, best for the applicants first.',
  examples: ['market.match', 'market.match --limit 10 --json'],
  parameters: {
    semiStable: switchParameter(
      'list the semi-stable ones too; with strict lists, in classes that place all couples alike',
    ),
    limit: limitParameter(),
    timeLimit: timeLimitParameter(),
  },
  searches: true,
  perform: ({ market }, options, work) => listMatchings(market, options, work),
  lines: enumerationLines,
  json: enumerationJson,
  ending: endingOfList,
};
