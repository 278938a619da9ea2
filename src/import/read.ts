// Reads a market or a matching from named bytes, with the reader that their format needs.
import { isGlasgow } from '../formats/glasgow/recognise';
import { formatOfFile, type NamedBytes } from '../formats/named-bytes';
import { readTableText, readText } from '../formats/read-text';
import { isZip, refuseForeignFile } from '../formats/signatures';
import { isSuiteAnswer, loadSuiteAnswer } from '../formats/suite/read-answer';
import { loadSuiteMarket } from '../formats/suite/read-market';
import { openTables, WORKBOOKS } from '../formats/tables/open';
import { isDictionaries, isPrefLib, isSeparatedText } from '../formats/tables/recognise';
import { asEarlier, earlierResult } from '../model/input/earlier-result';
import { enforceLimit, MEGABYTE } from '../model/input/limits';
import { OutdatedMatching, type LoadedMarket, type Note } from '../model/input/loaded-market';
import { MarketError, noteLine, refusal } from '../model/input/problems';
import type { NamedMatching } from '../model/input/resolve-matching';
import { withLottery } from '../model/lottery/with-lottery';
import type { EarlierResult } from '../model/market/earlier';
import { withStability, type Stability } from '../model/market/market';
import type { StoredRecord } from '../model/record/record';
import { explainedMisfit } from '../model/record/record-findings';
import { leftOutAtTop, recordInComments } from '../model/record/record-lines';
import { count } from '../model/words/english';
import { plain } from '../model/words/marks';
import type { TableOptions } from './read-tables';
import { MOST_FILES } from './reading';
import { recordInJson, recordInSheets, withBlockRecords } from './results/stored-record';
import { isSavedMatch } from './saved/recognise';

export interface ReadOptions extends TableOptions {
  /** The seed of the lottery that breaks ties. */
  readonly breakTies?: number;
  readonly stability?: Stability;
  /** Applied before the lottery. */
  readonly addRules?: (loaded: LoadedMarket) => Promise<LoadedMarket>;
  readonly note: Note;
}

const MOST_NOTES = 100;
const TABLES = ['csv', 'tsv', 'tab', ...WORKBOOKS];
const WHOLE_MARKETS = ['match', 'smp'];

export async function readMarket(files: readonly NamedBytes[], options: ReadOptions): Promise<LoadedMarket> {
  const whole = { file: files[0].name };
  for (const { name, bytes } of files) enforceLimit('megabytes', bytes.length / MEGABYTE, { file: name });
  let notes = 0;
  const note: Note = (at, message) => ++notes <= MOST_NOTES && options.note(at, message);
  try {
    const written = await readAnyFormat(files, options, note);
    const read = (await options.addRules?.(written)) ?? written;
    noteRepeats(read, note);
    const loaded = { ...read, market: withStability(read.market, options.stability ?? read.market.stability) };
    if (loaded.market.personNames.length === 0) options.note(whole, 'this market has no people');
    if (options.breakTies !== undefined) return withLottery(loaded, options.breakTies);
    noteEqualRanks(loaded, options.note);
    return loaded;
  } finally {
    if (notes > MOST_NOTES)
      options.note(whole, `${count(notes - MOST_NOTES, 'more note is', 'more notes are')} not shown`);
  }
}

function noteRepeats({ equalRanks }: LoadedMarket, note: Note): void {
  for (const { at, message, code } of equalRanks?.warnings ?? [])
    if (code === 'repeated-choice') note(at, `${message} [${code}]`);
}

