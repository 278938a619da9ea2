// Finds the places that were agreed beforehand, and the jobs that people rule out, in a table of people.
import { saysYes, splitNames } from '../cells';
import { AnswerIds } from '../decision';
import type { Role } from '../reading';
import { likingOf } from './clues';
import { keyOf, saysNothing, shareOf, type Column } from './column';
import { fitOf, type Rankable } from './fit';
import { LEAVING_OUT } from './inquiry';
import { speaksOfAgreement, speaksOfBar, speaksOfPast } from './rule-words';
import { ALL_BUT_SOME, CLEARLY_MOST, NEARLY_ALL } from './shares';
import type { Sketch } from './sketch';

const COLUMNS_TRIED = 100;

const marksIn = ({ cells }: Column): string[] => [...new Set(cells.map(({ text }) => text).filter(saysYes))];

function giveFixed(sketch: Sketch, column: Column, jobs: Rankable): void {
  const isMarked = column.isYesOrNo && (column.kind !== 'number' || fitOf(column, jobs).share < 1);
  sketch.give(column, { role: 'fixed', ...(isMarked && { marks: marksIn(column) }) });
}

function ask(sketch: Sketch, column: Column, jobs: Rankable, guess: Role): void {
  const role = sketch.inquiry.whichRole(column, {
    question: `What does a job in ${column.label} mean for that person?`,
    choices: [['fixed', 'Their place there is agreed'], ['barred', 'They never go there'], LEAVING_OUT],
    guess,
    reason: `It names a job (${column.examples}) for some people, outside their choices.`,
  });
  if (role === 'fixed') giveFixed(sketch, column, jobs);
  if (role === 'barred') sketch.give(column, { role });
}

const unanswered = (sketch: Sketch): Column[] =>
  sketch
    .openTo('fixed')
    .filter(
      (column) =>
        !sketch.inquiry.roleOf(column) &&
        column.text !== '' &&
        !['matching', 'couple', 'couple-name', 'partner'].includes(column.title.role),
    )
    .slice(0, COLUMNS_TRIED);

/** The last result names a job for nearly everyone. */
const isSparse = ({ values, table }: Column): boolean =>
  values.length < CLEARLY_MOST * table.sample.length ||
  (table.isSampled && shareOf(table.sample, (row) => values.some((cell) => cell.row === row)) < CLEARLY_MOST);

/** Before the lists are looked for, since such a column would be taken for a choice. */
export function findAgreedPlaces(sketch: Sketch, jobs: Rankable): void {
  for (const column of sketch.answered('fixed')) giveFixed(sketch, column, jobs);
  for (const column of unanswered(sketch)) {
    // A "reserve" is a last choice.
    const isAgreed =
      speaksOfAgreement(column.text) &&
      !speaksOfBar(column.text) &&
      !speaksOfPast(column.text) &&
      !column.isNumberedChoice &&
      likingOf(column.text) !== -1;
    if (isAgreed && !column.isYesOrNo && fitOf(column, jobs).share >= CLEARLY_MOST && !sketch.owners.differIn(column))
      ask(sketch, column, jobs, isSparse(column) ? 'fixed' : 'unused');
  }
}

/** After the lists, by the cells alone. */
export function findFixedPlaces(sketch: Sketch, jobs: Rankable): void {
  const { inquiry, owners } = sketch;
  const hasLastResort = ['applicants', 'both'].includes(inquiry.answers[AnswerIds.lastResort]);
  for (const column of unanswered(sketch)) {
    const { share, isNumeric, isSplit } = fitOf(column, jobs);
    const { text, title } = column;
    if (column.isYesOrNo) findMarks(sketch, column);
    else if (share < ALL_BUT_SOME || owners.differIn(column)) continue;
    else if (speaksOfBar(text)) {
      // Only a last resort goes beyond a person's own list.
      if (hasLastResort) ask(sketch, column, jobs, 'barred');
    } else if (isSparse(column) && !isSplit && (!isNumeric || title.role === 'match')) {
      const isOther =
        speaksOfPast(text) || title.role === 'aside' || title.role === 'choice' || likingOf(text) !== undefined;
      if (!isOther || !inquiry.isInDoubt(column)) ask(sketch, column, jobs, isOther ? 'unused' : 'fixed');
    }
  }
}

/** A yes beside a list of one. */
function findMarks(sketch: Sketch, column: Column): void {
  const { inquiry, owners, rankable } = sketch;
  const lists = sketch.with('choice', 'grid');
  const isKnown = (name: string): boolean => rankable.has(keyOf(name));
  const lengthOf = (rows: readonly number[]): number =>
    rows
      .flatMap((row) => lists.flatMap((each) => splitNames(each.at(row).slice(0, 500), isKnown)))
      .filter((name) => !saysNothing(name)).length;
  const [marked, others] = [true, false].map((isYes) =>
    owners.groups.filter(([row]) => saysYes(column.at(row)) === isYes),
  );
  if (lists.length === 0 || marked.length === 0 || marked.length > others.length) return;
  const isAgreed = speaksOfAgreement(column.text);
  const areShort =
    marked.every((rows) => lengthOf(rows) === 1) && shareOf(others, (rows) => lengthOf(rows) > 1) > NEARLY_ALL;
  if (!areShort && !isAgreed) return;
  const isFixed = inquiry.hasRole(column, 'fixed', {
    question: `Does a yes in ${column.label} mean that the first choice is agreed?`,
    reason: areShort ? 'Just those who have it name a single job.' : 'Its title suggests so.',
    guess: areShort
      ? isAgreed || marked.length > 1
      : !/\b(?:terms|rules|consent|privacy|e-?mail|paid)/i.test(column.text),
  });
  if (isFixed) sketch.give(column, { role: 'fixed', marks: marksIn(column) });
}
