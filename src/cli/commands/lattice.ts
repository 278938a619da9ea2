import type { Command } from 'commander';
import { runPi } from '../../algorithms/pi';
import { isSameClass, isSemiStable } from '../../analysis/lattice';
import { judge, type Judgement } from '../../market/stability';
import { latticeJson, latticeLines } from '../../wording/lattice';
import { spell } from '../../wording/names';
import { chooseMatching, loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, type JsonOptions, jsonOption, matchingOption } from '../options';
import { print, printJson, UsageError } from '../output';

export function addLattice(program: Command): void {
  marketCommand(program, 'lattice', "describe a matching's class, with joins and meets")
    .description(
      'For the semi-stable matchings that place all couples as one does: the best for each side, and who is unmatched in all. Works at any size.',
    )
    .addOption(matchingOption())
    .option('--with <name|file>', 'a second matching of the class, for the join and meet')
    .addOption(jsonOption())
    .addHelpText('after', examples('lattice market.match', 'lattice market.match --matching one --with other'))
    .action(async (files: string[], options: MarketOptions & JsonOptions & { matching?: string; with?: string }) => {
      const loaded = await loadMarket(files, options);
      const { market } = loaded;
      const semiStable = async (name: string): Promise<Judgement> => {
        const judgement = judge(market, (await chooseMatching(loaded, name)).matching);
        if (isSemiStable(judgement)) return judgement;
        throw new UsageError(
          `matching ${spell(name)} is ${judgement.verdict}, and only a semi-stable one is in a lattice`,
        );
      };
      const member =
        options.matching === undefined ? judge(market, runPi(market).matching) : await semiStable(options.matching);
      const other = options.with === undefined ? undefined : await semiStable(options.with);
      if (other && !isSameClass(member, other))
        throw new UsageError('the two matchings place a couple differently, so they have no join or meet');
      if (options.json) printJson(latticeJson(member, other));
      else
        print(
          latticeLines(
            member,
            options.matching === undefined ? "the PI-Algorithm's matching" : `matching ${spell(options.matching)}`,
            other,
          ),
        );
    });
}
