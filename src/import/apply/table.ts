// A sheet with the columns that a reading gives it, and the rank lists that its rows make.
import { cellText, type Cell, type Sheet } from '../../formats/tables/sheet';
import { Findings } from '../../model/input/findings';
import type { Note } from '../../model/input/loaded-market';
import type { Place } from '../../model/input/problems';
import { foldName } from '../cells';
import type { ColumnReading, Reading, Role, TableReading } from '../reading';

export type Side = 'applicant' | 'job';

/** A column's reading, with the place where it was found. */
export type Column<Of extends Role = Role> = ColumnReading & { readonly role: Of; readonly column: number };

export interface Table {
  readonly sheet: Sheet;
  readonly reading: TableReading;
  /** -1 if there is none. */
  readonly headerRow: number;
  readonly columns: readonly Column[];
  /** Columns of the sheet that the reading does not know. */
  readonly newColumns: readonly number[];
  readonly firstWithRole: ReadonlyMap<Role, number>;
  readonly names: readonly number[];
  readonly choices: readonly Column<'choice'>[];
  readonly grid: readonly Column<'grid'>[];
  readonly rank?: Column<'rank'>;
  readonly received?: Column<'rank-received'>;
  /** A cell's number, or NaN. */
  readonly numberAt: (row: number, column: number) => number;
  /** It has a row for each rank. */
  readonly isLong: boolean;
  readonly respell: Respell;
}

/** One person's or job's rows. */
export interface RankList {
  readonly name: string;
  readonly table: Table;
  readonly rows: readonly number[];
  /** For a job with a row for each position: how many there are. */
  readonly copies?: number;
}

export interface Choice extends Cell {
  /** `null` is `none`. */
  readonly name: string | null;
  /** Lower is better. */
  readonly rank: number;
  readonly isStar: boolean;
  /** An earlier choice of its list may have the same name. */
  readonly mayRepeat?: boolean;
}

/** Where the parts put what they have to say. */
export interface Remarks {
  readonly errors: Findings<Place>;
  readonly warnings: Findings<Place>;
  readonly note: Note;
  /** For the account: what of the files is not in the market. */
  readonly leftOut: string[];
  /** The account names them, and a result's record only counts them. */
  readonly withdrawn: string[];
  /** What the files have gained since the reading was made, and may belong to the market. Each is an error too. */
  readonly additions: Addition[];
}

/** A column, or else a whole table. */
export interface Addition {
  readonly sheet: Sheet;
  readonly column?: number;
  readonly sign: string;
}

export function newRemarks(note: Note = (): void => {}): Remarks {
  return {
    errors: new Findings<Place>(),
    warnings: new Findings<Place>(),
    note,
    leftOut: [],
    withdrawn: [],
    additions: [],
  };
}

/** The name that a typed one stands for. */
export type Respell = (name: string) => string;

export function respeller({ aliases = {} }: Reading): Respell {
  const meant = new Map(Object.entries(aliases).map(([typed, name]) => [foldName(typed), name]));
  return (name) => (meant.size > 0 && meant.get(foldName(name))) || name;
}

export function withRole<Of extends Role>(columns: readonly Column[], role: Of): Column<Of>[] {
  return columns.filter((each): each is Column<Of> => each.role === role);
}

export function columnOf({ firstWithRole }: Table, role: Role): number | undefined {
  return firstWithRole.get(role);
}

export function ownerText({ sheet, names, reading }: Table, row: number): string {
  if (names.length === 1) return cellText(sheet, row, names[0]);
  return names.flatMap((column) => cellText(sheet, row, column) || []).join(reading.nameJoiner ?? ' ');
}

/** What messages call the numbers of a column. */
export function numberWord({ best }: Column<'rank' | 'rank-received' | 'grid'>): string {
  return best === 'highest' ? 'score' : 'rank';
}

/** Remembers each result, since a table has few distinct texts in many cells. */
export function cached<Key, Value extends NonNullable<unknown>>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = make(key)));
    return value;
  };
}

const NO_COLUMNS: Partial<Table> = {
  columns: [],
  firstWithRole: new Map(),
  choices: [],
  grid: [],
  rank: undefined,
  received: undefined,
};

/** Of someone who is only named: it stands at that cell, in a table with nothing else to say of them. */
export function bareList(name: string, table: Table, row: number, column: number): RankList {
  return { name, table: { ...table, ...NO_COLUMNS, names: [column] }, rows: [row] };
}
