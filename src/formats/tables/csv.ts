// Reads and writes CSV and TSV.
import Papa from 'papaparse';
import { enforceLimit, LIMITS } from '../../model/input/limits';
import type { TypedCell } from '../../model/input/loaded-market';
import { refusal } from '../../model/input/problems';
import { unicodeEscape } from '../../model/words/names';
import { extensionOf } from '../named-bytes';
import { guarded } from './cells';
import { Grid, hashWith } from './grid';
import { separatorOf } from './separator';
import { placeIn, type ParsedSheet } from './sheet';
import { isSpaced, withoutColons } from './typed-lists';

const NEWLINE = 10;

export function parseCsv(file: string, raw: string): ParsedSheet {
  if (!isSpaced(raw)) return parseSeparated(file, raw);
  const rows = parseSeparated(file, raw.replace(/^ +|(?<= ) +/gm, ''), ' ').rows;
  return { file, rows, wholeLines: new Grid(raw.split(/\r\n?|\n/).map((line) => [line])) };
}

function parseSeparated(file: string, raw: string, known?: string): ParsedSheet {
  let text = raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
  // Copied from a chat or a page of Markdown.
  if (text.startsWith('```')) text = text.replace(/^```\w*$/gm, '');
  // Excel's way to name the separator. Its line stays, empty, so that rows keep their numbers.
  const declared = /^"?sep=([^\n"])"?(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = declared?.[1] ?? known ?? separatorOf(text);
  if (!declared && extensionOf(file) !== 'csv') text = withoutColons(text, separator);

  if (text.length > LIMITS.rows) enforceLimit('rows', occurrences(text, '\n'), { file });
  if (text.length > LIMITS.cells)
    enforceLimit('cells', occurrences(text, '\n') + occurrences(text, separator), { file });
  if (!/["\ufeff]/.test(text)) return { file, rows: splitUnquoted(file, text, separator) };
  const { rows, faultyRow: row } = parse(file, text, separator);
  if (row === undefined) return { file, rows };
  const column = Math.max(
    0,
    rows.row(row).findIndex((cell) => /["\n]/.test(cell)),
  );
  const cause = 'a quote is not closed, or text follows it; inside a quoted cell, a quote is written twice';
  throw refusal('syntax-error', placeIn({ file }, row, column), cause);
}

/** Without quotes there is nothing to parse, and a million rows need no string for each cell. */
function splitUnquoted(file: string, text: string, separator: string): Grid {
  const rows = new Grid();
  if (text === '') return rows;
  const between = separator.charCodeAt(0);
  let columns = 0;
  for (let at = 0; at <= text.length; at++) {
    const from = at;
    let hash = 0;
    let code = NEWLINE;
    while (at < text.length && (code = text.charCodeAt(at)) !== between && code !== NEWLINE) {
      hash = hashWith(hash, code);
      at++;
    }
    rows.addCell(text, from, at, hash);
    if (++columns > LIMITS.columns) enforceLimit('columns', columns, placeIn({ file }, rows.length));
    if (code === between) continue;
    rows.endRow();
    columns = 0;
  }
  return rows;
}

/** Up to and including the first faulty row. */
function parse(file: string, text: string, delimiter: string): { rows: Grid; faultyRow?: number } {
  const rows = new Grid();
  let faultyRow: number | undefined;
  Papa.parse<string[]>(withoutSpaceAroundQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors }, parser) {
      if (data.length > LIMITS.columns) enforceLimit('columns', data.length, placeIn({ file }, rows.length));
      rows.add(data);
      if (errors.length === 0) return;
      faultyRow = rows.length - 1;
      parser.abort();
    },
  });
  return { rows, faultyRow };
}

/** People type `a, "b, c"`, where the standard allows no space before the quote. */
function withoutSpaceAroundQuotes(text: string, separator: string): string {
  if (separator === ' ' || !/[ \u00a0]"|"[ \u00a0]/.test(text)) return text;
  const edge = `[\\n${unicodeEscape(separator)}]`;
  return text.replace(new RegExp(`(^|${edge})[ \\u00a0]*("[^"]*(?:""[^"]*)*")[ \\u00a0]*`, 'g'), '$1$2');
}

function occurrences(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

export type Row = readonly (string | number | TypedCell)[];

function csvCell(cell: Row[number]): string | number {
  if (typeof cell === 'object') return typeof cell.value === 'number' ? cell.text : guarded(cell.text);
  return typeof cell === 'string' ? guarded(cell) : cell;
}

/** With no text that a spreadsheet would run as a formula. */
export function writeGuardedCsv(rows: readonly Row[], delimiter: string): string {
  return writeCsv(
    rows.map((row) => row.map(csvCell)),
    delimiter,
  );
}

/** Cells with any separator are quoted, so that no spreadsheet splits one and finds a formula in it. */
export function writeCsv(rows: readonly (readonly (string | number)[])[], delimiter = ','): string {
  const quotes = (cell: unknown): boolean => /[,;\t|]/.test(String(cell));
  return `${Papa.unparse([...rows], { delimiter, newline: '\n', quotes })}\n`;
}

/** Without a byte-order mark, Excel reads a UTF-8 file in the local code page. */
export function markedForExcel(text: string): string {
  return /[\u0080-\uffff]/.test(text) ? `\uFEFF${text}` : text;
}
