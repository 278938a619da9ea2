import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { labelled, type LabelledMatching, sceneLists } from '../../protocol/panel';
import { findStable } from '../../tasks/find-stable';
import { spell } from '../../wording/names';
import { solutionLabel, solutionSentences } from '../../wording/solution';
import { deliver, type FileOutputOptions, withFileOutput } from '../file-output';
import { chooseMatching, loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, matchingOption, timeLimitOption } from '../options';
import { Exit, UsageError } from '../output';
import { withStatus } from '../progress';

interface ReportOptions extends MarketOptions, FileOutputOptions {
  readonly matching?: string;
  readonly solve?: true;
  readonly timeLimit?: number;
}

export function addReport(program: Command): void {
  withFileOutput(marketCommand(program, 'report', 'write an HTML report'))
    .description("Write the panel's views as one HTML file that needs no network. It holds all rank lists.")
    .addOption(matchingOption())
    .addOption(new Option('--solve', 'report on a stable matching, if there is one').conflicts('matching'))
    .addOption(timeLimitOption())
    .addHelpText('after', examples('report market.match -o report.html', 'report market.match --solve -o report.html'))
    .action(report);
}

async function report(files: string[], options: ReportOptions): Promise<void> {
  if (options.output === undefined && process.stdout.isTTY) throw new UsageError('a report needs --output FILE.html');
  const loaded = await loadMarket(files, options);
  const { market, matchings } = loaded;
  const notes = [...(loaded.notes ?? [])];
  let shown: LabelledMatching | undefined;
  if (options.solve) {
    const outcome = await withStatus((work) => findStable(market, options, work));
    if (outcome.exists === null) process.exitCode = Exit.undecided;
    shown = labelled(solutionLabel(outcome), outcome.matching);
    notes.push(...solutionSentences(outcome));
  } else if (options.matching !== undefined) {
    const named = await chooseMatching(loaded, options.matching);
    shown = labelled(
      `Matching ${spell(matchings.includes(named) ? named.name : basename(named.name))}`,
      named.matching,
    );
  }
  const others = matchings.map(({ name, matching }) => labelled(`Matching ${spell(name)}`, matching));
  const title = files.map((file) => basename(file)).join(' and ');
  const { reportContent } = await import('../../files/report');
  await deliver(await reportContent({ title, lists: sceneLists(market), shown, others, notes }), options);
}
