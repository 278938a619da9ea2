// The library's public functions and types.
import { withAddedRules } from '../../app/operations/added-rules';
import { enumerate as enumerateOperation } from '../../app/operations/enumerate';
import type { Operation } from '../../app/operations/operation';
import { fieldsOf, readOptions } from '../../app/operations/parameters';
import {
  checkAnswers,
  IMPORTING,
  READING,
  type ImportingOptions,
  type ReadingOptions,
} from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import { run } from '../../app/operations/run';
import { solve as solveOperation } from '../../app/operations/solve';
import { namedText, type NamedBytes } from '../../formats/named-bytes';
import type { Answers, Proposal } from '../../import/decision';
import { readMarketWithNotes } from '../../import/read';
import type { Reading } from '../../import/reading';
import { formatMatchText } from '../../language/format';
import { loadMatchText } from '../../language/load';
import { loadAssignment, type LoadedMarket } from '../../model/input/loaded-market';
import { judge } from '../../model/market/stability';
import { recordOf } from '../../model/record/record';
import type { Assignment } from '../../model/words/assignment';
import { runPi as runPiAlgorithm } from '../../paper/algorithms/pi';
import {
  judgementJson,
  piJson,
  type JudgedMatching,
  type MatchingList,
  type PiMatching,
  type SolvedMatching,
} from '../../results/json';
import { readFile } from '../node/read-files';
import { assignmentOf, fileNameOf, filesOf, forProgram, jsonTextOf, textOf, workOf } from './arguments';
import { handleOf, marketUnder, type Market } from './handle';
import type { JudgingOptions, SearchOptions, SolveOptions } from './options';

export { MarketError, type Problem } from '../../model/input/problems';
export type { Assignment } from '../../model/words/assignment';
export type { Coalition, JudgedMatching, MatchingList, PiMatching, SolvedMatching } from '../../results/json';
export type { NamedBytes } from '../../formats/named-bytes';
export type { Decision, Proposal } from '../../import/decision';
export type { Reading } from '../../import/reading';
export type { Explanations } from '../../results/json';
export type { ResultRecord } from '../../model/record/record';
export type { Market } from './handle';
export type { JudgingOptions, SearchOptions, SolveOptions } from './options';
export {
  type AlgorithmOptions,
  type AlgorithmRun,
  type FigureOptions,
  generate,
  type GenerateOptions,
  marketFromJson,
  type MarketJson,
  marketToJson,
  runAlgorithm,
  shrink,
  type ShrunkMarket,
  writeFigure,
} from './research';
export { explain, type ExplainOptions, fingerprint, writeLetters } from './results';

/** Reads `.match` text. Throws a `MarketError`, whose problems name `file`, if it has errors. */
export function parseMarket(text: string, file = 'market.match'): Market {
  return handleOf(loadMatchText(fileNameOf(file), textOf(text)));
}

interface ReadOptions extends JudgingOptions {
  /** The seed of a lottery that makes the lists strict. */
  breakTies?: number;
  /** Ends each single's list, each job's, or both, in `*`. */
  lastResort?: 'applicants' | 'jobs' | 'both';
  /** Fixes everyone who is placed by an earlier result, by each person's earlier job, or by one of the market's matchings. */
  fix?: SolveOptions['closestTo'];
}

interface TableOptions {
  /** Where tables can be read in several ways, take the best guess. Otherwise that is the error `doubtful-reading`. */
  accept?: boolean;
  /** For each job whose table states none. */
  positions?: number | 'auto';
  /** Partners' rows are `pairs`, or own lists with these words, such as `together,alone`. */
  couples?: string | readonly ('together' | 'apart' | 'alone')[];
  /** A reading, or the path of a saved one, to apply with no guessing. */
  reading?: Reading | string;
  /** People who no longer have a row, to take off the jobs' lists. */
  withdraw?: readonly string[];
}

/** Reads a market from its files, as the command line does. Rejects with a `MarketError`. */
export function readMarket(file: string, ...more: (string | (ReadOptions & TableOptions))[]): Promise<Market> {
  return forProgram(async () => {
    if (typeof file !== 'string') throw new Refusal("expected the path of a market's file, as a string");
    const given = more.find((each) => typeof each === 'object') ?? {};
    const { reading } = fieldsOf(given);
    const saved = typeof reading === 'string' ? readFile(reading) : reading === undefined ? undefined : asFile(reading);
    return marketOf([file, ...more.filter((each) => typeof each === 'string')].map(readFile), given, saved);
  });
}

