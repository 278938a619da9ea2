// A table as it was read, and the places of its cells.
import { enforceLimit, LIMITS } from '../../model/input/limits';
import type { TypedCell } from '../../model/input/loaded-market';
import type { Place } from '../../model/input/problems';
import { figure } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { Grid } from './grid';

/** A CSV file, a workbook's sheet or a JSON dictionary. Rows and columns count from 0. */
export interface Sheet {
  readonly file: string;
  /** Its file's place among the files, from 0. */
  readonly fileIndex: number;
  /** Only a workbook's sheets, and the dictionaries inside a JSON object, have names. */
  readonly name?: string;
  readonly rows: Grid;
  /** Where spaces were taken to separate cells: each line as one cell. */
  readonly wholeLines?: Grid;
  readonly isHidden?: boolean;
  /** Rows with content that the workbook hides, as the file counts them even if the sheet is turned. */
  readonly hiddenRows?: readonly number[];
  /** Its rows are the file's columns. */
  readonly isTurned?: boolean;
  /** Where the file has no rows and columns of its own. */
  readonly placeOfCell?: (row?: number, column?: number) => Place;
  /** A workbook's numbers, dates and truth values, so that they can be written back as such. */
  readonly typedAt?: (row: number, column: number) => TypedCell | undefined;
  /** Cells that hold a date or an error, where the text that was typed is lost. */
  readonly spoiled?: readonly (Cell & { readonly cause: string })[];
}

/** As a file's parser gives it. */
export type ParsedSheet = Omit<Sheet, 'fileIndex'>;

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export function cellText({ rows }: Pick<Sheet, 'rows'>, row: number, column: number | undefined): string {
  return column === undefined ? '' : rows.cell(row, column).trim();
}

/** A, B, …, Z, AA, … */
export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function rowName(row: number): string {
  return `row ${figure(row + 1)}`;
}

type Placed = Pick<Sheet, 'file' | 'name' | 'isTurned' | 'placeOfCell'>;

/** A sheet's row as the file shows it: "row 3", or "column C" if the sheet is turned. */
export function rowIn({ isTurned }: Placed, row: number): string {
  return isTurned ? `column ${columnLetters(row)}` : rowName(row);
}

export function columnIn({ isTurned }: Placed, column: number): string {
  return rowIn({ file: '', isTurned: !isTurned }, column);
}

/** The place in the file, whether or not the sheet is turned. */
export function placeIn(sheet: Placed, sheetRow?: number, sheetColumn?: number): Place {
  const { file, name, isTurned, placeOfCell } = sheet;
  const [row, column] = isTurned ? [sheetColumn, sheetRow] : [sheetRow, sheetColumn];
  if (placeOfCell) return placeOfCell(row, column);
  const parts = [
    name === undefined ? [] : `sheet ${spell(name)}`,
    row === undefined ? [] : rowName(row),
    column === undefined ? [] : `column ${columnLetters(column)}`,
  ].flat();
  return {
    file,
    ...(name !== undefined && { sheet: name }),
    ...(row !== undefined && { line: row + 1 }),
    ...(column !== undefined && { column: column + 1 }),
    ...(parts.length > 0 && { cell: parts.join(', ') }),
  };
}

const turnedSheets = new WeakMap<Sheet, Sheet>();

/** For each column, the number of rows down to its last cell. */
function heightsOf(rows: Grid): number[] {
  const heights: number[] = [];
  for (let row = rows.length - 1; row >= 0; row--) while (heights.length < rows.widthOf(row)) heights.push(row + 1);
  return heights;
}

const cellsWhenTurned = (rows: Grid): number => heightsOf(rows).reduce((sum, height) => sum + height, 0);

/** One long row far down would make a turned table larger than any that is read. */
export function canTurn({ rows }: Sheet): boolean {
  return cellsWhenTurned(rows) <= LIMITS.cells;
}

/** With its columns as rows. It copies every cell, once for each sheet, and refuses a sheet that cannot turn. */
export function turned(sheet: Sheet): Sheet {
  const known = turnedSheets.get(sheet);
  if (known) return known;
  enforceLimit('cells', cellsWhenTurned(sheet.rows), placeIn(sheet), 'on its side, this table has');
  const rows = new Grid();
  heightsOf(sheet.rows).forEach((height, column) =>
    rows.add(Array.from({ length: height }, (_, row) => sheet.rows.cell(row, column))),
  );
  const spoiled = sheet.spoiled?.map(({ row, column, cause }) => ({ row: column, column: row, cause }));
  const typedAt: Sheet['typedAt'] = (row, column) => sheet.typedAt?.(column, row);
  const result = { ...sheet, rows, spoiled, typedAt, isTurned: !sheet.isTurned };
  turnedSheets.set(sheet, result).set(result, sheet);
  return result;
}
