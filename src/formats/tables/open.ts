// Opens files as tables: separated text, workbooks and JSON dictionaries.
import { enforceLimit, MEGABYTE } from '../../model/input/limits';
import type { Note } from '../../model/input/loaded-market';
import { formatOfFile, type NamedBytes } from '../named-bytes';
import { readText } from '../read-text';
import type { ParsedSheet, Sheet } from './sheet';

export const WORKBOOKS = ['xlsx', 'xlsm', 'xls', 'ods'];

/** Every sheet of every file, in order: hidden and empty ones too. Each parser is loaded only for its own files. */
export async function openTables(files: readonly NamedBytes[], note: Note): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const [fileIndex, file] of files.entries()) {
    enforceLimit('megabytes', file.bytes.length / MEGABYTE, { file: file.name });
    for (const sheet of await sheetsOf(file, note)) sheets.push({ ...sheet, fileIndex });
  }
  return sheets;
}

async function sheetsOf(file: NamedBytes, note: Note): Promise<ParsedSheet[]> {
  const format = formatOfFile(file);
  if (WORKBOOKS.includes(format)) return (await import('./workbook')).parseWorkbook(file.name, file.bytes);
  const text = await readText(file, note);
  if (format === 'json' || /^\s*\{\s*"(?:[^"\\\n]|\\.){0,1000}"\s*:/.test(text))
    return (await import('./dictionaries')).parseDictionaries(file.name, text);
  return [(await import('./csv')).parseCsv(file.name, text)];
}
