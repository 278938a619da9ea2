// Reads a market or a matching from named bytes, with the reader that their format needs.
import { enforceLimit, MEGABYTE } from '../input/limits';
import type { LoadedMarket, Note } from '../input/loaded-market';
import { noteLine, refusal } from '../input/problems';
import type { NamedMatching } from '../input/resolve-matching';
import { withLottery } from '../input/with-lottery';
import { type Stability, withStability } from '../market/market';
import { count } from '../wording/english';
import { isGlasgow } from './glasgow/recognise';
import { formatOfFile, type NamedBytes } from './named-bytes';
import type { Answers } from './reading/decision';
import type { Reading } from './reading/reading';
import { readText } from './read-text';
import { isSuiteAnswer, loadSuiteAnswer } from './suite/read-answer';
import { loadSuiteMarket } from './suite/read-market';
import { openTables, WORKBOOKS } from './tables/open';

export interface ReadOptions {
  /** The seed of the lottery that breaks ties. */
  readonly breakTies?: number;
  readonly stability?: Stability;
  /** Takes the best guess wherever the reading of tables is in doubt. */
  readonly accept?: boolean;
  /** For each job in a table that states none. */
  readonly positions?: number;
  /** Applied with no guessing. */
  readonly reading?: Reading;
  readonly answers?: Answers;
  readonly note: Note;
}

const MOST_NOTES = 100;
const TABLES = ['csv', 'tsv', 'tab', ...WORKBOOKS];
const WHOLE_MARKETS = ['match', 'json', 'smp'];

export async function readMarket(files: readonly NamedBytes[], options: ReadOptions): Promise<LoadedMarket> {
  const whole = { file: files[0].name };
  for (const { name, bytes } of files) enforceLimit('megabytes', bytes.length / MEGABYTE, { file: name });
  let notes = 0;
  const note: Note = (at, message) => ++notes <= MOST_NOTES && options.note(at, message);
  try {
    const read = options.reading
      ? (await import('./reading/apply')).applyReading(await openTables(files, note), options.reading, note)
      : await readAnyFormat(files, note);
    const loaded = { ...read, market: withStability(read.market, options.stability) };
    if (loaded.market.personNames.length === 0) options.note(whole, 'this market has no people');
    if (options.breakTies !== undefined) return withLottery(loaded, options.breakTies);
    noteEqualRanks(loaded, options.note);
    return loaded;
  } finally {
    if (notes > MOST_NOTES)
      options.note(whole, `${count(notes - MOST_NOTES, 'more note is', 'more notes are')} not shown`);
  }
}

/** One line, however many lists have ties. */
function noteEqualRanks({ equalRanks }: LoadedMarket, note: Note): void {
  if (!equalRanks?.lists) return;
  const [{ at, message, code }] = equalRanks.warnings;
  const more =
    equalRanks.lists > 1 ? `, and ${count(equalRanks.lists - 1, 'more list has', 'more lists have')} ties` : '';
  note(at, `${message}${more}; equal ranks count as equally good [${code}]`);
}

/** Adds every note to `lines`, which so holds those that came before a refusal too. */
export async function readMarketWithNotes(
  files: readonly NamedBytes[],
  options: Omit<ReadOptions, 'note'>,
  lines: string[],
): Promise<LoadedMarket> {
  const loaded = await readMarket(files, { ...options, note: (at, message) => lines.push(noteLine(at, message)) });
  for (const line of loaded.notes ?? []) lines.push(line);
  return loaded;
}

/** Each format's reader is loaded only for its own files. */
async function readAnyFormat(files: readonly NamedBytes[], note: Note): Promise<LoadedMarket> {
  const [file] = files;
  const format = formatOfFile(file);
  if (files.length > (files.some((each) => WHOLE_MARKETS.includes(formatOfFile(each))) ? 1 : 2)) {
    const last = { file: files[files.length - 1].name };
    throw refusal('unreadable-file', last, 'a market is one file, or two tables: applicants, then jobs');
  }
  if (files.length === 1 && isGlasgow(file.bytes))
    return (await import('./glasgow/read-market')).loadGlasgowMarket(file.name, await readText(file, note));
  if (files.length === 2 || TABLES.includes(format)) {
    const { loadTables } = await import('./tables/read-market');
    const sheets = await openTables(files, note);
    return loadTables(
      files.map((_, index) => sheets.filter(({ fileIndex }) => fileIndex === index)),
      note,
    );
  }
  const text = await readText(file, note);
  if (format === 'smp') return loadSuiteMarket(file.name, text, note);
  if (format === 'json') return (await import('./json/read-market')).loadJsonMarket(file.name, text);
  return (await import('../language/load')).loadMatchText(file.name, text);
}

/** A matching from a table, a `matching` block, our own JSON, or from an answer of the Stable Matching Suite. */
export async function readMatching(file: NamedBytes, loaded: LoadedMarket, note: Note): Promise<NamedMatching> {
  const format = formatOfFile(file);
  const text = TABLES.includes(format) ? undefined : await readText(file, note);
  if (text !== undefined) {
    if (format === 'match') return (await import('../language/load')).loadMatchingText(file.name, text, loaded.market);
    if (format === 'json' || /^\s*\{/.test(text))
      return (await import('./json/read-matching')).loadJsonMatching(file.name, text, loaded.market);
    if (format === 'answer' || isSuiteAnswer(text)) return loadSuiteAnswer(file.name, text, loaded, note);
  }
  const { loadMatchingTable } = await import('./tables/read-matching');
  return loadMatchingTable(await openTables([file], text === undefined ? note : () => {}), loaded.market, note);
}
