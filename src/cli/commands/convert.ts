// The command that writes a market in another format.
import type { Command } from 'commander';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { marketFormatOf, type MarketOutputOptions, outputMarket, withMarketOutput } from '../market-output';
import { examples } from '../options';

export function addConvert(program: Command): void {
  withMarketOutput(marketCommand(program, 'convert', 'write a market in another format', false))
    .description('Write a market in another format, with all its names, lists and matchings, but not its comments.')
    .addHelpText('after', examples('convert applicants.csv jobs.csv -o market.match', 'convert market.match --to json'))
    .action(async (files: string[], options: MarketOptions & MarketOutputOptions) => {
      const format = marketFormatOf(options);
      await outputMarket(await loadMarket(files, options), format, options);
    });
}
