// A table as it was read, and the places of its cells.
import type { Place } from '../../input/problems';
import { figure } from '../../wording/english';
import { spell } from '../../wording/names';
import type { Grid } from './grid';

/** A CSV file or a workbook's sheet. Rows and columns count from 0. */
export interface Sheet {
  readonly file: string;
  /** Only a workbook's sheets have names. */
  readonly name?: string;
  readonly rows: Grid;
  /** Cells that hold a date or an error, where the text that was typed is lost. */
  readonly spoiled?: readonly (Cell & { readonly cause: string })[];
}

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export function cellText({ rows }: Sheet, row: number, column: number | undefined): string {
  return column === undefined ? '' : rows.cell(row, column).trim();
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
