// Finds a market's mistakes, and judges matchings.
import type { Spot } from '../input/draft';
import { Findings, relocate } from '../input/findings';
import type { LoadedMarket } from '../input/loaded-market';
import { type Place, type Problem, problemLine, problemsOf } from '../input/problems';
import type { NamedMatching } from '../input/resolve-matching';
import { warnOfLists, warnOfMatching } from '../input/warnings';
import { couplesOf, type Market } from '../market/market';
import { judge, type Judgement } from '../market/stability';
import { count, listed } from '../wording/english';
import { judgementJson } from '../wording/json';
import { spell } from '../wording/names';
import { verdictLine } from '../wording/verdict';
import { findMatching } from './matching-choice';
import type { Operation } from './operation';
import { textParameter } from './parameters';

interface Checked {
  readonly loaded: LoadedMarket;
  readonly judged: readonly { readonly named: NamedMatching; readonly judgement: Judgement }[];
  /** One matching was asked for. */
  readonly isOfOne: boolean;
}

export const check: Operation<{ readonly matching?: string }, Checked> = {
  name: 'check',
  summary: 'find mistakes, and judge matchings',
  description: 'Print diagnostics and judge the matchings in the market. Exits with 1 if one is not stable.',
  examples: ['market.match', 'market.match --matching proposal --json'],
  parameters: { matching: textParameter('name|file', 'judge only this matching: one in the market, or one in a file') },
  reportsErrors: true,

  async perform(loaded, { matching }, around) {
    const chosen = matching === undefined ? loaded.matchings : [await findMatching(loaded, matching, around)];
    const judged = chosen.map((named) => ({ named, judgement: judge(loaded.market, named.matching) }));
    return { loaded, judged, isOfOne: matching !== undefined };
  },

  lines(checked) {
    const diagnostics = diagnosticsOf(checked);
    return [
      ...diagnostics.map(problemLine),
      ...(diagnostics.length > 0 ? [''] : []),
      `No errors in a market of ${sizeText(checked.loaded.market)}.`,
      ...checked.judged.map(({ named, judgement }) => `Matching ${spell(named.name)}: ${verdictLine(judgement)}`),
    ];
  },

  json(checked) {
    const matchings = checked.judged.map(({ named, judgement }) => ({ name: named.name, ...judgementJson(judgement) }));
    return { ...(checked.isOfOne ? matchings[0] : { matchings }), diagnostics: diagnosticsOf(checked, Infinity) };
  },

  ending: ({ judged }) => (judged.every(({ judgement }) => judgement.verdict === 'stable') ? 'yes' : 'no'),
};

function diagnosticsOf({ loaded, judged }: Checked, most?: number): Problem[] {
  const findings = new Findings(most);
  warnOfLists(loaded.market, findings);
  for (const { named, judgement } of judged) warnOfMatching(named, judgement, findings);
  const locate = (spot: Spot): Place => ((spot.side === 'matching' && judged[0].named.locate) || loaded.locate)(spot);
  const located = findings.list().map((finding) => relocate(finding, locate));
  return problemsOf([...(loaded.equalRanks?.warnings ?? []), ...located]);
}

function sizeText(market: Market): string {
  const couples = couplesOf(market).length;
  const singles = market.applicantNames.length - couples;
  return listed([count(market.jobNames.length, 'job'), count(singles, 'single'), count(couples, 'couple')]);
}
