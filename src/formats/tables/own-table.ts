// Carries the organiser's own table of applicants over to a result or its letters.
import type { TableSources } from '../../model/input/loaded-market';
import type { PersonId } from '../../model/market/ids';
import { range } from '../../model/market/market';
import type { Judgement } from '../../model/market/stability';
import { guarded, nameOfCell, RESULT_TITLES } from './cells';
import type { Row } from './csv';
import { columnLetters } from './sheet';
import { peopleRows } from './write-tables';

/**
 * Every row and column, then the job and the choice in each person's rows. The person's name is added too where no
 * column has exactly the people's names, so that the table can be read back.
 */
export function ownTableRows(sources: TableSources, judgement: Judgement): Row[] {
  const { cells, typedAt, headerRow, nameColumns, rowsOfPerson } = withoutResult(sources);
  const rows = cells();
  const results = peopleRows(judgement).slice(1);
  const personOfRow = new Map(rowsOfPerson.flatMap((own, person) => own.map((row) => [row, person] as const)));
  const hasExactNames = rows.every((texts, row) => {
    const person = personOfRow.get(row);
    if (person === undefined) return row <= (headerRow ?? -1) || texts.every((text) => text.trim() === '');
    const text = texts[nameColumns[0]] ?? '';
    return [text, guarded(text)].every((cell) => nameOfCell(cell.trim()) === judgement.market.personNames[person]);
  });
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const added = ([person, job, choice, , ...own]: Row): Row => [
    job,
    choice,
    ...own,
    ...(hasExactNames ? [] : [person]),
  ];
  const ownTitles = judgement.market.shortForms ? [RESULT_TITLES.ownChoice, RESULT_TITLES.together] : [];
  const titles = added([RESULT_TITLES.person, RESULT_TITLES.job, RESULT_TITLES.choice, '', ...ownTitles]);
  const filled = (row: number, length = width): Row =>
    Array.from({ length }, (_, column) => typedAt?.(row, column) ?? rows[row][column] ?? '');
  const table = rows.map((texts, row): Row => {
    const person = personOfRow.get(row);
    if (row === headerRow) return [...filled(row), ...titles];
    return person === undefined ? filled(row, texts.length) : [...filled(row), ...added(results[person])];
  });
  while (table.at(-1)?.every((cell) => cell === '')) table.pop();
  return headerRow === null ? [[...Array<string>(width).fill(''), ...titles], ...table] : table;
}

/** The table may be one that an earlier result was added to. */
function withoutResult(sources: TableSources): TableSources {
  const { typedAt, headerRow, nameColumns } = sources;
  const rows = sources.cells();
  const titles = (headerRow === null ? [] : rows[headerRow]).map((title) => title.trim());
  if (!titles.includes(RESULT_TITLES.job)) return { ...sources, cells: () => rows };
  const isKept = (column: number): boolean =>
    nameColumns.includes(column) || !Object.values(RESULT_TITLES).includes(titles[column]);
  const kept = range(
    0,
    rows.reduce((widest, { length }) => Math.max(widest, length), 0),
  ).filter(isKept);
  return {
    ...sources,
    cells: () => rows.map((texts) => texts.filter((_, column) => isKept(column))),
    typedAt: typedAt && ((row, column) => typedAt(row, kept[column])),
    nameColumns: nameColumns.map((column) => kept.indexOf(column)),
  };
}

export interface OwnColumns {
  readonly titles: readonly string[];
  readonly cellsOf: (person: PersonId) => Row;
}

/** The organiser's columns with one row a person. Where a person has several rows, a cell joins their values. */
export function ownColumns(sources: TableSources): OwnColumns {
  const { cells, typedAt, headerRow, rowsOfPerson } = withoutResult(sources);
  const rows = cells();
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const text = (row: number | null, column: number): string => (row === null ? '' : (rows[row][column] ?? '').trim());
  const columns = range(0, width).filter(
    (column) => text(headerRow, column) || rowsOfPerson.some((own) => own.some((row) => text(row, column))),
  );
  const joined = (own: readonly number[], column: number): Row[number] => {
    const filled = own.filter((row) => text(row, column) !== '');
    const values = [...new Set(filled.map((row) => text(row, column)))];
    return (values.length === 1 && typedAt?.(filled[0], column)) || values.join('; ');
  };
  return {
    titles: columns.map((column) => text(headerRow, column).replace(/\s+/g, ' ') || `column ${columnLetters(column)}`),
    cellsOf: (person) => columns.map((column) => joined(rowsOfPerson[person], column)),
  };
}
