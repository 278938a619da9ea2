// Finds the rows that are no one's list: totals under a table, and the jobs' positions in a grid.
import { rowIn } from '../../formats/tables/sheet';
import { titlesOf } from '../../formats/tables/titles';
import { excerpt } from '../../model/input/values';
import { amountOfCell, isFooter, numberOfCell } from '../cells';
import { keyOf, type Column } from './column';
import { mentionsIn } from './header';
import { DecisionIds } from './inquiry';
import { likenessToRanks } from './owners';
import { ALL_BUT_SOME } from './shares';
import type { Sketch } from './sketch';

const MOST_REMARKS = 10;

const firstRows = ({ owners }: Sketch): number[] => [...owners.rowsOf.values()].map(([row]) => row);

function confirms(
  { inquiry, table }: Sketch,
  id: string,
  row: number,
  asked: { question: string; reason: string; isSure: boolean },
): boolean {
  const choices = [
    ['yes', 'Yes'],
    ['no', 'No, it is a row like the others'],
  ] as const;
  return inquiry.decide({ ...asked, id, choices, guess: 'yes', at: { table: table.index, rows: [row] } }) === 'yes';
}

const rowLabel = ({ owners, table }: Sketch, row: number): string =>
  `'${excerpt(owners.at(row))}' in ${rowIn(table.sheet, row)} of ${table.label}`;

/** `ranker` is the table that would name this one's rows. */
export function findStrayRows(sketch: Sketch, ranker: Sketch | undefined): void {
  const { owners, table } = sketch;
  const titles = owners.columns.map(({ text }) => text).join(owners.joiner);
  const skipped = [...table.strayRows].map((row) => owners.at(row)).filter((name) => name !== titles);
  const remarks = remarksUnder(sketch, ranker);
  skipped.push(...remarks.map((row) => owners.at(row)));
  const footer = footerOf(sketch, ranker, remarks);
  if (footer !== undefined) skipped.push(footer);
  if (skipped.length > 0) sketch.extras.skippedRows = skipped;
}

const isNamedBy = (ranker: Sketch | undefined, sketch: Sketch, name: string): boolean =>
  !!ranker && ranker !== sketch && mentionsIn(ranker.table.sheet).has(keyOf(name));

/** Lone sentences in the last rows, such as "Exported on 3 March by the office", where the names are shorter. */
function remarksUnder(sketch: Sketch, ranker: Sketch | undefined): number[] {
  const {
    owners,
    table: { sheet, index },
  } = sketch;
  const rows = firstRows(sketch);
  const wordsIn = (row: number): number => owners.at(row).split(/\s+/).length;
  const usual = Math.max(0, ...rows.slice(0, Math.min(50, rows.length / 2)).map(wordsIn));
  const isRemark = (row: number): boolean =>
    (wordsIn(row) > Math.max(4, usual + 1) || (wordsIn(row) > usual && /: |^[#*] /.test(owners.at(row)))) &&
    sheet.rows.row(row).filter((text) => text.trim() !== '').length === 1 &&
    !isNamedBy(ranker, sketch, owners.at(row));
  const remarks = rows.slice(rows.findLastIndex((row) => !isRemark(row)) + 1);
  if (
    remarks.length === 0 ||
    remarks.length > MOST_REMARKS ||
    sheet.placeOfCell ||
    sketch.with('choice', 'grid', 'positions').length === 0
  )
    return [];
  const isLeftOut = confirms(sketch, DecisionIds.footer(index), remarks[0], {
    question: `Is ${rowLabel(sketch, remarks[0])} only a remark?`,
    reason: 'It is longer than the names, comes last, and has nothing beside it.',
    isSure: sheet.rows.isBlank(remarks[0] - 1),
  });
  return isLeftOut ? remarks : [];
}

function footerOf(sketch: Sketch, ranker: Sketch | undefined, remarks: readonly number[]): string | undefined {
  const { owners, table } = sketch;
  const rows = firstRows(sketch).filter((row) => !remarks.includes(row));
  const last = rows.pop();
  if (last === undefined || rows.length < 2 || owners.rowsOf.get(keyOf(owners.at(last)))?.length !== 1)
    return undefined;
  const name = owners.at(last);
  if (name === sketch.extras.positionsRow) return undefined;
  if (isNamedBy(ranker, sketch, name)) return undefined;
  if (sketch.with('choice').some((column) => sketch.rankable.has(keyOf(column.at(last))))) return undefined;
  const isSum = (column: Column): boolean =>
    rows.reduce((sum, row) => sum + (amountOfCell(column.at(row)) ?? 0), 0) === numberOfCell(column.at(last));
  const numbers = sketch.with('positions', 'grid').slice(0, 5);
  const areSums = numbers.length > 0 && numbers.every(isSum);
  // Under plain titles, a job may well have as many positions as all the others.
  const isSuspect = table.heading.isTitled ? areSums && isFooter(name) : isFooter(name) || (areSums && rows.length > 2);
  const isLeftOut =
    isSuspect &&
    confirms(sketch, DecisionIds.footer(table.index), last, {
      question: `Does ${rowLabel(sketch, last)} only sum up the others?`,
      reason: areSums
        ? 'No one names it, and it holds the sum of those before it.'
        : 'No one names it, and it comes last.',
      isSure: areSums && isFooter(name),
    });
  return isLeftOut ? name : undefined;
}

/** Whether the first or last row of the applicants' grid gives the positions. */
export function findPositionsRow(sketch: Sketch, people: number): boolean {
  const { owners, table } = sketch;
  const grid = sketch.with('grid');
  const rows = grid.length > 0 ? firstRows(sketch) : [];
  const listIn = (row: number): number[] => grid.flatMap((column) => numberOfCell(column.at(row)) ?? []);
  const isTitled = (row: number): boolean => titlesOf([owners.at(row)])[0].role === 'positions';
  const standsOut = (row: number): boolean => {
    const list = listIn(row);
    const others = table.sample.filter((each) => each !== row).map(listIn);
    const isRoomy = list.reduce((sum, number) => sum + number, 0) >= ALL_BUT_SOME * (people - 1);
    return (
      others.length > 3 &&
      list.length === grid.length &&
      isRoomy &&
      likenessToRanks([list]) < 1 &&
      likenessToRanks(others) === 1 &&
      owners.at(row).split(' ').length !== owners.at(rows[2]).split(' ').length
    );
  };
  const ends = [...rows.slice(0, 2), ...rows.slice(-2)];
  const row = ends.find(isTitled) ?? ends.find(standsOut);
  if (row === undefined) return false;
  const isPositions = confirms(sketch, DecisionIds.positionsRow(table.index), row, {
    question: `Does ${rowLabel(sketch, row)} give the number of people that each job can take?`,
    reason: isTitled(row) ? 'Its name says so.' : 'Its numbers are not 1, 2, 3, as those of all the others are.',
    isSure: isTitled(row),
  });
  if (isPositions) sketch.extras.positionsRow = owners.at(row);
  return isPositions;
}
