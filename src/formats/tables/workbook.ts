// Reads and writes workbooks.
import { type CellObject, read, utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { MarketError, refusal } from '../../model/input/problems';
import { figure } from '../../model/words/english';
import { unpack } from './archive';
import { checkClaims } from './claims';
import type { Row } from './csv';
import type { ParsedSheet } from './sheet';
import { sheetOf } from './worksheet';

const [SHEET_ROWS, SHEET_COLUMNS] = [2 ** 20, 2 ** 14];

export function parseWorkbook(file: string, bytes: Uint8Array): ParsedSheet[] {
  try {
    const { parts, isDense, hidesRows } = checkClaims(file, unpack(file, bytes));
    const options = { cellDates: true, cellNF: true, cellHTML: false, nodim: true, sheetStubs: true, WTF: false };
    // SheetJS skips checksums and allocates whatever a header says, so it sees only an archive that was packed here.
    const packed = zipSync(parts, { level: 0 });
    const book = silently(() => read(packed, { type: 'array', dense: isDense, cellStyles: hidesRows, ...options }));
    const used = { rows: 0, cells: 0 };
    const sheets = book.SheetNames.map((name, index) => ({
      ...sheetOf({ file, name }, book.Sheets[name], used),
      isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    }));
    if (sheets.length > 0) return sheets;
  } catch (error) {
    if (error instanceof MarketError) throw error;
  }
  const cause = 'this is not a workbook that can be read: it is damaged, has a password, or is in the old .xls format';
  throw refusal('unreadable-file', { file }, `${cause}; open it and save it as .xlsx or .csv`);
}

/** SheetJS reports on the console what it makes of number formats, and has no option against that. */
function silently<Result>(work: () => Result): Result {
  const { error, warn, log } = console;
  console.error = console.warn = console.log = (): void => undefined;
  try {
    return work();
  } finally {
    Object.assign(console, { error, warn, log });
  }
}

const WIDEST_COLUMN = 40;

function cellObject(cell: Row[number]): CellObject | undefined {
  if (typeof cell === 'number') return { t: 'n', v: cell };
  // In a workbook, _x000D_ stands for a character, so such a text needs its first underscore written as one.
  if (typeof cell === 'string')
    return cell === '' ? undefined : { t: 's', v: cell.replace(/_(?=x[\da-f]{4})/gi, '_x005F_') };
  const { value, format } = cell;
  const type = typeof value === 'number' ? 'n' : typeof value === 'boolean' ? 'b' : 'd';
  return { t: type, v: value, ...(format && { z: format }) };
}

/** A number or a date that is wider than its column shows as ####, and its format may add to it. */
function widthOf(cell: Row[number] = ''): number {
  return typeof cell === 'object' ? Math.max(cell.text.length, cell.format?.length ?? 0) + 2 : String(cell).length;
}

export function writeWorkbook(sheets: Readonly<Record<string, readonly Row[]>>): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
    if (rows.length > SHEET_ROWS || width > SHEET_COLUMNS) {
      const room = `${figure(SHEET_ROWS)} rows and ${figure(SHEET_COLUMNS)} columns`;
      throw refusal('over-limit', { file: `sheet ${name}` }, `a sheet has room for ${room}; write CSV instead`);
    }
    const sheet = utils.aoa_to_sheet(
      rows.map((cells) => cells.map(cellObject)),
      { dense: true },
    );
    sheet['!cols'] = Array.from({ length: width }, (_, column) => ({
      wch: 2 + Math.min(WIDEST_COLUMN, Math.max(...rows.slice(0, 200).map((cells) => widthOf(cells[column])))),
    }));
    utils.book_append_sheet(book, sheet, name);
  }
  return new Uint8Array(
    write(book, { type: 'array', bookType: 'xlsx', compression: true, bookSST: true }) as ArrayBuffer,
  );
}
