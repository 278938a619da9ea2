// The command that writes a market in another format.
import type { Command } from 'commander';
import { extensionOf } from '../../../formats/named-bytes';
import { MARKET_FORMATS, STREAM } from '../../../formats/write';
import { formatOf } from '../file-output';
import { allowRewriting } from '../inputs-kept';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { marketFormatOf, type MarketOutputOptions, outputMarket, withMarketOutput } from '../market-output';
import { examples } from '../options';

export function addConvert(program: Command): void {
  withMarketOutput(marketCommand(program, 'convert', 'write a market in another format', false))
    .description('Write a market in another format, with all its names, lists and matchings, but not its comments.')
    .addHelpText('after', examples('convert applicants.csv jobs.csv -o market.match', 'convert market.match --to json'))
    .action(async (files: string[], options: MarketOptions & MarketOutputOptions) => {
      const written = formatOf(MARKET_FORMATS, options.to, options.output);
      for (const file of files) if (formatByName(file, options) === written) allowRewriting(file);
      const format = marketFormatOf(options);
      await outputMarket(await loadMarket(files, options), format, options);
    });
}

/** A name that tells no format is `.match` text. */
function formatByName(file: string, { from }: MarketOptions): string {
  return (file === STREAM ? from : extensionOf(file)) || 'match';
}
