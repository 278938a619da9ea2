// Decides which end of a scale is best.
import { excerpt } from '../../model/input/values';
import type { Best } from '../reading';
import { likingOf, numberingOf, rulesOut, speaksOfRank, speaksOfScore, statedBest } from './clues';
import { kindOf, shareOf, type Column } from './column';
import { DecisionIds, labelsOf, placeOf, type Inquiry } from './inquiry';
import { likenessToRanks } from './owners';
import { CLEARLY_MOST, MOST } from './shares';

export interface Verdict {
  readonly guess: Best;
  readonly reason: string;
  readonly isSure?: boolean;
}

/** `title` is what the columns' titles have in common, and `lists` are some owners' numbers. */
export function judgeScale(columns: readonly Column[], title: string, lists: readonly (readonly number[])[]): Verdict {
  const cells = columns.slice(0, 20).flatMap(({ values }) => values.slice(0, 20).map(({ text }) => text));
  const stated = [title, [...new Set(cells)].sort().join('; '), ...cells].map(statedBest).find(Boolean);
  if (stated) return { guess: stated.best, isSure: stated.isPlain, reason: 'A remark says which number is best.' };
  if (
    shareOf(cells, (text) => kindOf(text) === 'text' && !speaksOfScore(text) && !/^\d+(?: ?\(| [-–:] )/.test(text)) >
    0.5
  )
    return { guess: 'lowest', isSure: true, reason: `The cells are places in a list, such as '${cells[0]}'.` };
  const areRanks = likenessToRanks(lists) > CLEARLY_MOST;
  const ends = (end: (...numbers: number[]) => number): number =>
    new Set(lists.map((list) => end(...list.slice(0, 1000)))).size;
  const countDown = ends(Math.max) === 1 && ends(Math.min) > 1;
  const role = columns.length === 1 ? columns[0].title.role : undefined;
  if (role === 'score' || (role !== 'rank' && speaksOfScore(title) && !speaksOfRank(title)))
    return { guess: 'highest', isSure: role === 'score' || !areRanks, reason: 'The title speaks of a score.' };
  if (countDown)
    return { guess: 'highest', reason: 'Every list has the same highest number, and they differ in the lowest.' };
  if (role === 'rank' || role === 'choice' || speaksOfRank(title))
    return { guess: 'lowest', isSure: role !== undefined || areRanks, reason: 'The title speaks of a rank.' };
  return areRanks || (ends(Math.min) === 1 && ends(Math.max) > 1 && likenessToRanks(lists) > MOST)
    ? { guess: 'lowest', reason: 'The lists count 1, 2, 3, as ranks do, but points could too.' }
    : { guess: 'highest', reason: 'The numbers do not count 1, 2, 3 in each list, so they look like scores.' };
}

export function decideBest(inquiry: Inquiry, columns: readonly Column[], of: number | 'grid', verdict: Verdict): Best {
  return inquiry.decide<Best>({
    ...verdict,
    id: DecisionIds.best(columns[0].table.index, of),
    question: `In ${labelsOf(columns, 2)}, is the highest or the lowest number best?`,
    choices: [
      ['lowest', 'The lowest is best'],
      ['highest', 'The highest is best'],
    ],
    at: placeOf(columns),
  });
}

/** Where the tool writes each number in words beside it, like "1. choice" beside 3. */
export function scaleInWords(columns: readonly Column[]): (Verdict & { isZeroOut: boolean }) | undefined {
  const cells = columns.slice(0, 20).flatMap((column) => {
    const echo = column.table.toolColumns.echoes
      .get(column)
      ?.find(({ kind, values }) => kind === 'text' && values.length > 0);
    return echo ? column.cells.map(({ row, text }) => ({ number: Number(text), words: echo.at(row) })) : [];
  });
  const worthOf = (words: string): number | undefined =>
    likingOf(words) ?? (/^\d+ [-–] /.test(words) ? undefined : -(numberingOf(words).number ?? NaN) || undefined);
  const worded = cells
    .filter(({ words }) => worthOf(words) !== undefined)
    .sort((one, other) => one.number - other.number);
  const slope =
    worded.length > 0 && (worthOf(worded[worded.length - 1].words) as number) - (worthOf(worded[0].words) as number);
  if (!slope) return undefined;
  const zeros = cells.filter(({ number }) => number === 0);
  return {
    guess: slope > 0 ? 'highest' : 'lowest',
    isSure: true,
    reason: `Beside ${worded[0].number} stands '${excerpt(worded[0].words)}'.`,
    isZeroOut: zeros.length > 0 && zeros.every(({ words }) => worthOf(words) === undefined || rulesOut(words)),
  };
}
