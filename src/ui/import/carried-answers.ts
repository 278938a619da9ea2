// Carries answers over to files that have changed: each follows its table and its column, or is asked again.
import { canTurn, cellText, turned, type Sheet } from '../../formats/tables/sheet';
import { foldName } from '../../import/cells';
import { AnswerIds, type Answers } from '../../import/decision';
import { range } from '../../model/market/market';
import type { TablePreview } from './import-preview';
import { previewTitle, shortened } from './make-preview';

/** Where a table is now, and by column where each of its columns is. */
interface Move {
  readonly table: number;
  readonly headerRow?: number;
  readonly columns?: ReadonlyMap<number, number>;
}

const [TOP_ROWS, ROWS_SEARCHED] = [30, 100_000];
/** The answers whose value is columns, and those whose id ends in one. */
const [OF_COLUMNS, OF_A_COLUMN] = [/^(?:names|choices|order)$/, /^(?:role|best|grades)$/];

const asShown = (sheet: Sheet, { reading }: TablePreview): Sheet =>
  reading?.transposed && canTurn(sheet) ? turned(sheet) : sheet;

function isUnchanged(old: TablePreview, sheet: Sheet): boolean {
  const { rows } = asShown(sheet, old);
  return (
    rows.width === old.columnCount &&
    old.rows.every(
      ({ row, cells }) =>
        row < rows.length && cells.every((cell, column) => cell === shortened(rows.cell(row, column))),
    )
  );
}

/** A column is the same if it has its title, and most of the cells that were shown. A table is if its names are. */
function moveOf(old: TablePreview, opened: Sheet, table: number): Move | undefined {
  if (isUnchanged(old, opened)) return { table };
  if (!old.reading) return undefined;
  const sheet = asShown(opened, old);
  const { columns: read, headerRow: oldHeader } = old.reading;
  const titles = read.map(({ title }, column) =>
    foldName(title ?? old.rows.find(({ row }) => row === oldHeader)?.cells[column] ?? ''),
  );
  const hits = (row: number): number =>
    sheet.rows.row(row).filter((cell) => cell !== '' && titles.includes(foldName(cell))).length;
  const headerRow =
    oldHeader === null
      ? undefined
      : sheet.rows
          .filledRows(TOP_ROWS)
          .sort((one, other) => hits(other) - hits(one))
          .at(0);

  const hasCells = (from: number, to: number): boolean => {
    const shown = old.rows.flatMap(({ row, cells }) => (row > (oldHeader ?? -1) && cells[from] ? cells[from] : []));
    const missing = new Set(shown);
    for (let row = 0; row < Math.min(sheet.rows.length, ROWS_SEARCHED) && missing.size > 0; row++)
      missing.delete(shortened(sheet.rows.cell(row, to)));
    return 2 * missing.size <= new Set(shown).size;
  };
  const free = new Map<string, number[]>();
  for (const column of range(0, sheet.rows.width)) {
    const title = headerRow === undefined ? '' : foldName(cellText(sheet, headerRow, column));
    if (!free.get(title)?.push(column)) free.set(title, [column]);
  }
  const columns = new Map<number, number>();
  titles.forEach((title, from) => {
    const to = free.get(title)?.shift();
    if (to !== undefined && hasCells(from, to)) columns.set(from, to);
  });
  const names = [...read.keys()].filter((column) => read[column].role === 'name');
  return names.length > 0 && names.every((column) => columns.has(column)) ? { table, headerRow, columns } : undefined;
}

/** `earlier` are the tables as they were shown when the answers were given. */
export function carriedAnswers(answers: Answers, earlier: readonly TablePreview[], sheets: readonly Sheet[]): Answers {
  const moves: (Move | undefined)[] = [];
  for (const isSameName of [true, false]) {
    earlier.forEach((old, at) => {
      for (const [table, sheet] of sheets.entries())
        if (
          !moves[at] &&
          (previewTitle(sheet) === old.title) === isSameName &&
          !moves.some((move) => move?.table === table)
        )
          moves[at] = moveOf(old, sheet, table);
    });
  }
  // What was said of the whole market, such as its positions, was said of these people.
  const arePeopleGone = earlier.some(
    ({ reading }, at) => ['applicants', 'both'].includes(reading?.holds ?? '') && !moves[at],
  );

  const carried = Object.entries(answers).flatMap(([id, value]): [string, string][] => {
    const [, kind, table, part] = /^(?!withdrawn:|alias:)([a-z-]+):(\d+)(?::(\w+))?$/.exec(id) ?? [];
    if (!kind) return arePeopleGone ? [] : [[id, value]];
    const move = moves[Number(table)];
    if (!move) return [];
    const moved = (text: string): string =>
      text.replace(/\d+/g, (column) => String(move.columns ? (move.columns.get(Number(column)) ?? NaN) : column));
    const rest = part === undefined ? '' : `:${OF_A_COLUMN.test(kind) ? moved(part) : part}`;
    const answer = OF_COLUMNS.test(kind)
      ? moved(value)
      : id === AnswerIds.header(Number(table)) && value !== 'none'
        ? String(move.headerRow ?? value)
        : value;
    return `${rest} ${OF_COLUMNS.test(kind) ? answer : ''}`.includes('NaN')
      ? []
      : [[`${kind}:${move.table}${rest}`, answer]];
  });
  return Object.fromEntries(carried);
}
