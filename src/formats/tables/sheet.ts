import type { Place } from '../../input/problems';
import { figure } from '../../wording/english';
import { spell } from '../../wording/names';

/** A CSV file or a workbook's sheet. Rows and columns count from 0, and rows may differ in length. */
export interface Sheet {
  readonly file: string;
  /** Only a workbook's sheets have names. */
  readonly name?: string;
  readonly rows: readonly (readonly string[])[];
  /** Cells that hold a date or an error, where the text that was typed is lost. */
  readonly spoiled?: readonly (Cell & { readonly cause: string })[];
}

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export function cellText({ rows }: Sheet, row: number, column: number | undefined): string {
  return column === undefined ? '' : (rows[row][column] ?? '').trim();
}

export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === '');
}

/** A, B, …, Z, AA, … */
export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function rowName(row: number): string {
  return `row ${figure(row + 1)}`;
}

export function placeIn({ file, name }: Pick<Sheet, 'file' | 'name'>, row?: number, column?: number): Place {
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
