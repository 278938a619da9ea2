// Reads a table with a row for each rank.
import { decideBest, judgeScale } from './best';
import { bestBy, groupedBy, shareOf, type Column } from './column';
import { fitOf, holdsNames } from './fit';
import { DecisionIds, labelsOf, placeOf } from './inquiry';
import { isTitledOtherwise } from './links';
import { likenessToRanks } from './owners';
import { ALL_BUT_SOME, CLEARLY_MOST, MOST, NEARLY_ALL } from './shares';
import type { Sketch } from './sketch';

/** A number that belongs to the choice, such as its room, and not to the list. */
export function followsFrom(column: Column, choice: Column): boolean {
  const groups = [...groupedBy(column.table.sample, (row) => choice.at(row))].filter(
    ([name, { length }]) => name !== '' && length > 1,
  );
  return groups.length > 1 && groups.every(([, rows]) => new Set(rows.map((row) => column.at(row))).size === 1);
}

/** For a table with a row for each choice, and no number beside it. */
export function decideChoiceRows({ inquiry, table, extras }: Sketch, choice: Column): void {
  extras.choiceRows = inquiry.decide<'list' | 'tier'>({
    id: DecisionIds.choiceRows(table.index),
    question: `Are one name's rows in ${table.label} in order, or equally good?`,
    choices: [
      ['list', 'In order, the best first'],
      ['tier', 'Equally good'],
    ],
    guess: 'list',
    reason: `Each name has several rows that differ in ${choice.label}, and no column gives a rank.`,
    at: placeOf([choice]),
  });
}

/** Whether the table is long. If so, its choice and its rank get their roles. */
export function readLong(sketch: Sketch): boolean {
  const { owners, rankable, inquiry, table } = sketch;
  const [answered] = sketch.answered('rank');
  const open = sketch.openTo('choice');
  const isWide =
    sketch.answered('choice').length > 1 ||
    open.some((column) => column.isNumberedChoice && (column.cells.length === 0 || holdsNames(column, rankable)));
  if (!answered && isWide) return false;

  const isTitledRank = (column: Column): boolean =>
    column.title.role === 'rank' ||
    (column.title.role === 'score' &&
      (owners.haveManyRows
        ? owners.differIn(column) || sketch.holds === 'jobs' || table.titled('score', 'rank').length === 1
        : sketch.holds === 'jobs' || owners.size < owners.rowCount));
  const titled = sketch
    .openTo('rank')
    .filter((column) => isTitledRank(column) && !(column.beliesTitle && holdsNames(column, rankable)));
  const hasRepeats = owners.size < owners.rowCount;
  if (!answered && titled.length === 0 && !hasRepeats) return false;
  const likeRanks = (column: Column): number =>
    column.numbers.length === 0 ? 0 : likenessToRanks(owners.numbersIn(column));
  const isTitledChoice = ({ title }: Column): boolean => ['choice', 'job', 'applicant'].includes(title.role);
  const possible = open.filter((column) =>
    holdsNames(column, rankable)
      ? !isTitledOtherwise(column)
      : isTitledChoice(column) &&
        titled.length > 0 &&
        (column.numbers.length === 0 || fitOf(column, rankable).hits > 0),
  );
  const likeChoices = (column: Column): number => {
    const { share, isNumeric } = fitOf(column, rankable);
    const varies = !owners.haveManyRows || owners.differIn(column);
    return share + (isNumeric ? -likeRanks(column) / 2 : 0.5) + (isTitledChoice(column) ? 0.4 : 0) + (varies ? 2 : 0);
  };
  const choice = sketch.answered('choice').at(0) ?? bestBy(possible, likeChoices);
  if (!choice) return false;
  const rivals = possible.filter(
    (column) =>
      column !== choice &&
      fitOf(column, rankable).hits > 0 &&
      !fitOf(column, rankable).isNumeric &&
      (!owners.haveManyRows || owners.differIn(column)),
  );
  if (!answered && rivals.length > 0 && (!owners.haveManyRows || titled.length === 0)) return false;

  const varying = sketch
    .openTo('rank')
    .filter(
      (column) =>
        column !== choice &&
        column.numbers.length > 0 &&
        !column.countsRows &&
        owners.differIn(column) &&
        column.title.role !== 'positions',
    );
  const untitled = varying.filter((column) => likeRanks(column) > CLEARLY_MOST || !followsFrom(column, choice));
  const ranks = titled.length > 0 ? titled : untitled;
  const rank =
    answered ??
    bestBy(
      ranks,
      (column) =>
        likeRanks(column) +
        Number(column.title.role === 'rank') +
        Number(column.title.role === 'choice') -
        Number(column.numbers.some((number) => number > 1000)),
    );
  if (!rank) return false;
  // Two rows of one form may differ in any number.
  if (
    !answered &&
    titled.length === 0 &&
    !owners.haveManyRows &&
    (likeRanks(rank) < ALL_BUT_SOME || possible.length > 2)
  )
    return false;
  if (!answered && titled.length === 0 && shareOf(possible, (column) => owners.differIn(column)) * possible.length > 3)
    return false;

  sketch.give(choice, { role: 'choice', order: 1 });
  const rest = ranks.filter(
    (column) => column !== rank && !(rank.title.role === 'rank' && column.title.role === 'score'),
  );
  const isTwoFaced = titled.length === 0 && holdsNames(rank, rankable) && likeRanks(choice) > likeRanks(rank) - 0.2;
  if (
    !answered &&
    (isTwoFaced ||
      (rest.length > 0 &&
        (titled.length > 0 || likeRanks(rank) < NEARLY_ALL || rest.some((column) => likeRanks(column) > MOST))))
  ) {
    const reason = `${labelsOf(isTwoFaced ? [choice] : rest)} could give it too.`;
    inquiry.hasRole(rank, 'rank', { question: `Does ${rank.label} give the order of each list?`, reason, guess: true });
  }
  for (const rival of rivals)
    inquiry.hasRole(rival, 'choice', {
      question: `Is ${rival.label} what is ranked, and not ${choice.label}?`,
      reason: `Both hold names of ${sketch.ranked}.`,
      guess: false,
    });
  sketch.give(rank, {
    role: 'rank',
    best: decideBest(inquiry, [rank], rank.index, judgeScale([rank], rank.text, owners.numbersIn(rank))),
  });
  return true;
}
