import type { Command } from 'commander';
import type { Spot } from '../../input/draft';
import { Findings, relocate } from '../../input/findings';
import type { LoadedMarket } from '../../input/loaded-market';
import { MarketError, type Place, problemLine, problemsOf } from '../../input/problems';
import { warnOfLists, warnOfMatching } from '../../input/warnings';
import { couplesOf, type Market } from '../../market/market';
import { judge } from '../../market/stability';
import { count, listed } from '../../wording/english';
import { judgementJson } from '../../wording/json';
import { spell } from '../../wording/names';
import { verdictLine } from '../../wording/verdict';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { findMatching } from '../matching-input';
import { examples, jsonOption, matchingOption } from '../options';
import { Exit, print, printJson } from '../output';

interface CheckOptions extends MarketOptions {
  readonly matching?: string;
  readonly json?: true;
}

export function addCheck(program: Command): void {
  marketCommand(program, 'check', 'find mistakes, and judge matchings')
    .description('Print diagnostics and judge the matchings in the market. Exits with 1 if one is not stable.')
    .addOption(matchingOption('judge only this matching: one in the market, or one in a file'))
    .addOption(jsonOption())
    .addHelpText('after', examples('check market.match', 'check market.match --matching proposal --json'))
    .action(async (files: string[], options: CheckOptions) => {
      try {
        await check(await loadMarket(files, options), options);
      } catch (error) {
        if (options.json && error instanceof MarketError) printJson({ diagnostics: error.problems });
        throw error;
      }
    });
}

async function check(loaded: LoadedMarket, options: CheckOptions): Promise<void> {
  const { market } = loaded;
  const chosen = options.matching === undefined ? loaded.matchings : [await findMatching(loaded, options.matching)];
  const findings = new Findings(options.json ? Infinity : undefined);
  warnOfLists(market, findings);
  const judged = chosen.map((named) => {
    const judgement = judge(market, named.matching);
    warnOfMatching(named, judgement, findings);
    return { name: named.name, judgement };
  });
  const locate = (spot: Spot): Place => ((spot.side === 'matching' && chosen[0].locate) || loaded.locate)(spot);
  const diagnostics = problemsOf(findings.list().map((finding) => relocate(finding, locate)));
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
