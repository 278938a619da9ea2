import type { Findings } from '../../input/findings';
import type { Note } from '../../input/loaded-market';
import type { Place } from '../../input/problems';
import { excerpt } from '../../input/values';
import { range } from '../../market/market';
import { count, listed } from '../../wording/english';
import { columnsWith } from './header';
import { cellText, columnLetters, isBlank, placeIn, type Sheet } from './sheet';
import type { HeadedSheet } from './sides';
import type { Side, Title } from './titles';

/** Where a table keeps what. */
export interface Table {
  readonly sheet: Sheet;
  readonly side: Side;
  readonly headerRow: number;
  readonly name: number;
  readonly partner?: number;
  readonly couple?: number;
  readonly positions?: number;
  /** A long table has one choice column, and `order` says where each row stands. */
  readonly choices: readonly { readonly column: number; readonly rank: number }[];
  readonly order?: { readonly column: number; readonly by: 'rank' | 'score' };
  readonly matchings: readonly { readonly column: number; readonly name: string }[];
}

export interface Reading {
  readonly errors: Findings<Place>;
  readonly note: Note;
}

export function layOut(headed: HeadedSheet, side: Side, other: Sheet, reading: Reading): Table | undefined {
  const { sheet, row, titles } = headed;
  const { errors, note } = reading;
  const errorsBefore = errors.errorCount;
  const refuse = (column: number, cause: string): void =>
    errors.add('invalid-table', placeIn(sheet, row, column), cause);
  const only = (...roles: Title['role'][]): number | undefined => {
    const [first, second] = roles.map((role) => columnsWith(titles, role)).find(({ length }) => length > 0) ?? [];
    if (second !== undefined)
      refuse(second, `this and column ${columnLetters(first)} both give the ${titles[first].role}`);
    return first;
  };
  const name = nameColumn(headed, side, other);
  const width = sheet.rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const isWide = titles.some((title) => title.role === 'choice' && title.number !== undefined);
  const order = isWide ? undefined : only('rank', 'score');
  const ranked = order === undefined ? undefined : only('choice', side === 'job' ? 'applicant' : 'job');
  const choices = ranked === undefined ? wideChoices(titles, width) : [{ column: ranked, rank: 0 }];
  if (name === undefined || choices.length === 0) {
    refuse(0, `the table of ${side}s needs a column titled ${name === undefined ? 'name' : 'choice'}`);
    return undefined;
  }
  const gap = choices.find(({ rank }, index) => rank > (choices[index - 1]?.rank ?? 0) + 1);
  if (gap) refuse(gap.column, `there is a column for choice ${gap.rank}, but none for choice ${gap.rank - 1}`);
  const table: Table = {
    sheet,
    side,
    headerRow: row,
    name,
    choices,
    ...(side === 'job' ? { positions: only('positions') } : { partner: only('partner'), couple: only('couple') }),
    ...(order !== undefined && { order: { column: order, by: titles[order].role === 'rank' ? 'rank' : 'score' } }),
    matchings: titles.flatMap((title, column) =>
      title.role === 'matching' && side === 'applicant' ? [{ column, name: title.name }] : [],
    ),
  };
  if (table.order?.by === 'score') note(placeIn(sheet, row, order), 'a higher score is read as a better choice');
  if (side === 'job' && table.positions === undefined)
    note(placeIn(sheet), 'with no column positions, each job has one');
  accountForRest(table, width, reading);
  return errors.errorCount === errorsBefore ? table : undefined;
}

/** Of several columns with names or ids, the one that the other table uses. */
function nameColumn({ sheet, row, titles }: HeadedSheet, side: Side, other: Sheet): number | undefined {
  const candidates = columnsWith(titles, side, 'name', 'id');
  if (candidates.length < 2) return candidates[0] ?? columnsWith(titles, 'unknown', 'blank')[0];
  const mentioned = new Set<string>();
  for (const cells of other.rows) for (const cell of cells) mentioned.add(cell.trim());
  mentioned.delete('');
  const uses = candidates.map((column) => {
    const names = new Set(range(row + 1, sheet.rows.length).map((each) => cellText(sheet, each, column)));
    return [...names].filter((each) => mentioned.has(each)).length;
  });
  return candidates[uses.indexOf(Math.max(...uses))];
}

function wideChoices(titles: readonly Title[], width: number): Table['choices'] {
  const numbered = titles.flatMap((title, column) =>
    title.role === 'choice' && title.number !== undefined ? [{ column, rank: title.number }] : [],
  );
  if (numbered.length > 0) return numbered.sort((one, other) => one.rank - other.rank);
  const columns = columnsWith(titles, 'choice');
  // One title, like "Preferences", may stand over all the columns to its right.
  const last = titles.findLastIndex(({ role }) => role !== 'blank');
  const more = columns.at(-1) === last ? range(last + 1, width) : [];
  return [...columns, ...more].map((column, index) => ({ column, rank: index + 1 }));
}

export function usedColumns({ name, partner, couple, positions, choices, order, matchings }: Table): number[] {
  const columns = [
    name,
    partner,
    couple,
    positions,
    order?.column,
    ...[...choices, ...matchings].map((each) => each.column),
  ];
  return columns.filter((column) => column !== undefined);
}

/** Nothing is left out silently. */
function accountForRest(table: Table, width: number, { errors, note }: Reading): void {
  const { sheet, headerRow } = table;
  const used = new Set(usedColumns(table));
  const untitled = new Set<number>();
  const ignored = range(0, width).flatMap((column) => {
    const title = cellText(sheet, headerRow, column);
    if (!used.has(column) && title === '') untitled.add(column);
    return used.has(column) || title === '' ? [] : [`${columnLetters(column)} (${excerpt(title)})`];
  });
  for (let row = headerRow + 1; row < sheet.rows.length && untitled.size > 0; row++) {
    sheet.rows[row].forEach((cell, column) => {
      if (cell.trim() === '' || !untitled.delete(column)) return;
      if (column < table.name) return void ignored.push(columnLetters(column));
      const cause = `${excerpt(cell.trim())} is in a column without a title, so it is not clear whether it is a choice`;
      errors.add('invalid-table', placeIn(sheet, row, column), cause);
    });
  }
  if (ignored.length > 0)
    note(placeIn(sheet), `${ignored.length === 1 ? 'column' : 'columns'} not used: ${listed(ignored, 30)}`);
  const above = sheet.rows.slice(0, headerRow).filter((cells) => !isBlank(cells)).length;
  if (above > 0)
    note(
      placeIn(sheet, headerRow),
      `this is the header; ${count(above, 'row above it is', 'rows above it are')} not used`,
    );
  for (const { row, column, cause } of sheet.spoiled ?? []) {
    if (row > headerRow && used.has(column)) errors.add('invalid-table', placeIn(sheet, row, column), cause);
  }
}
