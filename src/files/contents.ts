import { writeJsonMarket } from '../formats/json/market-file';
import { writeSuiteMarket } from '../formats/suite/write-market';
import type { Row } from '../formats/tables/csv';
import { jobRows, marketTables, peopleRows } from '../formats/tables/write-tables';
import type { LoadedMarket } from '../input/loaded-market';
import { toDraft } from '../input/to-draft';
import { printMarket } from '../language/print';
import type { Judgement } from '../market/stability';

export const MARKET_FORMATS = ['match', 'json', 'smp', 'csv', 'tsv', 'xlsx'] as const;
export type MarketFormat = (typeof MARKET_FORMATS)[number];

const SEPARATORS = { csv: ',', tsv: '\t' };

export type Content = string | Uint8Array;
type Writable = Pick<LoadedMarket, 'market' | 'matchings' | 'notes' | 'suiteIds'>;

/** A market's file or, in CSV and TSV, its two: applicants, then jobs. */
export async function marketContents(loaded: Writable, format: MarketFormat, isLong = false): Promise<Content[]> {
  const { notes = [] } = loaded;
  if (format === 'match') return [printMarket(toDraft(loaded), notes)];
  if (format === 'json') return [writeJsonMarket(loaded)];
  if (format === 'smp') return [writeSuiteMarket(loaded, notes)];
  const tables = marketTables(loaded, isLong);
  if (format === 'xlsx') return [await workbook(tables, notes)];
  const { markedForExcel, writeCsv } = await import('../formats/tables/csv');
  return Object.values(tables).map((rows) => markedForExcel(writeCsv(rows, SEPARATORS[format])));
}

/** A matching for a spreadsheet: a row a person and, in a workbook, also a row a job. */
export async function matchingContent(
  judgement: Judgement,
  format: 'csv' | 'tsv' | 'xlsx',
  notes: readonly string[],
  isForFile = true,
): Promise<Content> {
  if (format === 'xlsx') return workbook({ People: peopleRows(judgement), Jobs: jobRows(judgement) }, notes);
  const { markedForExcel, writeCsv } = await import('../formats/tables/csv');
  const text = writeCsv(peopleRows(judgement), SEPARATORS[format]);
  return isForFile ? markedForExcel(text) : text;
}

async function workbook(sheets: Record<string, Row[]>, notes: readonly string[]): Promise<Content> {
  const { writeWorkbook } = await import('../formats/tables/workbook');
  return writeWorkbook({ ...sheets, ...(notes.length > 0 && { Notes: notes.map((note) => [note]) }) });
}
