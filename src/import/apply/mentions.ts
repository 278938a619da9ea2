// Collects the names that a side writes in its lists, and makes the other side of them where it has no table.
import { nameOfCell, STAR } from '../../formats/tables/cells';
import { cellText, placeIn } from '../../formats/tables/sheet';
import { enforceLimit } from '../../model/input/limits';
import { nearestName } from '../../model/input/suggest';
import { checkName } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { foldName, isNoChoice, splitNames } from '../cells';
import type { RankList, Remarks, Side, Table } from './table';

/** A name as it is written, with its first cell. */
export interface Mention {
  readonly name: string;
  readonly table: Table;
  readonly row: number;
  readonly column: number;
  times: number;
  /** Somewhere a name that is no padding comes after it. */
  isFollowed: boolean;
}

/** Comparing each name with every other is for a market that a person could check. */
const MOST_COMPARED = 500;
const MOST_LISTED = 12;

export function mentionsIn(lists: Iterable<Pick<RankList, 'table' | 'rows'>>): Map<string, Mention> {
  const mentions = new Map<string, Mention>();
  const add = (name: string, table: Table, row: number, column: number): Mention => {
    const mention = mentions.get(name) ?? { name, table, row, column, times: 0, isFollowed: false };
    if (mention.times++ === 0) mentions.set(name, mention);
    return mention;
  };
  const tables = new Set<Table>();
  for (const { table, rows } of lists) {
    if (!tables.has(table))
      for (const { of, column } of table.grid) add(of, table, Math.max(0, table.headerRow), column).isFollowed = true;
    tables.add(table);
    let before: Mention | undefined;
    for (const row of rows) {
      for (const { column, split } of table.choices) {
        const cell = cellText(table.sheet, row, column);
        for (const part of split ? splitNames(cell) : [cell]) {
          const name = table.respell(nameOfCell(part) ?? '');
          if (!name) continue;
          if (before) before.isFollowed ||= !isNoChoice(name);
          before = add(name, table, row, column);
        }
      }
    }
  }
  return mentions;
}

/** Each name in its most common spelling. */
export function namedSide(lists: Iterable<RankList>, side: Side, { errors, note }: Remarks): Mention[] {
  const all = [...mentionsIn(lists).values()].filter(({ name }) => name !== STAR);
  const areNumbers = all.every(({ name }) => isNoChoice(name) || /^\d+$/.test(foldName(name)));
  const byFolded = new Map<string, Mention>();
  for (const mention of all) {
    const { name, table, row, column, times } = mention;
    const key = foldName(name);
    // Among numbered jobs, a 0 that does not end its lists is one of them.
    if (isNoChoice(name) && !(key === '0' && areNumbers && mention.isFollowed)) continue;
    const fault = checkName(name);
    if (fault) errors.add('invalid-name', placeIn(table.sheet, row, column), fault);
    if (times > (byFolded.get(key)?.times ?? 0))
      byFolded.set(key, /^\d+$/.test(key) ? { ...mention, name: key } : mention);
    enforceLimit(side === 'job' ? 'jobs' : 'people', byFolded.size, { file: table.sheet.file });
  }
  const named = [...byFolded.values()];
  if (side === 'job' && named.length > 0) {
    const rarestFirst = named.toSorted((one, other) => one.times - other.times).map(({ name }) => spell(name));
    const jobs = `the jobs are whatever people name; check these, the rarest first: ${listed(rarestFirst, MOST_LISTED)}`;
    note(placeIn(named[0].table.sheet), `with no table of jobs, ${jobs}`);
  }
  const common = named.filter(({ times }) => times > 1).map(({ name }) => name);
  for (const { name, table, row, column, times } of named.length > MOST_COMPARED ? [] : named) {
    const near = times === 1 && name.length > 4 && !/\d/.test(name) ? nearestName(name, common) : undefined;
    if (near)
      note(
        placeIn(table.sheet, row, column),
        `${spell(name)} is named only here, and is read as a ${side === 'job' ? 'job' : 'person'} of its own; did you mean ${spell(near)}?`,
      );
  }
  return named;
}
