// Gathers a side's rows into rank lists, one for each person or job.
import { COMMON_ORDER, nameOfCell, STAR } from '../../formats/tables/cells';
import { cellText, placeIn, rowIn, type Cell } from '../../formats/tables/sheet';
import { enforceLimit } from '../../model/input/limits';
import { checkName, excerpt } from '../../model/input/values';
import { count, listed } from '../../model/words/english';
import { quote, spell } from '../../model/words/names';
import { markedName } from '../../model/words/namesakes';
import { foldName, isFooter } from '../cells';
import { strayRowsOf } from './stray-rows';
import { submissionsIn } from './submissions';
import { columnOf, ownerText, withRole, type RankList, type Remarks, type Side, type Table } from './table';
import { byTimeSent } from './times';

export interface Lists {
  /** In the order of their first rows. */
  readonly byName: Map<string, RankList>;
  /** For a folded name that different people share, the names that they got. */
  readonly namesakes: Map<string, string[]>;
}

/** `isRanked` tells whether the other side writes a name exactly so. */
export function readLists(
  tables: readonly Table[],
  side: Side,
  isRanked: (name: string) => boolean,
  remarks: Remarks,
): Lists {
  const lists: Lists = { byName: new Map(), namesakes: new Map() };
  for (const table of tables) {
    const owners = joinSpellings(table, rowsByName(table, side, remarks), isRanked, remarks);
    for (const list of settleRepeats(table, owners, lists.namesakes, remarks)) {
      const first = lists.byName.get(list.name);
      if (!first) lists.byName.set(list.name, list);
      else {
        const cause = `${spell(list.name)} is also in ${rowIn(first.table.sheet, first.rows[0])} of ${spell(first.table.sheet.name ?? first.table.sheet.file)}`;
        remarks.errors.add('duplicate-name', placeIn(table.sheet, list.rows[0], table.names[0]), cause);
      }
    }
  }
  return lists;
}

/** A test for the rows of one side, which are all rows unless the table holds both. */
export function rowsOfSide(table: Table, side: Side): (row: number) => boolean {
  const { sheet, columns, reading } = table;
  const [marks] = withRole(columns, 'side');
  if (reading.holds !== 'both') return () => true;
  if (!marks) return (row) => (cellText(sheet, row, columnOf(table, 'positions')) !== '') === (side === 'job');
  const jobs = new Set(marks.jobs.map(foldName));
  return (row) => jobs.has(foldName(cellText(sheet, row, marks.column))) === (side === 'job');
}

export function isCommonOrder(table: Table, row: number): boolean {
  return (
    ownerText(table, row) === STAR &&
    cellText(table.sheet, row, columnOf(table, 'positions')).toLowerCase() === COMMON_ORDER
  );
}

function rowsByName(table: Table, side: Side, remarks: Remarks): Map<string, number[]> {
  const { sheet } = table;
  const owners = new Map<string, number[]>();
  const isOwn = rowsOfSide(table, side);
  const isStray = strayRowsOf(table, remarks);
  let last: { text: string; rows: number[] } | undefined;
  for (let row = table.headerRow + 1; row < sheet.rows.length; row++) {
    if (!isOwn(row)) continue;
    const text = ownerText(table, row);
    const goesOn = text === '' && last && table.reading.namesFillDown && !sheet.rows.isBlank(row);
    if (text !== last?.text && !goesOn) {
      if (isStray(row, text)) continue;
      const typed = ownerOf(table, row, text, remarks);
      if (typed === undefined) continue;
      const name = table.respell(typed);
      if (name !== typed)
        remarks.note(placeIn(sheet, row, table.names[0]), `${quote(excerpt(typed))} is read as ${spell(name)}`);
      last = { text, rows: owners.get(name) ?? [] };
      if (last.rows.length === 0) {
        if ((isFooter(name) || !/[\p{L}\p{N}]/u.test(name)) && !isCommonOrder(table, row)) {
          const advice =
            name === STAR && side === 'job'
              ? `if this is the common order, write ${COMMON_ORDER} in a column positions`
              : 'if it is none, delete the row';
          remarks.note(placeIn(sheet, row), `${spell(name)} is read as a name; ${advice}`);
        }
        enforceLimit(side === 'job' ? 'jobs' : 'people', owners.set(name, last.rows).size, { file: sheet.file });
      }
    }
    last?.rows.push(row);
  }
  return owners;
}

