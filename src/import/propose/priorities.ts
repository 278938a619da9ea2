// Where the jobs give no lists, finds the numbers in the applicants' table by which they choose.
import { gradeOfCell, isPadding, saysNo, saysYes } from '../cells';
import { AnswerIds } from '../decision';
import { decideBest, judgeScale, type Verdict } from './best';
import { speaksOfRank, speaksOfScore, statedBest } from './clues';
import { bestBy, shareOf, type Column, type Sampled } from './column';
import { fitOf } from './fit';
import { DecisionIds } from './inquiry';
import { decideLevels, worthOf } from './levels';
import { followsFrom } from './long';
import { CLEARLY_MOST, MOST } from './shares';
import type { Sketch } from './sketch';

/** Whole numbers from about 1 to the number of people. */
const isDraw = (numbers: readonly number[], people: number): boolean =>
  numbers.every((number) => Number.isInteger(number) && number <= people + 1) &&
  numbers.length >= Math.min(0.8 * people, 100);

function gradesIn({ kind, numbers, values }: Column): readonly number[] {
  if (kind === 'number') return numbers;
  const grades = values.flatMap(({ text }) => (text.includes('/') ? (gradeOfCell(text) ?? []) : []));
  return grades.length === values.length ? grades : [];
}

/** Best first. */
const LETTERS = ['A*', ...[...'ABCDEF'].flatMap((letter) => [`${letter}+`, letter, `${letter}-`]), 'G', 'U'];
const CLASSES = ['high distinction', 'distinction', 'merit', 'credit', 'pass', 'fail'];
const MOST_CLASSES = 8;

const wordsIn = ({ cells }: Column): string[] => [
  ...new Set(cells.map(({ text }) => text).filter((text) => !isPadding(text))),
];
const areLetters = (column: Column): boolean => wordsIn(column).every((word) => LETTERS.includes(word.toUpperCase()));
const worthOfClass = (word: string): number =>
  CLASSES.includes(word.toLowerCase())
    ? -CLASSES.indexOf(word.toLowerCase())
    : saysYes(word)
      ? 2
      : saysNo(word)
        ? -4
        : worthOf(word);

/** As `likeness`, for letter grades and classes of priority. */
function likenessOfWords(column: Column): number {
  const [words, isTitled] = [wordsIn(column), speaksOfScore(column.text) || speaksOfRank(column.text)];
  if (words.length < (column.isYesOrNo && column.filledShare < 1 ? 1 : 2) || column.numbers.length > 0) return 0;
  if (areLetters(column)) return isTitled || words.some(({ length }) => length > 1) ? 2.5 : 0;
  if (
    !isTitled ||
    words.length > MOST_CLASSES ||
    (column.distinctShare > MOST && !column.isYesOrNo && column.cells.length > MOST_CLASSES)
  )
    return 0;
  return new Set(words.map(worthOfClass)).size === words.length ? 1.5 : column.title.role === 'aside' ? 0 : 0.5;
}

/** Above 1 for a likely grade or lottery number, and 0 for what is plainly none, such as a year or a student number. */
function likeness(column: Column, sketch: Sketch): number {
  const { owners, rankable, holds } = sketch;
  const [{ text, title }, people] = [column, owners.size];
  if (column.kind === 'text' && gradesIn(column).length === 0) return likenessOfWords(column);
  const numbers = [...new Set(gradesIn(column))];
  if (numbers.length < 2 || column.holdsYears) return 0;

  if (speaksOfScore(text) || speaksOfRank(text) || statedBest(text)) return 3;
  if (/\b(?:lat(?:itude)?|lon(?:g|gitude)?|lng|duration|seconds|minutes|height|distance)\b/i.test(text)) return 0;

  const isLongCode =
    numbers.every((number) => Number.isInteger(number) && number >= 10_000) && !isDraw(numbers, people);
  if (
    isLongCode ||
    ['id', 'aside', 'applicant', 'name'].includes(title.role) ||
    /\b(?:age|year|room|semester|zip)\b/i.test(text)
  )
    return 0;
  // Where jobs are numbers, so is an earlier result. A quiz marks each attempt anew.
  const choices = sketch.with('choice').slice(0, 50);
  const isChosen = ({ row, text: job }: Sampled): boolean => choices.some((choice) => choice.at(row) === job);
  const isResult =
    fitOf(column, rankable).share === 1 &&
    (column.distinctShare < 1 ||
      (choices.length < rankable.rowsOf.size && shareOf(column.values, isChosen) > CLEARLY_MOST));
  if (holds === 'applicants' && (isResult || owners.differIn(column))) return 0.5;
  // The first column often just numbers the rows.
  if (column.countsRows) return column.index > 0 ? 1.1 : /\p{L}{4}/u.test(text) ? 0.2 : 0;
  if (column.filledShare < CLEARLY_MOST) return 0.2;
  if (numbers.some((number) => !Number.isInteger(number))) return 2;
  if (isDraw(numbers, people)) return 1.8;
  return numbers.length > 4 && numbers.every((number) => number <= 100) ? 1.2 : 0.5;
}

