// Orders submissions by the time at which they were sent.
import { cellText } from '../../formats/tables/sheet';
import { columnOf, type Table } from './table';

const DATE =
  /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?:[T, ]+(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?(?:\.\d+)? ?([ap])?)?/i;

function timeOf(text: string, isDayFirst: boolean): number {
  if (/^\d+(?:\.\d+)?$/.test(text)) return Number(text);
  const match = DATE.exec(text.normalize('NFKC'));
  if (!match) return /\p{L}{3}/u.test(text) && /\d{4}/.test(text) ? Date.parse(text) : NaN;
  const [first, , second, third, hour, minute, seconds] = match.slice(1, 8).map((part) => Number(part ?? 0));
  const [year, month, day] =
    match[1].length > 2
      ? [first, second, third]
      : isDayFirst || match[2] === '.'
        ? [third, second, first]
        : [third, first, second];
  const hours = match[8] ? (hour % 12) + (match[8].toLowerCase() === 'p' ? 12 : 0) : hour;
  return month > 12 ? NaN : Date.UTC(year, month - 1, day, hours, minute, seconds);
}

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
