// Finds the line and column of an offset in a text.
import type { Place } from './problems';

/** Turns offsets in a text into lines and columns. The lines are found when first needed. */
export function placeFinder(file: string, text: string): (offset: number) => Place {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    const line = lastAtOrBefore(starts, offset, (start) => start);
    return { file, line: line + 1, column: offset - starts[line] + 1 };
  };
}

/** Binary search: the index of the last item whose key is at most `value`, or -1. */
export function lastAtOrBefore<T>(items: ArrayLike<T>, value: number, key: (item: T) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (key(items[middle]) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
