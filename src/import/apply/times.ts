// Orders submissions by the time at which they were sent.
import { cellText } from '../../formats/tables/sheet';
import { timeOf } from '../../formats/tables/times';
import { columnOf, type Table } from './table';

/**
 * A function that sorts submissions from the earliest. The order of rows decides where the times do not: where there
 * are none, or 3/4 and 4/3 leave it open.
 */
export function byTimeSent(table: Table): <Rows extends readonly number[]>(submissions: readonly Rows[]) => Rows[] {
  const { sheet, headerRow } = table;
  const column = columnOf(table, 'time');
  const unread = [0, 0];
  for (let row = headerRow + 1; column !== undefined && row < sheet.rows.length; row++) {
    for (const way of [0, 1]) if (Number.isNaN(timeOf(cellText(sheet, row, column), way === 1))) unread[way]++;
  }
  const ways = [0, 1].filter((way) => unread[way] === Math.min(...unread));
  return (submissions) => {
    const inRows = submissions.toSorted((one, other) => one[0] - other[0]);
    const [one, other = one] = ways.map((way) => {
      const times = new Map(inRows.map((rows) => [rows, timeOf(cellText(sheet, rows[0], column), way === 1)]));
      if ([...times.values()].some(Number.isNaN)) return inRows;
      return inRows.toSorted((first, second) => (times.get(first) as number) - (times.get(second) as number));
    });
    return one.every((rows, index) => rows === other[index]) ? one : inRows;
  };
}
