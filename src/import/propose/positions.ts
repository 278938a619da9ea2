// Finds how many positions the jobs have.
import { MOST_POSITIONS } from '../../model/input/limits';
import { count } from '../../model/words/english';
import { amountOfCell } from '../cells';
import { AnswerIds } from '../decision';
import type { Positions } from '../reading';
import { bestBy, shareOf, type Column } from './column';
import { labelsOf, type Inquiry } from './inquiry';
import type { Owners } from './owners';
import { speaksOfLeast, speaksOfMost, speaksOfOtherAmount } from './rule-words';
import { CLEARLY_MOST, THREE_IN_FOUR } from './shares';
import type { Sketch } from './sketch';

/** Its numbers, also where they are written like "3 students". */
function amountsIn(column: Column): readonly number[] {
  if (column.kind !== 'text') return column.kind === 'number' ? column.numbers : [];
  const amounts = column.values.flatMap(({ text }) => amountOfCell(text) ?? []);
  return column.numbers.length === 0 && amounts.length > CLEARLY_MOST * column.values.length ? amounts : [];
}

const meanOf = (column: Column): number =>
  amountsIn(column).reduce((sum, number) => sum + number, 0) / amountsIn(column).length;

export const isNeverAbove = (column: Column, other: Column): boolean =>
  column.values.every(({ row, text }) => (amountOfCell(text) ?? 0) <= (amountOfCell(other.at(row)) ?? Infinity));

/** Whole numbers that a job's positions could be. */
export function mayBePositions(column: Column, owners: Owners, people: number): boolean {
  const numbers = amountsIn(column);
  if (numbers.length === 0 || column.holdsYears || owners.differIn(column)) return false;
  return (
    shareOf(numbers, (number) => Number.isInteger(number) && number >= 0 && number <= Math.max(2 * people, 99)) >=
    THREE_IN_FOUR
  );
}

/** Positive if the numbers would more likely than not be positions: together, they are near the number of people. */
function likeness(column: Column, jobs: number, people: number): number {
  const isOther = speaksOfLeast(column.text) || speaksOfOtherAmount(column.text) || column.title.role === 'id';
  const byTitle = speaksOfMost(column.text) || /how many/i.test(column.text) ? 1 : isOther ? -4 : 0;
  return (
    2 - Math.abs(Math.log((meanOf(column) * jobs + 1) / (1.2 * people + 1))) + byTitle - (column.countsRows ? 2.9 : 0)
  );
}

/** Whether a column gives them. */
export function findPositions(sketch: Sketch, jobs: number, people: number): boolean {
  const { inquiry, owners } = sketch;
  const open = sketch.openTo('positions');
  const promising = open.filter(({ title }) => title.role === 'positions');
  const titled = promising.some(({ beliesTitle }) => !beliesTitle)
    ? promising.filter(({ beliesTitle }) => !beliesTitle)
    : promising;
  const possible =
    titled.length > 0 ? titled : open.slice(0, 200).filter((column) => mayBePositions(column, owners, people));
  const isOnlyPurpose = sketch.holds === 'positions' && sketch.table.columns.length === owners.columns.length + 1;
  let column = sketch.with('positions').at(0);
  if (!column) {
    // Of two neighbours, the one that is never above the other is the minimum if it comes first, or seats too few.
    const isLower = (each: Column): boolean =>
      possible.some(
        (other) =>
          (meanOf(each) * jobs < people || (each.index < other.index && meanOf(other) <= 3 * meanOf(each))) &&
          Math.abs(other.index - each.index) === 1 &&
          !speaksOfOtherAmount(other.text) &&
          isNeverAbove(each, other) &&
          meanOf(other) > meanOf(each),
      );
    const score = (each: Column): number =>
      amountsIn(each).length === 0
        ? -9
        : likeness(each, jobs, people) - (isLower(each) && !speaksOfMost(each.text) ? 2 : 0);
    const best = bestBy(possible, score);
    if (!best) return false;
    const others = possible.filter((each) => each !== best);
    const isSure = others.length === 0 && (titled.length > 0 || isOnlyPurpose);
    const reason = `It holds small whole numbers (${best.examples})${others.length > 0 ? `, and so does ${labelsOf(others)}` : ', and no title says what they are'}.`;
    const question = `Is ${best.label} the number of people that each ${sketch.holds === 'groups' ? 'group' : 'job'} can take?`;
    if (
      !isSure &&
      !inquiry.hasRole(best, 'positions', { question, reason, guess: titled.length > 0 || score(best) > -1 })
    )
      return false;
    column = best;
  }
  sketch.give(column, { role: 'positions' });
  return true;
}

export function positionsIn(answer: string | undefined): Positions | undefined {
  if (answer === 'auto') return answer;
  return answer !== undefined && /^\d+$/.test(answer) && Number(answer) <= MOST_POSITIONS ? Number(answer) : undefined;
}

/** For jobs that state none. */
export function decidePositions(
  inquiry: Inquiry,
  table: number,
  jobs: number,
  people: number,
  isSure: boolean,
): Positions {
  const enough = Math.ceil(people / Math.max(1, jobs));
  const chosen = inquiry.decide({
    id: AnswerIds.positions,
    question: 'How many people can each job take?',
    choices: [
      ['1', '1 each'],
      ...(enough > 1 ? [[String(enough), `${enough} each, which is room for everyone`] as const] : []),
    ],
    labelOf: (answer) =>
      positionsIn(answer) === undefined
        ? undefined
        : answer === 'auto'
          ? `As few as make room for everyone, now ${enough} each`
          : `${answer} each`,
    guess: '1',
    isOpen: isSure && enough > 1,
    isSure,
    reason: `No column gives positions. With one each, ${count(jobs, 'job has', 'jobs have')} room for ${Math.min(jobs, people)} of ${count(people, 'person', 'people')}.`,
    at: { table },
  });
  return positionsIn(chosen) as Positions;
}
