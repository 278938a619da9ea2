import type { Command } from 'commander';
import { compareAlgorithms, type SearchLimits } from '../../tasks/studies';
import { comparisonJson, comparisonLines } from '../../wording/comparison';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, type JsonOptions, jsonOption, timeLimitOption } from '../options';
import { Exit, print, printJson } from '../output';
import { withStatus } from '../progress';

export function addCompare(program: Command): void {
  marketCommand(program, 'compare', 'put all algorithms side by side')
    .description('Run every algorithm that the market allows, and the exact search, and compare their results.')
    .addOption(timeLimitOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('compare market.match'))
    .action(async (files: string[], options: MarketOptions & SearchLimits & JsonOptions) => {
      const { market } = await loadMarket(files, options);
      const comparison = await withStatus((work) => compareAlgorithms(market, options, work));
      if (comparison.solved.exists === null) process.exitCode = Exit.undecided;
      if (options.json) printJson(comparisonJson(comparison));
      else print(comparisonLines(comparison));
    });
}
