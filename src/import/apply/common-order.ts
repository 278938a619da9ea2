// Finds the order that all jobs share: the jobs' row `*`, or a column of grades or lottery numbers.
import { STAR } from '../../formats/tables/cells';
import { placeIn } from '../../formats/tables/sheet';
import type { MarketDraft } from '../../model/input/draft';
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { quote, spell } from '../../model/words/names';
import { foldName, gradeOfCell, isPadding } from '../cells';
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
function rowsWithGrades({ lists }: Roster, graded: readonly RankList[]): RankList[] {
  const found = new Map(graded.map((list) => [list.name, list]));
  return lists.map(({ name }) => found.get(name) ?? { name, table: graded[0].table, rows: [] });
}

/** By a column of the people's own rows, or of `further` ones. */
export function gradedOrder(
  people: Roster,
  further: readonly RankList[],
  remarks: Remarks,
): { list: RankList; choices: Choice[] } | undefined {
  const choices: Choice[] = [];
  const gradesOf = cached(({ columns }: Table) => withRole(columns, 'common-order'));
  const graded = further.filter(({ table }) => gradesOf(table).length > 0);
  let list: RankList | undefined;
  for (const person of graded.length > 0 ? rowsWithGrades(people, graded) : people.lists) {
    const { name, table } = person;
    const [grades] = gradesOf(table);
    if (!grades) continue;
    const { column, best, levels } = grades;
    const valueOf = (text: string): number | undefined => (levels ? placeAmong(levels, text) : gradeOfCell(text));
    // It is read like a list with a row for each rank.
    list ??= {
      name: STAR,
      table: { ...table, names: [column], rank: { role: 'rank', best, column }, isLong: true },
      rows: [Math.max(0, table.headerRow)],
    };
    const given = detailOf(person, column, remarks, valueOf);
    const number = given && valueOf(given.text);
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
        `a grade ${levels ? `is ${listed(levels.map(quote), 20, 'or')}` : 'or lottery number is a plain number, like 2'}, not ${excerpt(given.text)}`,
      );
  }
  return list && { list, choices: choices.sort((one, other) => one.rank - other.rank) };
}

function placeAmong(levels: readonly string[], text: string): number | undefined {
  const place = levels.findIndex((level) => foldName(level) === foldName(text));
  return place < 0 ? undefined : place;
}

/** Whether the common order decides nothing, since whoever names a job is on its own list, or its group's. */
export function isOverruled({ jobs, groups = [], applicants }: MarketDraft): boolean {
  const lists = new Map(jobs.map(({ name, ranks }) => [name, new Set(ranks)]));
  for (const { jobs: own, list } of groups) for (const job of list ? own : []) lists.set(job, new Set(list?.ranks));
  return applicants.every(
    ({ name, members, ranks, open }) =>
      !open &&
      ranks.every((entry) =>
        [entry].flat().every((job, half) => job === null || lists.get(job)?.has(members?.[half] ?? name)),
      ),
  );
}
