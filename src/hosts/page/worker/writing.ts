// Makes each file that the page offers for download.
import type { Result } from '../../../app/operations/operation';
import type { MarketAsRead } from '../../../app/operations/reading';
import { resultJson, resultSpreadsheet } from '../../../app/operations/result-files';
import { solve } from '../../../app/operations/solve';
import { type LetterFormat, lettersFile } from '../../../app/tasks/letters';
import { type NamedBytes, namedText } from '../../../formats/named-bytes';
import { ownColumns } from '../../../formats/tables/own-table';
import { marketText } from '../../../formats/write';
import type { Reading } from '../../../import/reading';
import { writeReading } from '../../../import/stored';
import { recordOf } from '../../../model/record/record';
import { mailingOf } from '../../../results/letters/mailing';
import { sceneTrouble } from '../../../ui/panel/scene';
import type { Download } from '../calls';
import type { KeptMarket } from './reading';
import { type KeptResult, sceneOf } from './searching';

export async function write({ reading }: KeptMarket, kept: KeptResult, what: Download): Promise<NamedBytes> {
  const { given, outcome } = kept;
  const { judgement, extra = [] } = outcome;
  const result = solve.result?.(outcome) as Result;
  // A name goes wherever its file goes, so it carries the warning.
  const named = (stem: string, extension: string): string =>
    `${stem}${judgement.verdict === 'stable' ? '' : '-not-stable'}.${extension}`;
  switch (what) {
    case 'csv':
    case 'xlsx':
      return resultSpreadsheet(given, result, { name: named('result', what), format: what });
    case 'ownTable':
      return resultSpreadsheet(given, result, {
        name: named('table-with-result', 'xlsx'),
        format: 'xlsx',
        ownTable: true,
      });
    case 'json':
      return namedText(
        named('result', 'json'),
        `${JSON.stringify(resultJson(given, result, solve.json(outcome)), null, 2)}\n`,
      );
    case 'letters':
      return letters(given, result, named('letters', 'html'), 'html');
    case 'mailMerge':
      return letters(given, result, named('letters', 'xlsx'), 'xlsx');
    case 'report': {
      const { reportPage } = await import('../../../app/tasks/report-page');
      const trouble = judgement.verdict === 'stable' ? {} : sceneTrouble(outcome);
      const scene = { ...sceneOf(kept), ...trouble, record: recordOf(given, result) };
      return namedText(named('report', 'html'), reportPage(scene));
    }
    case 'market':
      return namedText(
        `${extra.length > 0 ? 'changed-' : ''}market.match`,
        marketText({ ...given, market: judgement.market }),
      );
    case 'reading':
      return writeReading('reading.json', reading as Reading);
  }
}

function letters(given: MarketAsRead, result: Result, name: string, format: LetterFormat): Promise<NamedBytes> {
  const { beforeLottery, sources } = given;
  const request = {
    judgement: result.judgement,
    record: recordOf(given, result),
    options: { private: true },
    beforeLottery,
  };
  const own = sources && format !== 'html' ? ownColumns(sources) : undefined;
  return lettersFile({ ...request, name, format }, mailingOf(request), own);
}
