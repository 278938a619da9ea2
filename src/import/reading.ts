// A reading: the plain value that says how tables become a market. Proposing makes one, and applying follows it.
// Users store it as JSON, so a change of shape needs a new version.

import { withCorrections, type Correction } from './corrections/correction';

export const READING_FORMAT = 'matchwright-reading';
/** Version 2 adds rules, further tables and what `versioned` names. A reading without them is still of version 1. */
export const NEWEST_READING = 2;

/** Of one market. */
export const MOST_FILES = 12;

export interface Reading {
  readonly format: typeof READING_FORMAT;
  readonly version: 1 | typeof NEWEST_READING;
  /** The tables that are used. Any other sheet is left out. */
  readonly tables: readonly TableReading[];
  /** For each job that states none. */
  readonly positions: number;
  /**
   * What a job's empty list means where the jobs' table has columns for choices. Without such columns, or without a
   * table of jobs, every job takes anyone.
   */
  readonly emptyJobLists: 'anyone' | 'no-one';
  /** People who no longer have a row, and are left out of the lists that still rank them. */
  readonly withdrawn?: readonly string[];
  /** What the user has changed since, in order. */
  readonly corrections?: readonly Correction[];
  /** `positions` is worked out anew for each export, as the least number that makes room for everyone. */
  readonly autoPositions?: boolean;
  /** Files that were given and left out, where no table has positions. Any other such file may have been added since. */
  readonly ignoredFiles?: readonly number[];
  /** Whose lists end in `*`. */
  readonly lastResort?: 'applicants' | 'jobs' | 'both';
  /**
   * Partners' rows are `pairs`, or own lists with these words, such as `together,alone`. Without it they are pairs
   * unless they differ in length.
   */
  readonly couples?: string;
  /** Names that would declare a person or job of their own, each with the one whom it means. */
  readonly aliases?: Readonly<Record<string, string>>;
}

export const HOLDINGS = ['applicants', 'jobs', 'both', 'positions', 'grades', 'people', 'groups', 'pairs'] as const;

/** They came with version 2. */
export const RULE_ROLES = [
  'minimum',
  'group',
  'group-positions',
  'member',
  'fixed',
  'wanted',
  'barred',
  'eligible',
  'trait',
] as const;

const isNewColumn = (column: ColumnReading): boolean =>
  RULE_ROLES.some((role) => role === column.role) ||
  'range' in column ||
  'tick' in column ||
  (column.role === 'common-order' && !!column.levels);

const isNewTable = ({ holds, namesakes, columns }: TableReading): boolean =>
  ['people', 'groups', 'pairs'].includes(holds) || !!namesakes || columns.some(isNewColumn);

/** With the oldest version that can say it all, so that an older Matchwright reads what it can. */
export function versioned(content: Omit<Reading, 'format' | 'version'>): Reading {
  const {
    tables,
    positions,
    emptyJobLists,
    withdrawn = [],
    corrections = [],
    autoPositions,
    lastResort,
    couples,
    aliases = {},
  } = content;
  const added = {
    ...(withdrawn.length > 0 && { withdrawn }),
    ...(corrections.length > 0 && { corrections }),
    ...(autoPositions && { autoPositions }),
    ...(content.ignoredFiles?.length && { ignoredFiles: content.ignoredFiles }),
    ...(lastResort && { lastResort }),
    ...(couples && { couples }),
    ...(Object.keys(aliases).length > 0 && { aliases }),
  };
  const version = Object.keys(added).length > 0 || tables.some(isNewTable) ? NEWEST_READING : 1;
  return { format: READING_FORMAT, version, tables, positions, emptyJobLists, ...added };
}

/** For each job that states none: a number, or the least that makes room for everyone. */
export type Positions = number | 'auto';

export function statesPositions({ tables }: Reading): boolean {
  return tables.some(
    ({ columns, positionsRow }) => positionsRow !== undefined || columns.some(({ role }) => role === 'positions'),
  );
}

export function withPositions(reading: Reading, positions: Positions | undefined): Reading {
  if (positions === undefined) return reading;
  const isAuto = positions === 'auto';
  return versioned({ ...reading, positions: isAuto ? reading.positions : positions, autoPositions: isAuto });
}

export function withCouples(reading: Reading, couples: string | undefined): Reading {
  return couples === undefined ? reading : versioned({ ...reading, couples });
}

export function corrected(reading: Reading, added: readonly Correction[]): Reading {
  return versioned({ ...reading, corrections: withCorrections(reading.corrections, added) });
}

export function withWithdrawn(reading: Reading, names: readonly string[] = []): Reading {
  if (names.length === 0) return reading;
  return versioned({ ...reading, withdrawn: [...new Set([...(reading.withdrawn ?? []), ...names])] });
}

