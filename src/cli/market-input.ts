// The arguments and options by which a command gets its market.
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { readMarket, readMatching } from '../formats/read';
import { MARKET_FORMATS, type MarketFormat, STREAM } from '../formats/write';
import type { LoadedMarket, Note } from '../input/loaded-market';
import { noteLine } from '../input/problems';
import type { NamedMatching } from '../input/resolve-matching';
import { choiceParameter } from '../operations/parameters';
import { asRead, type MarketAsRead, READING, type ReadingOptions } from '../operations/reading';
import { Refusal } from '../operations/refusal';
import { printable } from '../wording/names';
import { openFile, openFiles } from './file-input';
import { withParameters } from './options';
import { tell } from './output';

export interface MarketOptions extends ReadingOptions {
  readonly from?: MarketFormat;
}

export const note: Note = (at, message) => tell(noteLine(at, message));

/** A command whose arguments are a market's files. One that `judges` takes a definition of stability. */
export function marketCommand(program: Command, name: string, summary: string, judges = true): Command {
  const command = program
    .command(name)
    .summary(summary)
    .argument('<market...>', 'a .match, .json, .smp or .xlsx file, or two tables; - is standard input');
  const from = choiceParameter('format', 'the format of standard input (default: match)', MARKET_FORMATS);
  const { stability, ...reading } = READING;
  withParameters<Omit<MarketOptions, 'stability'>>(command, { from, ...reading });
  return judges ? withParameters(command, { stability }) : command;
}

export async function loadMarket(paths: readonly string[], options: MarketOptions): Promise<MarketAsRead> {
  const { from, breakTies } = options;
  if (from && !paths.includes(STREAM))
    throw new Refusal('--from is the format of standard input; give - as the market');
  const loaded = await readMarket(await openFiles(paths, from), { breakTies, note });
  if (breakTies !== undefined) tell(`note: ${printable(loaded.notes?.join(' ') || 'There were no ties to break.')}`);
  return asRead(loaded, options);
}

export async function openMatching(path: string, loaded: LoadedMarket): Promise<NamedMatching | undefined> {
  return path === STREAM || existsSync(path) ? readMatching(await openFile(path), loaded, note) : undefined;
}
