import { type Command, Option } from 'commander';
import type { LoadedMarket } from '../input/loaded-market';
import { matchingDraft } from '../input/to-draft';
import { printMatching, unusedName } from '../language/print';
import type { Judgement } from '../market/stability';
import { deliver, type FileOutputOptions, withFileOutput } from './file-output';
import { jsonOption } from './options';
import { jsonText, tell } from './output';

export interface MatchingOutputOptions extends FileOutputOptions {
  readonly json?: true;
  readonly format?: 'table' | 'match';
}

export function withMatchingOutput(command: Command): Command {
  const format = new Option('--format <format>', 'a table to read (the default), or a matching block')
    .choices(['table', 'match'])
    .conflicts('json');
  return withFileOutput(command.addOption(format).addOption(jsonOption()));
}

export interface MatchingOutput {
  readonly judgement: Judgement;
  /** The name of the block that `--format match` prints. */
  readonly name: string;
  /** The verdict, for formats that have no place for it. */
  readonly summary: string;
  readonly lines: () => string[];
  readonly json: () => object;
}

export function outputMatching(
  loaded: LoadedMarket,
  output: MatchingOutput,
  options: MatchingOutputOptions,
): Promise<void> {
  const { market, matching } = output.judgement;
  if (options.json) return deliver(jsonText(output.json()), options);
  if (options.format !== 'match') return deliver(`${output.lines().join('\n')}\n`, options);
  tell(output.summary);
  return deliver(printMatching(matchingDraft(market, matching, unusedName(output.name, loaded.matchings))), options);
}
