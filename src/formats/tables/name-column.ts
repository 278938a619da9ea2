// Finds the column that holds a table's own names.
import { nameOfCell } from './cells';
import { columnsWith } from './header';
import { cellText } from './sheet';
import type { HeadedSheet } from './sides';
import type { Side } from './titles';

/** A table with the names that it declares. They settle what titles leave open. */
export interface Named extends HeadedSheet {
  readonly side: Side;
  readonly name?: number;
  readonly names: ReadonlySet<string>;
}

const SAMPLED_CELLS = 20_000;

/** The distinct texts in a column below its title. */
export function valuesIn({ sheet, row }: HeadedSheet, column: number): string[] {
  const cells = new Set<string>();
  const rows = sheet.rows.rowsNear(column);
  for (let at = 0; at < rows.length; at++) if (rows[at] > row) cells.add(cellText(sheet, rows[at], column));
  cells.delete('');
  return [...cells].flatMap((cell) => nameOfCell(cell) ?? []);
}

export function namesIn(table: HeadedSheet, column: number, names: ReadonlySet<string>): number {
  return valuesIn(table, column).filter((value) => names.has(value)).length;
}

/** The first of the columns that hold the most of these names. */
export function bestColumn(
  table: HeadedSheet,
  columns: readonly number[],
  names: ReadonlySet<string>,
): number | undefined {
  if (columns.length < 2) return columns[0];
  const counts = columns.map((column) => namesIn(table, column, names));
  return columns[counts.indexOf(Math.max(...counts))];
}

export function withNames(table: HeadedSheet, side: Side, other: HeadedSheet): Named {
  const name = nameColumn(table, side, other);
  return { ...table, side, name, names: new Set(name === undefined ? [] : valuesIn(table, name)) };
}

/** Of several columns with names, ids or addresses, the one that the other table uses. */
function nameColumn(table: HeadedSheet, side: Side, other: HeadedSheet): number | undefined {
  const titled = columnsWith(table.titles, side, 'name', 'id');
  const untitled = columnsWith(table.titles, 'unknown', 'aside', 'blank');
  if (titled.length + untitled.length < 2) return titled.at(0) ?? untitled.at(0);
  const mentioned = new Set<string>();
  for (let row = other.row + 1; row < other.sheet.rows.length && mentioned.size < SAMPLED_CELLS; row++) {
    for (const cell of other.sheet.rows.row(row)) mentioned.add(nameOfCell(cell.trim()) ?? '');
  }
  const name = bestColumn(table, titled, mentioned);
  if (untitled.length === 0 || (name !== undefined && namesIn(table, name, mentioned) > 0)) return name;
  // A number in some other column may be a rank or a capacity over there, so it overrules no title.
  const telling = name === undefined ? mentioned : new Set([...mentioned].filter((text) => /\p{L}/u.test(text)));
  const best = bestColumn(table, untitled, telling) as number;
  return namesIn(table, best, telling) > 0 ? best : name;
}
