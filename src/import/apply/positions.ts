// Finds each job's number of positions, in its own table or in another.
import { cellText, placeIn } from '../../formats/tables/sheet';
import type { SizeDraft } from '../../model/input/draft';
import { suggestion } from '../../model/input/suggest';
import { parsePositions } from '../../model/input/values';
import { count } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { amountOfCell, isPadding, leastOfCell } from '../cells';
import type { Reading } from '../reading';
import { detailOf } from './lists';
import type { Sides } from './sides';
import { columnOf, withRole, type RankList, type Remarks, type Table } from './table';

const MOST_SUGGESTIONS = 50;

/** By job: its own rows, then those of the tables that only add to them. */
export function rowsOfJobs({ jobs: { lists: jobs, names }, added }: Sides, remarks: Remarks): RankList[][] {
  const { errors } = remarks;
  const elsewhere = new Map<string, RankList[]>();
  for (const list of added) {
    const { sheet, names: columns } = list.table;
    const name = names.find(list.name, sheet, list.rows[0], columns[0], remarks);
    if (name === undefined) continue;
    if (!elsewhere.get(name)?.push(list)) elsewhere.set(name, [list]);
    if (names.has(name)) continue;
    errors.add('unknown-name', placeIn(sheet, list.rows[0], columns[0]), () => {
      const hint =
        errors.errorCount < MOST_SUGGESTIONS
          ? suggestion(
              name,
              jobs.map((job) => job.name),
            )
          : '';
      return `there is no job named ${spell(name)}${hint}`;
    });
  }
  return jobs.map((job) => [job, ...(elsewhere.get(job.name) ?? [])]);
}

/** The number in a column of a job's or a group's rows, which must agree. */
export function amountIn(
  lists: readonly RankList[],
  columnIn: (table: Table) => number | undefined,
  remarks: Remarks,
  name = lists[0].name,
): number | undefined {
  let amount: number | undefined;
  for (const list of lists) {
    const given = detailOf(list, columnIn(list.table), remarks, amountOfCell);
    const number = given && amountOfCell(given.text);
    if (!given || (number === undefined && isPadding(given.text))) continue;
    const at = placeIn(list.table.sheet, given.row, given.column);
    const parsed = parsePositions(String(number ?? given.text));
    if (typeof parsed !== 'number') remarks.errors.add('invalid-positions', at, parsed.fault);
    else if (parsed !== (amount ?? parsed))
      remarks.errors.add(
        'invalid-positions',
        at,
        `${spell(name)} has ${count(parsed, 'position')} here, but ${amount} elsewhere`,
      );
    amount ??= typeof parsed === 'number' ? parsed : 1;
  }
  return amount;
}

/** What a job's or a group's rows say of its size. */
export function statedSize(lists: readonly RankList[], remarks: Remarks): SizeDraft {
  const positions = amountIn(lists, (table) => columnOf(table, 'positions'), remarks);
  let minimum = amountIn(lists, (table) => columnOf(table, 'minimum'), remarks);
  let shortfall =
    minimum === undefined
      ? undefined
      : lists.flatMap(({ table }) => withRole(table.columns, 'minimum')).at(0)?.shortfall;
  for (const { table, rows } of lists) {
    const column = columnOf(table, 'positions');
    const row = [rows[0], rows[rows.length - 1]].find(
      (each) => leastOfCell(cellText(table.sheet, each, column)) !== undefined,
    );
    if (row === undefined) continue;
    const [text, range] = [cellText(table.sheet, row, column), withRole(table.columns, 'positions').at(0)?.range];
    if (range) [minimum, shortfall] = [leastOfCell(text), range];
    else {
      remarks.note(
        placeIn(table.sheet, row, column),
        `${text} is read as ${positions}; no job is sure to get a least number of people`,
      );
      if (!remarks.leftOut.includes(RANGES)) remarks.leftOut.push(RANGES);
    }
  }
  const isRule = minimum !== undefined && minimum > 0;
  return { positions, ...(isRule && { minimum, ...(shortfall === 'may-close' && { mayClose: true }) }) };
}

const RANGES = 'the minimums in the column of positions';

/** By job, from `rowsOfJobs`. */
export function readSizes(
  jobs: readonly RankList[][],
  people: number,
  { positions: given, autoPositions }: Reading,
  remarks: Remarks,
): (SizeDraft & { positions: number })[] {
  const sizes = jobs.map((lists) => statedSize(lists, remarks));
  const copies = jobs.map(([job]) => job.copies ?? 1);
  const total = (each: (size: SizeDraft) => number): number =>
    sizes.reduce((sum, size, job) => sum + each(size) * copies[job], 0);
  const [room, unstated] = [
    total(({ positions }) => positions ?? 0),
    total(({ positions }) => Number(positions === undefined)),
  ];
  const otherwise = autoPositions ? Math.max(1, Math.ceil((people - room) / Math.max(1, unstated))) : given;

  // "One person or none" for every job is no rule.
  const isRule = sizes.some(({ minimum = 0, mayClose }) => minimum > (mayClose ? 1 : 0));
  const amount = otherwise === 1 ? 'one' : String(otherwise);
  const isStated = jobs.flat().some(({ table }) => columnOf(table, 'positions') !== undefined);
  if (!isStated && jobs.length > 0)
    remarks.note(
      placeIn(jobs[0][0].table.sheet),
      `with no column positions, each job has ${amount}${jobs.some(([job]) => job.copies) ? ' for each of its rows' : ''}`,
    );
  return jobs.map(([{ name, table, rows }], job) => {
    if (sizes[job].positions === undefined && isStated)
      remarks.note(
        placeIn(table.sheet, rows[0], columnOf(table, 'positions')),
        `${spell(name)} has no number of positions, so it has ${amount}`,
      );
    return { ...(isRule && sizes[job]), positions: (sizes[job].positions ?? otherwise) * copies[job] };
  });
}
