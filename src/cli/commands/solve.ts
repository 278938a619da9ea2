import { type Command, Option } from 'commander';
import { OBJECTIVES } from '../../exact/objectives';
import { findStable, type SolveOptions } from '../../tasks/find-stable';
import { prepareWorker } from '../../tasks/run-task';
import { solutionJson, solutionLines, solutionSentence } from '../../wording/solution';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import {
  checkMatchingOutput,
  type MatchingOutputOptions,
  outputMatching,
  withMatchingOutput,
} from '../matching-output';
import { examples, timeLimitOption } from '../options';
import { Exit } from '../output';
import { withStatus } from '../progress';

export function addSolve(program: Command): void {
  const command = marketCommand(program, 'solve', 'find a stable matching, or prove that none exists')
    .description(
      'Find a stable matching. If none exists, exit with 1, and give the semi-stable matching with the fewest ' +
        'blocking coalitions and the couples that are the reason. If undecided, exit with 3.',
    )
    .addOption(
      new Option('--optimize <goal>', "the most people placed, or a side's least total rank").choices(OBJECTIVES),
    )
    .addOption(timeLimitOption());
  withMatchingOutput(command)
    .addHelpText('after', examples('solve market.match', 'solve market.smp --optimize applicants --time-limit 60'))
    .action(async (files: string[], options: SolveOptions & MatchingOutputOptions & MarketOptions) => {
      checkMatchingOutput(options);
      prepareWorker();
      const loaded = await loadMarket(files, options);
      const outcome = await withStatus((work) => findStable(loaded.market, options, work));
      const { judgement, exists } = outcome;
      process.exitCode = exists === null ? Exit.undecided : exists ? Exit.yes : Exit.no;
      const [lines, json] = [(): string[] => solutionLines(outcome), (): object => solutionJson(outcome)];
      const name = exists ? 'stable' : 'best';
      await outputMatching(loaded, { judgement, name, summary: solutionSentence(outcome), lines, json }, options);
    });
}
