// A table's reading while its columns get their roles.
import type { ColumnReading, Role, TableReading } from '../reading';
import type { Column, Table } from './column';
import type { Rankable } from './fit';
import type { Inquiry } from './inquiry';
import type { Owners } from './owners';

type Extras = {
  -readonly [
    Key in 'repeats' | 'namesakes' | 'choiceRows' | 'skippedRows' | 'positionsRow' | 'unacceptable'
  ]?: TableReading[Key];
};

export class Sketch {
  readonly table: Table;
  /** What the reading says of the table as a whole. */
  readonly extras: Extras = {};
  /** Where the table holds both sides. */
  isJob?: (row: number) => boolean;
  /** Of a class list that knows people by their address: the applicants' column that has it. */
  identityOfPeople?: Column;
  private readonly roles = new Map<Column, ColumnReading>();

  private readonly aside = new Set<Column>();

  constructor(
    readonly owners: Owners,
    readonly holds: TableReading['holds'],
    readonly rankable: Rankable,
    readonly inquiry: Inquiry,
  ) {
    this.table = owners.table;
    owners.columns.forEach((column, order) =>
      this.give(column, { role: 'name', ...(owners.columns.length > 1 && { order }) }),
    );
  }

  /** What this table's rows rank. */
  get ranked(): string {
    return this.holds === 'applicants' ? 'jobs' : this.holds === 'both' ? 'the other side' : 'applicants';
  }

  give(column: Column, reading: ColumnReading): void {
    this.roles.set(column, reading);
  }

  /** It stays unused, and is open to no role. */
  setAside(column: Column): void {
    this.aside.add(column);
  }

  readingOf(column: Column): ColumnReading | undefined {
    return this.roles.get(column);
  }

  get unused(): Column[] {
    return this.table.columns.filter((column) => !this.roles.has(column));
  }

  with(...roles: Role[]): Column[] {
    return this.table.columns.filter((column) => roles.includes(this.roles.get(column)?.role ?? 'unused'));
  }

  /** The columns that have no role yet, and that no answer keeps from this one. */
  openTo(role: Role): Column[] {
    return this.table.columns.filter(
      (column) => !this.roles.has(column) && !this.aside.has(column) && (this.inquiry.roleOf(column) ?? role) === role,
    );
  }

  /** The columns that an answer gives this role. */
  answered(role: Role): Column[] {
    return this.table.columns.filter((column) => this.inquiry.roleOf(column) === role);
  }

  get reading(): TableReading {
    const { sheet, heading, columns } = this.table;
    return {
      file: sheet.fileIndex,
      ...(sheet.name !== undefined && { sheet: sheet.name }),
      holds: this.holds,
      ...(sheet.isTurned && { transposed: true }),
      headerRow: heading.row,
      columns: columns.map((column) => ({
        ...(heading.row !== null && { title: column.text }),
        ...(this.roles.get(column) ?? plainReading(this.inquiry.roleOf(column), column)),
      })),
      ...(this.owners.joiner !== ' ' && { nameJoiner: this.owners.joiner }),
      ...(this.owners.columns[0].index === this.table.fillsDown && { namesFillDown: true }),
      ...this.extras,
    };
  }
}

/** An answer that proposing found no use for is kept, so that applying either follows it or says why it cannot. */
function plainReading(role: Role | undefined, { text, index }: Column): ColumnReading {
  switch (role) {
    case undefined:
      return { role: 'unused' };
    case 'choice':
      return { role, order: index };
    case 'grid':
      return { role, of: text, best: 'lowest' };
    case 'rank':
    case 'rank-received':
    case 'common-order':
      return { role, best: 'lowest' };
    case 'side':
      return { role, jobs: [] };
    case 'matching':
      return { role, name: text };
    case 'minimum':
      return { role, shortfall: 'may-close' };
    default:
      return { role };
  }
}
