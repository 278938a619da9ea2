import type { Command } from 'commander';
import { profileOf } from '../../analysis/profile';
import { profileJson, profileLines } from '../../wording/profile';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, type JsonOptions, jsonOption } from '../options';
import { print, printJson } from '../output';

export function addAnalyze(program: Command): void {
  marketCommand(program, 'analyze', "test the paper's conditions, and give its statistics")
    .description(
      'Give reservation pairs, the conditions under which a stable matching is sure to exist, and statistics.',
    )
    .addOption(jsonOption())
    .addHelpText('after', examples('analyze market.match'))
    .action(async (files: string[], options: MarketOptions & JsonOptions) => {
      const profile = profileOf((await loadMarket(files, options)).market);
      if (options.json) printJson(profileJson(profile));
      else print(profileLines(profile));
    });
}
