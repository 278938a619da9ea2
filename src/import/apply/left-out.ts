// Says what of the files is not used, and refuses a new column that may belong to the market.
import { baseName } from '../../formats/named-bytes';
import { cellText, columnLetters, placeIn, turned, type Sheet } from '../../formats/tables/sheet';
import { titlesOf } from '../../formats/tables/titles';
import { MarketError, type Problem } from '../../model/input/problems';
import { excerpt } from '../../model/input/values';
import { count, figure, listed } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { amountOfCell, foldName, isPadding, numberOfCell, splitNames } from '../cells';
import { statesPositions, type Reading } from '../reading';
import { IMPORT_AGAIN } from './find-table';
import type { Names } from './names';
import type { Sides } from './sides';
import type { Addition, Remarks, Table } from './table';

const SAMPLED_CELLS = 200;

const titleOf = ({ file, name }: Sheet): string => spell(name ?? baseName(file));

/** A saved reading does not have all that may belong to the market. */
export class OutgrownReading extends MarketError {
  constructor(
    problems: readonly Problem[],
    readonly additions: readonly Addition[],
  ) {
    super(problems);
  }
}

const READ_AFRESH = `give --accept to guess what it is and keep the rest of the reading, or ${IMPORT_AGAIN}`;

/** Without the positions that a further file gives, jobs would be overfilled. */
export function refuseUnreadPositions(
  sheets: readonly Sheet[],
  reading: Reading,
  { tables, jobs }: Sides,
  { errors, additions }: Remarks,
): void {
  if (statesPositions(reading)) return;
  const last = Math.max(...tables.map(({ sheet }) => sheet.fileIndex));
  for (const sheet of sheets.filter(({ fileIndex }) => !reading.ignoredFiles?.includes(fileIndex))) {
    if (
      tables.some((table) => table.sheet.fileIndex === sheet.fileIndex) ||
      (sheet.fileIndex < last && tables.length > 1)
    )
      continue;
    const rows = sheet.rows.filledRows(SAMPLED_CELLS).map((row) => sheet.rows.row(row).map((cell) => cell.trim()));
    const namesIn = (cells: readonly string[]): string[] => cells.filter((cell) => cell && jobs.names.isKnown(cell));
    const sized = rows.filter(
      (cells) =>
        namesIn(cells).length > 0 &&
        cells.some((cell) => cell !== namesIn(cells)[0] && amountOfCell(cell) !== undefined),
    );
    if (new Set(sized.map((cells) => namesIn(cells)[0])).size < Math.max(2, 0.6 * rows.length)) continue;
    const sign = "may give the jobs' positions";
    additions.push({ sheet, sign });
    errors.add('invalid-table', placeIn(sheet), `the reading does not have this table, which ${sign}; ${READ_AFRESH}`);
  }
}

export function noteUnreadSheets(sheets: readonly Sheet[], tables: readonly Table[], { note, leftOut }: Remarks): void {
  const used = new Set(tables.map(({ sheet }) => (sheet.isTurned ? turned(sheet) : sheet)));
  for (const sheet of sheets) {
    if (used.has(sheet) && sheet.isHidden) note(placeIn(sheet), 'this sheet is hidden, and was read');
    if (used.has(sheet) || sheet.rows.filledRows(1).length === 0) continue;
    const what = `${sheet.isHidden ? 'hidden ' : ''}${sheet.name === undefined ? 'file' : sheet.placeOfCell ? 'dictionary' : 'sheet'}`;
    note(placeIn(sheet), `this ${what} was not read`);
    leftOut.push(`the ${what} ${titleOf(sheet)}`);
  }
}

/** What the reading takes otherwise than is usual. */
export function noteUnusual(tables: readonly Table[], { note }: Remarks): void {
  const [people, jobs] = ['applicants', 'jobs'].map((side) => tables.find(({ reading }) => reading.holds === side));
  if (people && jobs && people.reading.file > jobs.reading.file)
    note(placeIn(people.sheet), 'read as the table of applicants, although it comes second');
  for (const { sheet, headerRow, rank, received, grid } of tables) {
    for (const numbers of [rank, received, grid.at(0)])
      if (numbers?.best === 'highest')
        note(placeIn(sheet, Math.max(0, headerRow), numbers.column), 'a higher score is read as a better choice');
  }
}

/** The first cells below a column's title that have text. */
function cellsIn({ sheet, headerRow }: Table, column: number, most: number): { row: number; text: string }[] {
  const cells = [];
  for (const row of sheet.rows.rowsNear(column)) {
    const text = row > headerRow ? cellText(sheet, row, column) : '';
    if (text !== '' && cells.push({ row, text }) === most) break;
  }
  return cells;
}

