import type { Command } from 'commander';
import { tracePi } from '../../algorithms/pi';
import { judge } from '../../market/stability';
import { explain, explanationJson, explanationLines } from '../../wording/explanations';
import { spell } from '../../wording/names';
import { verdictLine } from '../../wording/verdict';
import { chooseMatching, loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, jsonOption, matchingOption } from '../options';
import { print, printJson } from '../output';
import { subjectsNamed, type SubjectOptions, withSubject } from '../subject-input';

export function addExplain(program: Command): void {
  withSubject(marketCommand(program, 'explain', 'say why someone got this and nothing better'))
    .description('Give the reason for each choice that a person, couple or job prefers to what it got.')
    .addOption(matchingOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('explain market.match --who s5', 'explain market.match --who h1 --matching result.csv'),
    )
    .action(async (files: string[], options: MarketOptions & SubjectOptions & { matching?: string; json?: true }) => {
      const loaded = await loadMarket(files, options);
      const subjects = subjectsNamed(loaded.market, options);
      const { matching, trace } =
        options.matching === undefined
          ? tracePi(loaded.market)
          : { ...(await chooseMatching(loaded, options.matching)), trace: undefined };
      const judgement = judge(loaded.market, matching);
      if (options.json)
        return printJson({
          verdict: judgement.verdict,
          explanations: subjects.map((each) => explanationJson(judgement, each, trace)),
        });
      const label = options.matching === undefined ? 'PI-Algorithm' : `Matching ${spell(options.matching)}`;
      print([
        `${label}: ${verdictLine(judgement)}`,
        ...subjects.flatMap((each) => ['', ...explanationLines(explain(judgement, each, trace))]),
      ]);
    });
}
