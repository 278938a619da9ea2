import { type Command, Option } from 'commander';
import { type Model, MODELS } from '../../analysis/generate';
import { type CoupleRule, DEFAULT_EXPERIMENT, settingsOf, shapeOf } from '../../analysis/simulate';
import { simulate } from '../../tasks/studies';
import { type Simulation, simulationLines, simulationRows } from '../../wording/simulation';
import { type FileOutputOptions, formatOf, refuseExisting, withFileOutput, writeFiles } from '../file-output';
import { examples, type JsonOptions, jsonOption, listOf, timeLimitOption, wholeNumber } from '../options';
import { Exit, jsonText } from '../output';
import { withStatus } from '../progress';
import { baseShape, checkShape, coupleRule, peopleCount, type ShapeOptions, withShape } from '../shape-options';

const FORMATS = ['table', 'csv', 'svg'] as const;

interface SimulateOptions extends ShapeOptions, FileOutputOptions, JsonOptions {
  readonly model: Model;
  readonly people?: number[];
  readonly couples?: CoupleRule[];
  readonly runs: number;
  readonly threads?: number;
  readonly timeLimit?: number;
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
    .option('--people <counts>', `the sizes (default: ${sizes.join()})`, listOf(peopleCount))
    .option(
      '--couples <shares>',
      `the shares of people in couples; sqrt is √people couples (default: ${couples.join()})`,
      listOf(coupleRule),
    )
    .option('--runs <count>', 'markets for each size and share', wholeNumber(1, 100_000), runs);
  withFileOutput(withShape(command, MODELS))
    .option('--threads <count>', 'worker threads (default: one for each core)', wholeNumber(1, 256))
    .addOption(timeLimitOption(undefined, 'leave a market undecided after this long'))
    .addOption(
      new Option('--format <format>', 'a table to read (the default), CSV or a chart')
        .choices(FORMATS)
        .conflicts('json'),
    )
    .option('--csv <file>', 'also write the figures to this file')
    .option('--svg <file>', 'also write the chart to this file')
    .addOption(jsonOption())
    .addHelpText('after', examples('simulate --people 100,400,1600 --couples 5%,20% --svg chart.svg'))
    .action(run);
}

async function contentOf(simulation: Simulation, format: string): Promise<string> {
  const { experiment, results, stopped } = simulation;
  if (format === 'json')
    return jsonText({ complete: !stopped, model: experiment.model, seed: experiment.seed, results });
  if (format === 'csv') return (await import('../../formats/tables/csv')).writeCsv(simulationRows(simulation));
  if (format === 'svg') return (await import('../../panel/chart')).chartSvg(simulation);
  return `${simulationLines(simulation).join('\n')}\n`;
}

async function run(options: SimulateOptions): Promise<void> {
  const { model, runs, seed, timeLimit, output, preset } = options;
  const shape = baseShape(options);
  const sizes = (options.people ?? (preset ? [shape.people] : DEFAULT_EXPERIMENT.sizes)).toSorted(
    (one, other) => one - other,
  );
  const couples = options.couples ?? (preset ? [shape.coupleShare] : DEFAULT_EXPERIMENT.couples);
  const experiment = { model, shape, sizes, couples, runs, seed, timeLimit };
  for (const setting of settingsOf(experiment)) checkShape(shapeOf(shape, setting));
  const format = formatOf([...FORMATS, 'json'], options.json ? 'json' : options.format, output) ?? 'table';
  const wanted = [
    [output, format],
    [options.csv, 'csv'],
    [options.svg, 'svg'],
  ].filter((each): each is string[] => each[0] !== undefined);
  refuseExisting(
    wanted.map(([path]) => path),
    options,
  );

  const simulation = await withStatus((work) => simulate(experiment, work, options.threads));
  if (simulation.stopped || simulation.results.some(({ undecided }) => undecided > 0))
    process.exitCode = Exit.undecided;
  if (output === undefined) process.stdout.write(await contentOf(simulation, format));
  await writeFiles(
    await Promise.all(wanted.map(async ([path, kind]) => ({ path, content: await contentOf(simulation, kind) }))),
    options,
  );
}
