// The first line of an imported `.match` file, which names its tables and their reading.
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
  String.raw`^// Imported from (${QUOTED}(?:, ${QUOTED}){0,2}) with (${QUOTED}), checksum (\w+)\.\s*$`,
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
