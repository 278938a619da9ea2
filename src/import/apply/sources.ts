// Keeps the applicants' table, so that a result can be added to it.
import type { TableSources } from '../../model/input/loaded-market';
import { range } from '../../model/market/market';
import type { Sides } from './sides';
import type { RankList } from './table';

/** Someone from another table, such as a class list, gets a row at the end, with their name and the cells whose titles both have. */
export function sourcesOf(
  people: readonly RankList[],
  { tables, people: { namesakes } }: Sides,
): TableSources | undefined {
  const table = people[0]?.table;
  if (!tables.includes(table)) return undefined;
  const { rows, typedAt } = table.sheet;
  const titlesOf = ({ sheet, headerRow }: RankList['table']): string[] =>
    headerRow < 0 ? [] : sheet.rows.row(headerRow);
  const added: string[][] = [];
  let end = rows.length;
  const others = people.filter((list) => list.table !== table);
  while (others.length > 0 && rows.isBlank(end - 1)) end--;

  const copy = ({ name, table: from }: RankList, row: number): number => {
    const theirs = titlesOf(from);
    const cells = titlesOf(table).map((title) =>
      title && theirs.includes(title) ? from.sheet.rows.cell(row, theirs.indexOf(title)) : '',
    );
    if (table.names.every((column) => !cells[column])) cells[table.names[0]] = name;
    return end + added.push(Array.from(cells, (cell = '') => cell)) - 1;
  };
  const rowsOfPerson = people.map((list) =>
    list.table === table ? list.rows : list.rows.map((row) => copy(list, row)),
  );
  return {
    typedAt,
    cells: () => [...range(0, end).map((row) => rows.row(row)), ...added],
    headerRow: table.reading.headerRow === null ? null : table.headerRow,
    nameColumns: table.names,
    namesakes,
    rowsOfPerson,
  };
}
