// The columns that may say whose row each row is, and the names that they would declare.
import { numberOfCell } from '../cells';
import { type Column, groupedBy, keyOf, shareOf } from './column';
import { mentionsIn } from './header';
import { DecisionIds, type Inquiry } from './inquiry';
import type { Sheet } from '../../tables/sheet';
import { spread, type Table } from './table';

const MOST_CANDIDATES = 14;
const GROUPS_SAMPLED = 100;
const GIVEN_NAME =
  /\b(?:(?:first|given|fore) ?name|vorname|pr[eé]nom|voornaam|förnamn|fornavn|imię)|^(?:first|nombre|nome|名|имя)$/i;
const FAMILY_NAME =
  /\b(?:(?:last|family|sur) ?name|nachname|familienname|apellido|cognome|sobrenome|achternaam|efternamn|nazwisko)|^(?:last|nom|姓|фамилия)$/i;

/** A table's rows by the name in one or two of its columns. */
export class Owners {
  readonly table: Table;
  readonly rowsOf = new Map<string, number[]>();
  readonly rowCount: number = 0;
  /** How many runs of rows with the same name there are. */
  readonly runs: number = 0;
  /** The rows of some of the names. */
  readonly groups: readonly (readonly number[])[];

  private knownLong?: boolean;

  constructor(readonly columns: readonly Column[]) {
    this.table = columns[0].table;
    const { rows } = this.table.sheet;
    let [above, group]: [string, number[]] = ['', []];
    for (let row = this.table.firstRow; row < rows.length; row++) {
      const text = columns.length === 1 ? rows.cell(row, columns[0].index) : this.at(row);
      if (text === '') continue;
      if (text !== above) {
        const key = keyOf(text.trim());
        if (text.trim() === '') continue;
        const known = this.rowsOf.get(key);
        [above, group] = [text, known ?? []];
        if (!known) this.rowsOf.set(key, group);
        this.runs++;
      }
      group.push(row);
      this.rowCount++;
    }
    this.groups = spread([...this.rowsOf.values()], GROUPS_SAMPLED).map((each) => each.slice(0, 200));
  }

  at(row: number): string {
    return this.columns
      .map((column) => column.at(row))
      .join(' ')
      .trim();
  }

  get size(): number {
    return this.rowsOf.size;
  }

  get id(): string {
    return this.columns.map(({ index }) => index).join('+');
  }

  has(key: string): boolean {
    return this.rowsOf.has(key);
  }

  /** As in a table with a row for each rank. */
  get haveManyRows(): boolean {
    return shareOf(this.groups, ({ length }) => length > 1) > 0.4;
  }

  /** Names come in runs of rows, or beside numbers that could be ranks. */
  get isLong(): boolean {
    const { columns } = this.table;
    const couldRank = (column: Column): boolean =>
      ['rank', 'score'].includes(column.title.role) ||
      (column.numbers.length > 0 &&
        this.differIn(column) &&
        (this.runs < 1.5 * this.size || likenessToRanks(this.numbersIn(column)) > 0.5));
    return (this.knownLong ??=
      this.size < this.rowCount &&
      columns.length < 40 &&
      columns.some((column) => !this.columns.includes(column) && couldRank(column)));
  }

  /** Whether a column says different things in the rows of one name. */
  differIn(column: Column): boolean {
    const differs = (rows: readonly number[]): boolean =>
      new Set(rows.map((row) => column.at(row)).filter(Boolean)).size > 1;
    return (
      shareOf(
        this.groups.filter(({ length }) => length > 1),
        differs,
      ) > 0.25
    );
  }

  /** Each name's numbers in a column. */
  numbersIn(column: Column): number[][] {
    const lists = this.groups.map((rows) => rows.flatMap((row) => numberOfCell(column.at(row)) ?? []));
    return lists.filter(({ length }) => length > 0);
  }
}

/** The share of lists that are ranks: 1, 2, 3, with or without a gap after a tie. Ties count for less. */
export function likenessToRanks(lists: readonly (readonly number[])[]): number {
  const likeness = (list: readonly number[]): number => {
    const sorted = list.toSorted((one, other) => one - other);
    const fits = (rank: number, at: number): boolean =>
      rank === at + 1 || (at > 0 && [0, 1].includes(rank - sorted[at - 1]));
    return !sorted.every(fits) ? 0 : new Set(list).size === list.length ? 1 : 0.6;
  };
  return lists.reduce((sum, list) => sum + likeness(list), 0) / Math.max(1, lists.length);
}

const TITLE_WEIGHTS: Readonly<Record<string, number>> = {
  name: 0.5,
  applicant: 0.42,
  job: 0.42,
  id: 0.2,
  aside: -0.05,
};

