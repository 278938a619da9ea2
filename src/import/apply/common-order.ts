// Finds the order that all jobs share: the jobs' row `*`, or a column of grades or lottery numbers.
import { STAR } from '../../formats/tables/cells';
import { placeIn } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { spell } from '../../model/words/names';
import { gradeOfCell, isPadding } from '../cells';
import { detailOf, isCommonOrder } from './lists';
import type { Roster } from './names';
import { cached, columnOf, withRole, type Choice, type RankList, type Remarks, type Table } from './table';

/** Takes its row out of the jobs, since it declares none. */
export function takeCommonRow(jobs: Map<string, RankList>, remarks: Remarks): RankList | undefined {
  const list = jobs.get(STAR);
  if (!list?.rows.some((row) => isCommonOrder(list.table, row))) return undefined;
  detailOf(list, columnOf(list.table, 'positions'), remarks, (text) => text.toLowerCase());
  jobs.delete(STAR);
  return list;
}

/** Each person's row in a table of grades, under their own name. */
function rowsWithGrades({ lists, names }: Roster, graded: readonly RankList[], remarks: Remarks): RankList[] {
  const found = new Map<string, RankList>();
  for (const list of graded) {
    const { table, rows } = list;
    const name = names.find(list.name, table.sheet, rows[0], table.names[0], remarks);
    if (name === undefined) continue;
    if (names.has(name)) found.set(name, { ...list, name });
    else remarks.note(placeIn(table.sheet, rows[0], table.names[0]), `${spell(name)} has not applied, and is left out`);
  }
  return lists.map(({ name }) => found.get(name) ?? { name, table: graded[0].table, rows: [] });
}

/** By a column of the people's own rows, or of `graded`. */
export function gradedOrder(
  people: Roster,
  graded: readonly RankList[],
  remarks: Remarks,
): { list: RankList; choices: Choice[] } | undefined {
  const choices: Choice[] = [];
  const gradesOf = cached(({ columns }: Table) => withRole(columns, 'common-order'));
  let list: RankList | undefined;
  for (const person of graded.length > 0 ? rowsWithGrades(people, graded, remarks) : people.lists) {
    const { name, table } = person;
    const [grades] = gradesOf(table);
    if (!grades) continue;
    const { column, best } = grades;
    // It is read like a list with a row for each rank.
    list ??= {
      name: STAR,
      table: { ...table, names: [column], rank: { role: 'rank', best, column }, isLong: true },
      rows: [Math.max(0, table.headerRow)],
    };
    const given = detailOf(person, column, remarks, gradeOfCell);
    const number = given && gradeOfCell(given.text);
    const row = given?.row ?? person.rows[0];
    if (number !== undefined)
      choices.push({ name, rank: best === 'highest' ? -number : number, isStar: false, row, column });
    else if (!given || isPadding(given.text))
      remarks.note(
        placeIn(table.sheet, row, column),
        `${spell(name)} has no number ${person.rows.length > 0 ? 'here' : 'in this table'}, and so comes last in the common order`,
      );
    else
      remarks.errors.add(
        'invalid-table',
        placeIn(table.sheet, row, column),
        `a grade or lottery number is a plain number, like 2, not ${excerpt(given.text)}`,
      );
  }
  return list && { list, choices: choices.sort((one, other) => one.rank - other.rank) };
}
