// The command that makes a random market.
import type { Command } from 'commander';
import { Refusal } from '../../../app/operations/refusal';
import { figure } from '../../../model/words/english';
import { MODELS } from '../../../paper/experiments/generate';
import { generated, type Recipe } from '../../../paper/experiments/generated';
import { type CoupleRule, shapeOf } from '../../../paper/experiments/simulate';
import { marketFormatOf, type MarketOutputOptions, outputMarket, withMarketOutput } from '../market-output';
import { examples, parsedBy } from '../options';
import { baseShape, checkShape, coupleRule, peopleCount, type ShapeOptions, withShape } from '../shape-options';
import { showStatus } from '../status-line';

interface GenerateOptions extends ShapeOptions, MarketOutputOptions {
  readonly model: Recipe['model'];
  readonly people?: number;
  readonly couples?: CoupleRule;
}

const LARGEST_EXAMPLE = 2000;

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .summary('make a random market')
    .description('Make a seeded market, in which each job ranks all who apply to it.')
    .option('--people <count>', 'how many people (default: 400)', parsedBy(peopleCount))
    .option('--couples <share>', 'the share of people in couples (default: 0.055)', parsedBy(coupleRule));
  withMarketOutput(withShape(command, [...MODELS, 'example-4-3']))
    .addHelpText(
      'after',
      examples(
        'generate --people 500 --couples 10% -o market.match',
        'generate --preset us -o us.smp',
        'generate --model example-4-3 --people 10',
      ),
    )
    .action(generate);
}

async function generate(options: GenerateOptions): Promise<void> {
  const format = marketFormatOf(options, 'match');
  const { model, seed } = options;
  const base = baseShape(options);
  const shape = shapeOf(base, { people: options.people ?? base.people, couples: options.couples ?? base.coupleShare });
  checkShape(shape);
  const unused = [options.couples, options.preset, options.positions, options.ranks, options.coupleRanks];
  if (model === 'example-4-3' && (shape.people > LARGEST_EXAMPLE || unused.some((each) => each !== undefined))) {
    throw new Refusal(`Example 4.3 takes only --people, up to ${figure(LARGEST_EXAMPLE)}`);
  }
  showStatus('Generating');
  await outputMarket(generated({ model, shape, seed }), format, options);
}
