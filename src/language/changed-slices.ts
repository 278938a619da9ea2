// Cuts anew only the part of a file that an edit can have affected.
import { lastAtOrBefore } from '../model/input/lines';
import type { MatchDocument, PlacedSlice } from './assemble';
import { isFreshStart, sliceDeclarations, type Slices } from './slices';

/** The cuts of the changed part, the old slices that it replaces, and those around it, which still hold. */
export type ChangedSlices = Slices & Record<'before' | 'replaced' | 'after', PlacedSlice[]>;

export function changedSlices(text: string, previous?: MatchDocument): ChangedSlices {
  if (!previous) return { ...sliceDeclarations(text), before: [], replaced: [], after: [] };
  const { slices, text: old } = previous;
  const shorter = Math.min(text.length, old.length);
  const head = sharedLength(shorter, (from, to) => text.slice(from, to) === old.slice(from, to));
  const fromEnd = (whole: string, from: number, to: number): string =>
    whole.slice(whole.length - to, whole.length - from);
  const tail = sharedLength(shorter - head, (from, to) => fromEnd(text, from, to) === fromEnd(old, from, to));
  const numberAt = (offset: number): number => lastAtOrBefore(slices, offset, (slice) => slice.offset);

  let first = numberAt(head);
  while (first > 0 && ![old, text].every((each) => isFreshStart(each, slices[first].offset))) first--;
  let next = slices.length;
  const cuts = sliceDeclarations(text, slices[first].offset, (start) => {
    if (start <= text.length - tail) return false;
    const oldStart = start + old.length - text.length;
    const number = numberAt(oldStart);
    // It may have been inside a comment.
    if (slices[number].offset !== oldStart) return false;
    next = number;
    return true;
  });
  return { ...cuts, before: slices.slice(0, first), replaced: slices.slice(first, next), after: slices.slice(next) };
}

/** How far two texts agree, up to `most`. Whole stretches are compared far faster than their characters. */
function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let stretch = 2 ** 16; stretch >= 1; stretch /= 16) {
    while (length + stretch <= most && agree(length, length + stretch)) length += stretch;
  }
  return length;
}
