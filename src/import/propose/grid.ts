// Reads a grid: a column for each name of the other side, with ranks, scores or words in its cells.
import { numberOfCell, saysNo, saysYes } from '../cells';
import { decideBest, judgeScale, scaleInWords, type Verdict } from './best';
import { numberingOf } from './clues';
import { bestBy, groupedBy, kindOf, saysNothing, shareOf, type Column } from './column';
import { endingsOf, fitOf, holdsNames, isNearlyName, nameInTitle } from './fit';
import { DecisionIds, labelsOf, placeOf } from './inquiry';
import { decideZero, readWords } from './levels';
import { likenessToRanks } from './owners';
import { spread } from './sampling';
import { CLEARLY_MOST, MANY, MOST, NEARLY_ALL, SOME } from './shares';
import type { Sketch } from './sketch';

const listsIn = (columns: readonly Column[]): number[][] =>
  spread(columns[0].table.sample, 100)
    .map((row) => columns.flatMap((column) => numberOfCell(column.at(row)) ?? []))
    .filter(({ length }) => length > 0);

/** Zeros fill the empty cells of a grid whose other numbers are ranks. */
function withoutPadding(lists: readonly number[][]): readonly number[][] {
  const rest = lists.map((list) => list.filter((number) => number !== 0)).filter(({ length }) => length > 0);
  return likenessToRanks(rest) > NEARLY_ALL && rest.some(({ length }) => length > 1) ? rest : lists;
}

/** Whether the table is a grid. If so, its columns get their roles. */
export function readGrid(sketch: Sketch): boolean {
  const { rankable, inquiry } = sketch;
  const answered = sketch.answered('grid');
  if (answered.length === 0 && sketch.answered('choice').length > 0) return false;
  const open = sketch.openTo('grid');
  if (
    answered.length === 0 &&
    open
      .slice(0, 50)
      .some(
        (column) =>
          column.isNumberedChoice && fitOf(column, rankable).share > NEARLY_ALL && !nameInTitle(column, rankable),
      )
  )
    return false;
  const nameOf = new Map<Column, string>();
  for (const column of open) {
    const name = nameInTitle(column, rankable);
    if (name !== undefined && (!holdsNames(column, rankable) || fitOf(column, rankable).isNumeric))
      nameOf.set(column, name);
  }
  const stemOf = (column: Column): string => column.text.replace(nameOf.get(column) ?? '', '\0').replace(': \0', ':\0');
  const groups = [...groupedBy(nameOf.keys(), stemOf)];
  if (readTicks(sketch, groups, nameOf)) return true;
  const [stem, found] = bestBy(groups, ([, columns]) => columns.length + (columns[0].numbers.length > 0 ? 0.5 : 0)) ?? [
    '\0',
    [],
  ];
  if (answered.length === 0 && (found.length < Math.min(2, rankable.rowsOf.size) || !isGrid(sketch, found, nameOf)))
    return false;

  // A misspelt title stays in the grid, where it is reported.
  const [before, after] = stem.split('\0');
  const partOf = ({ text }: Column): string => text.slice(before.length, text.length - after.length).trim();
  const isStray = (column: Column): boolean => {
    if (nameOf.has(column) || !column.text.startsWith(before) || !column.text.endsWith(after) || column.text === '')
      return false;
    if (stem !== '\0' || isNearlyName(column.text, rankable)) return true;
    const isInside = column.index > found[0]?.index && column.index < found[found.length - 1].index;
    return (
      isInside &&
      column.title.role === 'unknown' &&
      column.numbers.length > 0 &&
      found.length < rankable.rowsOf.size &&
      inquiry.hasRole(column, 'grid', {
        question: `Is ${column.label} one of the ${sketch.ranked} that are rated?`,
        reason: 'It stands among their columns, but nothing has this name.',
        guess: false,
      })
    );
  };
  const members = new Set([...found, ...answered]);
  const columns = open.filter((column) => members.has(column) || isStray(column));
  const rival = groups.find(([other, { length }]) => other !== stem && length >= Math.max(2, found.length / 2));
  if (rival)
    inquiry.hasRole(rival[1][0], 'grid', {
      question: `Do ${labelsOf(rival[1], 2)} give preferences too?`,
      reason: `They are a second grid beside ${labelsOf(columns, 2)}, and only one can be read.`,
      guess: false,
    });

  const levels = readWords(sketch, columns);
  const worded = levels ? undefined : scaleInWords(columns);
  const verdict = (): Verdict => worded ?? judgeScale(columns, `${before} ${after}`, withoutPadding(listsIn(columns)));
  const best = levels ? 'lowest' : decideBest(inquiry, columns, 'grid', verdict());
  if (worded?.isZeroOut) sketch.extras.unacceptable = [...(sketch.extras.unacceptable ?? []), '0'];
  if (!levels) decideZero(sketch, columns, listsIn(columns), best);
  for (const column of columns) {
    const of =
      nameOf.get(column) ?? (stem === '\0' && column.text.endsWith(']') ? endingsOf(column.text)[0] : partOf(column));
    sketch.give(column, { role: 'grid', of: of ?? column.text, best, ...(levels && { levels }) });
  }
  return true;
}