export interface TableReading {
  /** Its place among the files, from 0. */
  readonly file: number;
  /** A workbook's sheet, or a dictionary of a JSON file. */
  readonly sheet?: string;
  /**
   * In `both`, a column with the role `side` tells the rows apart, or else jobs are the rows with positions.
   * `positions` only adds to what is known of jobs, and `grades` of people. `people` is a class list, which also adds
   * those who did not answer. `pairs` has a person and a job in each row, fixed or barred.
   */
  readonly holds: (typeof HOLDINGS)[number];
  /** Each list runs down a column. Rows and columns below are then those of the turned table. */
  readonly transposed?: boolean;
  /** The row of titles, from 0; `null` if there is none. Rows above it are left out. */
  readonly headerRow: number | null;
  /** One for each column, from the left. With a header, `title` finds the column again in another export. */
  readonly columns: readonly ColumnReading[];
  /** Of several submissions under one name: the one that counts, that they are different people, or a position each. */
  readonly repeats?: 'later' | 'earlier' | 'different' | 'positions';
  /** Names that several have had. Whoever has one is known by the column `identity`, even when the others have gone. */
  readonly namesakes?: readonly string[];
  /** What stands between the columns of a name; a space if it is missing. */
  readonly nameJoiner?: string;
  /** A row without a name goes on with the list above it. */
  readonly namesFillDown?: boolean;
  /** There is a row for each choice, and no rank. A name's rows are a `list` from best to worst, or one `tier`. */
  readonly choiceRows?: 'list' | 'tier';
  /** Rows with these in place of a name, such as "Total", are left out. */
  readonly skippedRows?: readonly string[];
  /** In a grid of applicants: the name of the row that gives each job's positions. */
  readonly positionsRow?: string;
  /** In a grid: words that rule out their column's job or person, as an empty cell does. */
  readonly unacceptable?: readonly string[];
}

export type Best = 'lowest' | 'highest';

/** Whether a job may have no one instead of its minimum. */
export type Shortfall = 'may-close' | 'must-run';

export type ColumnReading = { readonly title?: string } &
  /** Whose row this is. Several are joined, by `order`. */
  (
    | { readonly role: 'name'; readonly order?: number }
    /**
     * Names from the other side. A lower `order` is better, and equal ones tie. With `split`, a cell may hold several
     * names, which are one `tier` or a `list` from best to worst. Beside a column `rank`, there is a row for each rank.
     */
    | { readonly role: 'choice'; readonly order: number; readonly split?: 'list' | 'tier' }
    /** In a table with a row for each rank: the number that the row's owner gives to the row's choice. */
    | { readonly role: 'rank'; readonly best: Best }
    /** In such a table: the number that the choice gives to the row's owner. */
    | { readonly role: 'rank-received'; readonly best: Best }
    /**
     * The number that the row's owner gives to `of`. `levels` orders cells that are words, best first. With `tick`, the
     * cell is a box, and a tick in it gives that rank.
     */
    | {
        readonly role: 'grid';
        readonly of: string;
        readonly best: Best;
        readonly levels?: readonly string[];
        readonly tick?: number;
      }
    /** A grade or lottery number, by which all jobs rank the people whom their own lists omit. `levels` as in a grid. */
    | { readonly role: 'common-order'; readonly best: Best; readonly levels?: readonly string[] }
    /** With `range`, the first number of a cell like `2-4` is a minimum. */
    | { readonly role: 'positions'; readonly range?: Shortfall }
    | { readonly role: 'minimum'; readonly shortfall: Shortfall }
    /**
     * `group` names a job's group, and `group-positions` gives that group's cap. `eligible` has the values of a person's
     * `trait` that a job takes. Columns with the same `link` belong together.
     */
    | { readonly role: 'group' | 'group-positions' | 'eligible' | 'trait'; readonly link?: number }
    /** Names from the other side, whose places are agreed. With `marks`, such a cell fixes the row's first choice. */
    | { readonly role: 'fixed'; readonly marks?: readonly string[] }
    /** People whom a job takes before anyone else; names from the other side that are ruled out; a group's jobs. */
    | { readonly role: 'wanted' | 'barred' | 'member' }
    /** Cells with one of the `jobs` values mark a job's row, and any other an applicant's. */
    | { readonly role: 'side'; readonly jobs: readonly string[] }
    /** Each person's job in the matching of this name. */
    | { readonly role: 'matching'; readonly name: string }
    /**
     * `partner` names another row. `couple` has the same text in two partners' rows, and `couple-name` names their couple.
     * `time` tells which submission is the later, and `identity`, such as an address, tells namesakes apart
     * and may be what `partner` gives.
     */
    | { readonly role: 'partner' | 'couple' | 'couple-name' | 'time' | 'identity' | 'unused' }
  );

export type Role = ColumnReading['role'];
