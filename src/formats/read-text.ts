// Gives a file's text, and says so if its encoding was a guess.
import { decodeText, mayBeCodePage } from '../model/input/decode';
import type { Note } from '../model/input/loaded-market';
import { capitalized } from '../model/words/english';
import type { NamedBytes } from './named-bytes';

export async function readText({ name, bytes }: NamedBytes, note: Note): Promise<string> {
  const { text, encoding } = await decodeText(name, bytes);
  if (encoding === 'windows-1252')
    note({ file: name }, 'this is not UTF-8, and was read as Windows-1252; check the names that have accents');
  return text;
}

/** A spreadsheet saves a table in the code page of its country. */
export async function readTableText(file: NamedBytes, note: Note): Promise<string> {
  const { name, bytes } = file;
  const decoded = await decodeText(name, bytes).catch(() => undefined);
  if (decoded && decoded.encoding !== 'windows-1252') return decoded.text;
  const label = mayBeCodePage(bytes) && (await import('./tables/code-pages')).otherCodePage(bytes);
  const text = label && new TextDecoder(label).decode(bytes);
  if (!text || text.includes('\uFFFD')) return readText(file, note);
  const shown = label.startsWith('windows') ? capitalized(label) : label.toUpperCase();
  note({ file: name }, `this is not UTF-8, and was read as ${shown}; check the names`);
  return text;
}
