import type { Command } from 'commander';
import { DEFAULT_LIES, DEFAULT_SECONDS, findLie, type SearchLimits } from '../../tasks/studies';
import { manipulationJson, manipulationLines } from '../../wording/manipulation';
import { spell } from '../../wording/names';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, type JsonOptions, jsonOption, limitOption, timeLimitOption } from '../options';
import { Exit, print, printJson, UsageError } from '../output';
import { withStatus } from '../progress';
import { type SubjectOptions, subjectsNamed, withSubject } from '../subject-input';

export function addManipulate(program: Command): void {
  withSubject(marketCommand(program, 'manipulate', 'look for a profitable lie'))
    .description(
      'Look for a false list with which the PI-Algorithm gives someone a truly better result. Exits with 3 if undecided.',
    )
    .addOption(limitOption(`try at most this many lists (default: ${DEFAULT_LIES})`))
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .addOption(jsonOption())
    .addHelpText('after', examples('manipulate market.match --who c1'))
    .action(async (files: string[], options: MarketOptions & SubjectOptions & SearchLimits & JsonOptions) => {
      const { market } = await loadMarket(files, options);
      const subjects = subjectsNamed(market, options);
      if (subjects.length > 1)
        throw new UsageError(`${spell(options.who)} is both an applicant and a job; say which with --side`);
      const outcome = await withStatus((work) => findLie(market, subjects[0], options, work));
      if (outcome.profitable === null) process.exitCode = Exit.undecided;
      if (options.json) printJson(manipulationJson(outcome));
      else print(manipulationLines(outcome));
    });
}
