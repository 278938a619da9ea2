// What a change comes to: replacements in the text, or a refusal.
import type { Span } from '../syntax';

export interface Edit extends Span {
  readonly text: string;
}

/** A change that cannot be made. Its message is a sentence for the user. */
export class RefusedChange extends Error {}

/** The text after edits that do not overlap. Insertions at one place keep their order. */
export function editedText(text: string, edits: readonly Edit[]): string {
  const sorted = edits.toSorted((one, other) => one.start - other.start || one.end - other.end);
  const pieces = sorted.map((edit, index) => text.slice(sorted[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(sorted.at(-1)?.end ?? 0);
}
