import { type Command, Option } from 'commander';
import { ALGORITHMS, canRun, runAlgorithm, type Variant } from '../../algorithms/catalogue';
import { PROPOSERS } from '../../algorithms/deferred-acceptance';
import { tracePi } from '../../algorithms/pi';
import { judge } from '../../market/stability';
import { resultLines } from '../../wording/result';
import { cannotRunSentence, runJson, runLines } from '../../wording/runs';
import { traceJson, traceLines } from '../../wording/trace';
import { verdictLine } from '../../wording/verdict';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { matchingFormatOf, type MatchingOutputOptions, outputMatching, withMatchingOutput } from '../matching-output';
import { examples, seedOption } from '../options';
import { Exit, UsageError } from '../output';

interface RunOptions extends MatchingOutputOptions, MarketOptions, Variant {
  readonly trace?: true;
}

export function addRun(program: Command): void {
  const command = marketCommand(program, 'run', 'run the PI-Algorithm, or another')
    .description(
      "Run an algorithm and judge its matching. The PI-Algorithm's is always stable or semi-stable. Exits with 1 if another loops or fails.",
    )
    .addOption(new Option('--algorithm <name>', 'the algorithm to run').choices(ALGORITHMS).default('pi'))
    .addOption(
      new Option('--proposing <side>', 'in a market of singles, the side to favour (default: jobs)').choices(PROPOSERS),
    )
    .addOption(seedOption("a random order for stage two's releases, or in which applicants enter"))
    .option('--trace', 'show every round of the PI-Algorithm');
  withMatchingOutput(command)
    .addHelpText(
      'after',
      examples(
        'run market.match --trace',
        'run applicants.csv jobs.csv --format csv',
        'run market.match --algorithm roth-peranson',
      ),
    )
    .action(run);
}

function checkUsage(options: RunOptions): void {
  const { algorithm, proposing, trace } = options;
  const format = matchingFormatOf(options);
  if (trace && format !== 'table' && format !== 'json')
    throw new UsageError(`--trace goes with the table or --json, not with --format ${format}`);
  if (trace && (algorithm !== 'pi' || proposing === 'people'))
    throw new UsageError('--trace goes with the PI-Algorithm, with jobs proposing');
  if (proposing === 'jobs' && (algorithm === 'roth-peranson' || algorithm === 'sequential'))
    throw new UsageError(`in ${algorithm}, people always propose`);
}

async function run(files: string[], options: RunOptions): Promise<void> {
  checkUsage(options);
  const loaded = await loadMarket(files, options);
  const { market } = loaded;
  const { algorithm, proposing, seed } = options;
  if (!canRun(market, options)) throw new UsageError(cannotRunSentence(market, options));
  const result = runAlgorithm(market, { algorithm, proposing, seed });
  const trace = options.trace && tracePi(market, seed).trace;
  const judgement = judge(market, result.matching);
  const isDone = result.ending === 'done';
  if (!isDone) process.exitCode = result.ending === 'gave-up' ? Exit.undecided : Exit.no;
  const lines = (): string[] => [
    ...(trace ? traceLines(market, trace) : []),
    ...runLines(market, result),
    '',
    ...resultLines(judgement),
  ];
  const json = (): object => ({ ...runJson(judgement, result), ...(trace && traceJson(market, trace)) });
  const summary = [...(isDone ? [] : runLines(market, result)), verdictLine(judgement)].join('\n');
  await outputMatching(loaded, { judgement, name: algorithm, summary, lines, json }, options);
}
