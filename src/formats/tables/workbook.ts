import { type CellObject, read, utils, type WorkSheet, write } from '@e965/xlsx';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { enforceLimit, MEGABYTE } from '../../input/limits';
import { MarketError, refusal } from '../../input/problems';
import { figure } from '../../wording/english';
import type { Row } from './csv';
import { Grid } from './grid';
import type { Sheet } from './sheet';

const CHUNK_BYTES = 16_384;
const [SHEET_ROWS, SHEET_COLUMNS] = [2 ** 20, 2 ** 14];

export function parseWorkbook(file: string, bytes: Uint8Array): Sheet[] {
  try {
    checkUnpackedSize(file, bytes);
    const options = {
      dense: true,
      cellDates: true,
      cellNF: true,
      cellHTML: false,
      nodim: true,
      sheetStubs: true,
      WTF: false,
    };
    const { SheetNames, Sheets } = read(bytes, { type: 'array', ...options });
    const sheets = SheetNames.map((name) => sheetOf(file, name, Sheets[name]));
    if (sheets.length > 0) return sheets;
  } catch (error) {
    if (error instanceof MarketError) throw error;
  }
  const cause = 'this is not a workbook that can be read: it is damaged, has a password, or is in the old .xls format';
  throw refusal('unreadable-file', { file }, cause);
}

/** First by what the archive declares, which is quick, and then by what it really holds. */
function checkUnpackedSize(file: string, bytes: Uint8Array): void {
  let total = 0;
  const add = (size: number): false => {
    enforceLimit('megabytes', (total += size) / MEGABYTE, { file }, 'this workbook unpacks to');
    return false;
  };
  unzipSync(bytes, { filter: ({ originalSize }) => add(originalSize) });
  total = 0;
  const archive = new Unzip((entry) => {
    entry.ondata = (error, chunk): void => {
      if (error) throw error;
      add(chunk.length);
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) archive.push(bytes.subarray(at, at + CHUNK_BYTES));
}

function sheetOf(file: string, name: string, worksheet: WorkSheet): Sheet {
  const spoiled: NonNullable<Sheet['spoiled']>[number][] = [];
  const data = (worksheet['!data'] ?? []) as (readonly (CellObject | undefined)[] | undefined)[];
  enforceLimit('rows', data.length, { file });
  enforceLimit(
    'cells',
    data.reduce((sum, cells) => sum + (cells?.length ?? 0), 0),
    { file },
  );
  const rows = Array.from(data, (cells, row) =>
    Array.from(cells ?? [], (cell, column) => {
      const cause = cell && faultOf(cell);
      if (cause) spoiled.push({ row, column, cause });
      return cell ? textOf(cell) : '';
    }),
  );
  // A name that is merged down over its rows belongs to each of them.
  for (const { s: start, e: end } of worksheet['!merges'] ?? []) {
    const text = rows[start.r]?.[start.c];
    for (const cells of text ? rows.slice(start.r + 1, end.r + 1) : [])
      if (cells[start.c] === '') cells[start.c] = text;
  }
  return { file, name, rows: new Grid(rows), spoiled };
}

function faultOf({ t: type, w: shown, f: formula, v: value }: CellObject): string | undefined {
  if (type === 'd')
    return `the spreadsheet has made a date of this cell (${shown}); format it as text and type it again`;
  if (Number.isNaN(value)) return 'this cell is damaged; type it again';
  if (type === 'e') return `this cell holds the error ${shown ?? ''}`.trimEnd();
  if (formula && (type === 'z' || value === undefined))
    return 'this formula has no saved result; open the workbook and save it again';
  return undefined;
}

/** A number's format is for show, unless it pads an id like 007. */
function textOf({ t: type, v: value, w: shown, z: format }: CellObject): string {
  if (type === 'z' || value === undefined || Number.isNaN(value)) return '';
  if (type === 's') return String(value);
  const isPadded = Number.isInteger(value) && /^0+$/.test(String(format));
  return type === 'n' && !isPadded ? String(value) : (shown ?? String(value));
}

const WIDEST_COLUMN = 40;

export function writeWorkbook(sheets: Readonly<Record<string, readonly Row[]>>): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    if (rows.length > SHEET_ROWS || rows[0].length > SHEET_COLUMNS) {
      const room = `${figure(SHEET_ROWS)} rows and ${figure(SHEET_COLUMNS)} columns`;
      throw refusal('over-limit', { file: `sheet ${name}` }, `a sheet has room for ${room}; write CSV instead`);
    }
    const sheet = utils.aoa_to_sheet(
      rows.map((cells) => cells.map((cell) => (cell === '' ? undefined : cell))),
      { dense: true },
    );
    sheet['!cols'] = rows[0].map((_, column) => ({
      wch:
        2 + Math.min(WIDEST_COLUMN, Math.max(...rows.slice(0, 200).map((cells) => String(cells[column] ?? '').length))),
    }));
    utils.book_append_sheet(book, sheet, name);
  }
  return new Uint8Array(
    write(book, { type: 'array', bookType: 'xlsx', compression: true, bookSST: true }) as ArrayBuffer,
  );
}
