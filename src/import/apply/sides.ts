// Finds who is on each side of the market: those with rows of their own, or else those whom the other side names.
import { placeIn } from '../../formats/tables/sheet';
import { refusal } from '../../model/input/problems';
import { range } from '../../model/market/market';
import { quote } from '../../model/words/names';
import { unmarked } from '../../model/words/namesakes';
import { foldName } from '../cells';
import { takeCommonRow } from './common-order';
import { rowsAboutPeople } from './further-tables';
import { readLists, rowsOfSide, type Lists } from './lists';
import { mentionsIn, namedSide, type Mention } from './mentions';
import { Names, type Roster } from './names';
import { bareList, ownerText, type RankList, type Remarks, type Respell, type Side, type Table } from './table';

export interface Sides {
  readonly tables: readonly Table[];
  readonly people: Roster;
  readonly jobs: Roster;
  readonly commonRow?: RankList;
  /** The rows of the tables that only add positions. */
  readonly added: readonly RankList[];
  /** Likewise for class lists and grades, each under its person's name. */
  readonly aboutPeople: readonly RankList[];
}

export function readSides(tables: readonly Table[], remarks: Remarks): Sides {
  const holding = (...kinds: Table['reading']['holds'][]): Table[] =>
    tables.filter(({ reading }) => kinds.includes(reading.holds));
  const ofPeople = holding('applicants', 'both');
  // With no other table of jobs, that of positions says which there are.
  const [ofJobs, ofPositions] =
    holding('jobs', 'both').length > 0 ? [holding('jobs', 'both'), holding('positions')] : [holding('positions'), []];
  if (ofPeople.length === 0 && !ofJobs.some(({ received }) => received))
    throw refusal(
      'invalid-table',
      placeIn(tables[0].sheet),
      "no table is read as the applicants'; a market needs their lists",
    );

  const people = readLists(ofPeople, 'applicant', ranksExactly(ofJobs, 'job'), remarks);
  const jobs = readLists(ofJobs, 'job', ranksExactly(ofPeople, 'applicant'), remarks);
  const commonRow = takeCommonRow(jobs.byName, remarks);
  if (ofJobs.length === 0) addNamed(jobs, namedSide(people.byName.values(), 'job', remarks));
  if (ofPeople.length === 0) addNamed(people, namedSide(jobs.byName.values(), 'applicant', remarks));
  if (ofJobs.length === 0 && jobs.byName.size === 0)
    throw refusal('invalid-table', placeIn(tables[0].sheet), 'this table names no job, and there is no table of jobs');
  const added = ofPositions.flatMap((table) => [
    ...readLists([table], 'job', (name) => jobs.byName.has(name), remarks).byName.values(),
  ]);
  const aboutPeople = rowsAboutPeople(holding('grades', 'people'), people, remarks);
  const inGrids = ofPeople.flatMap((table) => positionsInGrid(table, remarks));
  const [{ respell }] = tables;
  return {
    tables,
    people: rosterOf(people, respell),
    jobs: rosterOf(jobs, respell),
    commonRow,
    added: [...added, ...inGrids],
    aboutPeople,
  };
}

/** Each cell of a grid's row of positions, as if it were a row of a table of positions. */
function positionsInGrid(table: Table, { errors }: Remarks): RankList[] {
  const { sheet, headerRow, grid, reading } = table;
  const name = reading.positionsRow;
  if (name === undefined) return [];
  const row = range(headerRow + 1, sheet.rows.length).find(
    (each) => foldName(ownerText(table, each)) === foldName(name),
  );
  if (row !== undefined)
    return grid.map(({ of, column }) => ({
      name: of,
      table: { ...table, names: [column], firstWithRole: new Map([['positions', column]]) },
      rows: [row],
    }));
  errors.add(
    'invalid-table',
    placeIn(sheet),
    `the reading needs a row ${quote(name)} with the positions, and there is none`,
  );
  return [];
}

function rosterOf({ byName, namesakes }: Lists, respell: Respell): Roster {
  /** The other side may still write "Wei Chen (address)" when only one Wei Chen is left. */
  const lastOfName = (name: string): string[] => {
    const { shared, mark } = unmarked(name);
    const list = byName.get(shared);
    const hasMark = (row: number): boolean =>
      list?.table.sheet.rows.row(row).some((cell) => foldName(cell) === foldName(mark as string)) === true;
    return mark !== undefined && list?.rows.some(hasMark) ? [shared] : [];
  };
  const names = new Names(byName.keys(), (name) =>
    byName.has(respell(name)) ? [respell(name)] : (namesakes.get(foldName(name)) ?? lastOfName(name)),
  );
  return { byName, lists: [...byName.values()], names, namesakes: [...namesakes.values()] };
}

/** It looks at the cells only when it is first asked, which few tables need. */
function ranksExactly(tables: readonly Table[], side: Side): (name: string) => boolean {
  const rowsOf = (table: Table): number[] =>
    range(table.headerRow + 1, table.sheet.rows.length).filter(rowsOfSide(table, side));
  let mentions: ReadonlyMap<string, Mention> | undefined;
  return (name) => (mentions ??= mentionsIn(tables.map((table) => ({ table, rows: rowsOf(table) })))).has(name);
}

function addNamed({ byName }: Lists, mentions: readonly Mention[]): void {
  for (const { name, table, row, column } of mentions) byName.set(name, bareList(name, table, row, column));
}
