// Lays out a matching in the organiser's own table of applicants.
import type { TableSources } from '../../input/loaded-market';
import type { Judgement } from '../../market/stability';
import { nameOfCell, RESULT_TITLES, textCell } from './cells';
import type { Row } from './csv';
import { peopleRows } from './write-tables';

/**
 * Every row and column, then the job and the choice in each person's rows. The person's name is added too where no
 * column has exactly the people's names, so that the table can be read back.
 */
export function ownTableRows(
  { cells, headerRow, nameColumns, rowsOfPerson }: TableSources,
  judgement: Judgement,
): Row[] {
  const rows = cells();
  const results = peopleRows(judgement).slice(1);
  const personOfRow = new Map(rowsOfPerson.flatMap((own, person) => own.map((row) => [row, person] as const)));
  const hasExactNames = rows.every((texts, row) => {
    const person = personOfRow.get(row);
    if (person === undefined) return row <= (headerRow ?? -1) || texts.every((text) => text.trim() === '');
    return nameOfCell(textCell(texts[nameColumns[0]] ?? '').trim()) === judgement.market.personNames[person];
  });
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const added = ([person, job, choice]: Row): Row => (hasExactNames ? [job, choice] : [job, choice, person]);
  const titles = added([RESULT_TITLES.person, RESULT_TITLES.job, RESULT_TITLES.choice]);
  const filled = (texts: readonly string[]): string[] =>
    Array.from({ length: width }, (_, column) => textCell(texts[column] ?? ''));
  const table = rows.map((texts, row): Row => {
    const person = personOfRow.get(row);
    if (row === headerRow) return [...filled(texts), ...titles];
    return person === undefined ? texts.map(textCell) : [...filled(texts), ...added(results[person])];
  });
  while (table.at(-1)?.every((cell) => cell === '')) table.pop();
  return headerRow === null ? [[...filled([]), ...titles], ...table] : table;
}
