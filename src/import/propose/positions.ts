// Finds how many positions the jobs have.
import { MOST_POSITIONS } from '../../model/input/limits';
import { count } from '../../model/words/english';
import { amountOfCell } from '../cells';
import { AnswerIds } from '../decision';
import { bestBy, type Column, shareOf } from './column';
import type { Sketch } from './sketch';
import { type Inquiry, labelsOf } from './inquiry';
import type { Owners } from './owners';

/** Its numbers, also where they are written like "3 students". */
function amountsIn(column: Column): readonly number[] {
  if (column.kind !== 'text') return column.kind === 'number' ? column.numbers : [];
  const amounts = column.values.flatMap(({ text }) => amountOfCell(text) ?? []);
  return column.numbers.length === 0 && amounts.length > 0.7 * column.values.length ? amounts : [];
}

/** Whole numbers that a job's positions could be. */
export function mayBePositions(column: Column, owners: Owners, people: number): boolean {
  const numbers = amountsIn(column);
  if (numbers.length === 0 || column.holdsYears || owners.differIn(column)) return false;
  return (
    shareOf(numbers, (number) => Number.isInteger(number) && number >= 0 && number <= Math.max(2 * people, 99)) >= 0.75
  );
}

/** Positive if the numbers would more likely than not be positions: together, they are near the number of people. */
function likeness(column: Column, jobs: number, people: number): number {
  const amounts = amountsIn(column);
  const mean = amounts.reduce((sum, number) => sum + number, 0) / amounts.length;
  const byTitle = /\b(?:max|upper|limit|how many)/i.test(column.text)
    ? 1
    : /\b(?:min|lower|room|floor|year|level|semester|credit)/i.test(column.text) || column.title.role === 'id'
      ? -4
      : 0;
  return 2 - Math.abs(Math.log((mean * jobs + 1) / (1.2 * people + 1))) + byTitle - (column.countsRows ? 2.9 : 0);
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
    const score = (each: Column): number => (amountsIn(each).length === 0 ? -9 : likeness(each, jobs, people));
    const best = bestBy(possible, score);
    if (!best) return false;
    const others = possible.filter((each) => each !== best);
    const isSure = others.length === 0 && (titled.length > 0 || isOnlyPurpose);
    const reason = `It holds small whole numbers (${best.examples})${others.length > 0 ? `, and so does ${labelsOf(others)}` : ', and no title says what they are'}.`;
    const question = `Is ${best.label} the number of people that each job can take?`;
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

export function positionsIn(answer: string | undefined): number | undefined {
  return answer !== undefined && /^\d+$/.test(answer) && Number(answer) <= MOST_POSITIONS ? Number(answer) : undefined;
}

/** For jobs that state none. */
export function decidePositions(
  inquiry: Inquiry,
  table: number,
  jobs: number,
  people: number,
  isSure: boolean,
): number {
  const enough = Math.ceil(people / Math.max(1, jobs));
  const chosen = inquiry.decide({
    id: AnswerIds.positions,
    question: 'How many people can each job take?',
    choices: [
      ['1', '1 each'],
      ...(enough > 1 ? [[String(enough), `${enough} each, which is room for everyone`] as const] : []),
    ],
    labelOf: (answer) => (positionsIn(answer) === undefined ? undefined : `${answer} each`),
    guess: '1',
    isSure,
    reason: `No column gives positions. With one each, ${count(jobs, 'job has', 'jobs have')} room for ${Math.min(jobs, people)} of ${count(people, 'person', 'people')}.`,
    at: { table },
  });
  return Number(chosen);
}