function ownerOf(table: Table, row: number, cell: string, { errors, note }: Remarks): string | undefined {
  const { sheet } = table;
  if (cell === '' && sheet.rows.isBlank(row)) return undefined;
  const name = nameOfCell(cell);
  if (name !== null && !checkName(name)) return name;
  const at = placeIn(sheet, row, table.names[0]);
  if (name === null)
    errors.add('invalid-name', at, `${cell} means no match; if it is a name, write '${cell} everywhere`);
  else if (cell !== '') errors.add('invalid-name', at, checkName(name) as string);
  else if (
    table.columns.some(
      ({ role, column }) => !['unused', 'time', 'identity'].includes(role) && cellText(sheet, row, column) !== '',
    )
  ) {
    errors.add('invalid-name', at, 'this row has no name; every row needs its own');
  } else note(placeIn(sheet, row), 'this row has nothing in the columns that are used');
  return undefined;
}

/** Names that differ only loosely are one, unless the other side ranks each, or a cell is written exactly. */
function joinSpellings(
  table: Table,
  owners: Map<string, number[]>,
  isRanked: (name: string) => boolean,
  { note }: Remarks,
): Map<string, number[]> {
  // In the layout that `convert` writes, only a difference in case can be a slip.
  const isConverted = /^name,(?:partner|positions)$/.test(
    table.columns
      .slice(0, 2)
      .map(({ title }) => title)
      .join(),
  );
  const firsts = new Map<string, string>();
  for (const [name, rows] of owners) {
    const key = foldName(name);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, name);
    if (first === undefined) continue;
    const firstRows = owners.get(first) as number[];
    const isExact = [rows, firstRows].some(([row]) => ownerText(table, row).startsWith(`'"`));
    if (isExact || (isConverted && name.toLowerCase() !== first.toLowerCase()) || (isRanked(name) && isRanked(first)))
      continue;
    const [kept, dropped] = isRanked(name) ? [name, first] : [first, name];
    const at = placeIn(table.sheet, (kept === name ? firstRows : rows)[0], table.names[0]);
    note(at, `${quote(excerpt(dropped))} is read as ${spell(kept)}`);
    owners
      .set(
        kept,
        [...firstRows, ...rows].sort((one, other) => one - other),
      )
      .delete(dropped);
    firsts.set(key, kept);
  }
  return owners;
}

