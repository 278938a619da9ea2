// Finds names that were sent twice, and asks whether they are one person or two.
import { rowIn } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import type { TableReading } from '../reading';
import { rowsByPerson } from './aliases';
import { keyOf, saysNothing, shareOf, type Column } from './column';
import { DecisionIds } from './inquiry';
import { stopAtPeriods } from './several-jobs';
import { CLEARLY_MOST, WELL_OVER_HALF } from './shares';
import type { Sketch } from './sketch';

const MOST_FOUND = 5000;

/** The first rows of a name's submissions, where it has several. */
function submissionsIn(sketch: Sketch, rows: readonly number[], time: Column | undefined): readonly number[] {
  const { owners } = sketch;
  // Matchwright writes names that differ only in case or spacing exactly as they are.
  const areSpeltAlike = (one: number, other: number): boolean => owners.at(one) === owners.at(other);
  return rows.filter(
    (row, at) =>
      at === 0 ||
      areSpeltAlike(row, rows[0]) ||
      !isTwin(sketch, row, rows[0]) ||
      (!!time && time.at(row) !== time.at(rows[0])),
  );
}

/** Two spellings are two names if the table is Matchwright's own, or a cell is written exactly. */
function isTwin({ owners, table }: Sketch, one: number, other: number): boolean {
  const [first, second] = table.columns;
  return (
    (first.text === 'name' && ['partner', 'positions'].includes(second?.text)) ||
    [one, other].some((row) => owners.at(row).startsWith(`'"`))
  );
}

/** Where a long table's ranks start again under one name. */
function restartsIn(
  sketch: Sketch,
  rows: readonly number[],
  [choice, rank, partner, time]: readonly (Column | undefined)[],
): readonly number[] {
  const { owners, table } = sketch;
  const cells = table.sheet.rows;
  const column = (rank as Column).index;
  const top = cells.cell(rows[0], column);
  let again = 1;
  const isRestart = (at: number): boolean =>
    cells.cell(rows[at], column) === top && (cells.cell(rows[at - 1], column) !== top || rows[at] > rows[at - 1] + 1);
  while (again < rows.length && !isRestart(again)) again++;
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const isApart = last - first >= rows.length && owners.runs < 1.3 * owners.size + 1;
  const isLater = !!time && time.at(first) !== time.at(last) && !owners.differIn(time);
  if (again === rows.length && !isApart && !isLater) return [];
  if (owners.at(first) !== owners.at(last) && isTwin(sketch, first, last)) return [];
  const choices = rows.map((row) => keyOf(choice?.at(row) ?? '')).filter((key) => key !== '' && !saysNothing(key));
  const isRepeated = new Set(choices).size < choices.length && !(partner?.at(first) && !saysNothing(partner.at(first)));
  const isSorted = (each: readonly number[]): boolean =>
    each.every((row, at) => at === 0 || Number(cells.cell(row, column)) >= Number(cells.cell(each[at - 1], column)));
  const isOutOfOrder =
    again < rows.length && !isSorted(rows) && owners.size > 3 && shareOf(owners.groups, isSorted) >= CLEARLY_MOST;
  return isRepeated || isLater || isOutOfOrder || (isApart && again < rows.length && owners.size > 3)
    ? [first, rows[again] ?? last]
    : [];
}

/** An address or a number that is one person's. */
export function isPersonal({ owners }: Sketch, column: Column): boolean {
  const isCode = column.kind === 'number' && column.numbers.every((number) => number >= 1000) && !column.holdsYears;
  return (
    (column.kind === 'address' || column.title.role === 'id' || isCode) &&
    !column.countsRows &&
    (owners.haveManyRows || column.distinctShare > WELL_OVER_HALF)
  );
}

