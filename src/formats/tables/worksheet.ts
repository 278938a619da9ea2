// Turns a worksheet's cells into rows of text, at a cost that follows what the cells hold.
import { type CellObject, type Range, utils, type WorkSheet } from '@e965/xlsx';
import { enforceLimit, LIMITS } from '../../model/input/limits';
import type { TypedCell } from '../../model/input/loaded-market';
import { Grid } from './grid';
import { placeIn, type ParsedSheet, type Sheet } from './sheet';

type PlacedCells = [column: number, cell: CellObject][];

/** `used` counts over all sheets of the workbook. Cells that are only formatted do not make a sheet larger. */
export function sheetOf(
  place: Pick<Sheet, 'file' | 'name'>,
  worksheet: WorkSheet,
  used: Record<'rows' | 'cells', number>,
): ParsedSheet {
  const use = (what: keyof typeof used, amount: number): void =>
    enforceLimit(what, (used[what] += amount), { file: place.file });
  const rows = new Grid();
  const spoiled: NonNullable<Sheet['spoiled']>[number][] = [];
  const hiddenRows: number[] = [];
  const merges = (worksheet['!merges'] ?? []).toSorted((one, other) => other.s.r - one.s.r);
  let merged: { range: Range; text: string }[] = [];
  let widest = 0;
  for (const [row, cells] of rowsOf(worksheet)) {
    const texts = new Map<number, string>();
    let width = 0;
    const put = (column: number, text: string): void => {
      texts.set(column, text);
      width = Math.max(width, column + 1);
    };
    for (const [column, cell] of cells) {
      const [cause, text] = [faultOf(cell), textOf(cell)];
      if (cause) spoiled.push({ row, column, cause });
      if (cause || text) put(column, text);
    }
    if (width === 0) continue;
    if (width > LIMITS.columns) enforceLimit('columns', width, placeIn(place, row));
    widest = Math.max(widest, width);
    merged = merged.filter(({ range }) => range.e.r >= row);
    for (let range = merges.at(-1); range && range.s.r <= row; merges.pop(), range = merges.at(-1)) {
      const text = range.s.r === row && texts.get(range.s.c);
      if (text) merged.push({ range, text });
    }
    // A merged cell fills its range as far as the table reaches, but a heading alone in its row stays one cell.
    const isHeading = texts.size === 1 && merged.every(({ range }) => range.s.r === row);
    let visited = 0;
    for (const { range, text } of merged) {
      const last = isHeading ? range.s.c : Math.min(range.e.c, widest - 1);
      for (let column = range.s.c; column <= last; column++, visited++) if (!texts.get(column)) put(column, text);
      if (visited > LIMITS.cells) break;
    }
    use('cells', Math.max(width, visited));
    use('rows', row + 1 - rows.length);
    while (rows.length < row) rows.add([]);
    const filled = new Array<string>(width).fill('');
    for (const [column, text] of texts) filled[column] = text;
    rows.add(filled);
    if (worksheet['!rows']?.[row]?.hidden) hiddenRows.push(row);
  }
  return { ...place, rows, spoiled, hiddenRows, typedAt: (row, column) => typedCell(worksheet, row, column) };
}

function typedCell(worksheet: WorkSheet, row: number, column: number): TypedCell | undefined {
  const data = worksheet['!data'] as (CellObject | undefined)[][] | undefined;
  const cell = data
    ? data[row]?.[column]
    : (worksheet[utils.encode_cell({ r: row, c: column })] as CellObject | undefined);
  if (!cell || !['n', 'd', 'b'].includes(cell.t) || typeof cell.v === 'string') return undefined;
  if (cell.v === undefined || !Number.isFinite(Number(cell.v))) return undefined;
  return { value: cell.v, format: typeof cell.z === 'string' ? cell.z : undefined, text: textOf(cell) };
}

/** The rows that have cells, from the top, whether SheetJS keeps them in arrays or by address. */
function* rowsOf(worksheet: WorkSheet): Generator<[row: number, cells: PlacedCells]> {
  const data = worksheet['!data'] as (CellObject | undefined)[][] | undefined;
  if (data) {
    for (const row of Object.keys(data).map(Number)) {
      const cells: PlacedCells = [];
      data[row]?.forEach((cell, column) => cell && cells.push([column, cell]));
      if (row >= 0) yield [row, cells];
    }
    return;
  }
  const rows = new Map<number, PlacedCells>();
  for (const [address, cell] of Object.entries(worksheet)) {
    const { r: row, c: column } = utils.decode_cell(address);
    if (address.startsWith('!') || row < 0 || column < 0) continue;
    if (!rows.get(row)?.push([column, cell as CellObject])) rows.set(row, [[column, cell as CellObject]]);
  }
  yield* [...rows].sort(([one], [other]) => one - other);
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
  // A spreadsheet compares at 15 digits, so two sums that it shows as equal are a tie.
  if (type === 'n' && !Number.isInteger(value)) return String(Number(Number(value).toPrecision(15)));
  const isPadded =
    Number.isInteger(value) && (/^0+$/.test(String(format)) || shown?.replace(/^0+(?=\d)/, '') === String(value));
  return type === 'n' && !isPadded ? String(value) : (shown ?? String(value));
}
