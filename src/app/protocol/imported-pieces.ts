// The declarations of an imported market's text, and the checksum that reveals edits of them.
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { parseSlice } from '../../language/lower';
import { sliceDeclarations } from '../../language/slices';

export interface Piece {
  readonly text: string;
  /** Of a matching block. */
  readonly name?: string;
}

export function piecesOf(text: string): Piece[] {
  const { starts } = sliceDeclarations(text);
  return starts
    .map((start, index) => text.slice(start, starts[index + 1]).trim())
    .filter((piece) => piece !== '')
    .map((piece) => ({
      text: piece.replaceAll('\r\n', '\n'),
      name: piece.startsWith('matching') ? parseSlice(piece).declaration?.draft.name : undefined,
    }));
}

export function checksumOf(pieces: readonly Piece[]): string {
  return bytesToHex(sha256(new TextEncoder().encode(pieces.map(({ text }) => text).join('\n')))).slice(0, 8);
}
