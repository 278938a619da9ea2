// Finds a table's header, or says why it has none.
import { type MarketError, refusal } from '../../input/problems';
import { range } from '../../market/market';
import { Grid } from './grid';
import { placeIn, type Sheet } from './sheet';
import { type Title, titlesOf } from './titles';

export interface Header {
  readonly row: number;
  readonly titles: readonly Title[];
}

/** How many rows with content may stand above a header. */
export const HEADER_SEARCH = 30;

export function columnsWith(titles: readonly Title[], ...roles: Title['role'][]): number[] {
  return roles.flatMap((role) => range(0, titles.length).filter((column) => titles[column].role === role));
}

export function findRow(rows: Grid, fits: (titles: readonly Title[]) => boolean): Header | undefined {
  for (const row of rows.filledRows(HEADER_SEARCH)) {
    const titles = titlesOf(rows.row(row));
    if (fits(titles)) return { row, titles };
  }
  return undefined;
}

const hasOwner = (titles: readonly Title[]): boolean =>
  columnsWith(titles, 'applicant', 'job', 'name', 'id').length > 0;
const hasExplicitChoice = (titles: readonly Title[]): boolean =>
  titles.some((title) => title.role === 'choice' && title.isExplicit);

function isClearHeader(titles: readonly Title[]): boolean {
  const isLong =
    columnsWith(titles, 'rank', 'score').length > 0 && columnsWith(titles, 'applicant', 'job', 'name').length > 1;
  return hasOwner(titles) && (hasExplicitChoice(titles) || isLong);
}

/** Bare numbers over the choices, or an odd title over the names. Both at once could be a row of data. */
function isLooseHeader(titles: readonly Title[]): boolean {
  if (hasOwner(titles)) return titles.some((title) => title.role === 'choice');
  const isNumbered = titles.some((title) => title.role === 'choice' && title.isExplicit && title.number === 1);
  return isNumbered && columnsWith(titles, 'unknown', 'aside', 'blank').length > 0;
}

function isOnItsSide(rows: Grid): boolean {
  const top = rows.filledRows(2 * HEADER_SEARCH);
  const columns = range(0, 3).map((column) => top.map((row) => rows.cell(row, column)));
  return findRow(new Grid(columns), isClearHeader) !== undefined;
}

/** The header of a table of rank lists. */
export function findHeader(rows: Grid): Header | undefined {
  return findRow(rows, isClearHeader) ?? (isOnItsSide(rows) ? undefined : findRow(rows, isLooseHeader));
}

export function noHeader(sheet: Sheet): MarketError {
  const first = sheet.rows.filledRows(1).at(0);
  if (first === undefined) return refusal('invalid-table', placeIn(sheet), 'this table is empty');
  const isTransposed = isOnItsSide(sheet.rows);
  const partial = isTransposed ? undefined : findRow(sheet.rows, (titles) => hasOwner(titles) && titles.length > 1);
  if (partial) {
    const advice = 'Title them choice 1, choice 2, …, or rank and choice with a row for each rank';
    return refusal(
      'invalid-table',
      placeIn(sheet, partial.row, 0),
      `no column of this header is for choices. ${advice}. A grid with a column for each job or person is not read, and a table on its side must be transposed`,
    );
  }
  const cause = isTransposed
    ? 'this table is on its side: its titles run down a column. Transpose it, so that each list or rank has a row'
    : 'no header was found. A table needs the titles name, choice 1, choice 2, … with a row for each list, or ' +
      'name, rank, choice with a row for each rank. If each list runs down a column, transpose the table';
  return refusal('invalid-table', placeIn(sheet, first, 0), cause);
}
