// Turns a file's bytes into text and back, whatever its encoding.
import { placeFinder } from './lines';
import { refusal, type MarketError } from './problems';

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  readonly text: string;
  readonly encoding: TextEncoding;
  readonly hasByteOrderMark: boolean;
}

const MARKS: readonly (readonly [TextEncoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLED_BYTES = 2000;

/** Reads text as Windows and spreadsheets save it. Only Windows-1252 is a guess, so the caller should say so. */
export async function decodeText(file: string, bytes: Uint8Array): Promise<DecodedText> {
  const marked = markedEncoding(bytes);
  let encoding = marked ?? unmarkedEncoding(bytes);
  const refuse = (text: string, at: string, cause: string): MarketError =>
    refusal('unreadable-file', placeFinder(file, text)(Math.max(0, text.indexOf(at))), `${cause}; save it as UTF-8`);
  let text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw refuse(text, '\0', 'this is not a text file in an encoding that can be read');
  if (text.includes('\uFFFD') && !isValid(bytes, encoding)) {
    const hasUnicode = marked !== undefined || encoding !== 'utf-8' || /[\u0080-\ufffc]/.test(text);
    if (hasUnicode) throw refuse(text, '\uFFFD', `the file is ${encoding.toUpperCase()} except for a character here`);
    encoding = 'windows-1252';
    // Some versions of Node decode Windows-1252 as Latin-1.
    text = (await import('windows-1252')).decode(bytes);
    const unassigned = /[\x80-\x9f]/.exec(text)?.[0];
    if (unassigned) throw refuse(text, unassigned, 'this is neither UTF-8 nor Windows-1252');
  }
  return { text, encoding, hasByteOrderMark: marked !== undefined };
}

/** Not UTF-16, and further from UTF-8 than a few damaged characters would make it. */
export function mayBeCodePage(bytes: Uint8Array): boolean {
  if (isValid(bytes, 'utf-8') || bytes.includes(0) || markedEncoding(bytes)) return false;
  const text = new TextDecoder().decode(bytes);
  const occurrences = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return occurrences(/\uFFFD/g) > occurrences(/[\u0080-\ufffc]/g);
}

function markedEncoding(bytes: Uint8Array): TextEncoding | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** Every format has ASCII punctuation, which in UTF-16 leaves zeros in every other byte. */
function unmarkedEncoding(bytes: Uint8Array): TextEncoding {
  const sample = bytes.subarray(0, SAMPLED_BYTES);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.max(even, odd) <= sample.length / 10) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isValid(bytes: Uint8Array, encoding: TextEncoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The text as bytes, in the encoding that it was read in. */
export async function encodeText({ text, encoding, hasByteOrderMark }: DecodedText): Promise<Uint8Array> {
  if (encoding === 'windows-1252') return Uint8Array.from((await import('windows-1252')).encode(text));
  const marked = hasByteOrderMark ? `\uFEFF${text}` : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(marked);
  const units = new DataView(new ArrayBuffer(2 * marked.length));
  for (let at = 0; at < marked.length; at++) units.setUint16(2 * at, marked.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(units.buffer);
}
