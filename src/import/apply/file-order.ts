// Finds each of a reading's files among files that are given in another order.
import { canTurn, turned, type Sheet } from '../../formats/tables/sheet';
import { foldName } from '../cells';
import type { Reading, TableReading } from '../reading';

const TOP_ROWS = 30;

/** The share of a table's titles that are in one of a sheet's first rows. Without titles, any sheet fits. */
function fitOf({ columns, transposed }: TableReading, opened: Sheet): number {
  const titles = columns.flatMap(({ title, role }) => (title && role !== 'unused' ? foldName(title) : []));
  if (titles.length === 0) return 1;
  const { rows } = transposed && canTurn(opened) ? turned(opened) : opened;
  let best = 0;
  for (const row of rows.filledRows(TOP_ROWS)) {
    const cells = new Set(rows.row(row).map(foldName));
    best = Math.max(best, titles.filter((title) => cells.has(title)).length / titles.length);
    if (best === 1) break;
  }
  return best;
}

/** Files go by their order, unless another has the titles that one lacks. A file that is gone gets a number past the last. */
export function inFileOrder(sheets: readonly Sheet[], reading: Reading): Reading {
  const given = [...new Set(sheets.map(({ fileIndex }) => fileIndex))];
  const wanted = [...new Set(reading.tables.map(({ file }) => file))];
  const fit = (from: number, to: number): number =>
    Math.min(
      ...reading.tables
        .filter(({ file }) => file === from)
        .map((table) =>
          Math.max(0, ...sheets.filter(({ fileIndex }) => fileIndex === to).map((sheet) => fitOf(table, sheet))),
        ),
    );
  if (wanted.every((file) => fit(file, file) === 1)) return reading;

  const hasTitles = (file: number): boolean =>
    reading.tables.some((table) => table.file === file && table.headerRow !== null);
  const options = wanted.flatMap((from) =>
    given.map((to) => ({ from, to, score: fit(from, to) * (hasTitles(from) ? 1 : 0.6) })),
  );
  const moved = new Map<number, number>();
  const isFree = (to: number): boolean => ![...moved.values()].includes(to);
  for (const { from, to, score } of options.sort(
    (one, other) => other.score - one.score || Number(other.from === other.to) - Number(one.from === one.to),
  ))
    if (score > 0.5 && !moved.has(from) && isFree(to)) moved.set(from, to);
  for (const from of wanted.filter((file) => !moved.has(file))) {
    let to = isFree(from) ? from : (given.find(isFree) ?? given.length);
    while (!isFree(to)) to++;
    moved.set(from, to);
  }
  return { ...reading, tables: reading.tables.map((table) => ({ ...table, file: moved.get(table.file) as number })) };
}
