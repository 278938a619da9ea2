// The command that writes a market in another format.
import type { Command } from 'commander';
import { extensionOf } from '../../../formats/named-bytes';
import { MARKET_FORMATS, STREAM } from '../../../formats/write';
import { withoutShortForms } from '../../../model/input/short-draft';
import { formatOf } from '../file-output';
import { allowRewriting } from '../inputs-kept';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { marketFormatOf, outputMarket, withMarketOutput, type MarketOutputOptions } from '../market-output';
import { examples } from '../options';

export function addConvert(program: Command): void {
  withMarketOutput(marketCommand(program, 'convert', 'write a market in another format', false))
    .description('Write a market in another format, with all its names, lists and matchings, but not its comments.')
    .option('--spell-out', "write each couple's pairs in the place of its own lists and words")
    .addHelpText('after', examples('convert applicants.csv jobs.csv -o market.match', 'convert market.match --to json'))
    .action(async (files: string[], options: MarketOptions & MarketOutputOptions & { spellOut?: true }) => {
      const written = formatOf(MARKET_FORMATS, options.to, options.output);
      for (const file of files) if (formatByName(file, options) === written) allowRewriting(file);
      const format = marketFormatOf(options);
      const loaded = await loadMarket(files, options);
      await outputMarket(options.spellOut ? withoutShortForms(loaded) : loaded, format, options);
    });
}

/** A name that tells no format is `.match` text. */
function formatByName(file: string, { from }: MarketOptions): string {
  return (file === STREAM ? from : extensionOf(file)) || 'match';
}
