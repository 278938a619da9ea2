// The command that measures stability on many random markets.
import { type Command, Option } from 'commander';
import {
  baseShape,
  checkShape,
  coupleRule,
  modelParameter,
  peopleCount,
  SHAPING,
  type ShapeOptions,
} from '../../../app/operations/generating';
import { listOf, timeLimitParameter, wholeNumber } from '../../../app/operations/parameters';
import { READING } from '../../../app/operations/reading';
import { simulate } from '../../../app/tasks/simulate';
import { namedText } from '../../../formats/named-bytes';
import type { Stability } from '../../../model/market/market';
import { MODELS, type Model } from '../../../paper/experiments/generate';
import { DEFAULT_EXPERIMENT, settingsOf, shapeOf, type CoupleRule } from '../../../paper/experiments/simulate';
import { simulationLines, simulationRows, type Simulation } from '../../../results/paper/simulation';
import { checkOutput, deliver, formatOf, outputName, withFileOutput, type FileOutputOptions } from '../file-output';
import { examples, jsonOption, parsedBy, withParameters, type JsonOptions } from '../options';
import { Exit, jsonText } from '../output';
import { withStatus } from '../progress';

const FORMATS = ['table', 'csv', 'svg'] as const;

interface SimulateOptions extends ShapeOptions, FileOutputOptions, JsonOptions {
  readonly model: Model;
  readonly people?: number[];
  readonly couples?: CoupleRule[];
  readonly runs: number;
  readonly threads?: number;
  readonly timeLimit?: number;
  readonly stability?: Stability;
  readonly format?: (typeof FORMATS)[number];
  readonly csv?: string;
  readonly svg?: string;
}

export function addSimulate(program: Command): void {
  const { sizes, couples, runs } = DEFAULT_EXPERIMENT;
  const command = program
    .command('simulate')
    .summary('measure stability on many random markets')
    .description(
      'For each size and share of couples: the instability degree, how often each algorithm ends stable, and how often a stable matching exists.',
    )
    .option('--people <counts>', `the sizes (default: ${sizes.join()})`, parsedBy(listOf(peopleCount)))
    .option(
      '--couples <shares>',
      `the shares of people in couples; sqrt is √people couples (default: ${couples.join()})`,
      parsedBy(listOf(coupleRule)),
    )
    .option('--runs <count>', 'markets for each size and share', parsedBy(wholeNumber(1, 100_000)), runs);
  const timeLimit = timeLimitParameter(undefined, 'leave a market undecided after this long');
  const parameters = { model: modelParameter(MODELS), ...SHAPING, timeLimit, stability: READING.stability };
  withFileOutput(withParameters<Pick<SimulateOptions, keyof typeof parameters>>(command, parameters))
    .option('--threads <count>', 'worker threads (default: one for each core)', parsedBy(wholeNumber(1, 256)))
    .addOption(
      new Option('--format <format>', 'a table to read (the default), CSV or a chart')
        .choices(FORMATS)
        .conflicts('json'),
    )
    .option('--csv <file>', 'also write the figures to this file')
    .option('--svg <file>', 'also write the chart to this file')
    .addOption(jsonOption())
    .addHelpText('after', examples('simulate --people 100,400,1600 --couples sqrt,5% --svg chart.svg'))
    .action(run);
}

async function contentOf(simulation: Simulation, format: string): Promise<string> {
  const { experiment, results, stopped } = simulation;
  if (format === 'json')
    return jsonText({
      complete: !stopped,
      model: experiment.model,
      seed: experiment.seed,
      stability: experiment.stability ?? 'kpr',
      results,
    });
  if (format === 'csv') return (await import('../../../formats/tables/csv')).writeCsv(simulationRows(simulation));
  if (format === 'svg') return (await import('../../../ui/panel/chart')).chartSvg(simulation);
  return `${simulationLines(simulation).join('\n')}\n`;
}

async function run(options: SimulateOptions): Promise<void> {
  const { model, runs, seed, timeLimit, stability, output, preset } = options;
  const shape = baseShape(options);
  const sizes = (options.people ?? (preset ? [shape.people] : DEFAULT_EXPERIMENT.sizes)).toSorted(
    (one, other) => one - other,
  );
  const couples = options.couples ?? (preset ? [shape.coupleShare] : DEFAULT_EXPERIMENT.couples);
  const experiment = { model, shape, sizes, couples, runs, seed, timeLimit, stability };
  for (const setting of settingsOf(experiment)) checkShape(shapeOf(shape, setting));
  const format = formatOf([...FORMATS, 'json'], options.json ? 'json' : options.format, output) ?? 'table';
  const wanted = [
    [outputName(options), format],
    [options.csv, 'csv'],
    [options.svg, 'svg'],
  ].filter((each): each is string[] => each[0] !== undefined);
  for (const [name, kind] of wanted) checkOutput(name, kind, options);

  const simulation = await withStatus((work) => simulate(experiment, work, options.threads));
  if (simulation.stopped || simulation.results.some(({ undecided }) => undecided > 0))
    process.exitCode = Exit.undecided;
  const outputs = wanted.map(async ([name, kind]) => namedText(name, await contentOf(simulation, kind)));
  await deliver(await Promise.all(outputs), options);
}
