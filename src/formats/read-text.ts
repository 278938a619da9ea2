// Gives a file's text, and says so if its encoding was a guess.
import { decodeText } from '../model/input/decode';
import type { Note } from '../model/input/loaded-market';
import type { NamedBytes } from './named-bytes';

export async function readText({ name, bytes }: NamedBytes, note: Note): Promise<string> {
  const { text, encoding } = await decodeText(name, bytes);
  if (encoding === 'windows-1252')
    note({ file: name }, 'this is not UTF-8, and was read as Windows-1252; check the names that have accents');
  return text;
}
