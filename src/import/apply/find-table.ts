// Finds a reading's sheet, header and columns, in the files that it was made for or in another export of them.
import { cellText, columnIn, placeIn, turned, type Sheet } from '../../formats/tables/sheet';
import { refusal, type Place } from '../../model/input/problems';
import { nearestName } from '../../model/input/suggest';
import { excerpt } from '../../model/input/values';
import { range } from '../../model/market/market';
import { count, listed } from '../../model/words/english';
import { quote, spell } from '../../model/words/names';
import { foldName, numberOfCell } from '../cells';
import { ROLE_LABELS } from '../decision';
import type { ColumnReading, Reading, Role, TableReading } from '../reading';
import { respeller, withRole, type Column, type Remarks, type Table } from './table';

/** How many rows with content may stand above a header that has moved. */
const HEADER_SEARCH = 30;
const SOLE_ROLES: readonly Role[] = [
  'rank',
  'rank-received',
  'common-order',
  'positions',
  'minimum',
  'partner',
  'couple-name',
  'side',
];

const ROLES_OF_ANY: readonly Role[] = ['name', 'time', 'identity', 'unused'];
const LISTS: readonly Role[] = ['choice', 'grid', 'rank'];
const OF_PEOPLE: readonly Role[] = ['common-order', 'fixed', 'barred', 'trait'];
const OF_APPLICANTS: readonly Role[] = [...OF_PEOPLE, 'partner', 'couple', 'couple-name', 'matching'];
const OF_JOBS: readonly Role[] = [
  'positions',
  'minimum',
  'group',
  'group-positions',
  'fixed',
  'wanted',
  'barred',
  'eligible',
];
/** What each kind of table may have besides. */
const ROLES: Readonly<Record<TableReading['holds'], readonly Role[]>> = {
  applicants: [...LISTS, 'rank-received', ...OF_APPLICANTS],
  jobs: [...LISTS, 'rank-received', ...OF_JOBS],
  both: [...LISTS, 'side', ...OF_APPLICANTS, ...OF_JOBS],
  positions: OF_JOBS,
  grades: OF_PEOPLE,
  people: OF_PEOPLE,
  groups: [...LISTS, 'positions', 'minimum', 'member'],
  pairs: ['fixed', 'barred'],
};

export const IMPORT_AGAIN = 'import the files again to make a new reading';

/** The opened sheet that one of a reading's tables is about. A file's only table may have changed its name. */
export function findSheet(
  sheets: readonly Sheet[],
  reading: Reading,
  { file, sheet: name }: TableReading,
): Sheet | undefined {
  const ofFile = sheets.filter(({ fileIndex }) => fileIndex === file);
  const named = ofFile.find((sheet) => sheet.name === name);
  if (named || reading.tables.filter((each) => each.file === file).length > 1) return named;
  const shown = ofFile.filter(({ isHidden, rows }) => !isHidden && rows.length > 0);
  return shown.length === 1 ? shown[0] : undefined;
}

export function findTable(sheets: readonly Sheet[], whole: Reading, reading: TableReading, { errors }: Remarks): Table {
  const opened = findSheet(sheets, whole, reading);
  if (!opened) throw refusal('invalid-table', ...missingSheet(sheets, reading));
  const sheet = reading.transposed ? turned(opened) : opened;
  const wanted = sheet.placeOfCell ? withAllChoices(opened, reading) : reading.columns;
  const headerRow = findHeaderRow(sheet, wanted, reading.headerRow);
  const places = headerRow < 0 ? range(0, wanted.length) : findColumns(sheet, headerRow, wanted);
  const taken = new Set(places);
  const newColumns = range(0, sheet.rows.width).filter((column) => !taken.has(column));
  const refuse = (column: number | undefined, cause: string): void =>
    errors.add('invalid-table', placeIn(sheet, Math.max(0, headerRow), column), cause);

  const columns = wanted.flatMap((each, index): Column[] => {
    if (places[index] >= 0) return [{ ...each, column: places[index] }];
    if (each.role === 'unused') return [];
    const title = each.title ?? '';
    const near = nearestName(
      title,
      newColumns.slice(0, 1000).map((column) => cellText(sheet, headerRow, column)),
    );
    const which = title ? `titled ${quote(excerpt(title))}` : 'without a title';
    const advice = near ? `if it is now ${quote(excerpt(near))}, give it its old title, or ` : '';
    refuse(
      undefined,
      `the reading needs a column ${which} (${ROLE_LABELS[each.role]}), and there is none; ${advice}${IMPORT_AGAIN}`,
    );
    return [];
  });
  const [[rank], [received]] = [withRole(columns, 'rank'), withRole(columns, 'rank-received')];
  const table: Table = {
    sheet,
    reading,
    headerRow,
    columns,
    newColumns,
    firstWithRole: new Map(columns.toReversed().map(({ role, column }) => [role, column])),
    names: withRole(columns, 'name')
      .sort((one, other) => (one.order ?? 0) - (other.order ?? 0))
      .map(({ column }) => column),
    choices: withRole(columns, 'choice').sort((one, other) => one.order - other.order),
    grid: withRole(columns, 'grid'),
    rank,
    received,
    numberAt: sheet.rows.cached((text) => numberOfCell(text) ?? NaN),
    isLong: (rank ?? received ?? reading.choiceRows) !== undefined,
    respell: respeller(whole),
  };
  if (!places.some((place, index) => place < 0 && wanted[index].role !== 'unused')) checkRoles(table, refuse);
  return table;
}

