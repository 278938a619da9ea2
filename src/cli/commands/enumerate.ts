import type { Command } from 'commander';
import { type EnumerateOptions, listMatchings } from '../../tasks/find-stable';
import { enumerationJson, enumerationLines } from '../../wording/enumeration';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, type JsonOptions, jsonOption, listingLimitOption, timeLimitOption } from '../options';
import { listingStatus, print, printJson } from '../output';
import { withStatus } from '../progress';

export function addEnumerate(program: Command): void {
  marketCommand(program, 'enumerate', 'list all stable matchings')
    .description('List every stable matching once, best for the applicants first.')
    .option('--semi-stable', 'list the semi-stable ones too, in classes that place all couples alike')
    .addOption(listingLimitOption())
    .addOption(timeLimitOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('enumerate market.match', 'enumerate market.match --limit 10 --json'))
    .action(async (files: string[], options: EnumerateOptions & MarketOptions & JsonOptions) => {
      const { market } = await loadMarket(files, options);
      const enumeration = await withStatus((work) => listMatchings(market, options, work));
      process.exitCode = listingStatus(enumeration, options);
      if (options.json) printJson(enumerationJson(enumeration));
      else print(enumerationLines(enumeration));
    });
}
