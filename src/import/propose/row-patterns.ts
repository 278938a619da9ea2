// What a sheet's rows show before any column has a role: further titles, and names that stand only once.
import { cellText, type Sheet } from '../../formats/tables/sheet';
import { range } from '../../model/market/market';

const [ROWS_SEEN, COLUMNS_SEEN] = [200, 20];

/** The header printed again on each page, and a survey tool's row of `{"ImportId": …}` below it. */
export function strayRowsIn({ rows }: Sheet, header: number | null): Set<number> {
  const strays = new Set<number>();
  if (header === null || rows.widthOf(header) < 2) return strays;
  const titles = rows.row(header);
  for (let row = header + 1; row < rows.length; row++)
    if (rows.cell(row, 0) === titles[0] && titles.every((title, column) => rows.cell(row, column) === title))
      strays.add(row);
  let below = header + 1;
  while (below < rows.length && rows.isBlank(below)) below++;
  const ids = below < rows.length ? rows.row(below).filter((cell) => /^\{".*\}$/.test(cell.trim())) : [];
  if (ids.length > Math.max(1, rows.widthOf(below) / 2)) strays.add(below);
  return strays;
}

/** It is empty in just those rows where the numbers of another column count on from the row above. */
export function columnThatFillsDown(sheet: Sheet, firstRow: number): number | undefined {
  const rows = sheet.rows.filledRows(ROWS_SEEN).filter((row) => row >= firstRow);
  if (sheet.rows.width > COLUMNS_SEEN) return undefined;
  const columns = range(0, sheet.rows.width);
  const counts = (column: number, rank: number): boolean =>
    rows.every((row, at) => {
      const expected = cellText(sheet, row, column) === '' ? Number(cellText(sheet, rows[at - 1] ?? row, rank)) + 1 : 1;
      return cellText(sheet, row, rank) === String(expected);
    });
  return columns.find((column) => {
    const named = rows.filter((row) => cellText(sheet, row, column) !== '').length;
    return named > 1 && named < rows.length - 1 && columns.some((rank) => counts(column, rank));
  });
}
