// The arguments and options by which a command gets its market.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { withAddedRules } from '../../app/operations/added-rules';
import { choiceParameter } from '../../app/operations/parameters';
import {
  IMPORTING,
  READING,
  underDefinition,
  type ImportingOptions,
  type ReadingOptions,
} from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import type { NamedBytes } from '../../formats/named-bytes';
import { MARKET_FORMATS, STREAM, type MarketFormat } from '../../formats/write';
import { readEarlierResult, readMarket, readMatching, type ReadOptions } from '../../import/read';
import type { LoadedMarket, Note } from '../../model/input/loaded-market';
import { noteLine } from '../../model/input/problems';
import type { NamedMatching } from '../../model/input/resolve-matching';
import type { EarlierResult } from '../../model/market/earlier';
import { printable } from '../../model/words/names';
import { openFile, openFiles } from './file-input';
import { keepInput } from './inputs-kept';
import { withParameters } from './options';
import { tell } from './output';

export interface MarketOptions extends ReadingOptions, ImportingOptions {
  readonly from?: MarketFormat;
}

export const note: Note = (at, message) => tell(noteLine(at, message));

/** A command whose arguments are a market's files. One that `judges` takes a definition of stability. */
export function marketCommand(
  program: Command,
  name: string,
  summary: string,
  judges = true,
  argument = 'market',
): Command {
  const command = program
    .command(name)
    .summary(summary)
    .argument(`<${argument}...>`, 'a .match, .json or .smp file, or tables or workbooks; - is standard input')
    .hook('preAction', ({ args }) => args.forEach(keepInput));
  const from = choiceParameter('format', 'the format of standard input (default: match)', MARKET_FORMATS);
  const { stability, ...reading } = READING;
  withParameters<Omit<MarketOptions, 'stability'>>(command, { from, ...IMPORTING, ...reading });
  return judges ? withParameters(command, { stability }) : command;
}

export function openMarketFiles(paths: readonly string[], { from }: MarketOptions): Promise<NamedBytes[]> {
  if (from && !paths.includes(STREAM))
    throw new Refusal('--from is the format of standard input; give - as the market');
  for (const path of paths) {
    const rules = path.replace(/-jobs(\.[ct]sv)$/i, '-rules$1');
    if (rules !== path && existsSync(rules) && !paths.some((each) => resolve(each) === resolve(rules)))
      note({ file: rules }, 'this table is not among the files that you gave, so its rules do not count');
  }
  return openFiles(paths, from);
}

export async function readOptionsOf({
  breakTies,
  accept,
  positions,
  couples,
  reading,
  withdraw,
  lastResort,
  fix,
}: MarketOptions): Promise<ReadOptions> {
  const saved = reading && (await (await import('../../import/stored')).readReading(await openFile(reading, 'json')));
  const addRules: ReadOptions['addRules'] = (loaded) =>
    withAddedRules(loaded, { lastResort, fix }, { openEarlier }, (remark) => tell(`note: ${remark}`));
  // A block that no longer fits the market may be the earlier result.
  const keepsOutdated = typeof fix === 'string' && !existsSync(fix);
  return {
    breakTies,
    accept,
    positions,
    couples,
    lastResort,
    withdraw,
    reading: saved || undefined,
    note,
    addRules,
    keepsOutdated,
  };
}

export function tellOfLottery({ notes }: LoadedMarket, { breakTies }: MarketOptions): void {
  if (breakTies !== undefined) tell(`note: ${printable(notes?.join(' ') || 'There were no ties to break.')}`);
}

export async function loadMarket(paths: readonly string[], options: MarketOptions): Promise<LoadedMarket> {
  const files = await openMarketFiles(paths, options);
  const loaded = await readMarket(files, {
    ...(await readOptionsOf(options)),
    ...('closestTo' in options && { keepsOutdated: true }),
  });
  tellOfLottery(loaded, options);
  return underDefinition(loaded, options.stability);
}

export async function openEarlier(path: string, loaded: LoadedMarket): Promise<EarlierResult | undefined> {
  return path === STREAM || existsSync(path) ? readEarlierResult(await openFile(path), loaded, note) : undefined;
}

export async function openMatching(path: string, loaded: LoadedMarket): Promise<NamedMatching | undefined> {
  return path === STREAM || existsSync(path) ? readMatching(await openFile(path), loaded, note) : undefined;
}
