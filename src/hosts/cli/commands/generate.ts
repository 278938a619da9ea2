// The command that makes a random market.
import type { Command } from 'commander';
import { GENERATING, recipeOf, type GenerateOptions } from '../../../app/operations/generating';
import { generated } from '../../../paper/experiments/generated';
import { marketFormatOf, outputMarket, withMarketOutput, type MarketOutputOptions } from '../market-output';
import { examples, withParameters } from '../options';
import { showStatus } from '../status-line';

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .summary('make a random market')
    .description(
      'Make a seeded market, in which each job ranks all who apply to it. A textbook market has complete lists and one position a job.',
    );
  withMarketOutput(withParameters(command, GENERATING))
    .addHelpText(
      'after',
      examples(
        'generate --people 500 --couples 10% -o market.match',
        'generate --preset us -o us.smp',
        'generate --model textbook --jobs 4 --singles 2 --couple-count 1',
        'generate --model example-4-3 --people 10',
      ),
    )
    .action(async (options: GenerateOptions & MarketOutputOptions) => {
      const format = marketFormatOf(options, 'match');
      const recipe = recipeOf(options);
      showStatus('Generating');
      await outputMarket(generated(recipe), format, options);
    });
}
