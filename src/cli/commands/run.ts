import type { Command } from 'commander';
import { Option } from 'commander';
import { runPi, tracePi } from '../../algorithms/pi';
import { judge } from '../../market/stability';
import { piJson } from '../../wording/json';
import { resultLines } from '../../wording/result';
import { traceJson, traceLines } from '../../wording/trace';
import { piLine, verdictLine } from '../../wording/verdict';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { matchingFormatOf, type MatchingOutputOptions, outputMatching, withMatchingOutput } from '../matching-output';
import { examples, seedOption } from '../options';
import { UsageError } from '../output';

interface RunOptions extends MatchingOutputOptions, MarketOptions {
  readonly seed?: number;
  readonly trace?: true;
}

export function addRun(program: Command): void {
  const command = marketCommand(program, 'run', 'run the PI-Algorithm')
    .description('Run the PI-Algorithm and judge its matching, which is always stable or semi-stable.')
    .addOption(new Option('--algorithm <name>', 'the algorithm to run').choices(['pi']).default('pi'))
    .addOption(seedOption("release stage two's blocking jobs in a random order"))
    .option('--trace', 'show every round');
  withMatchingOutput(command)
    .addHelpText('after', examples('run market.match', 'run market.match --trace', 'run market.match --format match'))
    .action(run);
}

async function run(files: string[], options: RunOptions): Promise<void> {
  const format = matchingFormatOf(options);
  if (options.trace && format !== 'table' && format !== 'json') {
    throw new UsageError(`--trace goes with the table or --json, not with --format ${format}`);
  }
  const loaded = await loadMarket(files, options);
  const { market } = loaded;
  const traced = options.trace && tracePi(market, options.seed);
  const result = traced ?? runPi(market, options.seed);
  const judgement = judge(market, result.matching);
  const lines = (): string[] => [
    ...(traced ? traceLines(market, traced.trace) : []),
    piLine(market, result),
    '',
    ...resultLines(judgement),
  ];
  const json = (): object => ({ ...piJson(judgement, result), ...(traced && traceJson(market, traced.trace)) });
  await outputMatching(loaded, { judgement, name: 'pi', summary: verdictLine(judgement), lines, json }, options);
}
