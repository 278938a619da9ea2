import type { Command } from 'commander';
import { isSameClass, isSemiStable } from '../../analysis/lattice';
import type { Judgement } from '../../market/stability';
import { latticeJson, latticeLines } from '../../wording/lattice';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { chosenMatching, type MatchingChoice, withMatchingChoice } from '../matching-input';
import { examples, type JsonOptions, jsonOption } from '../options';
import { print, printJson, UsageError } from '../output';

export function addLattice(program: Command): void {
  withMatchingChoice(marketCommand(program, 'lattice', "describe a matching's class, with joins and meets"))
    .description(
      'For the semi-stable matchings that place all couples as one does: the best for each side, and who is unmatched in all. Works at any size.',
    )

    .option('--with <name|file>', 'a second matching of the class, for the join and meet')
    .addOption(jsonOption())
    .addHelpText('after', examples('lattice market.match', 'lattice market.match --matching one --with other'))
    .action(async (files: string[], options: MarketOptions & JsonOptions & MatchingChoice & { with?: string }) => {
      const loaded = await loadMarket(files, options);
      const semiStable = async (choice: MatchingChoice): Promise<Judgement> => {
        const { judgement, label } = await chosenMatching(loaded, choice);
        if (isSemiStable(judgement)) return judgement;
        throw new UsageError(`${label} is ${judgement.verdict}, and only a semi-stable one is in a lattice`);
      };
      const member = await semiStable(options);
      const other = options.with === undefined ? undefined : await semiStable({ matching: options.with });
      if (other && !isSameClass(member, other))
        throw new UsageError('the two matchings place a couple differently, so they have no join or meet');
      if (options.json) printJson(latticeJson(member, other));
      else print(latticeLines(member, other));
    });
}
