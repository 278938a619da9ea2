// What the import view is given and asks for, as plain JSON.
import type { Correction } from '../../import/corrections/correction';
import type { UnknownName } from '../../import/corrections/spellings';
import type { Answers, Decision, Proposal } from '../../import/decision';
import type { Reading, TableReading } from '../../import/reading';
import type { Setup } from '../corrections/setup';

export interface ImportPreview {
  readonly tables: readonly TablePreview[];
  readonly reading: Reading;
  /** The answers so far. With a saved reading, those that amount to it. */
  readonly answers: Answers;
  readonly decisions: readonly Decision[];
  readonly misfit?: Proposal['misfit'];
  /** Errors first. One that has a table, row and column is at that cell of `tables`. */
  readonly remarks: readonly Remark[];
  /** Nothing fits, because the tables so far are all of jobs. */
  readonly awaitsApplicants?: boolean;
  readonly corrections?: readonly Correction[];
  /** Names in cells that no row declares. */
  readonly unknownNames?: readonly UnknownName[];
  /** The rest is there when there is no error. The short account, a sentence a line. */
  readonly account?: readonly string[];
  readonly setup?: Setup;
  /** The first lists of each side, each as tiers of entries in words. `isOpen` stands for "then anyone else". */
  readonly lists?: Readonly<
    Record<'applicants' | 'jobs', { readonly total: number; readonly first: readonly ListPreview[] }>
  >;
}

export interface TablePreview {
  /** The file's name, and the sheet's. */
  readonly title: string;
  /** Absent from a table that is left out. */
  readonly reading?: TableReading;
  readonly rowCount: number;
  readonly columnCount: number;
  /** Of the turned table: the first rows and those with a doubt or remark, cut to the first few hundred columns. */
  readonly rows: readonly { readonly row: number; readonly cells: readonly string[] }[];
}

export interface Remark {
  readonly severity: 'error' | 'warning' | 'note';
  /** As the command line says it. */
  readonly message: string;
  readonly table?: number;
  readonly row?: number;
  readonly column?: number;
}

export interface ListPreview {
  readonly name: string;
  readonly positions?: number;
  readonly tiers: readonly (readonly string[])[];
  readonly isOpen: boolean;
  /** In words: whom "anyone" leaves out, and any other rule. */
  readonly except?: string;
  readonly rule?: string;
}
