// Sorts what a list holds into entries, tiers, `*` and `none`, and says what is out of place.
import type { Code } from '../model/input/findings';
import { rankedWords, type Declaration, type Kind, type Pair, type Span, type Word } from './syntax';
import { MISPLACED_STAR, WHAT_IS_RANKED } from './syntax-errors';

interface Star extends Span {
  readonly isStar: true;
}

/** `undefined` stands where something could not be read. */
export type ListItem = Word | Pair | Star | undefined;

export interface LoweredList extends Pick<Declaration, 'star' | 'closingNone'> {
  readonly entries: readonly (Word | Pair)[];
  readonly tiers?: readonly number[];
}

function isNone(item: Word | Pair): boolean {
  return 'halves' in item ? rankedWords(item).every((half) => half.name === null) : item.name === null;
}

/** `separators[i]` follows `items[i]`, and is `>` if absent. */
export function lowerList(
  kind: Kind,
  items: readonly ListItem[],
  separators: readonly string[],
  report: (code: Code, at: Span, message: string) => void,
): LoweredList {
  const entries: (Word | Pair)[] = [];
  const tiers: number[] = [];
  const lastRanked = items.findLastIndex((item) => item && !('isStar' in item) && !isNone(item));
  let star: Span | undefined;
  let closingNone: Span | undefined;
  let tier = 0;
  items.forEach((item, index) => {
    if (separators[index - 1] !== '~') tier++;
    if (!item) return;
    const isTied = separators[index - 1] === '~' || separators[index] === '~';
    if ('isStar' in item) {
      if (kind === 'couple' || kind === 'common') return report('syntax-error', item, MISPLACED_STAR[kind]);
      if (star) return report('duplicate-rank', item, 'this list has * twice; one at its end stands for all the rest');
      star = { start: item.start, end: item.end };
      if (isTied) report('syntax-error', item, MISPLACED_STAR.tied);
      else if (index < lastRanked) report('syntax-error', item, MISPLACED_STAR.early);
    } else if (isNone(item)) {
      const none = 'halves' in item ? '(none, none)' : 'none';
      if (isTied) {
        report('misplaced-none', item, `${none} cannot be tied; whatever a list holds is better than no match`);
      } else if (index < items.length - 1) {
        report('misplaced-none', item, `${none} can only end a list; leave out whatever is worse than no match`);
      } else closingNone = item;
    } else if ('halves' in item !== (kind === 'couple')) {
      report('syntax-error', item, WHAT_IS_RANKED[kind]);
    } else {
      entries.push(item);
      tiers.push(tier);
    }
  });
  const hasTie = tiers.some((each, entry) => entry > 0 && each === tiers[entry - 1]);
  return { entries, tiers: hasTie ? tiers : undefined, star, closingNone };
}
