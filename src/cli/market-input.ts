import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { readMarketFiles, readMatchingFile } from '../files/read-market';
import type { LoadedMarket } from '../input/loaded-market';
import type { NamedMatching } from '../input/resolve-matching';
import { listed } from '../wording/english';
import { spell } from '../wording/names';
import { UsageError } from './output';

export type MarketOptions = object;

/** A command whose arguments are a market's files. */
export function marketCommand(program: Command, name: string, summary: string): Command {
  return program.command(name).summary(summary).argument('<market...>', 'a .match or .smp file');
}

export function loadMarket(files: readonly string[], options: MarketOptions): Promise<LoadedMarket> {
  void options;
  return readMarketFiles(files);
}

/** The matching that `--matching` names: one of the market's own or, failing that, a file. */
export async function chooseMatching(loaded: LoadedMarket, wanted: string): Promise<NamedMatching> {
  const { matchings } = loaded;
  const found = matchings.find(({ name }) => name === wanted.normalize('NFC'));
  if (found) return found;
  if (existsSync(wanted)) return readMatchingFile(wanted, loaded);
  const known = matchings.length === 0 ? 'none' : listed(matchings.map(({ name }) => spell(name)));
  throw new UsageError(`there is no file and no matching named ${spell(wanted)}; the market has ${known}`);
}
