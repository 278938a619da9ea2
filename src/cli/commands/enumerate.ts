import type { Command } from 'commander';
import { DEFAULT_LIMIT, type EnumerateOptions, listMatchings } from '../../tasks/find-stable';
import { enumerationJson, enumerationLines } from '../../wording/enumeration';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, jsonOption, limitOption, timeLimitOption } from '../options';
import { Exit, print, printJson } from '../output';
import { withStatus } from '../progress';

export function addEnumerate(program: Command): void {
  marketCommand(program, 'enumerate', 'list all stable matchings')
    .description('List every stable matching once, best for the applicants first.')
    .addOption(limitOption(`stop after this many (default: ${DEFAULT_LIMIT}, with exit status 3)`))
    .addOption(timeLimitOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('enumerate market.match', 'enumerate market.match --limit 10 --json'))
    .action(async (files: string[], options: EnumerateOptions & MarketOptions & { json?: true }) => {
      const { market } = await loadMarket(files, options);
      const enumeration = await withStatus((work) => listMatchings(market, options, work));
      if (enumeration.stopped || (!enumeration.complete && options.limit === undefined))
        process.exitCode = Exit.undecided;
      if (options.json) printJson(enumerationJson(enumeration));
      else print(enumerationLines(enumeration));
    });
}
