import { namedText, type NamedBytes } from '../../formats/named-bytes';
import { resultInOwnTable, writeMatching, type SpreadsheetFormat } from '../../formats/write';
import { printComments, printKept, unusedName } from '../../language/print';
import type { TableSources } from '../../model/input/loaded-market';
import { matchingDraft } from '../../model/input/to-draft';
import { recordOf } from '../../model/record/record';
import { keptLines, wholeRecordLines } from '../../model/record/record-lines';
import { definitionLines } from '../../model/words/definition';
import { plain } from '../../model/words/marks';
import { figureFile, type FigurePublication } from './figures';
import { lettersFile, type LettersPublication } from './letters';
import { marketOfResult, sceneOfResult, summaryOf, type Result } from './result';

// The one way from a result to a file, for the command line, the editor, the page and the library.

export type Publication = { readonly name: string } & (
  | { readonly kind: 'table' | 'ownTable'; readonly format: SpreadsheetFormat }
  | { readonly kind: 'block' | 'statistics' }
  | { readonly kind: 'json'; readonly json: object }
  | { readonly kind: 'report'; readonly title: string }
  | LettersPublication
  | FigurePublication
);

export interface Published extends NamedBytes {
  /** What the organiser should be told before sending it. */
  readonly warnings?: readonly string[];
}

/** `sources` is the organiser's own table of applicants, if the market has one. */
export async function publish(result: Result, publication: Publication, sources?: TableSources): Promise<Published> {
  const { name } = publication;
  const { judgement, given } = result;
  switch (publication.kind) {
    case 'table':
      return writeMatching(name, judgement, publication.format, notesOf(result, publication.format));
    case 'ownTable':
      return resultInOwnTable(
        { sources, notes: notesOf(result, publication.format) },
        judgement,
        publication.format,
        name,
      );
    case 'block':
      return namedText(
        name,
        printComments([...definitionLines(judgement.market), ...(given.notes ?? [])]) + blockOf(result).text,
      );
    case 'json':
      return namedText(name, `${JSON.stringify(resultJson(result, publication.json), undefined, 2)}\n`);
    case 'report': {
      const { reportPage } = await import('./report-page');
      return namedText(name, reportPage({ ...sceneOfResult(result, publication.title), record: recordOf(result) }));
    }
    case 'figure':
      return figureFile(result, publication);
    case 'statistics':
      return namedText(name, (await import('./report-page')).statisticsPage(judgement, recordOf(result)));
    case 'letters':
      return lettersFile(result, publication, sources);
  }
}

/** Only a workbook has a place for them. */
function notesOf(result: Result, format: SpreadsheetFormat): string[] {
  if (format !== 'xlsx') return [];
  return [...summaryOf(result).map(plain), ...(result.given.notes ?? []), ...wholeRecordLines(recordOf(result))];
}

/** A `matching` block with the record in it, under a name that is not `taken`. */
export function blockOf(
  result: Result,
  taken: readonly { name: string }[] = result.given.matchings,
): { name: string; text: string } {
  const { market, matching } = result.judgement;
  const name = unusedName(result.name, taken);
  return {
    name,
    text: printKept(matchingDraft(market, matching, name), keptLines(recordOf(result), marketOfResult(result))),
  };
}

/** `json` is the operation's own. */
export function resultJson(result: Result, json: object, hasRecord = true): object {
  const { notes = [] } = result.given;
  return { ...json, ...(notes.length > 0 && { notes }), ...(hasRecord && { record: recordOf(result) }) };
}
