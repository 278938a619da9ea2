// Settles what each column of a table is for.
import type { Findings } from '../../input/findings';
import type { Note } from '../../input/loaded-market';
import type { Place } from '../../input/problems';
import { excerpt } from '../../input/values';
import { range } from '../../market/market';
import { count, listed } from '../../wording/english';
import { type ChoiceColumns, findChoices } from './choice-columns';
import { columnsWith, HEADER_SEARCH } from './header';
import { bestColumn, type Named } from './name-column';
import { cellText, columnLetters, placeIn, type Sheet } from './sheet';
import type { Side, Title } from './titles';

/** Where a table keeps what. */
export interface Table extends ChoiceColumns {
  readonly sheet: Sheet;
  readonly side: Side;
  readonly headerRow: number;
  readonly name: number;
  readonly partner?: number;
  /** Says in any way who is in a couple. */
  readonly couple?: number;
  readonly coupleName?: number;
  /** The other table's names. */
  readonly rankable: ReadonlySet<string>;
  readonly positions?: number;

  readonly matchings: readonly { readonly column: number; readonly name: string }[];
}

/** Where the readers of tables put what they have to say. */
export interface Remarks {
  readonly errors: Findings<Place>;
  readonly note: Note;
}

export function layOut(own: Named, other: Named, remarks: Remarks): Table | undefined {
  const { sheet, row, titles, side, name } = own;
  const { errors, note } = remarks;
  const errorsBefore = errors.errorCount;
  const refuse = (column: number, cause: string): void =>
    errors.add('invalid-table', placeIn(sheet, row, column), cause);
  const only = (...roles: Title['role'][]): number | undefined => {
    const [first, second] = roles.map((role) => columnsWith(titles, role)).find(({ length }) => length > 0) ?? [];
    if (second !== undefined)
      refuse(second, `this and column ${columnLetters(first)} both give the ${titles[first].role}`);
    return first;
  };

  const { choices, order } = findChoices(own, other, { only, refuse });
  if (name === undefined || choices.length === 0) {
    refuse(
      0,
      name === undefined
        ? `no column has the names of the ${side}s; title one name`
        : `the table of ${side}s needs a column titled choice`,
    );
    return undefined;
  }
  const table: Table = {
    sheet,
    side,
    headerRow: row,
    name,
    choices,
    order,
    rankable: other.names,
    ...(side === 'job'
      ? { positions: only('positions') }
      : {
          partner: bestColumn(own, columnsWith(titles, 'partner'), own.names),
          couple: columnsWith(titles, 'couple').at(0),
          coupleName: only('couple-name'),
        }),
    matchings: titles.flatMap((title, column) =>
      title.role === 'matching' && side === 'applicant' ? [{ column, name: title.name }] : [],
    ),
  };
  if (![side, 'name', 'id'].includes(titles[name].role))
    note(placeIn(sheet, row, name), `this column is read as the ${side}s' names`);
  if (order?.by === 'score') note(placeIn(sheet, row, order.column), 'a higher score is read as a better choice');
  if (order && titles[order.column].role === 'choice')
    note(placeIn(sheet, row, order.column), 'these numbers are read as ranks, the lowest best');
  if (side === 'job' && table.positions === undefined)
    note(placeIn(sheet), 'with no column positions, each job has one');
  accountForRest(table, remarks);
  return errors.errorCount === errorsBefore ? table : undefined;
}

export function usedColumns({
  name,
  partner,
  couple,
  coupleName,
  positions,
  choices,
  order,
  matchings,
}: Table): number[] {
  const columns = [
    name,
    partner,
    couple,
    coupleName,
    positions,
    order?.column,
    ...[...choices, ...matchings].map((each) => each.column),
  ];
  return columns.filter((column) => column !== undefined);
}

/** Nothing is left out silently. */
function accountForRest(table: Table, { errors, note }: Remarks): void {
  const { sheet, headerRow } = table;
  const used = new Set(usedColumns(table));
  const untitled = new Set<number>();
  const ignored = range(0, sheet.rows.width).flatMap((column) => {
    const title = cellText(sheet, headerRow, column);
    if (!used.has(column) && title === '') untitled.add(column);
    return used.has(column) || title === '' ? [] : [`${columnLetters(column)} (${excerpt(title)})`];
  });
  for (let row = headerRow + 1; row < sheet.rows.length && untitled.size > 0; row++) {
    sheet.rows.row(row).forEach((cell, column) => {
      if (cell.trim() === '' || !untitled.delete(column)) return;
      if (column < table.name) return void ignored.push(columnLetters(column));
      const cause = `${excerpt(cell.trim())} is in a column without a title, so it is not clear whether it is a choice`;
      errors.add('invalid-table', placeIn(sheet, row, column), cause);
    });
  }
  if (ignored.length > 0)
    note(placeIn(sheet), `${ignored.length === 1 ? 'column' : 'columns'} not used: ${listed(ignored, 30)}`);
  const above = sheet.rows.filledRows(HEADER_SEARCH).indexOf(headerRow);
  if (above > 0)
    note(
      placeIn(sheet, headerRow),
      `this is the header; ${count(above, 'row above it is', 'rows above it are')} not used`,
    );
  for (const { row, column, cause } of sheet.spoiled ?? []) {
    if (row > headerRow && used.has(column)) errors.add('invalid-table', placeIn(sheet, row, column), cause);
  }
}
