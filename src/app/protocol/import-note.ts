// The first lines of an imported `.match` file, which name its tables, their reading and what was corrected since.
import type { CorrectionOf } from '../../import/corrections/correction';
import { quote } from '../../model/words/names';

/** Paths are relative to the market's folder. Where none leads to a file, it has its URI. */
export interface ImportNote {
  readonly sources: readonly string[];
  readonly reading: string;
  /** Of the text as it was imported, to tell whether it has been edited since. */
  readonly checksum: string;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const NOTE = new RegExp(
  String.raw`^// Imported from (${QUOTED}(?:, ${QUOTED})*) with (${QUOTED}), checksum (\w+)\.\s*$`,
);

export function printImportNote({ sources, reading, checksum }: ImportNote): string {
  return `// Imported from ${sources.map(quote).join(', ')} with ${quote(reading)}, checksum ${checksum}.`;
}

export function parseImportNote(line: string): ImportNote | undefined {
  const [, sources, reading, checksum] = NOTE.exec(line) ?? [];
  if (checksum === undefined) return undefined;
  try {
    return { sources: JSON.parse(`[${sources}]`) as string[], reading: JSON.parse(reading) as string, checksum };
  } catch {
    return undefined;
  }
}

/** What the editor does to an imported market that its tables cannot say. */
export type NotedCorrection = CorrectionOf<'rename' | 'withdraw'>;

const RENAMED = new RegExp(
  String.raw`^// Since then, the (person|job|couple|group) (${QUOTED}) was renamed (${QUOTED})\.\s*$`,
);
const WITHDRAWN = new RegExp(String.raw`^// Since then, the (person|job) (${QUOTED}) was withdrawn\.\s*$`);

export function printCorrection(correction: NotedCorrection): string {
  const what = correction.kind === 'rename' ? `renamed ${quote(correction.to)}` : 'withdrawn';
  return `// Since then, the ${correction.side} ${quote(correction.name)} was ${what}.`;
}

function parseCorrection(line: string): NotedCorrection | undefined {
  const [, side, name, to] = RENAMED.exec(line) ?? WITHDRAWN.exec(line) ?? [];
  if (name === undefined) return undefined;
  try {
    const change = to === undefined ? { kind: 'withdraw' } : { kind: 'rename', to: JSON.parse(to) as string };
    return { ...change, side, name: JSON.parse(name) as string } as NotedCorrection;
  } catch {
    return undefined;
  }
}

export interface ImportHeader {
  readonly note: ImportNote;
  /** They are lines of the text, so that Undo takes them back with their edit. */
  readonly corrections: readonly NotedCorrection[];
  /** Where its last line ends, before the line break. */
  readonly end: number;
}

/** The note, and the lines of corrections that follow it. */
export function parseImportHeader(text: string): ImportHeader | undefined {
  const line = /([^\r\n]*)(?:\r?\n|$)/y;
  const first = line.exec(text)?.[1] ?? '';
  const note = parseImportNote(first);
  if (!note) return undefined;
  const corrections: NotedCorrection[] = [];
  for (let end = first.length; ;) {
    const next = line.exec(text);
    const correction = next && parseCorrection(next[1]);
    if (!correction) return { note, corrections, end };
    corrections.push(correction);
    end = next.index + next[1].length;
  }
}