export function findRepeats(sketch: Sketch): void {
  const { owners, inquiry, table } = sketch;
  const id = DecisionIds.repeats(table.index);
  if (sketch.extras.choiceRows) return;
  const personal = [
    ...sketch.with('identity'),
    ...sketch
      .openTo('identity')
      .slice(0, 200)
      .filter((column) => isPersonal(sketch, column)),
  ];
  const people = sketch.holds === 'applicants' ? rowsByPerson(sketch, personal) : [...owners.rowsOf.values()];
  if (people.length === owners.rowCount && !(id in inquiry.answers)) return;
  const time =
    sketch.answered('time').at(0) ??
    sketch
      .openTo('time')
      .slice(0, 200)
      .filter(({ kind }) => kind === 'time')
      .find(({ distinctShare }, _, all) => distinctShare === Math.max(...all.map((each) => each.distinctShare)));
  const [choice, rank, partner] = [
    sketch.with('choice').at(0),
    sketch.with('rank').at(0),
    sketch.with('partner', 'couple').at(0),
  ];
  const found: (readonly number[])[] = [];
  for (const rows of people) {
    const starts =
      rows.length < 2
        ? []
        : rank
          ? restartsIn(sketch, rows, [choice, rank, partner, time])
          : submissionsIn(sketch, rows, time);
    if (starts.length > 1 && found.push(starts) >= MOST_FOUND) break;
  }
  if (found.length === 0 && !(id in inquiry.answers)) return;

  if (sketch.holds === 'applicants') stopAtPeriods(sketch, found);
  const differs = (column: Column): boolean =>
    found.some((rows) => new Set(rows.map((row) => keyOf(column.at(row))).filter(Boolean)).size > 1);
  const identity = sketch.with('identity').at(0) ?? (personal.every(differs) ? personal.at(0) : undefined);
  const areTwo = !!identity && differs(identity);
  const mayBePositions = sketch.holds === 'jobs' && sketch.with('positions', 'rank').length === 0;
  const arePositions = mayBePositions && !time && !choice;
  const isShared = (own: readonly number[]): boolean =>
    new Set(own.map((row) => keyOf(identity?.at(row) ?? '')).filter(Boolean)).size > 1;
  const rows = found.find(isShared) ?? found.at(0) ?? [];
  const who =
    found.length === 0
      ? 'a name'
      : listed(
          found.map(([row]) => `'${excerpt(owners.at(row))}'`),
          3,
        );
  sketch.extras.repeats = inquiry.decide<NonNullable<TableReading['repeats']>>({
    id,
    question: `${table.label} has several entries for ${who}. Which counts?`,
    choices: [
      ['later', 'The later one'],
      ['earlier', 'The earlier one'],
      [
        'different',
        areTwo ? `Both where ${identity.label} differs, and otherwise the later one` : 'Both: they only share a name',
      ],
      ...(mayBePositions ? [['positions', 'All: each row is one position'] as const] : []),
    ],
    guess: arePositions ? 'positions' : areTwo ? 'different' : 'later',
    reason: `See ${listed(
      rows.map((row) => rowIn(table.sheet, row)),
      4,
    )}. ${arePositions ? 'No column gives positions.' : areTwo ? `They differ in ${identity.label}.` : 'A form that is sent again usually corrects the first.'}`,
    at: { table: table.index, columns: owners.columns.map(({ index }) => index), rows: found.flat().slice(0, 200) },
  });
  if (time) sketch.give(time, { role: 'time' });
  const areNamesakes = (column: Column): boolean =>
    inquiry.decide({
      id: DecisionIds.namesakes(table.index),
      question: `Are the entries for '${excerpt(owners.at(rows[0]))}' from different people?`,
      choices: [
        ['different', `Yes, whoever has another ${column.label} is someone else`],
        ['same', 'No, one name is one person'],
      ],
      guess: 'different',
      reason: `They differ in ${column.label}, so one of two people would be dropped.`,
      at: { table: table.index, columns: [column.index], rows },
    }) === 'different';
  if (!identity || sketch.extras.repeats === 'positions') return;
  if (sketch.extras.repeats !== 'different' && !(areTwo && areNamesakes(identity))) return;
  sketch.give(identity, { role: 'identity' });
  const shared = people.filter(isShared);
  if (shared.length > 0) sketch.extras.namesakes = shared.map(([row]) => owners.at(row));
}