function settleRepeats(
  table: Table,
  owners: ReadonlyMap<string, number[]>,
  namesakes: Lists['namesakes'],
  { errors, note, leftOut }: Remarks,
): RankList[] {
  const { sheet, names, reading, isLong } = table;
  const submissionsOf = submissionsIn(table, [...owners.values()]);
  const identityColumn = columnOf(table, 'identity');
  const identityOf = ([row]: readonly number[]): string => cellText(sheet, row, identityColumn);
  const addressIn = ([row]: readonly number[]): string =>
    sheet.rows.row(row).find((cell) => /^\S+@\S+$/.test(cell)) ?? '';
  let sorted: ReturnType<typeof byTimeSent> | undefined;
  const lists: RankList[] = [];
  const dropped: string[] = [];
  const markOf = (rows: readonly number[]): string =>
    excerpt(identityOf(rows)) === identityOf(rows) ? identityOf(rows) : '';
  const onceShared = new Set(reading.namesakes?.map(foldName));
  /** Someone whose namesake has gone keeps the name that they had. */
  const loneName = (name: string, rows: readonly number[]): string => {
    if (onceShared.size === 0 || !onceShared.has(foldName(name)) || !markOf(rows)) return name;
    namesakes.set(foldName(name), [markedName(name, markOf(rows))]);
    return markedName(name, markOf(rows));
  };
  for (const [name, rows] of owners) {
    const submissions = rows.length === 1 ? [rows] : submissionsOf(rows);
    if (submissions?.length === 1) {
      lists.push({ name: loneName(name, rows), table, rows });
      continue;
    }
    if (!submissions || !reading.repeats || isCommonOrder(table, rows[0])) {
      const advice = !isLong && table.choices.length === 1 ? 'keep one, or add a column rank' : 'keep one of them';
      for (const [row] of submissions?.slice(1) ?? [rows.slice(-1)]) {
        const cause = `${spell(name)} has submitted twice, in ${rowIn(sheet, rows[0])} and ${rowIn(sheet, row)}; ${advice}`;
        errors.add(isLong ? 'duplicate-rank' : 'duplicate-name', placeIn(sheet, row, names[0]), cause);
      }
      lists.push({ name, table, rows: submissions?.[0] ?? rows.slice(0, 1) });
      continue;
    }
    if (reading.repeats === 'positions' && reading.holds !== 'applicants') {
      lists.push({ name, table, rows: submissions[0], copies: submissions.length });
      continue;
    }
    const people = new Map<unknown, (readonly number[])[]>();
    for (const each of (sorted ??= byTimeSent(table))(submissions)) {
      const key =
        (reading.repeats === 'different' || onceShared.has(foldName(name))) && (foldName(identityOf(each)) || each);
      if (!people.get(key)?.push(each)) people.set(key, [each]);
    }
    const own = [...people.values()].map((sent): RankList => {
      const kept = sent[reading.repeats === 'earlier' ? 0 : sent.length - 1];
      for (const each of sent.filter((other) => other !== kept)) {
        const [own, other] = [each, kept].map((sent) => identityOf(sent) || addressIn(sent));
        const unlike =
          foldName(own) === foldName(other) ? '' : `, although it has ${excerpt(other)} and this has ${excerpt(own)}`;
        note(
          placeIn(sheet, each[0], names[0]),
          `${spell(name)} has submitted more than once; the list in ${rowIn(sheet, kept[0])} counts${unlike}`,
        );
        dropped.push(`${spell(name)}, ${rowIn(sheet, each[0])}`);
      }
      const given = people.size === 1 ? loneName(name, kept) : markedName(name, markOf(kept) || rowIn(sheet, kept[0]));
      return { name: given, table, rows: kept };
    });
    if (own.length > 1) {
      const given = own.map((list) => list.name);
      namesakes.set(foldName(name), given);
      note(
        placeIn(sheet, rows[0], names[0]),
        `${own.length} are named ${spell(name)}, and are told apart as ${listed(given.map(spell))}`,
      );
    }
    for (const list of own) lists.push(list);
  }
  if (dropped.length > 0)
    leftOut.push(
      `${count(dropped.length, 'other submission')} (${dropped.slice(0, 3).join('; ')}${dropped.length > 3 ? '; …' : ''})`,
    );
  return lists.sort((one, other) => one.rows[0] - other.rows[0]);
}

/** What a list's rows say in a column, which in a long table they may repeat or leave blank. */
export function detailOf(
  { name, table: { sheet }, rows }: RankList,
  column: number | undefined,
  { errors }: Remarks,
  meaning: (text: string) => unknown = nameOfCell,
): (Cell & { readonly text: string }) | undefined {
  if (column === undefined) return undefined;
  let first: (Cell & { text: string }) | undefined;
  for (const row of rows) {
    const text = cellText(sheet, row, column);
    if (text === '' || text === first?.text) continue;
    first ??= { text, row, column };
    if (meaning(text) === meaning(first.text)) continue;
    const cause = `${spell(name)} has ${excerpt(text)} here, but ${excerpt(first.text)} in ${rowIn(sheet, first.row)}`;
    errors.add('invalid-table', placeIn(sheet, row, column), cause);
    break;
  }
  return first;
}
