import { Option } from 'commander';
import type { LoadedMarket } from '../input/loaded-market';
import { printMatching, unusedName } from '../language/print';
import type { Judgement } from '../market/stability';
import { print, printJson } from './output';

export interface MatchingOutputOptions {
  readonly json?: true;
  readonly format?: 'table' | 'match';
}

export function formatOption(): Option {
  return new Option('--format <format>', 'a table to read (the default), or a matching block')
    .choices(['table', 'match'])
    .conflicts('json');
}

export interface MatchingOutput {
  readonly judgement: Judgement;
  /** The name of the block that `--format match` prints. */
  readonly name: string;
  readonly lines: () => string[];
  readonly json: () => object;
}

export function outputMatching(loaded: LoadedMarket, output: MatchingOutput, options: MatchingOutputOptions): void {
  const { market, matching } = output.judgement;
  if (options.json) printJson(output.json());
  else if (options.format !== 'match') print(output.lines());
  else process.stdout.write(printMatching(market, matching, unusedName(output.name, loaded.matchings)));
}
