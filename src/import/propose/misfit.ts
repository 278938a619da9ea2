// Says what tables hold when they make no market, and shows the nearest layout that does.
import type { Sheet } from '../../formats/tables/sheet';
import { titlesOf } from '../../formats/tables/titles';
import { count, listed } from '../../model/words/english';
import { splitNames } from '../cells';
import { AnswerIds, HOLDING_LABELS, type Answers, type Proposal } from '../decision';
import { HOLDINGS, type Reading } from '../reading';
import { bestBy, type Column, type Table } from './column';
import type { Owners } from './owners';

type Misfit = NonNullable<Proposal['misfit']>[number];

const KINDS = { number: 'numbers', time: 'dates or times', address: 'e-mail addresses', text: 'text' } as const;
const textsOf = (column: Column | undefined): string[] =>
  [...new Set(column?.values.slice(0, 20).flatMap(({ text }) => splitNames(text.slice(0, 500))))].slice(0, 3);

/** After an empty row, and before further rows. */
export function hasSecondHeader({ sheet: { rows }, sample }: Table): boolean {
  const isHeader = (row: number): boolean => {
    const roles = titlesOf(rows.row(row)).map(({ role }) => role);
    return ['name', 'applicant', 'job'].includes(roles[0]) && (roles.includes('positions') || roles.includes('choice'));
  };
  return sample.slice(2, -1).some((row) => rows.isBlank(row - 1) && isHeader(row));
}

function holdsTwoTables(table: Table): boolean {
  const filled = table.columns.slice(0, 200).map(({ text, cells }) => text !== '' || cells.length > 0);
  const isGap = (isFilled: boolean, at: number): boolean =>
    !isFilled && filled.indexOf(true) < at - 1 && filled.lastIndexOf(true) > at;
  return filled.some(isGap) || hasSecondHeader(table);
}

function describe(table: Table): string {
  const { columns, sheet, firstRow, sample, isSampled } = table;
  const filled = columns.slice(0, 200).filter(({ cells }) => cells.length > 0);
  if (filled.length === 0) return 'It has titles, and no rows below them';
  const parts = filled.map((column) => `${KINDS[column.kind]} in ${column.label} (${column.examples})`);
  const advice = holdsTwoTables(table) ? '. If these are two tables, give each a sheet or file of its own' : '';
  return `It has ${count(isSampled ? sheet.rows.length - firstRow : sample.length, 'row')}, with ${listed(parts, 6)}${advice}`;
}

/** `owners` are the likeliest names of each table, where it has any. */
export function misfitOf(tables: readonly Table[], owners: readonly (Owners | undefined)[], cause: string): Misfit[] {
  const namesOf = (at: number): string[] => [
    ...new Set(owners[at]?.groups.slice(0, 3).map(([row]) => (owners[at] as Owners).at(row))),
  ];
  const people = bestBy([...tables.keys()], (at) => owners[at]?.size ?? 0) ?? 0;
  const jobs = [...tables.keys()].find((at) => at !== people && owners[at]);
  const words = tables[people].columns
    .slice(0, 200)
    .filter((column) => column.kind === 'text' && !owners[people]?.columns.includes(column));
  const orElse = (names: string[], made: string[]): string[] => (names.length > 0 ? names : made);
  const personNames = orElse(namesOf(people), ['Ada', 'Ben']);
  const jobNames = orElse(jobs === undefined ? textsOf(bestBy(words, ({ values }) => values.length)) : namesOf(jobs), [
    'North',
    'South',
  ]);
  const rowsOf = (titles: string[], names: string[], ranked: string[], extra: string[]): string[][] => {
    const places = ranked.slice(0, 2);
    return [
      [...titles, ...places.map((_, at) => `choice ${at + 1}`)],
      ...names.map((name, row) => [name, ...extra, ...places.map((_, at) => ranked[(row + at) % ranked.length])]),
    ];
  };
  return tables.map((table, at) => ({
    table: table.index,
    found: `${cause}. ${describe(table)}`,
    example:
      at === people
        ? rowsOf(['name'], personNames, jobNames, [])
        : rowsOf(['name', 'positions'], jobNames, personNames, ['1']),
  }));
}

export const emptyTable = (table: number): Misfit => ({
  table,
  found: 'this table is empty',
  example: [
    ['name', 'choice 1', 'choice 2'],
    ['Ada', 'North', 'South'],
  ],
});

/** The tables that are not read as an answer says, since that answer would otherwise change nothing. */
export function unheededHoldings(sheets: readonly Sheet[], reading: Reading, answers: Answers): Misfit[] {
  return sheets.flatMap((sheet, table) => {
    const stated = HOLDINGS.find((holds) => holds === answers[AnswerIds.holds(table)]);
    const read = reading.tables.find(({ file, sheet: name }) => file === sheet.fileIndex && name === sheet.name);
    if (!stated || stated === read?.holds || Object.keys(answers).some((id) => id.startsWith('copies:'))) return [];
    const cause = read ? `it fits only as "${HOLDING_LABELS[read.holds]}"` : 'it does not go with the other tables';
    return [{ table, found: `this table cannot be read as "${HOLDING_LABELS[stated]}": ${cause}`, example: [] }];
  });
}
