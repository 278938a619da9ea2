// Parses a whole .match file, reusing the declarations that have not changed.
import { assemble, type MatchDocument } from './assemble';
import { changedSlices } from './changed-slices';
import { parseSlice } from './lower';
import { shortcutFor } from './plain';
import { detached } from './spellings';
import type { ParsedSlice } from './syntax';

export * from './assemble';

/** Parses a file. A declaration that an edit of `previous` has left alone is not parsed again. */
export function parseDocument(text: string, previous?: MatchDocument): MatchDocument {
  const parsing = parseInSteps(text, previous);
  for (;;) {
    const step = parsing.next();
    if (step.done) return step.value;
  }
}

/** The same, yielding the offset reached after each declaration that had to be parsed. */
export function* parseInSteps(text: string, previous?: MatchDocument): Generator<number, MatchDocument> {
  const { before, replaced, starts, end, after } = changedSlices(text, previous);
  const known = new Map(replaced.map((slice) => [slice.text, slice]));
  const shortcut = shortcutFor(text, before.length + starts.length + after.length);
  const slices: ParsedSlice[] = before;
  for (const [number, offset] of starts.entries()) {
    const sliceText = text.slice(offset, starts[number + 1] ?? end);
    let parsed: ParsedSlice | undefined = previous && known.get(sliceText);
    if (!parsed) {
      const kept = previous ? detached(sliceText) : sliceText;
      parsed = shortcut(kept) ?? parseSlice(kept);
      yield offset;
    }
    slices.push(parsed);
  }
  return assemble(text, slices.concat(after));
}
