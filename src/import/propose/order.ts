// Puts the columns of choices in order, and says what several names in one cell mean.
import { numberOfCell, splitNames } from '../cells';
import { likingOf, speaksOfRank, speaksOfScore, statedBest } from './clues';
import { groupedBy, keyOf, shareOf, type Column } from './column';
import { fitOf } from './fit';
import { DecisionIds, labelsOf, placeOf } from './inquiry';
import { numberOf } from './series';
import { MOST } from './shares';
import type { Sketch } from './sketch';

type Tiers = readonly (readonly Column[])[];

interface Judged {
  readonly tiers: Tiers;
  readonly reason: string;
  readonly isSure?: boolean;
}

const tiersBy = (columns: readonly Column[], key: (column: Column) => number): Tiers =>
  [...groupedBy(columns, key)].sort(([one], [other]) => one - other).map(([, tier]) => tier);

/** Columns of numbers that go with the choices one by one, and are not simply 1, 2, 3. */
function numbersBeside(columns: readonly Column[]): Column[] {
  const beside = columns
    .slice(0, 10)
    .flatMap(({ table, index }) => table.columns.at(index + 1) ?? [])
    .filter((column) => !columns.includes(column) && column.kind === 'number');
  const runsUp = (row: number): boolean =>
    beside
      .flatMap((column) => numberOfCell(column.at(row)) ?? [])
      .every((number, at, all) => at === 0 || number > all[at - 1]);
  const areRanks = beside.length > 1 && beside.every(({ text }) => speaksOfRank(text) || speaksOfScore(text));
  return areRanks && !columns[0].table.sample.every(runsUp) ? beside : [];
}

function byNumbers(columns: readonly Column[]): Judged {
  const comesFirst = (column: Column): boolean =>
    likingOf(column.text) === 3 || (column === columns[0] && (likingOf(column.text) ?? 0) >= 0);
  // A misspelt ordinal stands where its number is missing.
  const isInPlace = columns.every((column, at) => (numberOf(column) ?? at + 1) === at + 1);
  const tiers = tiersBy(
    columns,
    (column) =>
      numberOf(column) ??
      (isInPlace ? columns.indexOf(column) + 1 : comesFirst(column) ? column.index - 1e9 : 1e9 + column.index),
  );
  const numbers = tiers.map(([column]) => numberOf(column));
  const [first, last] = [tiers[0][0], tiers[tiers.length - 1][0]];
  const unnumbered = columns.filter((column) => numberOf(column) === undefined);
  if (unnumbered.length > 0)
    return { tiers, reason: `There is no number in ${labelsOf(unnumbered)}, as there is in the other titles.` };
  if (tiers.length > 1 && statedBest(first.text)?.best === 'highest')
    return { tiers: tiers.toReversed(), reason: 'A remark says that the highest number is best.' };
  const beside = numbersBeside(columns);
  if (beside.length > 0)
    return {
      tiers,
      reason: `The numbers in ${labelsOf(beside)} give another order, and are not read. For those to count, make a row for each choice.`,
    };
  const [top, bottom] = [likingOf(first.text) ?? 1, likingOf(last.text) ?? 1];
  if (top < bottom && (top < 0 || bottom === 3))
    return { tiers: tiers.toReversed(), reason: `By its words, ${last.label} is better than ${first.label}.` };
  if (tiers.length > 1 && !first.isNumberedChoice && speaksOfScore(first.text))
    return { tiers: tiers.toReversed(), reason: 'The titles speak of points, of which more are better.' };
  const gap = numbers.findIndex((number, at) => (number as number) > (numbers[at - 1] ?? 0) + 1);
  if (gap >= 0) return { tiers, reason: `There is ${tiers[gap][0].label}, but no column for the number before it.` };
  const runsBack = tiers.length > 1 && tiers.every(([column], at) => at === 0 || column.index < tiers[at - 1][0].index);
  if (runsBack && first.title.role !== 'choice')
    return { tiers, reason: 'The numbers in the titles run from right to left.' };
  return { tiers, isSure: true, reason: 'The titles are numbered.' };
}

function byPlace(columns: readonly Column[]): Judged {
  const tiers = columns.map((column) => [column]);
  const [{ text, title }] = columns;
  if (columns.length === 1) return { tiers, isSure: true, reason: 'There is one column of choices.' };
  if (
    title.role === 'choice' &&
    (likingOf(text) ?? 0) >= 0 &&
    columns.every((column) => [text, ''].includes(column.text))
  )
    return { tiers, isSure: true, reason: 'One title stands over all of them.' };
  // What follows a reserve is one too.
  const liked = (column: Column): number =>
    likingOf(column.text) ??
    (columns.indexOf(column) > 1 && likingOf(columns[columns.indexOf(column) - 1].text) === -1 ? -1 : 1);
  if (new Set(columns.map(liked)).size > 1)
    return {
      tiers: tiers.toSorted(([one], [other]) => liked(other) - liked(one)),
      reason: 'The titles have no numbers, so the order is taken from their words.',
    };
  // Short lists leave their worst places empty.
  const [left, right] = [columns[0].values.length, columns[columns.length - 1].values.length];
  return left < right && !columns[0].table.isSampled
    ? { tiers: tiers.toReversed(), reason: 'No title tells the order, and short lists leave the left columns empty.' }
    : {
        tiers,
        isSure: left > right && columns.every((column) => column.text === ''),
        reason: `No title tells the order, and ${left > right ? 'short lists leave the right columns empty' : 'most people start on the left'}.`,
      };
}

