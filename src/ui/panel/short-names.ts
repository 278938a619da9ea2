// Tells long names from short ones, and shortens them where a list repeats them.
import type { Market } from '../../model/market/market';

const [LONG, WORTH_SHORTENING, LEAST_START] = [12, 32, 8];

export function isLong(name: string): boolean {
  return name.length > LONG;
}

export function hasLongNames({ jobNames, personNames }: Market): boolean {
  return jobNames.some(isLong) || personNames.some(isLong);
}

export function withShortJobNames(market: Market): Market {
  return { ...market, jobNames: shortened(market.jobNames) };
}

/** Each name with its start and the words in which it parts from the others. No two come out alike. */
export function shortened(names: readonly string[]): string[] {
  const split = names.map((name) => name.split(' '));
  const startOf = (words: readonly string[], length: number): string => words.slice(0, length).join(' ');
  const sequels = new Map<string, Set<string | undefined>>();
  for (const words of split) {
    for (let at = 1; at <= words.length; at++)
      sequels.set(startOf(words, at), (sequels.get(startOf(words, at)) ?? new Set()).add(words.at(at)));
  }
  const short = split.map((words, index) => {
    if (names[index].length <= WORTH_SHORTENING) return names[index];
    const isKept = (at: number): boolean =>
      at === words.length - 1 || startOf(words, at).length < LEAST_START || sequels.get(startOf(words, at))!.size > 1;
    return words
      .map((word, at) => (isKept(at) ? ` ${word}` : isKept(at - 1) ? '…' : ''))
      .join('')
      .slice(1);
  });
  return new Set(short).size === short.length ? short : [...names];
}
