// A reading: the plain value that says how tables become a market. Proposing makes one, and applying follows it.
// Users store it as JSON, so a change of shape needs a new version.

import { withCorrections, type Correction } from './corrections/correction';

export const READING_FORMAT = 'matchwright-reading';
/** Version 2 adds `withdrawn`, `namesakes` and `corrections`. A reading without them is still of version 1. */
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
}

/** With the oldest version that can say it all, so that an older Matchwright reads what it can. */
export function versioned(content: Omit<Reading, 'format' | 'version'>): Reading {
  const { tables, positions, emptyJobLists, withdrawn = [], corrections = [] } = content;
  const version =
    withdrawn.length + corrections.length > 0 || tables.some(({ namesakes }) => namesakes) ? NEWEST_READING : 1;
  return {
    format: READING_FORMAT,
    version,
    tables,
    positions,
    emptyJobLists,
    ...(withdrawn.length > 0 && { withdrawn }),
    ...(corrections.length > 0 && { corrections }),
  };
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
  /** `positions` only adds numbers to jobs, and `grades` to people. In `both`, a column with the role `side` tells the rows apart, or else jobs are the rows with positions. */
  readonly holds: 'applicants' | 'jobs' | 'both' | 'positions' | 'grades';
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
    /** The number that the row's owner gives to `of`. `levels` orders cells that are words, best first. */
    | { readonly role: 'grid'; readonly of: string; readonly best: Best; readonly levels?: readonly string[] }
    /** A grade or lottery number, by which all jobs rank the people whom their own lists omit. */
    | { readonly role: 'common-order'; readonly best: Best }
    /** Cells with one of the `jobs` values mark a job's row, and any other an applicant's. */
    | { readonly role: 'side'; readonly jobs: readonly string[] }
    /** Each person's job in the matching of this name. */
    | { readonly role: 'matching'; readonly name: string }
    /**
     * `partner` names another row. `couple` has the same text in two partners' rows, and `couple-name` names their couple.
     * `time` tells which submission is the later, and `identity`, such as an address, tells namesakes apart
     * and may be what `partner` gives.
     */
    | { readonly role: 'positions' | 'partner' | 'couple' | 'couple-name' | 'time' | 'identity' | 'unused' }
  );

export type Role = ColumnReading['role'];
