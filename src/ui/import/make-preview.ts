// Cuts tables and a market down to what the import view shows.
import { baseName } from '../../formats/named-bytes';
import { canTurn, turned, type Sheet } from '../../formats/tables/sheet';
import { titlesOf } from '../../formats/tables/titles';
import { findSheet } from '../../import/apply/find-table';
import type { Decision } from '../../import/decision';
import type { Reading } from '../../import/reading';
import type { JobDraft, ListDraft, MarketDraft } from '../../model/input/draft';
import type { Problem } from '../../model/input/problems';
import { range } from '../../model/market/market';
import { listed } from '../../model/words/english';
import type { ImportPreview, ListPreview, Remark, TablePreview } from './import-preview';

const [FIRST_ROWS, MARKED_ROWS, FIRST_COLUMNS, FIRST_LISTS, CELL_CHARACTERS] = [5, 25, 300, 5, 400];

const FIRST_GROUPS = 2;

export interface ShownTable extends Pick<TablePreview, 'reading'> {
  /** Turned, if it is read that way. */
  readonly sheet: Sheet;
}

export const previewTitle = ({ file, name }: Sheet): string => [baseName(file), name ?? []].flat().join(' › ');

export function shownTables(sheets: readonly Sheet[], whole: Reading): ShownTable[] {
  return sheets.map((sheet) => {
    const reading = whole.tables.find((each) => findSheet(sheets, whole, each) === sheet);
    return { sheet: reading?.transposed && canTurn(sheet) ? turned(sheet) : sheet, reading };
  });
}

export type Said = Omit<Problem, 'code'>;

export function remarkOf(said: Said, tables: readonly ShownTable[]): Remark {
  const { file, line, column } = said;
  const severity = said.severity === 'error' || said.severity === 'warning' ? said.severity : 'note';
  const message = `${baseName(file)}: ${said.message}`;
  const table = tables.findIndex(({ sheet }) => sheet.file === file && sheet.name === said.sheet);
  if (table < 0) return { severity, message };
  const { isTurned, placeOfCell } = tables[table].sheet;
  // A line of a JSON file is no row.
  if (placeOfCell) return { severity, message, table };
  const [down, across] = (isTurned ? [column, line] : [line, column]).map((number) => number && number - 1);
  return { severity, message, table, row: down, column: across };
}

export function tablePreviews(
  tables: readonly ShownTable[],
  decisions: readonly Decision[],
  remarks: readonly Remark[],
): TablePreview[] {
  return tables.map(({ sheet, reading }, table) => {
    const { rows } = sheet;
    const marked = [
      ...decisions.flatMap(({ at, status }) => (at.table === table && status !== 'sure' ? (at.rows ?? []) : [])),
      ...remarks.flatMap((remark) => (remark.table === table ? (remark.row ?? []) : [])),
    ];
    const start = (reading?.headerRow ?? -1) + 1;
    const first = range(Math.max(0, start - FIRST_ROWS), start + FIRST_ROWS);
    const shown = new Set([...first, ...[...new Set(marked)].slice(0, MARKED_ROWS)]);
    const columnCount = rows.width;
    // A file's last line break starts no row.
    let rowCount = rows.length;
    while (rowCount > 0 && rows.isBlank(rowCount - 1)) rowCount--;
    const columns = range(0, Math.min(columnCount, FIRST_COLUMNS));
    return {
      title: previewTitle(sheet),
      reading,
      rowCount,
      columnCount,
      rows: [...shown]
        .filter((row) => row < rowCount)
        .sort((one, other) => one - other)
        .map((row) => ({ row, cells: columns.map((column) => shortened(rows.cell(row, column))) })),
    };
  });
}

export function shortened(cell: string): string {
  const text = cell.replace(/[\t\r\n]+/g, ' ');
  return text.length > CELL_CHARACTERS ? `${text.slice(0, CELL_CHARACTERS)}…` : text;
}

export function listPreviews({ applicants, jobs, commonOrder, groups = [] }: MarketDraft): ImportPreview['lists'] {
  const ranking = groups.filter(({ list }) => list);
  const ruleOf = ({ name, minimum, mayClose }: JobDraft): string => {
    const group = groups.find((each) => each.jobs.includes(name));
    const least = minimum && `${mayClose ? 'no one or ' : ''}at least ${minimum}`;
    return [least, group && `${group.list?.ranks.length ? 'as ranked by' : 'under'} ${group.name}`]
      .filter(Boolean)
      .join(', ');
  };
  const first = applicants.slice(0, FIRST_LISTS);
  // A couple's list is the likeliest to be misread, so one is always shown.
  const couple = applicants.find(({ members }) => members);
  if (couple && !first.includes(couple)) first[FIRST_LISTS - 1] = couple;
  return {
    applicants: {
      total: applicants.length,
      first: first.map((each) =>
        each.members
          ? listPreview(each.members.join(' and '), each, (pair) => pair.map((job) => job ?? 'no job').join(' + '))
          : { ...listPreview(each.name, each, String), rule: each.fixed && `fixed at ${each.fixed}` },
      ),
    },
    jobs: {
      total: jobs.length + ranking.length + (commonOrder ? 1 : 0),
      first: [
        ...(commonOrder ? [listPreview('The order that all jobs share', commonOrder, String)] : []),
        ...ranking.slice(0, FIRST_GROUPS).map(({ name, list, positions, jobs: own }) => ({
          ...listPreview(name, list as ListDraft<string>, String),
          positions,
          rule: `for ${listed(own, 3)}`,
        })),
        ...jobs
          .slice(0, FIRST_LISTS)
          .map((job) => ({ ...listPreview(job.name, job, String), positions: job.positions, rule: ruleOf(job) })),
      ],
    },
  };
}

function listPreview<Entry>(name: string, list: ListDraft<Entry>, wordsOf: (entry: Entry) => string): ListPreview {
  const tiers: string[][] = [];
  list.ranks.forEach((entry, index) => {
    if (!list.tiers || list.tiers[index] !== list.tiers[index - 1]) tiers.push([]);
    tiers[tiers.length - 1].push(wordsOf(entry));
  });
  return { name, tiers, isOpen: list.open === true, ...(list.except?.length && { except: listed(list.except, 3) }) };
}

/** By their titles. */
export function holdOnlyJobs(tables: readonly ShownTable[]): boolean {
  const read = tables.filter(({ reading }) => reading);
  const isOfJobs = ({ sheet, reading }: ShownTable): boolean => {
    const headerRow = reading?.headerRow ?? null;
    const roles = headerRow === null ? [] : titlesOf(sheet.rows.row(headerRow)).map(({ role }) => role);
    return roles.includes('positions') || roles.find((role) => ['job', 'applicant', 'name'].includes(role)) === 'job';
  };
  return read.length > 0 && read.every(isOfJobs);
}
