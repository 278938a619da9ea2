// Tells apart the submissions that stand under one name.
import { cellText } from '../../formats/tables/sheet';
import { foldName } from '../cells';
import { columnOf, ownerText, type Table } from './table';

type Rows = readonly number[];

/**
 * A function that gives the submissions among one name's rows, or `undefined` where there are several that cannot be
 * told apart. In a wide table each row is one. In a long one, a list that starts again is another.
 */
export function submissionsIn(table: Table, all: readonly Rows[]): (rows: Rows) => Rows[] | undefined {
  if (!table.isLong) return (rows) => rows.map((row) => [row]);
  const { sheet, rank, choices, reading } = table;
  const rankAt = (row: number): number => (rank ? table.numberAt(row, rank.column) : NaN);
  const choiceAt = (row: number): string => foldName(cellText(sheet, row, choices[0].column));
  const [identity, time, partner, couple] = (['identity', 'time', 'partner', 'couple'] as const).map((role) =>
    columnOf(table, role),
  );
  const isTogether = (rows: Rows): boolean =>
    rows.every((row, at) => at === 0 || row === rows[at - 1] + 1 || sheet.rows.isBlank(rows[at - 1] + 1));
  let isGrouped: boolean | undefined;

  /** By a column's text. A blank cell goes with the row before it. */
  const by = (rows: Rows, textAt: (row: number) => string): Rows[] => {
    const parts = new Map<string, number[]>();
    let key = textAt(rows.find((row) => textAt(row)) ?? rows[0]);
    for (const row of rows) if (!parts.get((key = textAt(row) || key))?.push(row)) parts.set(key, [row]);
    return [...parts.values()];
  };
  /** How many values are in more than one part. */
  const shared = (parts: readonly Rows[], valueAt: (row: number) => string | number): number => {
    const values = parts.flatMap((rows) =>
      [...new Set(rows.map(valueAt))].filter((each) => each !== '' && !Number.isNaN(each)),
    );
    return values.length - new Set(values).size;
  };
  const runsOf = (rows: Rows, mayRepeat: boolean): Rows[] => {
    const runs: number[][] = [];
    let [ranks, chosen] = [new Set<number>(), new Set<string>()];
    rows.forEach((row, at) => {
      const run = runs.at(-1);
      const [number, choice] = [rankAt(row), choiceAt(row)];
      const startsAgain =
        !run ||
        !isTogether([rows[at - 1], row]) ||
        (rank?.best === 'lowest' && number === rankAt(run[0]) && number < rankAt(rows[at - 1])) ||
        (!mayRepeat &&
          chosen.has(choice) &&
          (ranks.has(number) || (at + 1 < rows.length && chosen.has(choiceAt(rows[at + 1])))));
      if (startsAgain) [ranks, chosen] = [new Set(), new Set()];
      if (startsAgain) runs.push([row]);
      else run.push(row);
      ranks.add(number);
      if (choice) chosen.add(choice);
    });
    return runs;
  };

  const isStrictlyOrdered = (rows: Rows): boolean => {
    const direction = Math.sign(rankAt(rows[rows.length - 1]) - rankAt(rows[0]));
    return rows.every((row, at) => at === 0 || direction * (rankAt(row) - rankAt(rows[at - 1])) > 0);
  };

  const ofOneIdentity = (rows: Rows): Rows[] | undefined => {
    if (time === undefined && isStrictlyOrdered(rows)) return [rows];
    // A partner names a job once for each pair that has it.
    const mayRepeat = rows.some((row) => cellText(sheet, row, partner ?? couple) !== '');
    const isTwice = (parts: readonly Rows[]): boolean => {
      const again = mayRepeat ? 0 : shared(parts, choiceAt);
      return again > 1 || (again > 0 && shared(parts, rankAt) > 0);
    };
    if (time !== undefined) {
      const parts = by(rows, (row) => cellText(sheet, row, time));
      if (parts.length < rows.length && shared(parts, rankAt) + shared(parts, choiceAt) > 0) return parts;
    }
    const spellings = by(rows, (row) => ownerText(table, row));
    if (spellings.length > 1 && rank?.best === 'lowest' && shared(spellings, rankAt) > 0) return spellings;
    const runs = isStrictlyOrdered(rows) ? [rows] : runsOf(rows, mayRepeat);
    if (runs.length === 1) return runs;
    isGrouped ??=
      all.filter((each) => each.length > 1 && isTogether(each)).length + 1 >=
      all.filter((each) => each.length > 1).length / 2;
    if (isTwice(runs)) return isGrouped ? runs : undefined;
    const startAlike = rank?.best === 'lowest' && runs.every((run) => rankAt(run[0]) === rankAt(rows[0]));
    return reading.repeats && isGrouped && startAlike ? runs : [rows];
  };
  return (rows) => {
    if (identity === undefined) return ofOneIdentity(rows);
    const parts = by(rows, (row) => foldName(cellText(sheet, row, identity))).map(ofOneIdentity);
    return parts.every((each) => each !== undefined) ? parts.flat() : undefined;
  };
}
