// Tells a saved reading and an earlier result from a market's files, since the page has one place for all of them.
import { isRecord, parseJson } from '../../../formats/json/document';
import { formatOfFile, type NamedBytes } from '../../../formats/named-bytes';
import { readText } from '../../../formats/read-text';
import { RESULT_TITLES } from '../../../formats/tables/cells';
import { openTables, WORKBOOKS } from '../../../formats/tables/open';
import { READING_FORMAT } from '../../../import/reading';
import { MarketError } from '../../../model/input/problems';
import { DECLARATION_KEYWORDS } from '../../../model/words/vocabulary';
/** `ownTable` is a table of applicants with a result added, which may serve as both. */
export type FileKind = 'market' | 'reading' | 'result' | 'ownTable';

const RESULT_HEADER = /^person,job(,choice(,partner)?)?$/i;
const LIST_KEYWORDS = DECLARATION_KEYWORDS.filter((keyword) => keyword !== 'matching' && keyword !== 'group');
const LIST_HEAD = new RegExp(String.raw`^\s*(${LIST_KEYWORDS.join('|')})\b[^{}]*:`, 'm');
const ROWS_ABOVE_TITLES = 30;
const quietly = (): void => {};

/** A file that cannot be opened counts as a market's, whose reader then says what is wrong. */
export async function kindOf(file: NamedBytes): Promise<FileKind> {
  const format = formatOfFile(file);
  if (format === 'answer') return 'result';
  if (format === 'smp') return 'market';
  try {
    if (WORKBOOKS.includes(format)) return await kindOfTable(file);
    const text = await readText(file, quietly);
    if (/^\s*\{/.test(text)) return kindOfJson(file.name, text);
    if (/^\s*matching\b.*\{/m.test(text)) return LIST_HEAD.test(text) ? 'market' : 'result';
    if (format === 'match') return 'market';
    return await kindOfTable({
      name: file.name,
      bytes: new TextEncoder().encode(text.split('\n', ROWS_ABOVE_TITLES).join('\n')),
    });
  } catch (error) {
    if (error instanceof MarketError) return 'market';
    throw error;
  }
}

function kindOfJson(name: string, text: string): FileKind {
  // A faulty reading is still one.
  if (new RegExp(`"format"\\s*:\\s*"${READING_FORMAT}"`).test(text)) return 'reading';
  if (!text.includes('"assignment"')) return 'market';
  const { value } = parseJson(name, text);
  return isRecord(value) && isRecord(value.assignment) ? 'result' : 'market';
}

async function kindOfTable(file: NamedBytes): Promise<FileKind> {
  const [sheet] = await openTables([file], quietly);
  const rows = sheet?.rows.filledRows(ROWS_ABOVE_TITLES).map((row) => sheet.rows.row(row)) ?? [];
  if (RESULT_HEADER.test(rows[0]?.filter((cell) => cell !== '').join() ?? '')) return 'result';
  return rows.some((cells) => cells.includes(RESULT_TITLES.job)) ? 'ownTable' : 'market';
}
