// The two meanings of partners' rows: `pairs`, or own lists with the words that join them, such as `together,alone`.
import { COUPLE_WORDS, isCoupleWord, type CoupleWord } from '../model/market/own-lists';

export const PAIRS = 'pairs';
/** For rows that cannot be pairs, where no one has said more. It leaves out nothing that either partner asked for. */
export const ALL_WORDS = COUPLE_WORDS.join();

/** Nothing for `pairs`, and for what is no list of different words. */
export function wordsOfRows(couples = PAIRS): CoupleWord[] | undefined {
  const words = couples.split(',');
  return words.every(isCoupleWord) && new Set(words).size === words.length ? words : undefined;
}

/** With `none` or a repeated job, a row is sooner one half of some pairs than a list of its own. */
export function isHalfOfPairs(jobs: readonly (string | null)[]): boolean {
  const filled = jobs.slice(0, jobs.findLastIndex((job) => job !== null) + 1);
  return filled.includes(null) || new Set(filled).size < filled.length;
}