/** `sides` are the names of both sides. */
export function accountForRest(
  table: Table,
  sides: readonly Names[],
  { errors, note, leftOut, additions }: Remarks,
): void {
  const { sheet, headerRow, columns, newColumns } = table;
  const titleAt = (column: number): string => (headerRow < 0 ? '' : cellText(sheet, headerRow, column));
  const unused = columns.filter(({ role }) => role === 'unused').map(({ column }) => column);
  for (const column of newColumns) {
    const cells = cellsIn(table, column, SAMPLED_CELLS).filter(({ text }) => !isPadding(text));
    const title = titleAt(column);
    const sign =
      cells.length > 0 &&
      title !== '' &&
      signOfUse(
        table,
        title,
        cells.map(({ text }) => text),
        sides,
      );
    if (cells.length > 0 && title === '') {
      const cause = `${excerpt(cells[0].text)} is in a column without a title, so it is not clear whether it is a choice`;
      additions.push({ sheet, column, sign: 'has no title' });
      errors.add('invalid-table', placeIn(sheet, cells[0].row, column), `${cause}; ${READ_AFRESH}`);
    } else if (sign) {
      additions.push({ sheet, column, sign });
      errors.add(
        'invalid-table',
        placeIn(sheet, headerRow, column),
        `the reading does not have the column ${excerpt(title)}, which ${sign}; ${READ_AFRESH}`,
      );
    } else unused.push(column);
  }
  const ignored = unused
    .sort((one, other) => one - other)
    .filter((column) => titleAt(column) !== '' || cellsIn(table, column, 1).length > 0)
    .map(
      (column) =>
        (sheet.isTurned ? figure(column + 1) : columnLetters(column)) +
        (titleAt(column) && ` (${excerpt(titleAt(column))})`),
    );
  if (ignored.length > 0) {
    const what = (sheet.isTurned ? 'row' : 'column') + (ignored.length === 1 ? '' : 's');
    note(placeIn(sheet), `${what} not used: ${listed(ignored, 30)}`);
    leftOut.push(`${what} ${listed(ignored, 30)} of ${titleOf(sheet)}`);
  }
  let above = 0;
  for (let row = 0; row < headerRow; row++) if (!sheet.rows.isBlank(row)) above++;
  if (above > 0) {
    const [line, side] = sheet.isTurned ? ['column', 'before'] : ['row', 'above'];
    note(
      placeIn(sheet, headerRow),
      `this is the header; ${count(above, line)} ${side} it ${above === 1 ? 'is' : 'are'} not used`,
    );
    leftOut.push(`${count(above, line)} ${side} the header of ${titleOf(sheet)}`);
  }
  const hidden = (sheet.hiddenRows ?? [])
    .filter((row) => sheet.isTurned || row > headerRow)
    .map((row) => figure(row + 1));
  if (hidden.length > 0)
    note(
      placeIn(sheet),
      hidden.length === 1
        ? `row ${hidden[0]} is hidden, and was read`
        : `rows ${listed(hidden)} are hidden, and were read`,
    );

  const used = new Set(
    columns.filter(({ role }) => !['unused', 'time', 'identity'].includes(role)).map(({ column }) => column),
  );
  for (const { row, column, cause } of sheet.spoiled ?? []) {
    // A look-up that finds nothing leaves #N/A, which is padding.
    if (
      row > headerRow &&
      used.has(column) &&
      !(cellText(sheet, row, column) === '#N/A' && !table.names.includes(column))
    )
      errors.add('invalid-table', placeIn(sheet, row, column), cause);
  }
}

/** Why a column that the reading does not have may belong to the market. */
function signOfUse(
  { choices, grid, reading }: Table,
  title: string,
  cells: readonly string[],
  sides: readonly Names[],
): string | undefined {
  const isName = (text: string): boolean => sides.some((names) => names.isKnown(text));
  if (cells.some((text) => splitNames(text, isName).some(isName))) return 'holds names of people or jobs';
  const shapeOf = (text: string): string => foldName(text).replace(/\d+(?:st|nd|rd|th)?/g, '#');
  const [{ role }] = titlesOf([title]);
  if (choices.length > 0 && (role === 'choice' || choices.some((each) => shapeOf(each.title ?? '') === shapeOf(title))))
    return 'continues the choices';
  const levels = new Set(grid.flatMap((each) => each.levels ?? []).map(foldName));
  if (grid.length > 0 && cells.some((text) => numberOfCell(text) !== undefined || levels.has(foldName(text))))
    return 'continues the grid';
  const counts = role === 'positions' || cells.every((text) => /^\d{1,2}$/.test(text));
  const hasPositions = reading.columns.some((each) => each.role === 'positions');
  return !['applicants', 'grades', 'people', 'pairs'].includes(reading.holds) && !hasPositions && counts
    ? 'may give the positions'
    : undefined;
}