/** Proposes how to read tables or workbooks, from their contents. `answers` are taken as given. */
export function proposeReading(
  files: readonly NamedBytes[],
  options: { answers?: Answers; positions?: number | 'auto' } = {},
): Promise<Proposal> {
  return forProgram(async () => proposalFor(filesOf(files), fieldsOf(options)));
}

async function proposalFor(
  files: readonly NamedBytes[],
  options: Readonly<Record<string, unknown>>,
): Promise<Proposal> {
  const { positions } = readOptions(IMPORTING, { positions: options.positions });
  const answers = Object.fromEntries(
    Object.entries(fieldsOf(options.answers)).map(([id, value]) => [id, String(value)]),
  );
  const [{ openTables }, { proposeReading: propose }] = await Promise.all([
    import('../../formats/tables/open'),
    import('../../import/propose'),
  ]);
  const tables = await openTables(files, () => {});
  const { reading, decisions, misfit } = propose(tables, { answers, positions });
  checkAnswers(answers, tables, decisions);
  return { reading, decisions, ...(misfit && { misfit }) };
}

/** Makes a market of tables as the reading says, with no guessing. Rejects with a `MarketError`. */
export function applyReading(
  files: readonly NamedBytes[],
  reading: Reading,
  options: ReadOptions = {},
): Promise<Market & { readonly account: readonly string[] }> {
  return forProgram(async () => {
    const market = await marketOf(filesOf(files), options, asFile(reading));
    return Object.assign(market, { account: market.account ?? [] });
  });
}

/** So that a program's reading is checked as a saved one is. */
function asFile(reading: unknown): NamedBytes {
  return namedText('reading', jsonTextOf(reading, 'the reading'));
}

async function marketOf(files: readonly NamedBytes[], given: object, saved?: NamedBytes): Promise<Market> {
  const options = readOptions(
    {
      ...READING,
      accept: IMPORTING.accept,
      positions: IMPORTING.positions,
      withdraw: IMPORTING.withdraw,
      couples: IMPORTING.couples,
    },
    given,
  ) as ReadingOptions & Omit<ImportingOptions, 'reading'>;
  const reading = saved && (await (await import('../../import/stored')).readReading(saved));
  const notes: string[] = [];
  const addRules = (loaded: LoadedMarket): Promise<LoadedMarket> => withAddedRules(loaded, options);
  const keepsOutdated = typeof options.fix === 'string';
  return handleOf(await readMarketWithNotes(files, { ...options, reading, addRules, keepsOutdated }, notes), notes);
}

/** Runs the PI-Algorithm, with ties in written order. With a seed, stage two releases jobs in a random order. */
export function runPi(market: Market, options: JudgingOptions & { seed?: number } = {}): PiMatching {
  const [indexed, { seed }] = [marketUnder(market, options).market, fieldsOf(options)];
  const result = runPiAlgorithm(indexed, readOptions(run.parameters, { seed }).seed);
  return piJson(judge(indexed, result.matching), result);
}

async function perform<Options, Outcome, Json extends object>(
  operation: Operation<Options, Outcome, Json>,
  market: Market,
  given: SearchOptions,
): Promise<Json> {
  const options = readOptions(operation.parameters, given);
  const loaded = marketUnder(market, given);
  const outcome = await operation.perform(loaded, options, workOf(given));
  const result = operation.result?.(outcome);
  return { ...operation.json(outcome), ...(result && { record: recordOf(result) }) };
}

/** Finds a stable matching or proves that none exists, on a worker thread. Goals go from the most important down. */
export function solve(market: Market, options: SolveOptions = {}): Promise<SolvedMatching> {
  return forProgram(() => perform(solveOperation, market, options));
}

/** Lists the stable, or semi-stable, matchings, at most `limit` of them (1,000 unless given). */
export function enumerate(
  market: Market,
  options: SearchOptions & { limit?: number; semiStable?: boolean } = {},
): Promise<MatchingList> {
  return forProgram(() => perform(enumerateOperation, market, options));
}

/** Judges a matching. Whoever it omits is unmatched. Throws a `MarketError` for an unknown name or overfull job. */
export function checkMatching(market: Market, assignment: Assignment, options: JudgingOptions = {}): JudgedMatching {
  const indexed = marketUnder(market, options).market;
  return judgementJson(judge(indexed, loadAssignment(indexed, assignmentOf(assignment)).matching));
}

/** Lays out `.match` text. Throws a `MarketError` if it does not parse. */
export function formatMarket(text: string, file = 'market.match'): string {
  return formatMatchText(fileNameOf(file), textOf(text));
}
