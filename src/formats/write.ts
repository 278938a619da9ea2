// Writes a market or a matching as named bytes.
import { printMarket } from '../language/print';
import type { LoadedMarket } from '../model/input/loaded-market';
import { refusal } from '../model/input/problems';
import { toShortDraft } from '../model/input/short-draft';
import type { Judgement } from '../model/market/stability';
import { figure } from '../model/words/english';
import { writeJsonMarket } from './json/market-file';
import { namedText, type NamedBytes } from './named-bytes';
import { refuseRules } from './suite/refuse-rules';
import { refuseTies } from './suite/refuse-ties';
import { writeSuiteMarket } from './suite/write-market';
import type { Row } from './tables/csv';
import { jobRows, marketTables, peopleRows } from './tables/write-tables';

export const MARKET_FORMATS = ['match', 'json', 'smp', 'csv', 'tsv', 'xlsx'] as const;
export type MarketFormat = (typeof MARKET_FORMATS)[number];
export const SPREADSHEET_FORMATS = ['csv', 'tsv', 'xlsx'] as const;
export type SpreadsheetFormat = (typeof SPREADSHEET_FORMATS)[number];

/** The name of standard input and output. */
export const STREAM = '-';

export const NOTES_SHEET = 'Notes';
const SEPARATORS = { csv: ',', tsv: '\t' };

export type WritableMarket = Pick<LoadedMarket, 'market' | 'matchings' | 'notes' | 'suiteIds'> &
  Partial<Pick<LoadedMarket, 'locate'>>;

export function marketText(loaded: WritableMarket): string {
  return printMarket(toShortDraft(loaded), loaded.notes);
}

/** A market's file or, in CSV and TSV, its tables: `NAME-applicants`, `NAME-jobs` and, if it has any, `NAME-rules`. */
export async function writeMarket(
  name: string,
  loaded: WritableMarket,
  format: MarketFormat,
  isLong = false,
): Promise<NamedBytes[]> {
  const { notes = [] } = loaded;
  if (format === 'match') return [namedText(name, marketText(loaded))];
  if (format === 'json') return [namedText(name, writeJsonMarket(loaded))];
  if (format === 'smp') {
    for (const refuse of [refuseRules, refuseTies]) refuse(loaded.market, loaded.locate ?? (() => ({ file: name })));
    return [namedText(name, writeSuiteMarket(loaded, notes))];
  }
  const tables = marketTables(name, loaded, isLong);
  if (format === 'xlsx') return [await workbook(name, tables, notes)];
  const stem = name.replace(/\.[ct]sv$/i, '');
  return Promise.all(
    Object.entries(tables).map(([side, rows]) => table(`${stem}-${side.toLowerCase()}.${format}`, rows, format)),
  );
}

/** A matching for a spreadsheet: a row a person and, in a workbook, also a row a job. */
export function writeMatching(
  name: string,
  judgement: Judgement,
  format: SpreadsheetFormat,
  notes: readonly string[],
): Promise<NamedBytes> {
  if (format !== 'xlsx') return table(name, peopleRows(judgement), format);
  return workbook(name, { People: peopleRows(judgement), Jobs: jobRows(judgement) }, notes);
}

/** The organiser's own table of applicants, with each person's job and choice added. It needs `loaded.sources`. */
export async function resultInOwnTable(
  { sources, notes = [] }: Pick<LoadedMarket, 'sources' | 'notes'>,
  judgement: Judgement,
  format: SpreadsheetFormat,
  name = `result.${format}`,
): Promise<NamedBytes> {
  if (!sources)
    throw refusal(
      'unwritable-file',
      { file: name },
      'the market was not read from one table of applicants, so there is none to add the result to',
    );
  const rows = (await import('./tables/own-table')).ownTableRows(sources, judgement);
  return format === 'xlsx' ? workbook(name, { People: rows }, notes) : table(name, rows, format);
}

export async function table(name: string, rows: readonly Row[], format: keyof typeof SEPARATORS): Promise<NamedBytes> {
  const { markedForExcel, writeGuardedCsv } = await import('./tables/csv');
  const text = writeGuardedCsv(rows, SEPARATORS[format]);
  return namedText(name, name === STREAM ? text : markedForExcel(text));
}

const LONGEST_CELL = 32_767;

export async function workbook(
  name: string,
  sheets: Record<string, Row[]>,
  notes: readonly string[],
): Promise<NamedBytes> {
  const isTooLong = (cell: Row[number]): boolean => typeof cell === 'string' && cell.length > LONGEST_CELL;
  if (Object.values(sheets).some((rows) => rows.some((row) => row.some(isTooLong))))
    throw refusal(
      'over-limit',
      { file: name },
      `a cell has room for ${figure(LONGEST_CELL)} characters; write CSV instead`,
    );
  const { writeWorkbook } = await import('./tables/workbook');
  return {
    name,
    bytes: writeWorkbook({ ...sheets, ...(notes.length > 0 && { [NOTES_SHEET]: notes.map((note) => [note]) }) }),
  };
}