/** Whether there is a block of boxes for each choice, in which each person ticks one. */
function readTicks(
  sketch: Sketch,
  groups: readonly [string, Column[]][],
  nameOf: ReadonlyMap<Column, string>,
): boolean {
  const { inquiry, table } = sketch;
  const isTicked = (text: string): boolean => text !== '' && !saysNo(text) && !saysNothing(text);
  const isBlock = ([, columns]: [string, Column[]]): boolean =>
    columns.length > 1 &&
    columns.some(({ cells }) => cells.length > 0) &&
    columns.every((column) =>
      column.cells.every(({ text }) => !isTicked(text) || saysYes(text) || text === nameOf.get(column)),
    ) &&
    shareOf(table.sample, (row) => columns.filter((column) => isTicked(column.at(row))).length < 2) > NEARLY_ALL;
  const blocks = groups.length > 1 ? groups.filter(isBlock) : [];
  if (blocks.length < 2) return false;
  const numberOf = ([stem]: [string, Column[]]): number => numberingOf(stem.replace(/\[?\0\]?/, '')).number ?? 0;
  if (blocks.every(numberOf)) blocks.sort((one, other) => numberOf(one) - numberOf(other));
  const [first, last] = [blocks[0][1], blocks[blocks.length - 1][1]];
  const chosen = inquiry.decide({
    id: DecisionIds.ticks(table.index),
    question: `Which ticks in ${table.label} are the first choice?`,
    choices: [
      ['first', `Those in ${labelsOf(first, 2)}`],
      ['last', `Those in ${labelsOf(last, 2)}`],
    ],
    guess: 'first',
    reason: `There are ${blocks.length} blocks of boxes, and each row has one tick in each.`,
    at: placeOf([...first, ...last]),
  });
  (chosen === 'first' ? blocks : blocks.toReversed()).forEach(([, columns], at) => {
    for (const column of columns)
      sketch.give(column, { role: 'grid', of: nameOf.get(column) as string, best: 'lowest', tick: at + 1 });
  });
  return true;
}

/** Where jobs are numbers, "Project 2" may stand over ranks of job 2, or over second choices. */
function isGrid(sketch: Sketch, columns: readonly Column[], nameOf: ReadonlyMap<Column, string>): boolean {
  const { rankable, inquiry, table } = sketch;
  if (columns.length === 0) return false;
  if (columns.some((column) => kindOf(nameOf.get(column) as string) !== 'number')) return true;
  const filled = columns.filter(({ values }) => values.length > 0);
  if (filled.length === 0) return false;
  if (shareOf(filled, (column) => holdsNames(column, rankable)) < CLEARLY_MOST)
    return filled.some(({ numbers }) => numbers.length > 0) || columns.length === rankable.rowsOf.size;
  const hasGap = (row: number): boolean => {
    const isFilled = columns.map((column) => column.at(row) !== '' && !saysNothing(column.at(row)));
    return isFilled.includes(false) && isFilled.lastIndexOf(true) > isFilled.indexOf(false);
  };
  const lists = listsIn(columns).map((list) => list.filter((number) => number !== 0));
  const repeats = shareOf(lists, (list) => new Set(list).size < list.length) > MANY;
  const isComplete = columns.length === rankable.rowsOf.size;
  if (
    likenessToRanks(lists) < 0.55 &&
    !repeats &&
    !(isComplete && shareOf(table.sample, hasGap) > MOST && likenessToRanks(lists) > SOME)
  )
    return false;
  if (!isComplete && columns.length < rankable.rowsOf.size * 0.7) return false;
  const chosen = inquiry.decide({
    id: `layout:${table.index}`,
    question: `Are ${labelsOf(columns, 3)} the ${sketch.ranked} themselves, or the first choice, the second and so on?`,
    choices: [
      ['grid', `They are ${sketch.ranked}, and the cells rank them`],
      ['choices', `They are choices, and the cells name ${sketch.ranked}`],
    ],
    guess: repeats || shareOf(table.sample, hasGap) > 0.2 || columns[0].text.endsWith(']') ? 'grid' : 'choices',
    reason: `The ${sketch.ranked} have numbers for names, so both the titles and the cells could be names.`,
    at: placeOf(columns),
  });
  return chosen === 'grid';
}