/** One line, however many lists have ties. */
function noteEqualRanks({ equalRanks }: LoadedMarket, note: Note): void {
  if (!equalRanks?.lists) return;
  const [{ at, message, code }] = equalRanks.warnings.filter((each) => each.code === 'tie');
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

/** Whether files are tables, which have a reading, and not a whole market. Refuses a set that is neither. */
export async function areTables(files: readonly NamedBytes[]): Promise<boolean> {
  const saved = files.find(isSavedMatch);
  if (saved && files.length > 1)
    throw refusal('unreadable-file', { file: saved.name }, 'a saved match holds its own tables, so give it alone');
  if (files.length === 1) return !saved && isTable(files[0]);
  let hasWhole = files.some((file) => WHOLE_MARKETS.includes(formatOfFile(file)));
  for (const file of files) hasWhole ||= formatOfFile(file) === 'json' && !(await isTable(file));
  if (!hasWhole && files.length <= MOST_FILES) return true;
  const last = { file: files[files.length - 1].name };
  throw refusal('unreadable-file', last, `a market is one file, or up to ${MOST_FILES} files of tables`);
}

async function isTable(file: NamedBytes): Promise<boolean> {
  const format = formatOfFile(file);
  refuseForeignFile(file);
  if (WHOLE_MARKETS.includes(format) || isGlasgow(file.bytes)) return false;
  if (TABLES.includes(format) || isZip(file.bytes)) return true;
  const text = await readTableText(file, () => {});
  return (
    isDictionaries(text) ||
    isPrefLib(text, format) ||
    (format !== 'json' && !/^\s*\{/.test(text) && isSeparatedText(text))
  );
}

/** Each format's reader is loaded only for its own files. */
async function readAnyFormat(files: readonly NamedBytes[], options: TableOptions, note: Note): Promise<LoadedMarket> {
  if (await areTables(files)) return (await import('./read-tables')).readTables(files, options, note);
  const [file] = files;
  if (isSavedMatch(file))
    return (await import('./saved/saved-market')).readSavedMarket(file, options, (inner, own, isSeen) =>
      readAnyFormat(inner, own, isSeen ? () => {} : note),
    );
  const { corrections = [], keepsOutdated } = options;
  const whole = await readWholeMarket(file, options, note);
  if (corrections.length === 0) return whole;
  const { correctedMarket } = await import('./corrections/apply-corrections');
  return correctedMarket(whole, corrections, { whole: { file: file.name }, note, keepsOutdated });
}

async function readWholeMarket(file: NamedBytes, options: TableOptions, note: Note): Promise<LoadedMarket> {
  const format = formatOfFile(file);
  if (options.reading || options.positions !== undefined)
    note(
      { file: file.name },
      'this is a whole market; a reading and a number of positions are only for tables, and are not used',
    );
  if (options.couples)
    note(
      { file: file.name },
      "this is a whole market, whose couples have their lists; how to read partners' rows is only for tables, and is not used",
    );
  if (options.withdraw?.length)
    throw refusal(
      'unreadable-file',
      { file: file.name },
      'people can be withdrawn only from tables; take them out of this file',
    );
  if (isGlasgow(file.bytes))
    return (await import('../formats/glasgow/read-market')).loadGlasgowMarket(file.name, await readText(file, note));
  const text = await readText(file, note);
  if (format === 'smp') return loadSuiteMarket(file.name, text, note);
  if (format === 'json')
    return (await import('../formats/json/read-market')).loadJsonMarket(file.name, text, options.keepsOutdated);
  if (/^\s*\{\s*"/.test(text)) {
    const advice = file.name.endsWith('.match')
      ? 'give the file the extension .json'
      : 'on standard input, add --from json';
    throw refusal(
      'syntax-error',
      { file: file.name, line: 1, column: 1 },
      `this is JSON, and was read as .match text; ${advice}`,
    );
  }
  const { readMatchText } = await import('../language/load-slices');
  return {
    ...withBlockRecords(await readMatchText(file.name, text, options.keepsOutdated), text),
    leftOut: leftOutAtTop(text),
  };
}

/** The same as `readMatching`, though people and jobs may have come, gone or shrunk since. */
export async function readEarlierResult(file: NamedBytes, loaded: LoadedMarket, note: Note): Promise<EarlierResult> {
  const { record, load } = await openResult(file, loaded, note, true);
  try {
    return { ...asEarlier(await load()), name: file.name, record };
  } catch (error) {
    if (!(error instanceof OutdatedMatching)) throw error;
    const earlier = earlierResult(loaded, { ...error.draft, name: file.name }, record);
    for (const remark of earlier.remarks ?? []) note({ file: file.name }, plain(remark));
    return earlier;
  }
}

/** A matching from a table, a `matching` block, our own JSON, or from an answer of the Stable Matching Suite. */
export async function readMatching(file: NamedBytes, loaded: LoadedMarket, note: Note): Promise<NamedMatching> {
  const { record, load } = await openResult(file, loaded, note);
  try {
    return { ...(await load()), ...(record && { record }) };
  } catch (error) {
    throw error instanceof MarketError ? explainedMisfit(error, record, loaded, { file: file.name }) : error;
  }
}

/** The record comes first, since it tells why a matching no longer fits. */
async function openResult(
  file: NamedBytes,
  loaded: LoadedMarket,
  note: Note,
  isEarlier = false,
): Promise<{ record?: StoredRecord; load: () => NamedMatching | Promise<NamedMatching> }> {
  if (isSavedMatch(file)) file = (await import('./saved/saved-market')).resultFileOf(file);
  const [{ name }, { market }, format] = [file, loaded, formatOfFile(file)];
  const text = TABLES.includes(format) ? undefined : await readText(file, note);
  if (text !== undefined) {
    if (format === 'match') {
      const { readMatchingText } = await import('../language/load-slices');
      return { record: recordInComments(text.split('\n')), load: () => readMatchingText(name, text, market) };
    }
    if (format === 'json' || /^\s*\{/.test(text)) {
      const { loadJsonMatching } = await import('../formats/json/read-matching');
      return { record: recordInJson(text), load: () => loadJsonMatching(name, text, market) };
    }
    if (format === 'answer' || isSuiteAnswer(text)) return { load: () => loadSuiteAnswer(name, text, loaded, note) };
  }
  const { loadMatchingTable } = await import('./results/read-matching');
  const sheets = await openTables([file], text === undefined ? note : () => {});
  return { record: recordInSheets(sheets), load: () => loadMatchingTable(sheets, market, note, isEarlier) };
}
