// Finds each job's number of positions, in its own table or in another.
import { placeIn } from '../../formats/tables/sheet';
import { suggestion } from '../../model/input/suggest';
import { parsePositions } from '../../model/input/values';
import { count } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { amountOfCell, isPadding, numberOfCell } from '../cells';
import { detailOf } from './lists';
import type { Names } from './names';
import { columnOf, type RankList, type Remarks } from './table';

const MOST_SUGGESTIONS = 50;

/** By job. `added` are the rows of the tables that only hold positions. */
export function readPositions(
  jobs: readonly RankList[],
  added: readonly RankList[],
  names: Names,
  otherwise: number,
  remarks: Remarks,
): number[] {
  const { errors, note } = remarks;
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
  const amount = otherwise === 1 ? 'one' : String(otherwise);
  const isStated = [...jobs, ...added].some(({ table }) => columnOf(table, 'positions') !== undefined);
  if (!isStated && jobs.length > 0)
    note(
      placeIn(jobs[0].table.sheet),
      `with no column positions, each job has ${amount}${jobs.some(({ copies }) => copies) ? ' for each of its rows' : ''}`,
    );
  return jobs.map((job) => {
    let positions: number | undefined;
    for (const list of [job, ...(elsewhere.get(job.name) ?? [])]) {
      const given = detailOf(list, columnOf(list.table, 'positions'), remarks, amountOfCell);
      const number = given && amountOfCell(given.text);
      if (!given || (number === undefined && isPadding(given.text))) continue;
      const at = placeIn(list.table.sheet, given.row, given.column);
      if (number !== undefined && numberOfCell(given.text) === undefined && /\d\D+\d/.test(given.text))
        note(at, `${given.text} is read as ${number}; no job is sure to get a least number of people`);
      const parsed = parsePositions(String(number ?? given.text));
      if (typeof parsed !== 'number') errors.add('invalid-positions', at, parsed.fault);
      else if (parsed !== (positions ?? parsed))
        errors.add(
          'invalid-positions',
          at,
          `${spell(job.name)} has ${count(parsed, 'position')} here, but ${positions} elsewhere`,
        );
      positions ??= typeof parsed === 'number' ? parsed : 1;
    }
    if (positions === undefined && isStated)
      note(
        placeIn(job.table.sheet, job.rows[0], columnOf(job.table, 'positions')),
        `${spell(job.name)} has no number of positions, so it has ${amount}`,
      );
    return (positions ?? otherwise) * (job.copies ?? 1);
  });
}
