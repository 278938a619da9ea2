import type { Command } from 'commander';
import { tracePi } from '../../algorithms/pi';
import { explain, explanationJson, explanationLines } from '../../wording/explanations';
import { verdictLine } from '../../wording/verdict';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { chosenMatching, type MatchingChoice, withMatchingChoice } from '../matching-input';
import { examples, type JsonOptions, jsonOption } from '../options';
import { print, printJson } from '../output';
import { type SubjectOptions, subjectsNamed, withSubject } from '../subject-input';

export function addExplain(program: Command): void {
  withMatchingChoice(withSubject(marketCommand(program, 'explain', 'say why someone got this and nothing better')))
    .description(
      'Give the reason for each choice that a person, couple or job prefers to what it got, by default from the PI-Algorithm.',
    )
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('explain market.match --who s5', 'explain market.match --who h1 --matching result.csv'),
    )
    .action(async (files: string[], options: MarketOptions & SubjectOptions & MatchingChoice & JsonOptions) => {
      const loaded = await loadMarket(files, options);
      const subjects = subjectsNamed(loaded.market, options);
      const { judgement, label, isPi } = await chosenMatching(loaded, options);
      const trace = isPi && tracePi(loaded.market).trace;
      if (options.json)
        return printJson({
          verdict: judgement.verdict,
          explanations: subjects.map((each) => explanationJson(judgement, each, trace)),
        });
      print([
        `${label}: ${verdictLine(judgement)}`,
        ...subjects.flatMap((each) => ['', ...explanationLines(explain(judgement, each, trace))]),
      ]);
    });
}
