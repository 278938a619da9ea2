// Merges the renames and withdrawals that a market's text notes with those of its reading.
import type { Correction } from '../../import/corrections/correction';

interface Merged {
  readonly corrections: readonly Correction[];
  /** Those at its end that are there because of the text. */
  readonly added: readonly Correction[];
}

/** A reading's corrections with those that are `noted`, in the place of those that were `added` the last time. */
export function withNoted(
  stored: readonly Correction[],
  added: readonly Correction[],
  noted: readonly Correction[],
): Merged {
  const keyOf = (correction: Correction): string => JSON.stringify(Object.entries(correction).sort());
  const endsWith = (all: readonly Correction[], last: readonly Correction[]): boolean =>
    last.length <= all.length && last.every((each, at) => keyOf(each) === keyOf(all[all.length - last.length + at]));
  const own = endsWith(stored, added) ? stored.slice(0, stored.length - added.length) : stored;
  // On a colleague's machine they are in the reading already, though nothing remembers adding them.
  let known = noted.length;
  while (!endsWith(own, noted.slice(0, known))) known--;
  return { corrections: [...own, ...noted.slice(known)], added: noted.slice(known) };
}
