// Finds a market's mistakes, and judges matchings.
import type { Spot } from '../../model/input/draft';
import { Findings, relocate } from '../../model/input/findings';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { problemLine, problemsOf, type Place, type Problem } from '../../model/input/problems';
import { warnOfRules } from '../../model/input/rule-warnings';
import { warnOfLists, warnOfMatching } from '../../model/input/warnings';
import { couplesOf, type Market } from '../../model/market/market';
import { givenFingerprint } from '../../model/record/record';
import { isEdited, marketStanding, recordFindings } from '../../model/record/record-findings';
import { count, indented, listed } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { judgementJson } from '../../results/json';
import { extraJson } from '../../results/repair';
import { verdictLine } from '../../results/verdict';
import { EXTRA_FOR_FILE, extraLines, judgedMatching, judgedResult, type JudgedResult } from './named-matching';
import type { Operation } from './operation';
import { switchParameter, textParameter } from './parameters';
import { Refusal } from './refusal';

interface Checked {
  readonly loaded: LoadedMarket;
  readonly judged: readonly JudgedResult[];
  /** One matching was asked for. */
  readonly isOfOne: boolean;
}

export const check: Operation<{ readonly matching?: string; readonly extraPositions?: boolean }, Checked> = {
  name: 'check',
  summary: 'find mistakes, and judge matchings',
  description: 'Print diagnostics and judge the matchings in the market. Exits with 1 if one is not stable.',
  examples: ['market.match', 'market.match --matching proposal --json'],
  parameters: {
    matching: textParameter('name|file', 'judge only this matching: one in the market, or one in a file'),
    extraPositions: switchParameter(EXTRA_FOR_FILE),
  },
  reportsErrors: true,

  checkUsage({ matching, extraPositions }) {
    if (extraPositions && matching === undefined) throw new Refusal('--extra-positions goes with --matching');
  },

  async perform(loaded, { matching, extraPositions }, around) {
    const judged =
      matching === undefined
        ? loaded.matchings.map((named) => judgedResult(loaded, named))
        : [await judgedMatching(loaded, matching, extraPositions, around)];
    return { loaded, judged, isOfOne: matching !== undefined };
  },

  lines(checked) {
    const diagnostics = diagnosticsOf(checked);
    return [
      ...diagnostics.map(problemLine),
      ...(diagnostics.length > 0 ? [''] : []),
      `No errors in a market of ${sizeText(checked.loaded.market)}.`,
      ...checked.judged.flatMap((each) => judgedLines(checked.loaded, each)),
    ];
  },

  json(checked) {
    const { loaded, judged, isOfOne } = checked;
    const matchings = judged.map(({ named: { name, record }, judgement, extra }) => ({
      name,
      ...judgementJson(judgement),
      ...(extra.length > 0 && extraJson(judgement, extra)),
      ...(record && { sameMarket: marketStanding(record, loaded) !== 'changed' }),
    }));
    return {
      ...(isOfOne ? matchings[0] : { matchings }),
      fingerprint: givenFingerprint(loaded),
      diagnostics: diagnosticsOf(checked, Infinity),
    };
  },

  ending: ({ judged }) => (judged.every(({ judgement }) => judgement.verdict === 'stable') ? 'yes' : 'no'),
};

const STANDINGS = {
  same: 'The market is the one that it was found for: the fingerprints agree.',
  'with-extra': 'The market is the one that it was found for, with its extra positions.',
  changed: 'The market has changed since it was found: the fingerprint differs.',
};

function judgedLines(loaded: LoadedMarket, { named, judgement, extra }: JudgedResult): string[] {
  const standing = named.record ? [STANDINGS[marketStanding(named.record, loaded)]] : [];
  const isChanged = named.record && isEdited(named.record, loaded.market, named.matching);
  const edited = isChanged ? ['Its rows have been changed since it was written.'] : [];
  const remarks = [...extraLines(judgement, extra), ...standing, ...edited];
  return [`Matching ${spell(named.name)}: ${verdictLine(judgement)}`, ...indented(remarks)];
}

function diagnosticsOf({ loaded, judged }: Checked, most?: number): Problem[] {
  const findings = new Findings(most);
  warnOfLists(loaded.market, findings);
  warnOfRules(loaded.market, findings);
  for (const { named, judgement } of judged) warnOfMatching(named, judgement, findings);
  const locate = (spot: Spot): Place => ((spot.side === 'matching' && judged[0].named.locate) || loaded.locate)(spot);
  const located = findings.list().map((finding) => relocate(finding, locate));
  const ofRecords = judged.flatMap(({ named: { record, index, matching } }) =>
    record ? recordFindings(record, loaded, matching, locate({ side: 'matching', index })) : [],
  );
  return problemsOf([...(loaded.equalRanks?.warnings ?? []), ...located, ...ofRecords]);
}

function sizeText(market: Market): string {
  const couples = couplesOf(market).length;
  const singles = market.applicantNames.length - couples;
  return listed([count(market.jobNames.length, 'job'), count(singles, 'single'), count(couples, 'couple')]);
}
