// Carries the organiser's own table of applicants over to a result or its letters.
import type { TableSources } from '../../model/input/loaded-market';
import type { PersonId } from '../../model/market/ids';
import { range } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { nameOfCell, RESULT_TITLES, textCell } from './cells';
import type { Row } from './csv';
import { columnLetters } from './sheet';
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

export interface OwnColumns {
  readonly titles: readonly string[];
  readonly cellsOf: (person: PersonId) => string[];
}

/** The organiser's columns with one row a person. Where a person has several rows, a cell joins their values. */
export function ownColumns({ cells, headerRow, rowsOfPerson }: TableSources): OwnColumns {
  const rows = cells();
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const text = (row: number | null, column: number): string => (row === null ? '' : (rows[row][column] ?? '').trim());
  const columns = range(0, width).filter(
    (column) => text(headerRow, column) || rowsOfPerson.some((own) => own.some((row) => text(row, column))),
  );
  const joined = (own: readonly number[], column: number): string =>
    [...new Set(own.map((row) => text(row, column)))].filter((value) => value !== '').join('; ');
  return {
    titles: columns.map((column) => text(headerRow, column).replace(/\s+/g, ' ') || `column ${columnLetters(column)}`),
    cellsOf: (person) => columns.map((column) => joined(rowsOfPerson[person], column)),
  };
}
