// Says what the words in a grid's cells mean: levels in an order, or that a job is ruled out.
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { numberOfCell } from '../cells';
import type { Best } from '../reading';
import { likingOf, numberingOf, rulesOut } from './clues';
import { saysNothing, shareOf, type Column } from './column';
import { DecisionIds, labelsOf, placeOf } from './inquiry';
import { spread } from './sampling';
import { MOST } from './shares';
import type { Sketch } from './sketch';

const MOST_LEVELS = 12;
const [NEVER, LAST_RESORT] = ['Never, even if that leaves no match', 'Only as a last resort'];

export function textsIn(json: string): string[] | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return Array.isArray(value) && value.every((each) => typeof each === 'string') ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The levels from best to worst, unless the grid holds numbers. */
export function readWords(sketch: Sketch, columns: readonly Column[]): string[] | undefined {
  const cells = spread(columns, 200)
    .flatMap((column) => column.cells.map(({ text }) => text))
    .filter((text) => !saysNothing(text) || rulesOut(text));
  const words = [...new Set(cells)];
  const others = words.filter((text) => numberOfCell(text) === undefined);
  const isRefusal = (word: string): boolean =>
    rulesOut(word) || (others.length < words.length && ((likingOf(word) ?? 0) < 0 || /^x$/i.test(word)));
  const refusals = others.filter(isRefusal).slice(0, MOST_LEVELS);
  const out = refusals.length > 0 && decideRefusals(sketch, columns, refusals) ? refusals : [];
  if (out.length > 0) sketch.extras.unacceptable = out;
  const rest = cells.filter((text) => !out.includes(text));
  const areWords = out.length < refusals.length || shareOf(rest, (text) => numberOfCell(text) === undefined) > MOST;
  return areWords ? decideLevels(sketch, columns, [...new Set(rest)].slice(0, MOST_LEVELS)) : undefined;
}

/** 0 is in doubt in a grid of 0 and 1, and among ranks where each list has it just once. */
export function decideZero(
  { inquiry, table, extras }: Sketch,
  columns: readonly Column[],
  lists: readonly number[][],
  best: Best,
): void {
  if (extras.unacceptable || !lists.flat().includes(0)) return;
  const isBinary = lists.flat().every((number) => number === 0 || number === 1);
  const mayBeRank = best === 'lowest' && lists.every((list) => list.filter((number) => number === 0).length === 1);
  if (!isBinary && !mayBeRank) return;
  const hasEmptyCells = lists.some(({ length }) => length < columns.length);
  const chosen = inquiry.decide({
    id: DecisionIds.unacceptable(table.index),
    question: `In ${labelsOf(columns, 2)}, what does 0 mean?`,
    choices: [
      ['out', NEVER],
      ['last', best === 'lowest' ? 'The best rank' : LAST_RESORT],
    ],
    guess: mayBeRank && hasEmptyCells ? 'last' : 'out',
    reason: isBinary
      ? 'The cells are 1 and 0, like yes and no.'
      : 'Each list has it once, as a rank or to fill its one empty cell.',
    at: placeOf(columns),
  });
  if (chosen === 'out') extras.unacceptable = ['0'];
}

function decideRefusals({ inquiry, table }: Sketch, columns: readonly Column[], words: readonly string[]): boolean {
  const chosen = inquiry.decide({
    id: DecisionIds.unacceptable(table.index),
    question: `In ${labelsOf(columns, 2)}, what does ${listed(
      words.map((word) => `'${excerpt(word)}'`),
      3,
      'or',
    )} mean?`,
    choices: [
      ['out', NEVER],
      ['last', LAST_RESORT],
    ],
    guess: 'out',
    isSure: words.every(rulesOut),
    reason: 'It reads like a refusal.',
    at: placeOf(columns),
  });
  return chosen === 'out';
}

export const worthOf = (word: string): number =>
  rulesOut(word) ? -4 : (likingOf(word) ?? 1 / (numberingOf(word).number ?? 1));

export function decideLevels(
  { inquiry, table }: Sketch,
  columns: readonly Column[],
  words: readonly string[],
  id = DecisionIds.levels(table.index),
  worth = worthOf,
): string[] {
  const sorted = words.toSorted((one, other) => worth(other) - worth(one) || (one < other ? -1 : 1));
  const label = (levels: readonly string[]): string => levels.map(excerpt).join(' > ');
  const numbers = sorted.map((word) => numberingOf(word).number);
  const chosen = inquiry.decide({
    id,
    question: `In ${labelsOf(columns, 2)}, what is the order of the answers, from best to worst?`,
    choices: [sorted, sorted.toReversed()].map((levels) => [JSON.stringify(levels), label(levels)]),
    labelOf: (answer) => (textsIn(answer) ? label(textsIn(answer) as string[]) : undefined),
    guess: JSON.stringify(sorted),
    isSure:
      sorted.length < 2 ||
      (numbers.every((number, at) => number === at + 1) && !sorted.some((word) => /\d/.test(word))),
    reason: 'The cells are words, and their order is taken from what they say.',
    at: placeOf(columns),
  });
  return textsIn(chosen) as string[];
}
