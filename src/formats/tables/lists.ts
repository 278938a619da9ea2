// Gathers a table's rows into rank lists.
import { enforceLimit } from '../../input/limits';
import { checkName, excerpt } from '../../input/values';
import { spell } from '../../wording/names';
import { COMMON_ORDER, isPlaceholder, nameOfCell, STAR } from './cells';
import { numberOfCell } from '../reading/cells';
import { type Remarks, type Table, usedColumns } from './columns';
import { type Cell, cellText, placeIn, rowName } from './sheet';

export interface Choice extends Cell {
  /** `null` is `none`. */
  readonly name: string | null;
  /** Lower is better. */
  readonly rank: number;
  readonly isStar: boolean;
}

/** One person's or job's rows. */
export interface RankList {
  readonly name: string;
  readonly rows: number[];
}

/** What may stand under a table without being part of it. */
const FOOTER = /^(?:(?:grand |sub)?totals?|sum|count|average|[^\p{L}\p{N}]+):?$/iu;

/** The lists by name, in the order of their first rows. */
export function readLists(table: Table, remarks: Remarks): Map<string, RankList> {
  const { sheet } = table;
  const lists = new Map<string, RankList>();
  for (let row = table.headerRow + 1; row < sheet.rows.length; row++) {
    const name = ownerOf(table, row, remarks);
    if (name === undefined) continue;
    let list = lists.get(name);
    if (list && !table.order) {
      const advice = table.choices.length === 1 ? 'keep one, or add a column rank' : 'keep one of them';
      const cause = `${spell(name)} has submitted twice, in ${rowName(list.rows[0])} and ${rowName(row)}; ${advice}`;
      remarks.errors.add('duplicate-name', placeIn(sheet, row, table.name), cause);
      continue;
    }
    if (!list) {
      if (FOOTER.test(name) && !isCommonOrder(table, row)) {
        const advice =
          name === STAR && table.side === 'job'
            ? `if this is the common order, write ${COMMON_ORDER} in a column positions`
            : 'if it is none, delete the row';
        remarks.note(placeIn(sheet, row), `${spell(name)} is read as a name; ${advice}`);
      }
      lists.set(name, (list = { name, rows: [] }));
      enforceLimit(table.side === 'job' ? 'jobs' : 'people', lists.size, { file: sheet.file });
    }
    list.rows.push(row);
  }

  return lists;
}

export function isCommonOrder({ sheet, name, positions }: Table, row: number): boolean {
  return cellText(sheet, row, name) === STAR && cellText(sheet, row, positions).toLowerCase() === COMMON_ORDER;
}

function ownerOf(table: Table, row: number, { errors, note }: Remarks): string | undefined {
  const { sheet } = table;
  const cell = cellText(sheet, row, table.name);
  if (cell === '' && sheet.rows.isBlank(row)) return undefined;
  const name = nameOfCell(cell);
  if (name !== null && !checkName(name)) return name;
  const at = placeIn(sheet, row, table.name);
  if (name === null)
    errors.add('invalid-name', at, `${cell} means no match; if it is a name, write '${cell} everywhere`);
  else if (cell !== '') errors.add('invalid-name', at, checkName(name) as string);
  else if (usedColumns(table).some((column) => cellText(sheet, row, column) !== '')) {
    errors.add('invalid-name', at, 'this row has no name; every row needs its own');
  } else note(placeIn(sheet, row), 'this row has nothing in the columns that are used');
  return undefined;
}

/** Best first; tied choices stay in the table's order. */
export function readChoices(table: Table, { rows }: RankList, remarks: Remarks): Choice[] {
  const choices: Choice[] = [];
  for (const row of rows) addChoices(table, row, choices, remarks);
  return table.order ? choices.sort((one, other) => one.rank - other.rank) : choices;
}

function addChoices(
  { sheet, choices, order, rankable }: Table,
  row: number,
  found: Choice[],
  { errors }: Remarks,
): void {
  const width = sheet.rows.widthOf(row);
  for (const { column, rank } of choices) {
    if (column >= width) continue;
    const cell = cellText(sheet, row, column);
    if (!cell || (isPlaceholder(cell) && !rankable.has(cell))) continue;
    const given = cellText(sheet, row, order?.column);
    const number = order ? numberOfCell(given) : rank;
    const isStar = cell === STAR && !rankable.has(STAR);
    if (number !== undefined) {
      found.push({ name: nameOfCell(cell), rank: order?.by === 'score' ? -number : number, isStar, row, column });
    } else if (isStar && given === '') {
      found.push({ name: STAR, rank: Number.MAX_VALUE, isStar, row, column });
    } else {
      const cause =
        given === ''
          ? `${excerpt(cell)} has no ${order?.by}`
          : `a ${order?.by} is a plain number, like 2, not ${excerpt(given)}`;
      errors.add('invalid-table', placeIn(sheet, row, order?.column), cause);
    }
  }
}

/** What a list's rows say in a column, which in a long table they may repeat or leave blank. */
export function detailOf(
  { sheet }: Table,
  list: RankList,
  column: number | undefined,
  { errors }: Remarks,
  meaning: (text: string) => unknown = nameOfCell,
): (Cell & { readonly text: string }) | undefined {
  if (column === undefined) return undefined;
  let first: (Cell & { text: string }) | undefined;
  for (const row of list.rows) {
    const text = cellText(sheet, row, column);
    if (text === '' || text === first?.text) continue;
    first ??= { text, row, column };
    if (meaning(text) === meaning(first.text)) continue;
    const cause = `${spell(list.name)} has ${excerpt(text)} here, but ${excerpt(first.text)} in ${rowName(first.row)}`;
    errors.add('invalid-table', placeIn(sheet, row, column), cause);
    break;
  }
  return first;
}

/** Two names that differ only in case are two people or jobs only if the other side, or an exact cell, says so. */
export function reportCaseTwins(
  table: Table,
  lists: ReadonlyMap<string, RankList>,
  otherSide: readonly { readonly ranks: readonly unknown[] }[],
  { errors }: Remarks,
): void {
  const byFolded = new Map<string, RankList>();
  let ranked: Set<unknown> | undefined;
  for (const list of lists.values()) {
    const folded = list.name.toLowerCase();
    const twin = byFolded.get(folded);
    if (!twin) byFolded.set(folded, list);
    if (!twin || cellText(table.sheet, list.rows[0], table.name).startsWith(`'"`)) continue;
    ranked ??= new Set(otherSide.flatMap(({ ranks }) => ranks.flat()));
    if (ranked.has(list.name) && ranked.has(twin.name)) continue;
    const cause = `${spell(list.name)} differs only in case from the name in ${rowName(twin.rows[0])}`;
    errors.add(
      'duplicate-name',
      placeIn(table.sheet, list.rows[0], table.name),
      `${cause}; did you mean ${spell(twin.name)}?`,
    );
  }
}
