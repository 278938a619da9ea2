// Finds the fewest people with whom a job runs.
import { amountOfCell, leastOfCell } from '../cells';
import type { Shortfall } from '../reading';
import { bestBy, type Column } from './column';
import { DecisionIds, placeOf } from './inquiry';
import { isNeverAbove, mayBePositions } from './positions';
import { speaksOfLeast, speaksOfOtherAmount } from './rule-words';
import type { Sketch } from './sketch';

const COLUMNS_TRIED = 40;

function decideShortfall(
  { inquiry, table, holds }: Sketch,
  column: Column,
  reason: string,
  canDrop: boolean,
): Shortfall | 'none' {
  return inquiry.decide<Shortfall | 'none'>({
    id: DecisionIds.minimums(table.index),
    question: `What if a ${holds === 'groups' ? 'group' : 'job'} cannot get its minimum in ${column.label}?`,
    choices: [
      ['may-close', 'It closes, and has no one'],
      ['must-run', 'That must not happen: each one runs'],
      ...(canDrop ? [['none', 'It runs anyway: there is no minimum'] as const] : []),
    ],
    guess: 'may-close',
    reason,
    at: placeOf([column]),
  });
}

/** After the positions are known. */
export function findMinimums(sketch: Sketch, people: number): void {
  const { inquiry, owners } = sketch;
  const positions = sketch.with('positions').at(0);
  const range = positions?.values.find(({ text }) => leastOfCell(text) !== undefined);
  if (positions && range) {
    const chosen = decideShortfall(sketch, positions, `It has a range, like ${range.text}.`, true);
    return chosen === 'none' ? undefined : sketch.give(positions, { role: 'positions', range: chosen });
  }

  const isTitled = ({ text }: Column): boolean => speaksOfLeast(text) && !speaksOfOtherAmount(text);
  const mayBe = (column: Column): boolean =>
    mayBePositions(column, owners, people) &&
    column.values.length > 0 &&
    column.values.every(({ text }) => Number.isInteger(amountOfCell(text))) &&
    (isTitled(column) ||
      (!!positions &&
        isNeverAbove(column, positions) &&
        !column.countsRows &&
        column.values.some(({ text }) => (amountOfCell(text) as number) > 1)));
  const isBeside = (column: Column): boolean => Math.abs(column.index - (positions?.index ?? Infinity)) === 1;
  const likeness = (column: Column): number =>
    2 * Number(isTitled(column)) +
    Number(isBeside(column)) -
    2 * Number(speaksOfOtherAmount(column.text) || column.title.role === 'id');
  const answered = sketch.answered('minimum').at(0);
  const column = answered ?? bestBy(sketch.openTo('minimum').slice(0, COLUMNS_TRIED).filter(mayBe), likeness);
  if (!column || (!answered && likeness(column) < 0)) return;
  const isMinimum = inquiry.hasRole(column, 'minimum', {
    question: `Is ${column.label} the fewest people that each job needs?`,
    reason: isTitled(column)
      ? 'Its title suggests so.'
      : `Its numbers (${column.examples}) are never above the positions.`,
    guess: likeness(column) > 0,
  });
  if (!isMinimum) return;
  const shortfall = decideShortfall(
    sketch,
    column,
    'A job that too few people want is usually dropped.',
    false,
  ) as Shortfall;
  sketch.give(column, { role: 'minimum', shortfall });
}
