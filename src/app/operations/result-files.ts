// What an operation's result is written as, with its notes and its record.
import type { NamedBytes } from '../../formats/named-bytes';
import { resultInOwnTable, type SpreadsheetFormat, writeMatching } from '../../formats/write';
import { recordLines, recordOf } from '../../model/record/record';
import { definitionLines } from '../../model/words/definition';
import { plain } from '../../model/words/marks';
import type { Result } from './operation';
import type { MarketAsRead } from './reading';

/** `json` is the operation's own. */
export function resultJson(loaded: MarketAsRead, result: Result, json: object, hasRecord = true): object {
  const { notes = [] } = loaded;
  return { ...json, ...(notes.length > 0 && { notes }), ...(hasRecord && { record: recordOf(loaded, result) }) };
}

export function resultSpreadsheet(
  loaded: MarketAsRead,
  result: Result,
  {
    name,
    format,
    ownTable,
  }: { readonly name: string; readonly format: SpreadsheetFormat; readonly ownTable?: boolean },
): Promise<NamedBytes> {
  const { judgement, summary } = result;
  // Only a workbook has a place for them.
  const notes =
    format === 'xlsx'
      ? [
          plain(summary),
          ...definitionLines(judgement.market),
          ...(loaded.notes ?? []),
          ...recordLines(recordOf(loaded, result)),
        ]
      : [];
  return ownTable
    ? resultInOwnTable({ ...loaded, notes }, judgement, format, name)
    : writeMatching(name, judgement, format, notes);
}
