import { quote } from '../../wording/names';

/**
 * The suite's format has only numbers. Names and matchings ride along in comments, which its solvers skip:
 * `# names: ["St Mary's"]` after a record, and `# matching: ["proposal", "Zoë", "St Mary's", …]` on a line of its own.
 */
export type NoteKind = 'names' | 'matching';

export function writeNote(kind: NoteKind, words: readonly string[]): string {
  return `# ${kind}: [${words.map(quote).join(', ')}]`;
}

/** The note's words; `undefined` if the comment is no such note, and `null` if it is one but is damaged. */
export function readNote(kind: NoteKind, comment: string): string[] | undefined | null {
  const head = ` ${kind}: ["`;
  if (!comment.startsWith(head)) return undefined;
  try {
    const words = JSON.parse(comment.slice(head.length - 2)) as unknown[];
    return words.every((word) => typeof word === 'string') ? words.map((word) => word.normalize('NFC')) : null;
  } catch {
    return null;
  }
}
