// Opens what a command's arguments name: files, patterns and standard input.
import { existsSync } from 'node:fs';
import { Refusal } from '../../app/operations/refusal';
import type { NamedBytes } from '../../formats/named-bytes';
import { STREAM } from '../../formats/write';
import { printable } from '../../model/words/names';
import { readFile, readStandardInput } from '../node/read-files';
import { keepInput } from './inputs-kept';
import { showStatus } from './status-line';

/** A workbook of this size may take a second. */
const SLOW_BYTES = 300_000;

let isInputRead = false;

export function openFile(path: string, format?: string): NamedBytes | Promise<NamedBytes> {
  keepInput(path);
  if (path !== STREAM) return readFile(path);
  if (isInputRead) throw new Refusal('- is standard input, which can stand for only one file');
  isInputRead = true;
  return readStandardInput(format);
}

/** `format` is that of standard input. */
export async function openFiles(paths: readonly string[], format?: string): Promise<NamedBytes[]> {
  const files: NamedBytes[] = [];
  for (const given of paths) for (const path of await expanded(given)) files.push(await openFile(path, format));
  const slow = files.find(({ bytes }) => bytes.length > SLOW_BYTES);
  if (slow) showStatus(`Reading ${printable(slow.name)}`);
  return files;
}

/** The shells of Windows leave `*.match` to the program. */
async function expanded(path: string): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(path)) return [path];
  const { convertPathToPattern, glob } = await import('tinyglobby');
  // Only * and ? are wild, so that a folder may be called "Match (2027)".
  const pattern = convertPathToPattern(path).replace(/\\([*?])/g, '$1');
  const found = await glob(pattern, { expandDirectories: false, caseSensitiveMatch: process.platform !== 'win32' });
  return found.length > 0 ? found.sort() : [path];
}
