import type { Command } from 'commander';
import { readMarketFiles } from '../../files/read-market';
import { Findings, relocate } from '../../input/findings';
import type { LoadedMarket } from '../../input/loaded-market';
import { MarketError, problemLine, problemsOf } from '../../input/problems';
import { warnOfLists, warnOfMatching } from '../../input/warnings';
import { couplesOf, type Market } from '../../market/market';
import { judge } from '../../market/stability';
import { count, listed } from '../../wording/english';
import { judgementJson } from '../../wording/json';
import { spell } from '../../wording/names';
import { verdictLine } from '../../wording/verdict';
import { chooseMatching } from '../choose-matching';
import { examples, jsonOption, marketCommand } from '../options';
import { Exit, print, printJson } from '../output';

interface CheckOptions {
  readonly matching?: string;
  readonly json?: true;
}

export function addCheck(program: Command): void {
  marketCommand(program, 'check', 'find mistakes, and judge matchings')
    .description('Print diagnostics and judge the matchings in the market. Exits with 1 if one is not stable.')
    .option('--matching <name>', 'judge only this matching')
    .addOption(jsonOption())
    .addHelpText('after', examples('check market.match', 'check market.match --matching proposal --json'))
    .action(async (files: string[], options: CheckOptions) => {
      try {
        check(await readMarketFiles(files), options);
      } catch (error) {
        if (options.json && error instanceof MarketError) printJson({ diagnostics: error.problems });
        throw error;
      }
    });
}

function check(loaded: LoadedMarket, options: CheckOptions): void {
  const { market } = loaded;
  const chosen = options.matching === undefined ? loaded.matchings : [chooseMatching(loaded, options.matching)];
  const findings = new Findings(options.json ? Infinity : undefined);
  warnOfLists(market, findings);
  const judged = chosen.map((named) => {
    const judgement = judge(market, named.matching);
    warnOfMatching(named, judgement, findings);
    return { name: named.name, judgement };
  });
  const diagnostics = problemsOf(findings.list().map((finding) => relocate(finding, loaded.locate)));
  if (judged.some(({ judgement }) => judgement.verdict !== 'stable')) process.exitCode = Exit.no;
  if (options.json) {
    const matchings = judged.map(({ name, judgement }) => ({ name, ...judgementJson(judgement) }));
    return printJson(options.matching === undefined ? { matchings, diagnostics } : { ...matchings[0], diagnostics });
  }
  print([
    ...diagnostics.map(problemLine),
    ...(diagnostics.length > 0 ? [''] : []),
    `No errors in a market of ${sizeText(market)}.`,
    ...judged.map(({ name, judgement }) => `Matching ${spell(name)}: ${verdictLine(judgement)}`),
  ]);
}

function sizeText(market: Market): string {
  const couples = couplesOf(market).length;
  const singles = market.applicantNames.length - couples;
  return listed([count(market.jobNames.length, 'job'), count(singles, 'single'), count(couples, 'couple')]);
}
