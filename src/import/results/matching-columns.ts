// Finds the columns of people and of jobs in the table of a matching: by their titles, or else by what they hold.
import { RESULT_TITLES } from '../../formats/tables/cells';
import { cellText, columnLetters, placeIn, type Sheet } from '../../formats/tables/sheet';
import { type Title, titlesOf } from '../../formats/tables/titles';
import { type MarketError, refusal } from '../../model/input/problems';
import { range } from '../../model/market/market';
import { listed } from '../../model/words/english';
import type { Names } from '../apply/names';

export interface MatchingColumns {
  readonly sheet: Sheet;
  /** -1 if there is none. */
  readonly headerRow: number;
  readonly personColumn: number;
  readonly jobColumn: number;
  /** It is an organiser's table with a result added. */
  readonly isOwnTable?: boolean;
  readonly isByContents?: boolean;
}

/** How many rows with content may stand above a header. */
const HEADER_SEARCH = 30;

export function findMatchingColumns(
  sheets: readonly Sheet[],
  people: Names,
  jobs: Names,
): MatchingColumns | MarketError | undefined {
  const shownFirst = sheets.toSorted((one, other) => Number(one.isHidden ?? 0) - Number(other.isHidden ?? 0));
  for (const find of [byTitles, byContents]) {
    for (const sheet of shownFirst) {
      const found = find(sheet, people, jobs);
      if (found) return found;
    }
  }
  return undefined;
}

/** How many different names of a side stand in a column below a row. */
function namesIn(sheet: Sheet, above: number, column: number, names: Names): number {
  const cells = new Set<string>();
  for (const row of sheet.rows.rowsNear(column)) if (row > above) cells.add(cellText(sheet, row, column));
  return [...cells].filter(names.isKnown).length;
}

/** The first of the columns that hold the most names. */
function bestColumn(sheet: Sheet, above: number, columns: readonly number[], names: Names): number {
  const counts = columns.map((column) => namesIn(sheet, above, column, names));
  return columns[counts.indexOf(counts.reduce((most, each) => Math.max(most, each), 0))];
}

function byTitles(sheet: Sheet, people: Names, jobs: Names): MatchingColumns | undefined {
  for (const headerRow of sheet.rows.filledRows(HEADER_SEARCH)) {
    const cells = sheet.rows.row(headerRow).map((cell) => cell.trim());
    const titles = titlesOf(cells);
    const titled = (...roles: Title['role'][]): number[] =>
      roles.flatMap((role) => range(0, cells.length).filter((column) => titles[column].role === role));
    const named = titled('applicant', 'name', 'id');
    const added = cells.lastIndexOf(RESULT_TITLES.job);
    if (added > 0) {
      const exact = cells.indexOf(RESULT_TITLES.person, added);
      const personColumn = exact >= 0 ? exact : bestColumn(sheet, headerRow, [...named, ...range(0, added)], people);
      return { sheet, headerRow, personColumn, jobColumn: added, isOwnTable: true };
    }
    const matched = titled('match', 'job', 'matching');
    if (named.length === 0 || matched.length === 0) continue;
    let personColumn = bestColumn(sheet, headerRow, named, people);
    const jobColumn = bestColumn(sheet, headerRow, matched, jobs);
    if (namesIn(sheet, headerRow, personColumn, people) === 0)
      personColumn = bestColumn(sheet, headerRow, [personColumn, ...titled('unknown', 'aside', 'blank')], people);
    return { sheet, headerRow, personColumn, jobColumn };
  }
  return undefined;
}

function byContents(sheet: Sheet, people: Names, jobs: Names): MatchingColumns | MarketError | undefined {
  const columns = range(0, sheet.rows.width);
  const top = sheet.rows.filledRows(HEADER_SEARCH);
  const isPair = columns.length === 2 && people.isKnown(cellText(sheet, top[0], 0));
  if (isPair) return { sheet, headerRow: -1, personColumn: 0, jobColumn: 1 };
  const personColumn = bestColumn(sheet, -1, columns, people);
  const first = top.find((row) => people.isKnown(cellText(sheet, row, personColumn)));
  if (first === undefined) return undefined;
  const ofJobs = columns.filter((column) => column !== personColumn && namesIn(sheet, first - 1, column, jobs) > 0);
  if (ofJobs.length === 0) return undefined;
  const [jobColumn] = ofJobs;
  // A row above the first known person is a mistyped person's if it has a job.
  const start = top.find((row) => row === first || jobs.isKnown(cellText(sheet, row, jobColumn))) as number;
  const headerRow = top.findLast((row) => row < start) ?? -1;
  if (ofJobs.length === 1) return { sheet, headerRow, personColumn, jobColumn, isByContents: true };
  const cause = `columns ${listed(ofJobs.map(columnLetters))} all hold jobs; title the one with the result job, and that of the people person`;
  return refusal('invalid-table', placeIn(sheet, Math.max(0, headerRow), jobColumn), cause);
}
