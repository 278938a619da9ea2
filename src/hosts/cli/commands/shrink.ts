// The command that makes a small example of a market.
import type { Command } from 'commander';
import { shrink, shrunkMarket, type ShrinkOptions } from '../../../app/operations/shrink';
import { STREAM } from '../../../formats/write';
import { prepareThread } from '../../node/threads';
import { outputName } from '../file-output';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { marketFormatOf, outputMarket, withMarketOutput, type MarketOutputOptions } from '../market-output';
import { examples, withParameters } from '../options';
import { Exit, tell } from '../output';
import { withStatus } from '../progress';

export function addShrink(program: Command): void {
  withMarketOutput(withParameters(marketCommand(program, shrink.name, shrink.summary), shrink.parameters))
    .description(shrink.description)
    .addHelpText('after', examples(...shrink.examples.map((example) => `shrink ${example}`)))
    .action(async (files: string[], options: MarketOptions & MarketOutputOptions & ShrinkOptions) => {
      const format = marketFormatOf(options, 'match');
      prepareThread();
      const loaded = await loadMarket(files, options);
      const shrunk = await withStatus((around) => shrink.perform(loaded, options, around));
      process.exitCode = Exit[shrink.ending?.(shrunk, options) ?? 'yes'];
      const small = shrunkMarket(shrunk);
      // The market's own comments say it too.
      if (!small || outputName(options) !== STREAM || !process.stdout.isTTY) tell(shrink.lines(shrunk).join('\n'));
      if (small) await outputMarket(small, format, options);
    });
}
