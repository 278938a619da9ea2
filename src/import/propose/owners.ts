// The columns that may say whose row each row is, and the names that they would declare.
import type { Sheet } from '../../formats/tables/sheet';
import { numberOfCell, splitNames } from '../cells';
import { AnswerIds } from '../decision';
import { groupedBy, keyOf, shareOf, type Column, type Table } from './column';
import type { Inquiry } from './inquiry';
import { spread } from './sampling';
import { MANY, MOST, NEARLY_ALL, WELL_OVER_HALF } from './shares';
import { areHalvesByTitle, joinerOf, namesInTwo } from './split-names';

const MOST_CANDIDATES = 14;
const GROUPS_SAMPLED = 100;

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

  constructor(
    readonly columns: readonly Column[],
    readonly joiner = ' ',
  ) {
    this.table = columns[0].table;
    const {
      sheet: { rows },
      strayRows,
      fillsDown,
    } = this.table;
    const isPlain = columns.length === 1 && columns[0].index !== fillsDown;
    let [above, group]: [string, number[]] = ['', []];
    for (let row = this.table.firstRow; row < rows.length; row++) {
      const text = isPlain ? rows.cell(row, columns[0].index) : this.at(row);
      if (text === '') continue;
      if (text !== above) {
        const key = keyOf(text.trim());
        if (text.trim() === '' || strayRows.has(row)) continue;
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
    return this.columns.flatMap((column) => column.at(row) || []).join(this.joiner);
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
    return shareOf(this.groups, ({ length }) => length > 1) > MANY;
  }

  /** Names come in runs of rows, or beside numbers that could be ranks. */
  get isLong(): boolean {
    const { columns } = this.table;
    const couldRank = (column: Column): boolean =>
      ['rank', 'score'].includes(column.title.role) ||
      (column.numbers.length > 0 &&
        this.differIn(column) &&
        ((this.haveManyRows && (this.runs < 1.5 * this.size || columns.some((each) => this.pairsWith(each)))) ||
          likenessToRanks(this.numbersIn(column)) > MOST));
    return (this.knownLong ??=
      this.size < this.rowCount &&
      columns.length < 40 &&
      (this.areListed ||
        columns.some((column) => !this.columns.includes(column) && !column.isToolOwn && couldRank(column))));
  }

  /** Two texts in many rows, under a title that does not promise names. */
  get mayBeYesOrNo(): boolean {
    return this.size <= 2 && this.rowCount > 4 && !['name', 'applicant', 'job'].includes(this.columns[0].title.role);
  }

  /** Whether a column's texts come again and again, but not twice under one name, as a long table's choices do. */
  private pairsWith(column: Column): boolean {
    const isList = (rows: readonly number[]): boolean =>
      new Set(rows.map((row) => column.at(row))).size === rows.length;
    return (
      column.filledShare > NEARLY_ALL &&
      column.distinctShare < NEARLY_ALL &&
      shareOf(
        this.groups.filter(({ length }) => length > 1),
        isList,
      ) > NEARLY_ALL
    );
  }

  /** Each name has a run of rows, which differ in just one column, and never repeat it: a list without its ranks. */
  get areListed(): boolean {
    if (!this.haveManyRows || this.runs > this.size || this.size < 3 || this.table.columns.length >= 40) return false;
    const [choice, ...more] = this.table.columns.filter((column) => !column.countsRows && this.differIn(column));
    return !!choice && more.length === 0 && this.pairsWith(choice);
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
  const isFullName = columns.length === 2 && areHalvesByTitle(first, columns[1]);
  const byTitle = isFullName ? 0.55 : columns.length > 1 ? -0.05 : (TITLE_WEIGHTS[first.title.role] ?? 0);
  const texts = spread(table.sample, 40).map((row) => owners.at(row));
  const byKind =
    first.kind === 'text'
      ? 0.1 +
        0.15 * shareOf(texts, (text) => /^\p{Lu}[\p{L}'.-]*(?: \p{L}+)?(?: \p{Lu}[\p{L}'.-]*)+$/u.test(text)) -
        0.3 * shareOf(texts, (text) => text.length > 60 || splitNames(text).length > 2)
      : { address: 0.03, number: first.countsRows ? -0.03 : 0, time: -1 }[first.kind];
  let byRows = (0.5 * size) / Math.max(1, rowCount);
  if (owners.haveManyRows && owners.isLong) {
    const others = table.columns.filter((column) => !columns.includes(column) && column.numbers.length > 0);
    const ranks = Math.max(0, ...others.map((column) => likenessToRanks(owners.numbersIn(column))));
    const isSplit = table.titled('positions').some((column) => owners.differIn(column));
    byRows =
      Math.max(byRows, 0.3 * ranks + (others.length > 0 && size > 1 ? 0.3 : 0) * (size / runs) ** 2) -
      (isSplit || owners.mayBeYesOrNo ? 0.3 : 0);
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
  const listed = (inquiry.answers[AnswerIds.names(table.index)]?.split('+') ?? []).flatMap(
    (each) => table.columns[Number(each)] ?? [],
  );
  const kept = listed.filter((column) => (inquiry.roleOf(column) ?? 'name') === 'name');
  return [...new Set([...kept, ...table.columns.filter((column) => inquiry.roleOf(column) === 'name')])];
}

export function possibleOwners(table: Table, others: readonly Sheet[], inquiry: Inquiry): Owners[] {
  const answered = answeredColumns(table, inquiry);
  if (answered.length > 0) return [new Owners(answered, joinerOf(answered, others))];
  const free = (columns: readonly Column[]): Column[] => columns.filter((column) => !inquiry.roleOf(column));
  const titled = free(table.titled('name', 'applicant', 'job', 'id'));
  const rest = free(
    table
      .titled(
        'unknown',
        'aside',
        'blank',
        'match',
        ...(table.heading.isTitled ? [] : (['choice', 'score', 'rank', 'positions'] as const)),
      )
      .concat(table.columns.filter(({ beliesTitle }) => beliesTitle)),
  ).slice(0, 2000);
  const series = groupedBy(rest, ({ numbering }) => (numbering.number === undefined ? undefined : numbering.stem));
  const alone = [...series].flatMap(([stem, columns]) => (stem === undefined || columns.length < 3 ? columns : []));
  const filled = alone.filter((column) => column.filledShare > WELL_OVER_HALF && column.kind !== 'time');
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
  return [...columns.map((column) => [column]), ...namesInTwo(columns, others)].map(
    (each) => new Owners(each, joinerOf(each, others)),
  );
}
