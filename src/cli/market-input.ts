import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { MAX_SEED } from '../algorithms/random';
import { readMarketFiles, readMatchingFile } from '../files/read-market';
import type { LoadedMarket, Note } from '../input/loaded-market';
import { noteLine } from '../input/problems';
import type { NamedMatching } from '../input/resolve-matching';
import { listed } from '../wording/english';
import { printable, spell } from '../wording/names';
import { wholeNumber } from './options';
import { tell, UsageError } from './output';

export interface MarketOptions {
  readonly breakTies?: number;
}

const note: Note = (at, message) => tell(noteLine(at, message));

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

/** The matching that `--matching` names: one of the market's own or, failing that, a file. */
export async function chooseMatching(loaded: LoadedMarket, wanted: string): Promise<NamedMatching> {
  const { matchings } = loaded;
  const found = matchings.find(({ name }) => name === wanted.normalize('NFC'));
  if (found) return found;
  if (existsSync(wanted)) return readMatchingFile(wanted, loaded, note);
  const known = matchings.length === 0 ? 'none' : listed(matchings.map(({ name }) => spell(name)));
  throw new UsageError(`there is no file and no matching named ${spell(wanted)}; the market has ${known}`);
}
