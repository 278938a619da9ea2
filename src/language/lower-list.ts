// Sorts what a list holds into entries, tiers, `*` and `none`, and says what is out of place.
import type { Code } from '../model/input/findings';
import { nearestName } from '../model/input/suggest';
import type { PlacedWord } from '../model/market/couple-words';
import { COUPLE_WORDS, type CoupleWord } from '../model/market/own-lists';
import { rankedWords, type Declaration, type Kind, type Pair, type Span, type Word } from './syntax';
import { MISPLACED_STAR, WHAT_IS_RANKED } from './syntax-errors';

interface Star extends Span {
  readonly isStar: true;
}

/** `together`, `apart` or `alone`, without quotes, in a couple's list. */
interface ListWord extends Word {
  readonly word: CoupleWord;
}

/** `undefined` stands where something could not be read. */
export type ListItem = Word | ListWord | Pair | Star | undefined;

/** `own` is a partner's own list. */
export type ListKind = Kind | 'own';

export interface LoweredList extends Pick<Declaration, 'star' | 'closingNone'> {
  readonly entries: readonly (Word | Pair)[];
  readonly tiers?: readonly number[];
  readonly words: readonly (ListWord & PlacedWord)[];
}

function isNone(item: Word | Pair): boolean {
  return 'halves' in item ? rankedWords(item).every((half) => half.name === null) : item.name === null;
}

/** `separators[i]` follows `items[i]`, and is `>` if absent. */
export function lowerList(
  kind: ListKind,
  items: readonly ListItem[],
  separators: readonly string[],
  report: (code: Code, at: Span, message: string) => void,
): LoweredList {
  const entries: (Word | Pair)[] = [];
  const tiers: number[] = [];
  const words: (ListWord & PlacedWord)[] = [];
  const lastRanked = items.findLastIndex((item) => item && !('isStar' in item) && !isNone(item));
  let star: Span | undefined;
  let closingNone: Span | undefined;
  let tier = 0;
  items.forEach((item, index) => {
    if (separators[index - 1] !== '~') tier++;
    if (!item) return;
    const isTied = separators[index - 1] === '~' || separators[index] === '~';
    if ('isStar' in item) {
      if (kind === 'couple' || kind === 'common' || kind === 'own')
        return report('syntax-error', item, MISPLACED_STAR[kind]);
      if (star) return report('duplicate-rank', item, 'this list has * twice; one at its end stands for all the rest');
      star = { start: item.start, end: item.end };
      if (isTied) report('syntax-error', item, MISPLACED_STAR.tied);
      else if (index < lastRanked) report('syntax-error', item, MISPLACED_STAR.early);
    } else if ('word' in item) {
      words.push({ ...item, after: entries.length });
      if (isTied)
        report(
          'invalid-couple',
          item,
          `${item.word} cannot be tied, since it orders its own pairs; put > on both sides of it`,
        );
    } else if (isNone(item)) {
      const none = 'halves' in item ? '(none, none)' : 'none';
      if (isTied) {
        report('misplaced-none', item, `${none} cannot be tied; whatever a list holds is better than no match`);
      } else if (index < items.length - 1) {
        report('misplaced-none', item, `${none} can only end a list; leave out whatever is worse than no match`);
      } else closingNone = item;
    } else if ('halves' in item !== (kind === 'couple')) {
      const meant = 'name' in item && nearestName(item.name ?? '', COUPLE_WORDS);
      report(
        'syntax-error',
        item,
        WHAT_IS_RANKED[kind] + (meant ? `; did you mean the word ${meant}, without quotes?` : ''),
      );
    } else {
      entries.push(item);
      tiers.push(tier);
    }
  });
  const hasTie = tiers.some((each, entry) => entry > 0 && each === tiers[entry - 1]);
  return { entries, tiers: hasTie ? tiers : undefined, star, closingNone, words };
}
