// Makes groups of jobs from a column that names each job's group, and from a table of groups.
import { nameOfCell } from '../../formats/tables/cells';
import { placeIn } from '../../formats/tables/sheet';
import type { GroupDraft, JobDraft, ListDraft } from '../../model/input/draft';
import type { Place } from '../../model/input/problems';
import { suggestion } from '../../model/input/suggest';
import { spell } from '../../model/words/names';
import { foldName, isPadding, splitNames } from '../cells';
import { detailOf, readLists } from './lists';
import { namesIn } from './named-cells';
import { Names } from './names';
import { amountIn, statedSize } from './positions';
import type { Sides } from './sides';
import { columnOf, withRole, type RankList, type Remarks } from './table';

export interface ReadGroup {
  readonly draft: GroupDraft;
  readonly at: Place;
  /** Its rows in a table of groups. */
  readonly own?: RankList;
}

interface Gathered {
  readonly name: string;
  readonly at: Place;
  readonly own?: RankList;
  /** The rows of its jobs, each with the `link` of the column that names it. */
  readonly members: { job: string; list?: RankList; link?: number }[];
}

function gather(sides: Sides, rowsOfJobs: readonly RankList[][], remarks: Remarks): Gathered[] {
  const tables = sides.tables.filter(({ reading }) => reading.holds === 'groups');
  const declared = readLists(tables, 'job', () => false, remarks).byName;
  const names = new Names(declared.keys());
  const groups = new Map<string, Gathered>();
  for (const own of declared.values()) {
    const members = withRole(own.table.columns, 'member').flatMap(({ column }) =>
      namesIn(own, column, { roster: sides.jobs, noun: 'job' }, remarks).map(({ name }) => ({ job: name })),
    );
    groups.set(foldName(own.name), {
      name: own.name,
      at: placeIn(own.table.sheet, own.rows[0], own.table.names[0]),
      own,
      members,
    });
  }
  for (const lists of rowsOfJobs) {
    for (const list of lists.filter(({ table }) => columnOf(table, 'group') !== undefined)) {
      const columns = withRole(list.table.columns, 'group');
      for (const { column, link } of columns) {
        const given = detailOf(list, column, remarks, foldName);
        const typed = given && nameOfCell(given.text);
        if (!typed || (isPadding(typed) && typed !== '0')) continue;
        // "Dr Quill; Dr Rusk" supervise together.
        for (const part of splitNames(typed, names.isKnown)) {
          const at = placeIn(list.table.sheet, given.row, column);
          const name = names.find(part, list.table.sheet, given.row, column, remarks) ?? part;
          const hasCap = withRole(list.table.columns, 'group-positions').some((cap) => cap.link === link);
          if (declared.size > 0 && columns.length === 1 && !hasCap && !names.has(name))
            remarks.errors.add(
              'unknown-name',
              at,
              `the table of groups has no row for ${spell(name)}${suggestion(name, declared.keys())}`,
            );
          const group = groups.get(foldName(name)) ?? { name, at, members: [] };
          groups.set(foldName(name), group);
          group.members.push({ job: lists[0].name, list, link });
        }
      }
    }
  }
  return [...groups.values()].filter(({ members }) => members.length > 0);
}

/**
 * A group with a cap whose jobs rank no one gets the list `*`, so that it cannot keep a weaker student and turn a
 * stronger one away. `listOf` reads a group's own list.
 */
export function readGroups(
  sides: Sides,
  rowsOfJobs: readonly RankList[][],
  jobs: readonly JobDraft[],
  listOf: (own: RankList) => ListDraft<string>,
  remarks: Remarks,
): ReadGroup[] {
  const groups = gather(sides, rowsOfJobs, remarks).map(({ name, at, own, members }): ReadGroup => {
    const caps = members.flatMap(({ list, link }) =>
      list
        ? withRole(list.table.columns, 'group-positions')
            .filter((cap) => cap.link === link)
            .map(({ column }) => ({ list, column }))
        : [],
    );
    const beside =
      caps.length > 0
        ? amountIn(
            caps.map(({ list }) => list),
            () => caps[0].column,
            remarks,
            name,
          )
        : undefined;
    const size = own && statedSize([own], remarks);
    const list = own && own.table.choices.length + own.table.grid.length > 0 ? listOf(own) : undefined;
    const draft = {
      name,
      jobs: [...new Set(members.map(({ job }) => job))],
      ...size,
      positions: size?.positions ?? beside,
      list,
    };
    return { draft, at, own };
  });

  const unranked = new Set(jobs.flatMap(({ name, ranks, open }) => (open && ranks.length === 0 ? name : [])));
  for (const { draft } of groups) for (const job of draft.list ? draft.jobs : []) unranked.delete(job);
  return groups.map((group) => {
    const { list, positions, jobs: own } = group.draft;
    if (list || positions === undefined || !own.every((job) => unranked.has(job))) return group;
    for (const job of own) unranked.delete(job);
    return { ...group, draft: { ...group.draft, list: { ranks: [], open: true } } };
  });
}