export function orderChoices(sketch: Sketch, columns: readonly Column[]): void {
  const { inquiry, table } = sketch;
  const isNumbered =
    shareOf(columns, (column) => numberOf(column) !== undefined) >= MOST ||
    columns.some(({ isNumberedChoice }) => isNumberedChoice);
  const { tiers: guess, reason, isSure } = isNumbered ? byNumbers(columns) : byPlace(columns);
  const id = DecisionIds.order(table.index);
  const valueOf = (tiers: Tiers): string => tiers.map((tier) => tier.map(({ index }) => index).join('~')).join('>');
  const labelOf = (tiers: Tiers): string =>
    tiers.length === 1
      ? 'All are equally good'
      : `${tiers[0][0].label} is best, and ${tiers[tiers.length - 1][0].label} worst`;
  // Columns that an earlier answer did not know come last.
  const tiersOf = (value: string): Tiers => {
    const places = new Map(value.split('>').flatMap((tier, at) => tier.split('~').map((index) => [Number(index), at])));
    return tiersBy(columns, ({ index }) => places.get(index) ?? places.size + index);
  };
  const isWorthShowing = columns.length > 1 && (!isSure || id in inquiry.answers || columns.length <= 2000);
  const tiers = !isWorthShowing
    ? guess
    : tiersOf(
        inquiry.decide({
          id,
          question: `In which order do ${labelsOf(columns)} go?`,
          choices: [guess, guess.toReversed(), columns.map((column) => [column]), [columns]].map((each) => [
            valueOf(each),
            labelOf(each),
          ]),
          labelOf: (answer) => (/^[\d>~]+$/.test(answer) ? labelOf(tiersOf(answer)) : undefined),
          guess: valueOf(guess),
          isSure,
          reason,
          at: placeOf(columns),
        }),
      );
  const split = decideSplit(sketch, columns);
  tiers.forEach((tier, at) =>
    tier.forEach((column) => sketch.give(column, { role: 'choice', order: at + 1, ...(split && { split }) })),
  );
}

function decideSplit(
  { inquiry, table, rankable, ranked, holds }: Sketch,
  columns: readonly Column[],
): 'list' | 'tier' | undefined {
  const id = DecisionIds.split(table.index);
  const split = columns.slice(0, 20).filter((column) => fitOf(column, rankable).isSplit);
  if (split.length === 0 && !(id in inquiry.answers)) return undefined;
  const [column = columns[0]] = split;
  const lists = column.values.map(({ text }) =>
    splitNames(text.slice(0, 2000), (name) => rankable.has(keyOf(name)))
      .slice(0, 20)
      .map(keyOf),
  );
  // Ticked boxes are exported in the form's order, so no two cells ever disagree.
  const steps = new Set(
    lists.flatMap((list) => list.flatMap((name, at) => list.slice(at + 1).map((later) => `${name}\0${later}`))),
  );
  const disagree = [...steps].some((step) => steps.has(step.split('\0').reverse().join('\0')));
  const isAlone = columns.length === 1;
  // The form has its boxes as the other table has its rows, or by the alphabet. Any other order is one of merit.
  const places = new Map(holds === 'jobs' ? [...rankable.rowsOf.keys()].map((key, at) => [key, at]) : []);
  const breaks = (compare: (one: string, other: string) => number): boolean =>
    lists.some((list) => list.some((key, at) => at > 0 && compare(list[at - 1], key) > 0));
  const isByMerit =
    breaks((one, other) => (places.get(one) ?? 0) - (places.get(other) ?? 0)) &&
    breaks((one, other) => one.localeCompare(other, 'en', { numeric: true }));
  const isOrdered =
    disagree || /order|rank|best first/i.test(column.text) || column.values.some(({ text }) => text.includes('>'));
  return inquiry.decide<'list' | 'tier'>({
    id,
    question: `Are the ${ranked} in one cell of ${column.label} in order, or equally good?`,
    choices: [
      ['list', 'In order, the best first'],
      ['tier', 'Equally good'],
    ],
    guess: isAlone && (isOrdered || isByMerit || steps.size < 5) ? 'list' : 'tier',
    isSure: isAlone && isOrdered && !/worst|least|\bany order/i.test(column.text),
    reason: !isAlone
      ? 'Several columns hold choices, so each looks like a level.'
      : isOrdered
        ? 'The one column holds each whole list.'
        : isByMerit
          ? 'All cells follow one order, which is not that of the rows or of the alphabet.'
          : 'All cells name them in the same order, as ticked boxes would.',
    at: placeOf(split.length > 0 ? split : columns),
  });
}
