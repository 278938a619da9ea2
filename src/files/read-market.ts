import { extname } from 'node:path';
import { isSuiteAnswer, loadSuiteAnswer } from '../formats/suite/read-answer';
import { loadSuiteMarket } from '../formats/suite/read-market';
import type { Header } from '../formats/tables/header';
import type { Sheet } from '../formats/tables/sheet';
import { decodeText } from '../input/decode';
import type { LoadedMarket, Note } from '../input/loaded-market';
import { noteLine, refusal } from '../input/problems';
import type { NamedMatching } from '../input/resolve-matching';
import { count } from '../wording/english';
import { readBytes } from './read-file';

export interface ReadOptions {
  /** The seed of the lottery that breaks ties in tables. */
  readonly breakTies?: number;
  readonly note: Note;
}

const MOST_NOTES = 100;
const WORKBOOKS = ['.xlsx', '.xlsm', '.xls', '.ods'];
const TABLES = ['.csv', '.tsv', '.tab', ...WORKBOOKS];
const WHOLE_MARKETS = ['.match', '.json', '.smp'];

export function extensionOf(file: string): string {
  return extname(file).toLowerCase();
}

export async function readMarketFiles(files: readonly string[], options: ReadOptions): Promise<LoadedMarket> {
  const loaded = await readAnyFormat(files, options);
  if (loaded.market.personNames.length === 0) options.note({ file: files[0] }, 'this market has no people');
  return loaded;
}

/** Adds every note to `lines`, which so holds those that came before a refusal too. */
export async function readMarketWithNotes(
  files: readonly string[],
  breakTies: number | undefined,
  lines: string[],
): Promise<LoadedMarket> {
  const loaded = await readMarketFiles(files, { breakTies, note: (at, message) => lines.push(noteLine(at, message)) });
  for (const line of loaded.notes ?? []) lines.push(line);
  return loaded;
}

/** Each format's reader is loaded only for its own files. */
async function readAnyFormat(files: readonly string[], { breakTies, note }: ReadOptions): Promise<LoadedMarket> {
  const [file] = files;
  const whole = files.find((each) => WHOLE_MARKETS.includes(extensionOf(each)));
  if (files.length > (whole ? 1 : 2)) {
    throw refusal(
      'unreadable-file',
      { file: files[files.length - 1] },
      'a market is one file, or two tables: applicants, then jobs',
    );
  }
  if (files.length === 2 || TABLES.includes(extensionOf(file))) {
    const [{ findHeader }, { loadTables }] = await Promise.all([
      import('../formats/tables/header'),
      import('../formats/tables/read-market'),
    ]);
    const sheets = [];
    for (const each of files) sheets.push(await readSheets(each, findHeader, note));
    let notes = 0;
    try {
      return loadTables(sheets, (at, message) => ++notes <= MOST_NOTES && note(at, message), breakTies);
    } finally {
      if (notes > MOST_NOTES)
        note({ file }, `${count(notes - MOST_NOTES, 'more note is', 'more notes are')} not shown`);
    }
  }
  const text = await readText(file, note);
  if (extensionOf(file) === '.smp') return loadSuiteMarket(file, text);
  if (extensionOf(file) === '.json') return (await import('../formats/json/read-market')).loadJsonMarket(file, text);
  return (await import('../language/load')).loadMatchText(file, text);
}

/** A matching from a table, a `matching` block, our own JSON, or from an answer of the Stable Matching Suite. */
export async function readMatchingFile(file: string, loaded: LoadedMarket, note: Note): Promise<NamedMatching> {
  const text = TABLES.includes(extensionOf(file)) ? undefined : await readText(file, note);
  if (text !== undefined && extensionOf(file) === '.match')
    return (await import('../language/load')).loadMatchingText(file, text, loaded.market);
  if (text !== undefined && (extensionOf(file) === '.json' || /^\s*\{/.test(text))) {
    return (await import('../formats/json/read-matching')).loadJsonMatching(file, text, loaded.market);
  }
  if (text !== undefined && (extensionOf(file) === '.answer' || isSuiteAnswer(text)))
    return loadSuiteAnswer(file, text, loaded);
  const { findMatchingHeader, loadMatchingTable } = await import('../formats/tables/read-matching');
  return loadMatchingTable(await readSheets(file, findMatchingHeader, note, text), loaded.market, note);
}

async function readText(file: string, note: Note): Promise<string> {
  const { text, encoding } = await decodeText(file, readBytes(file));
  if (encoding === 'windows-1252')
    note({ file }, 'this is not UTF-8, and was read as Windows-1252; check the names that have accents');
  return text;
}

async function readSheets(
  file: string,
  findHeader: (rows: Sheet['rows']) => Header | undefined,
  note: Note,
  text?: string,
): Promise<Sheet[]> {
  if (WORKBOOKS.includes(extensionOf(file)))
    return (await import('../formats/tables/workbook')).parseWorkbook(file, readBytes(file));
  const { parseCsv } = await import('../formats/tables/csv');
  return [parseCsv(file, text ?? (await readText(file, note)), findHeader)];
}