/** How much the columns look like names before any other table is consulted: up to about 1.5. */
export function likenessToNames(owners: Owners): number {
  const { columns, table, size, rowCount, runs } = owners;
  const [first] = columns;
  const isFullName = columns.length === 2 && GIVEN_NAME.test(first.text) && FAMILY_NAME.test(columns[1].text);
  const byTitle = isFullName ? 0.55 : columns.length > 1 ? -0.05 : (TITLE_WEIGHTS[first.title.role] ?? 0);
  const texts = spread(table.sample, 40).map((row) => owners.at(row));
  const byKind =
    first.kind === 'text'
      ? 0.1 +
        0.15 * shareOf(texts, (text) => /^\p{Lu}[\p{L}'.-]*(?: \p{L}+)?(?: \p{Lu}[\p{L}'.-]*)+$/u.test(text)) -
        0.3 * shareOf(texts, (text) => text.length > 60)
      : { address: 0.03, number: first.countsRows ? -0.03 : 0, time: -1 }[first.kind];
  let byRows = (0.5 * size) / Math.max(1, rowCount);
  if (owners.haveManyRows && owners.isLong) {
    const others = table.columns.filter((column) => !columns.includes(column) && column.numbers.length > 0);
    const ranks = Math.max(0, ...others.map((column) => likenessToRanks(owners.numbersIn(column))));
    const isSplit = table.titled('positions').some((column) => owners.differIn(column));
    byRows =
      Math.max(byRows, 0.3 * ranks + (others.length > 0 && size > 1 ? 0.3 : 0) * (size / runs) ** 2) -
      (isSplit ? 0.3 : 0);
  }
  return (
    byTitle +
    byKind +
    byRows +
    0.5 * shareOf(texts, Boolean) -
    0.5 -
    0.02 * Math.min(1, first.index) -
    0.002 * Math.min(20, first.index)
  );
}

function answeredColumns(table: Table, inquiry: Inquiry): Column[] {
  const listed = (inquiry.answers[DecisionIds.names(table.index)]?.split('+') ?? []).flatMap(
    (each) => table.columns[Number(each)] ?? [],
  );
  const kept = listed.filter((column) => (inquiry.roleOf(column) ?? 'name') === 'name');
  return [...new Set([...kept, ...table.columns.filter((column) => inquiry.roleOf(column) === 'name')])];
}

export function possibleOwners(table: Table, others: readonly Sheet[], inquiry: Inquiry): Owners[] {
  const answered = answeredColumns(table, inquiry);
  if (answered.length > 0) return [new Owners(answered)];
  const free = (columns: readonly Column[]): Column[] => columns.filter((column) => !inquiry.roleOf(column));
  const titled = free(table.titled('name', 'applicant', 'job', 'id'));
  const rest = free(
    table.titled(
      'unknown',
      'aside',
      'blank',
      'match',
      ...(table.heading.isTitled ? [] : (['choice', 'score', 'rank', 'positions'] as const)),
    ),
  ).slice(0, 2000);
  const series = groupedBy(rest, ({ numbering }) => (numbering.number === undefined ? undefined : numbering.stem));
  const alone = [...series].flatMap(([stem, columns]) => (stem === undefined || columns.length < 3 ? columns : []));
  const filled = alone.filter((column) => column.filledShare > 0.6 && column.kind !== 'time');
  const wordsFirst = [
    ...filled.slice(0, 2),
    ...filled
      .slice(2)
      .sort(
        (one, other) =>
          Number(one.kind === 'number') - Number(other.kind === 'number') || other.distinctShare - one.distinctShare,
      ),
  ];
  const columns = [...titled, ...wordsFirst].slice(0, MOST_CANDIDATES);
  return [...columns.map((column) => [column]), ...namesInTwo(columns, others)].map((each) => new Owners(each));
}

/** Two columns are one name if their titles say so, if another table joins them, or if only both tell rows apart. */
function namesInTwo(candidates: readonly Column[], others: readonly Sheet[]): Column[][] {
  const words = candidates.filter(({ kind }) => kind === 'text');
  const isOneWord = (column: Column): boolean => shareOf(column.cells, ({ text }) => /^\p{Lu}\S+$/u.test(text)) > 0.7;
  const pairs = words.flatMap((one) => words.filter((other) => other !== one).map((other) => [one, other]));
  return pairs.filter(([one, other]) => {
    if (GIVEN_NAME.test(one.text) && FAMILY_NAME.test(other.text)) return true;
    const joined = one.table.sample.map((row) => keyOf(`${one.at(row)} ${other.at(row)}`));
    const isNamed = (sheet: Sheet): boolean =>
      joined.some((key) => key.includes(' ') && mentionsIn(sheet).has(key)) ||
      sheet.rows.filledRows(3).some((row) =>
        sheet.rows
          .row(row)
          .slice(0, 200)
          .some((title) => joined.slice(0, 20).some((key) => keyOf(title).includes(key))),
      );
    if (one.filledShare > 0.9 && other.filledShare > 0.9 && others.some(isNamed)) return true;
    const areHalves = other.index === one.index + 1 && isOneWord(one) && isOneWord(other);
    return (
      areHalves &&
      Math.max(one.distinctShare, other.distinctShare) < 1 &&
      new Set(joined).size === joined.length &&
      !one.cells.some(({ text }) => other.cells.some((cell) => cell.text === text))
    );
  });
}
