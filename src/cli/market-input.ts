import type { Command } from 'commander';
import { MAX_SEED } from '../algorithms/random';
import { readMarketFiles } from '../files/read-market';
import type { LoadedMarket, Note } from '../input/loaded-market';
import { noteLine } from '../input/problems';
import { printable } from '../wording/names';
import { wholeNumber } from './options';
import { tell } from './output';

export interface MarketOptions {
  readonly breakTies?: number;
}

export const note: Note = (at, message) => tell(noteLine(at, message));

/** A command whose arguments are a market's files. */
export function marketCommand(program: Command, name: string, summary: string): Command {
  return program
    .command(name)
    .summary(summary)
    .argument('<market...>', 'a .match, .json, .smp or .xlsx file, or two tables: applicants, then jobs')
    .option('--break-ties <seed>', 'break ties in tables by a lottery with this seed', wholeNumber(0, MAX_SEED));
}

export async function loadMarket(files: readonly string[], { breakTies }: MarketOptions): Promise<LoadedMarket> {
  const loaded = await readMarketFiles(files, { breakTies, note });
  if (breakTies !== undefined) tell(`note: ${printable(loaded.notes?.join(' ') || 'There were no ties to break.')}`);
  return loaded;
}
