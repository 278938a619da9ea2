// The comments that carry names and matchings in a .smp file.
import { quote } from '../../model/words/names';

/**
 * The suite's format has only numbers. Names and matchings ride along on comment lines, which its solvers skip:
 * `# names of p 0: ["St Mary's"]` and `# matching: ["proposal", "Zoë", "St Mary's", …]`. A record may also end in
 * `# names: […]`, which is read but not written, since the suite fails on it.
 */
export type NoteKind = 'names' | `names of ${string}` | 'matching';

export function namesKind(letter: string, id: number): NoteKind {
  return `names of ${letter} ${id}`;
}

/** The kind of a comment that names some record. */
export function namesKindOf(comment: string): NoteKind | undefined {
  return /^ (names of [rcp] \d+): \["/.exec(comment)?.[1] as NoteKind | undefined;
}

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