function judgeOrder(column: Column, people: number): Verdict {
  const stated = statedBest(column.text);
  if (stated) return { guess: stated.best, isSure: stated.isPlain, reason: 'The title says which number is best.' };
  const isCount = isDraw([...new Set(gradesIn(column))], people);
  return speaksOfRank(column.text) || (isCount && !speaksOfScore(column.text))
    ? { guess: 'lowest', reason: `Its numbers (${column.examples}) look like places in a draw or a ranking.` }
    : { guess: 'highest', reason: `Its numbers (${column.examples}) look like grades.` };
}

/** `grades` are further tables of the same people. Gives the table that holds the common order. */
export function findPriorities(sketch: Sketch, grades: readonly Sketch[], jobsHaveLists: boolean): Sketch | undefined {
  const { inquiry, owners } = sketch;
  const [choice] = sketch.with('choice');
  const isLong = sketch.with('rank').length > 0;
  let received = sketch.answered('rank-received').at(0);
  if (!received && isLong && !jobsHaveLists) {
    const column = sketch
      .openTo('rank-received')
      .find(
        (each) =>
          each.kind === 'number' &&
          !each.countsRows &&
          !each.holdsYears &&
          owners.differIn(each) &&
          !followsFrom(each, choice),
      );
    const reason = 'It is a second number for each pair, and the jobs give no lists of their own.';
    if (
      column &&
      inquiry.hasRole(column, 'rank-received', {
        question: `Is ${column.label} what the job thinks of the applicant?`,
        reason,
        guess: column.numbers.every((number) => number <= Math.max(100, owners.size)),
      })
    )
      received = column;
  }
  if (received) {
    const byJob = new Map<string, number[]>();
    for (const { row, text } of choice ? received.cells : [])
      byJob.set(choice.at(row), [...(byJob.get(choice.at(row)) ?? []), Number(text)]);
    sketch.give(received, {
      role: 'rank-received',
      best: decideBest(inquiry, [received], received.index, judgeScale([received], received.text, [...byJob.values()])),
    });
  }

  const isNeeded = !received && !jobsHaveLists;
  const isStated = ({ table }: Sketch): boolean => inquiry.answers[AnswerIds.holds(table.index)] === 'grades';
  const told = [sketch, ...grades].find((each) => each.answered('common-order').length > 0);
  const likely = (each: Sketch): number =>
    Math.max(
      0,
      ...each
        .openTo('common-order')
        .slice(0, 200)
        .map((column) => likeness(column, each)),
    );
  const other = grades.find(isStated) ?? grades.find((each) => isNeeded && likely(each) > Math.max(1, likely(sketch)));
  const source = told ?? other ?? sketch;
  return findCommonOrder(source, isNeeded || source !== sketch) ? source : undefined;
}

function findCommonOrder(sketch: Sketch, isNeeded: boolean): boolean {
  const { inquiry, owners } = sketch;
  const isLong = sketch.with('rank').length > 0;
  let common = sketch.answered('common-order').at(0);
  if (!common && isNeeded) {
    const column = bestBy(
      sketch
        .openTo('common-order')
        .slice(0, 200)
        .filter((each) => likeness(each, sketch) > 0 && !(isLong && owners.differIn(each))),
      (each) => likeness(each, sketch),
    );
    const reason = `The jobs rank no one, and it gives each applicant a ${column?.kind === 'text' ? 'grade' : 'number'} (${column?.examples}).`;
    if (
      column &&
      inquiry.hasRole(column, 'common-order', {
        question: `Do the jobs choose among applicants by ${column.label}?`,
        reason,
        guess: likeness(column, sketch) > 1,
      })
    )
      common = column;
  }
  if (common?.kind === 'text' && common.numbers.length + gradesIn(common).length === 0 && common.values.length > 0) {
    const id = DecisionIds.grades(sketch.table.index, common.index);
    const levels = areLetters(common)
      ? LETTERS
      : decideLevels(sketch, [common], wordsIn(common).slice(0, 3 * MOST_CLASSES), id, worthOfClass);
    sketch.give(common, { role: 'common-order', best: 'lowest', levels });
  } else if (common)
    sketch.give(common, {
      role: 'common-order',
      best: decideBest(inquiry, [common], common.index, judgeOrder(common, owners.size)),
    });
  return !!common;
}
