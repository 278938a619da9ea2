// Opens files as tables: separated text, workbooks and JSON dictionaries.
import { enforceLimit, MEGABYTE } from '../../model/input/limits';
import type { Note } from '../../model/input/loaded-market';
import { extensionOf, formatOfFile, type NamedBytes } from '../named-bytes';
import { readTableText } from '../read-text';
import { isZip, refuseForeignFile } from '../signatures';
import type { Grid } from './grid';
import { isPrefLib } from './recognise';
import type { ParsedSheet, Sheet } from './sheet';

export const WORKBOOKS = ['xlsx', 'xlsm', 'xls', 'ods'];

const MARKUP = '<'.charCodeAt(0);

/** Every sheet of every file, in order: hidden and empty ones too. Each parser is loaded only for its own files. */
export async function openTables(files: readonly NamedBytes[], note: Note): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const [fileIndex, file] of files.entries()) {
    enforceLimit('megabytes', file.bytes.length / MEGABYTE, { file: file.name });
    for (const sheet of await sheetsOf(file, note)) sheets.push({ ...sheet, fileIndex });
  }
  return sheets.map((sheet) =>
    sheet.wholeLines && areNamed(sheet.wholeLines, sheets) ? { ...sheet, rows: sheet.wholeLines } : sheet,
  );
}

const ROWS_COMPARED = 300;

/** "Ward 2" is a job with two positions, unless another table has it as a name. */
function areNamed(lines: Grid, sheets: readonly Sheet[]): boolean {
  const cells = sheets
    .flatMap(({ rows, wholeLines }) =>
      wholeLines ? [] : rows.filledRows(ROWS_COMPARED).map((row) => rows.row(row).join('\n')),
    )
    .join('\n');
  return lines.filledRows(ROWS_COMPARED).some((row) => cells.includes(lines.cell(row, 0).trim()));
}

async function sheetsOf(file: NamedBytes, note: Note, isPacked = false): Promise<ParsedSheet[]> {
  refuseForeignFile(file);
  const format = formatOfFile(file);
  const packed = isZip(file.bytes) && !WORKBOOKS.includes(format) && (await import('./download')).packedTables(file);
  if (packed && !isPacked) return sheetsOfDownload(file, packed, note);
  // Some tools call their separated text .xls.
  if (isZip(file.bytes) || (WORKBOOKS.includes(format) && (format !== 'xls' || file.bytes[0] === MARKUP)))
    return (await import('./workbook')).parseWorkbook(file.name, file.bytes);
  const text = await readTableText(file, note);
  if (isPrefLib(text, format)) return (await import('./preflib')).parsePrefLib(file.name, text);
  if (format === 'json' || /^\s*\{\s*"(?:[^"\\\n]|\\.){0,1000}"\s*:/.test(text))
    return (await import('./dictionaries')).parseDictionaries(file.name, text);
  return [(await import('./csv')).parseCsv(file.name, text)];
}

/** Of several files in one archive, each is a sheet with that file's name. */
async function sheetsOfDownload(file: NamedBytes, packed: readonly NamedBytes[], note: Note): Promise<ParsedSheet[]> {
  const sheets: ParsedSheet[] = [];
  for (const { name, bytes } of packed) {
    for (const sheet of await sheetsOf({ name: file.name, bytes, format: extensionOf(name) }, note, true))
      sheets.push(packed.length === 1 ? sheet : { ...sheet, name: [name, sheet.name ?? []].flat().join('/') });
  }
  return sheets;
}
