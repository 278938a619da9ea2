import type { Command } from 'commander';
import { DEFAULT_SECONDS, listOutcomes, type SearchLimits } from '../../tasks/studies';
import { outcomesJson, outcomesLines } from '../../wording/runs';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, type JsonOptions, jsonOption, listingLimitOption, timeLimitOption } from '../options';
import { listingStatus, print, printJson } from '../output';
import { withStatus } from '../progress';

export function addOutcomes(program: Command): void {
  marketCommand(program, 'outcomes', "list what the orders of stage two's releases reach")
    .description("List each matching that the PI-Algorithm reaches with some order of stage two's releases.")
    .addOption(listingLimitOption())
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .addOption(jsonOption())
    .addHelpText('after', examples('outcomes examples/example-5-1.match'))
    .action(async (files: string[], options: MarketOptions & SearchLimits & JsonOptions) => {
      const { market } = await loadMarket(files, options);
      const outcomes = await withStatus((work) => listOutcomes(market, options, work));
      process.exitCode = listingStatus(outcomes, options);
      if (options.json) printJson(outcomesJson(outcomes));
      else print(outcomesLines(outcomes));
    });
}