function missingSheet(sheets: readonly Sheet[], { file, sheet }: TableReading): [Place, string] {
  const ofFile = sheets.filter(({ fileIndex }) => fileIndex === file);
  if (ofFile.length === 0)
    return [
      { file: sheets.at(-1)?.file ?? '' },
      `the reading is for at least ${count(file + 1, 'file')}; give them in the order that it was made with`,
    ];
  const names = listed(ofFile.flatMap(({ name }) => (name === undefined ? [] : spell(name))));
  const needed = sheet === undefined ? 'one table' : `the sheet ${spell(sheet)}`;
  return [
    { file: ofFile[0].file },
    `the reading needs ${needed}, and this file has ${names || 'no sheets'}; ${IMPORT_AGAIN}`,
  ];
}

/** A JSON dictionary has as many columns as its longest list needs, which says nothing about what they are. */
function withAllChoices({ rows }: Sheet, { columns, transposed }: TableReading): readonly ColumnReading[] {
  const last = columns.at(-1);
  if (transposed || last?.role !== 'choice' || last.title !== `choice ${columns.length - 1}`) return columns;
  if (rows.cell(0, 1) !== 'choice 1') return columns;
  return rows
    .row(0)
    .map((title, column) => columns[column] ?? { ...last, title, order: last.order + column - columns.length + 1 });
}

/** The stated row, unless another has more of the titles. */
function findHeaderRow(sheet: Sheet, wanted: readonly ColumnReading[], stated: number | null): number {
  if (stated === null) return -1;
  if (isUnchanged(sheet, stated, wanted)) return stated;
  const titles = new Set(wanted.flatMap(({ title }) => (title ? foldName(title) : [])));
  const rows = [...(stated < sheet.rows.length ? [stated] : []), ...sheet.rows.filledRows(HEADER_SEARCH)];
  const found = rows.map(
    (row) =>
      new Set(
        sheet.rows
          .row(row)
          .map(foldName)
          .filter((title) => titles.has(title)),
      ).size,
  );
  return rows[found.indexOf(Math.max(...found))] ?? 0;
}

function isUnchanged(sheet: Sheet, row: number, wanted: readonly ColumnReading[]): boolean {
  return wanted.every(({ title = '' }, column) => title.trim() === cellText(sheet, row, column));
}

/** Each column's place, or -1. Equal titles keep their order, and a column without one follows its left neighbour. */
function findColumns(sheet: Sheet, row: number, wanted: readonly ColumnReading[]): number[] {
  if (isUnchanged(sheet, row, wanted)) return range(0, wanted.length);
  const places = wanted.map(() => -1);
  const taken = new Set<number>();
  for (const keyOf of [(title: string): string => title.trim(), foldName]) {
    const free = new Map<string, number[]>();
    for (let column = sheet.rows.widthOf(row) - 1; column >= 0; column--) {
      const key = keyOf(cellText(sheet, row, column));
      if (!taken.has(column) && !free.get(key)?.push(column)) free.set(key, [column]);
    }
    wanted.forEach(({ title }, index) => {
      if (title?.trim() && places[index] < 0) taken.add((places[index] = free.get(keyOf(title))?.pop() ?? -1));
    });
  }
  const goesByPlace = wanted.every(({ title }) => title === undefined);
  wanted.forEach(({ title }, index) => {
    if (title?.trim() || places[index - 1] === -1) return;
    const column = index === 0 ? 0 : places[index - 1] + 1;
    if (!taken.has(column) && (goesByPlace || cellText(sheet, row, column) === '')) places[index] = column;
  });
  return places;
}

/** Refuses roles that do not go together. */
function checkRoles(table: Table, refuse: (column: number | undefined, cause: string) => void): void {
  const { sheet, columns, names, choices, grid, rank, received, reading } = table;
  if (names.length === 0) refuse(undefined, 'no column is read as the names');
  for (const role of SOLE_ROLES) {
    const [first, second] = withRole(columns, role);
    if (second)
      refuse(second.column, `this and ${columnIn(sheet, first.column)} both give the ${role.replace('-', ' ')}`);
  }
  if (grid.length > 0 && choices.length > 0)
    refuse(
      grid[0].column,
      `this is read as part of a grid, and ${columnIn(sheet, choices[0].column)} as a choice; a table is one or the other`,
    );
  const numbers = rank ?? received;
  if (numbers && choices.length === 0) refuse(numbers.column, 'these ranks need a column of choices beside them');
  if (reading.holds === 'both' && !columns.some(({ role }) => role === 'side' || role === 'positions'))
    refuse(undefined, 'a table of both sides needs a column that tells applicants from jobs');
  for (const { link, column } of withRole(columns, 'group-positions'))
    if (!withRole(columns, 'group').some((group) => group.link === link))
      refuse(column, "a group's positions need a column that names each job's group");

  const isForeign = (role: Role): boolean => !ROLES_OF_ANY.includes(role) && !ROLES[reading.holds].includes(role);
  for (const { role, column } of columns.filter((each) => isForeign(each.role))) {
    const holds = reading.holds === 'both' ? 'both sides' : reading.holds;
    refuse(column, `this column is read as "${ROLE_LABELS[role]}", which a table of ${holds} does not have`);
  }
}
