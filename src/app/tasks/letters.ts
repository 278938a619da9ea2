// Writes a result's letters or rosters as one file: a table for a mail merge, or pages to print.
import { type NamedBytes, namedText } from '../../formats/named-bytes';
import { type OwnColumns, ownColumns } from '../../formats/tables/own-table';
import { SPREADSHEET_FORMATS, table, workbook } from '../../formats/write';
import { editedSources } from '../../model/input/edited-sources';
import { MarketError } from '../../model/input/problems';
import { range } from '../../model/market/market';
import { recordLines } from '../../model/record/record';
import { count } from '../../model/words/english';
import { letterRows, rosterRows } from '../../results/letters/letter-tables';
import { type Mailing, mailingOf, type MailingRequest } from '../../results/letters/mailing';
import { rostersOf } from '../../results/letters/rosters';

export const LETTER_FORMATS = [...SPREADSHEET_FORMATS, 'html'] as const;
export type LetterFormat = (typeof LETTER_FORMATS)[number];

export interface LettersRequest extends MailingRequest {
  readonly name: string;
  readonly format: LetterFormat;
  /** The tables that the market was imported from and their stored reading, for the organiser's own columns. */
  readonly sources?: { readonly files: readonly NamedBytes[]; readonly saved: NamedBytes };
}

export interface LettersFile extends NamedBytes {
  /** What the organiser should be told before sending them. */
  readonly warnings: readonly string[];
}

/** For a thread. Letters are private unless `options.private` is `false`. */
export async function writeLetters(given: LettersRequest): Promise<LettersFile> {
  const request = { ...given, options: { ...given.options, private: given.options.private ?? true } };
  const mailing = mailingOf(request);
  const { own, warnings } = await columnsByName(request);
  return lettersFile(request, { ...mailing, warnings: [...mailing.warnings, ...warnings] }, own);
}

/** The market may have been edited since it was imported, and so may the tables, so people are found by name. */
async function columnsByName(request: LettersRequest): Promise<{ own?: OwnColumns; warnings: string[] }> {
  const { sources, format, options, judgement } = request;
  if (!sources || format === 'html' || options.rosters) return { warnings: [] };
  const [{ openTables }, { readReading }, { applyReading }] = await Promise.all([
    import('../../formats/tables/open'),
    import('../../import/stored'),
    import('../../import/apply'),
  ]);
  const without = (cause: string): { warnings: string[] } => ({
    warnings: [`Your own columns are left out: ${cause}`],
  });
  try {
    const read = applyReading(await openTables(sources.files, () => {}), await readReading(sources.saved), () => {});
    const { sources: found, newcomers, remarks } = editedSources(read, judgement.market);
    if (!found) return without('no one table has every applicant.');
    const warning = `Your own columns are empty for ${count(newcomers.length, 'person', 'people')} whom the tables do not name.`;
    return { own: ownColumns(found), warnings: [...(newcomers.length > 0 ? [warning] : []), ...remarks] };
  } catch (error) {
    if (error instanceof MarketError) return without(error.message.split('\n')[0]);
    throw error;
  }
}

export async function lettersFile(request: LettersRequest, mailing: Mailing, own?: OwnColumns): Promise<LettersFile> {
  return { ...(await fileOf(request, mailing, own)), warnings: mailing.warnings };
}

async function fileOf(request: LettersRequest, mailing: Mailing, own?: OwnColumns): Promise<NamedBytes> {
  const { name, format, judgement, record, only, options } = request;
  // A file for one recipient may be sent as it is.
  const notes = only && mailing.isPrivate ? [] : [...mailing.warnings, ...recordLines(record)];
  if (format === 'html')
    return namedText(name, (await import('../../ui/panel/letter-pages')).letterPages(mailing, notes));
  const isOfJobs = only ? only.people.length === 0 : options.rosters;
  // An organiser's column may hold a job's score, which is not for the recipient either.
  const columns = only && mailing.isPrivate ? undefined : own;
  const rows = isOfJobs ? rosterRows(mailing.rosters) : letterRows(mailing, columns, format === 'xlsx');
  if (format !== 'xlsx') return table(name, rows, format);
  if (isOfJobs || only) return workbook(name, { [isOfJobs ? 'Rosters' : 'Letters']: rows }, notes);
  const rosters = rostersOf(judgement, range(0, judgement.market.jobNames.length), record.extraPositions);
  return workbook(name, { Letters: rows, Rosters: rosterRows(rosters) }, notes);
}
