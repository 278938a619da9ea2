// The library's functions for trying a conjecture: markets as JSON or from a seed, other algorithms, and small examples.
import { FIGURE } from '../../app/operations/figure-options';
import { GENERATING, recipeOf } from '../../app/operations/generating';
import { fieldsOf, readOptions } from '../../app/operations/parameters';
import { Refusal } from '../../app/operations/refusal';
import { ranOf, requireRunnable, run } from '../../app/operations/run';
import { shrink as shrinkOperation, shrunkMarket } from '../../app/operations/shrink';
import { publish } from '../../app/publish/publish';
import type { Result } from '../../app/publish/result';
import { writeJsonMarket, type MarketFile } from '../../formats/json/market-file';
import { loadJsonMarket } from '../../formats/json/read-market';
import { marketText } from '../../formats/write';
import { loadAssignment } from '../../model/input/loaded-market';
import { withoutShortForms } from '../../model/input/short-draft';
import { judge } from '../../model/market/stability';
import type { Assignment } from '../../model/words/assignment';
import { runAlgorithm as runVariant } from '../../paper/algorithms/catalogue';
import { generated } from '../../paper/experiments/generated';
import type { JudgedMatching } from '../../results/json';
import { assignmentOf, forProgram, jsonTextOf, workOf } from './arguments';
import { handleOf, loadedOf, marketUnder, type Market } from './handle';
import type { JudgingOptions, SearchOptions } from './options';

/** What a `.market.json` file holds. */
export type MarketJson = MarketFile & { readonly format: 'matchwright-market'; readonly version: number };

/** Reads a JSON market, given as its value or its text. Throws a `MarketError` if it has errors. */
export function marketFromJson(json: MarketJson | object | string): Market {
  return forProgram(() => {
    const text = typeof json === 'string' ? json : jsonTextOf(json, 'a market');
    return handleOf(loadJsonMarket('market.json', text));
  });
}

/** The market as a plain value, which may be changed and read again. `spellOut` gives each couple's pairs in full. */
export function marketToJson(market: Market, options: { spellOut?: boolean } = {}): MarketJson {
  const loaded = loadedOf(market);
  return JSON.parse(writeJsonMarket(fieldsOf(options).spellOut ? withoutShortForms(loaded) : loaded)) as MarketJson;
}

/** As the flags of the command `generate`. */
export interface GenerateOptions {
  model?: 'residency' | 'uniform' | 'textbook' | 'example-4-3';
  seed?: number;
  people?: number;
  /** The share of people in couples, or √people couples. */
  couples?: number | `${number}%` | 'sqrt';
  preset?: 'psychology' | 'us';
  positions?: number;
  ranks?: number;
  coupleRanks?: number;
  /** Gives each partner an own list of this length. */
  ownLists?: number;
  /** These three are for a textbook market. */
  jobs?: number;
  singles?: number;
  coupleCount?: number;
}

/** Makes the random market that the command `generate` makes from the same options. */
export function generate(options: GenerateOptions = {}): Market {
  return forProgram(() => {
    const made = generated(recipeOf(readOptions(GENERATING, options)));
    return handleOf({ ...made, locate: () => ({ file: 'the generated market' }) });
  });
}

export interface AlgorithmOptions extends JudgingOptions {
  algorithm?: 'pi' | 'gale-shapley' | 'roth-peranson' | 'sequential';
  /** In a market of singles, the side to favour. */
  proposing?: 'jobs' | 'people';
  seed?: number;
  /** Adds the rounds of the PI-Algorithm or of Gale–Shapley. */
  trace?: boolean;
}

export interface AlgorithmRun extends JudgedMatching {
  /** An algorithm goes either in rounds or in steps. */
  rounds?: number;
  steps?: number;
  released?: string[];
  /** Of one that goes in steps. Unless `done`, the matching is the one at which it was stopped. */
  ending?: 'done' | 'loop' | 'gave-up' | 'failed';
  cycle?: { applicant: string; jobs: (string | null)[]; displaced: string[] }[];
  clash?: { applicant: string; job: string; couple: string };
  trace?: object[];
  traceComplete?: boolean;
}

function ran(market: Market, given: AlgorithmOptions): ReturnType<typeof ranOf> {
  const { trace, ...variant } = readOptions(run.parameters, given);
  run.checkUsage?.({ ...variant, trace }, 'json');
  const loaded = marketUnder(market, given);
  requireRunnable(loaded.market, variant);
  return ranOf(loaded, runVariant(loaded.market, variant), trace);
}

/** Runs any of the algorithms, by default the PI-Algorithm, and judges its matching. */
export function runAlgorithm(market: Market, options: AlgorithmOptions = {}): AlgorithmRun {
  const isGiven = ([, value]: [string, unknown]): boolean => value !== undefined;
  return forProgram(
    () => Object.fromEntries(Object.entries(run.json(ran(market, options))).filter(isGiven)) as AlgorithmRun,
  );
}

export interface ShrunkMarket {
  /** Whether the given market has the property; `null` when undecided. Only with `true` is there a market. */
  holds: boolean | null;
  /** Nothing more can go. */
  minimal: boolean;
  market?: Market;
  /** The same as `.match` text. */
  text?: string;
}

/** Removes people, jobs and ranks for as long as the market keeps a property, on a worker thread. */
export function shrink(
  market: Market,
  options: SearchOptions & { keep: 'no-stable' | 'pi-misses' | 'several' },
): Promise<ShrunkMarket> {
  return forProgram(async () => {
    const given = readOptions(shrinkOperation.parameters, options);
    const shrunk = await shrinkOperation.perform(marketUnder(market, options), given, workOf(options));
    const small = shrunkMarket(shrunk);
    return {
      ...(shrinkOperation.json(shrunk) as ShrunkMarket),
      ...(small && { market: handleOf(small), text: marketText(small) }),
    };
  });
}

export interface FigureOptions extends AlgorithmOptions {
  format?: 'svg' | 'latex';
  /** The lattice is that of the matching's class. */
  of?: 'matching' | 'lattice';
  /** A result, or each person's job. Without it, the figure is of the algorithm's matching. */
  matching?: { assignment: Assignment } | Assignment;
}

/** Sets a matching or its lattice as SVG (the default) or as a LaTeX document. */
export function writeFigure(
  market: Market,
  options: FigureOptions = {},
): Promise<{ text: string; warnings: readonly string[] }> {
  return forProgram(async () => {
    const { format = 'svg', of = 'matching' } = readOptions(FIGURE, options);
    const { matching, trace } = fieldsOf(options);
    if (trace && (format !== 'latex' || matching !== undefined))
      throw new Refusal("trace goes with the format 'latex', and with an algorithm's own matching");
    const result = matching === undefined ? run.result!(ran(market, options)) : givenResult(market, matching, options);
    const { bytes, warnings = [] } = await publish(result, { kind: 'figure', name: 'figure', format, of });
    return { text: new TextDecoder().decode(bytes), warnings };
  });
}

function givenResult(market: Market, given: unknown, options: JudgingOptions): Result {
  const loaded = marketUnder(market, options);
  const { assignment } = fieldsOf(given);
  const jobs = assignmentOf(typeof assignment === 'object' && assignment !== null ? assignment : given);
  const judgement = judge(loaded.market, loadAssignment(loaded.market, jobs).matching);
  return { given: loaded, judgement, name: 'result', label: 'Matching', findings: [] };
}
