// Puts a market's note above its imported text, and finds what its owner has done to that text since.
import { type ImportNote, parseImportNote, printImportNote } from '../../app/protocol/import-note';
import { parseSlice } from '../../language/lower';
import { sliceDeclarations } from '../../language/slices';

export interface Replacement {
  readonly text: string;
  /** Matching blocks of the old text that are carried over. */
  readonly keptBlocks: number;
  /** The old text has other changes, which the new one lacks. */
  readonly losesEdits: boolean;
}

interface Piece {
  readonly text: string;
  /** Of a matching block. */
  readonly name?: string;
}

function piecesOf(text: string): Piece[] {
  const { starts } = sliceDeclarations(text);
  return starts
    .map((start, index) => text.slice(start, starts[index + 1]).trim())
    .filter((piece) => piece !== '')
    .map((piece) => ({
      text: piece.replaceAll('\r\n', '\n'),
      name: piece.startsWith('matching') ? parseSlice(piece).declaration?.draft.name : undefined,
    }));
}

async function checksumOf(pieces: readonly Piece[]): Promise<string> {
  const bytes = new TextEncoder().encode(pieces.map(({ text }) => text).join('\n'));
  const digest = new DataView(await crypto.subtle.digest('SHA-256', bytes));
  return digest.getUint32(0).toString(16).padStart(8, '0');
}

/** The file's text after an import. `old` is its text before, if the same tables were imported there. */
export async function importedText(
  imported: string,
  paths: Omit<ImportNote, 'checksum'>,
  old?: string,
): Promise<Replacement> {
  const pieces = piecesOf(imported);
  const text = `${printImportNote({ ...paths, checksum: await checksumOf(pieces) })}\n\n${imported}`;
  if (old === undefined) return { text, keptBlocks: 0, losesEdits: false };
  const [firstLine] = old.split('\n', 1);
  const oldPieces = piecesOf(old.slice(firstLine.length));
  const importedNames = new Set(pieces.map(({ name }) => name));
  const isKept = ({ name }: Piece): boolean => name !== undefined && !importedNames.has(name);
  const kept = oldPieces.filter(isKept);
  return {
    text: text + kept.map((block) => `\n${block.text}\n`).join(''),
    keptBlocks: kept.length,
    losesEdits: parseImportNote(firstLine)?.checksum !== (await checksumOf(oldPieces.filter((each) => !isKept(each)))),
  };
}
