import { namedText, type NamedBytes } from '../../formats/named-bytes';
import { ownColumns } from '../../formats/tables/own-table';
import { SPREADSHEET_FORMATS, table, workbook } from '../../formats/write';
import type { TableSources } from '../../model/input/loaded-market';
import { range } from '../../model/market/market';
import { recordOf } from '../../model/record/record';
import { recordLines } from '../../model/record/record-lines';
import { drawBehind } from '../../results/explain/drawn';
import { letterRows, rosterRows } from '../../results/letters/letter-tables';
import { mailingOf, type Mailing, type MailingRequest } from '../../results/letters/mailing';
import { rostersOf } from '../../results/letters/rosters';
import type { Result } from './result';

// Writes a result's letters or rosters as one file: a table for a mail merge, or pages to print.

export const LETTER_FORMATS = [...SPREADSHEET_FORMATS, 'html'] as const;
export type LetterFormat = (typeof LETTER_FORMATS)[number];

export interface LettersPublication extends Pick<MailingRequest, 'options' | 'only' | 'origin'> {
  readonly kind: 'letters';
  readonly format: LetterFormat;
}

export function mailingFor(result: Result, wanted: Omit<LettersPublication, 'kind' | 'format'>): Mailing {
  const { judgement, given, warnings = [] } = result;
  const origin = { ...wanted.origin, draw: drawBehind(judgement, result.provenance, result.earlier?.jobs) };
  const mailing = mailingOf({
    ...wanted,
    origin,
    judgement,
    record: recordOf(result),
    beforeLottery: given.beforeLottery,
  });
  const open = "These explanations name other applicants and tell of the jobs' lists. They are not for sending.";
  const isOpen = !mailing.isPrivate && mailing.letters.length > 0;
  return { ...mailing, warnings: [...warnings, ...mailing.warnings, ...(isOpen ? [open] : [])] };
}

export async function lettersFile(
  result: Result,
  publication: LettersPublication & { readonly name: string },
  sources?: TableSources,
): Promise<NamedBytes & { readonly warnings: readonly string[] }> {
  const { name, format, only, options } = publication;
  const { judgement } = result;
  const [mailing, record] = [mailingFor(result, publication), recordOf(result)];
  const { warnings } = mailing;
  // A file for one recipient may be sent as it is. An organiser's column may hold a job's score, which is not for them either.
  const isForOne = only !== undefined && mailing.isPrivate;
  const notes = isForOne ? [] : [...warnings, ...recordLines(record)];
  if (format === 'html')
    return { ...namedText(name, (await import('../../ui/panel/letter-pages')).letterPages(mailing, notes)), warnings };
  const isOfJobs = only ? only.people.length === 0 : options.rosters;
  const columns = sources && !isForOne && !isOfJobs ? ownColumns(sources) : undefined;
  const rows = isOfJobs ? rosterRows(mailing.rosters) : letterRows(mailing, columns, format === 'xlsx');
  if (format !== 'xlsx') return { ...(await table(name, rows, format)), warnings };
  const sheets = { [isOfJobs ? 'Rosters' : 'Letters']: rows };
  if (!isOfJobs && !only)
    sheets.Rosters = rosterRows(
      rostersOf(judgement, range(0, judgement.market.jobNames.length), record.extraPositions),
    );
  return { ...(await workbook(name, sheets, notes)), warnings };
}
