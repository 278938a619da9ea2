import { basename } from 'node:path';
import type { Command } from 'commander';
import { labelled, sceneLists } from '../../protocol/panel';
import { spell } from '../../wording/names';
import { deliver, type FileOutputOptions, formatOf, withFileOutput } from '../file-output';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { chosenMatching, type MatchingChoice, withMatchingChoice } from '../matching-input';
import { examples } from '../options';
import { UsageError } from '../output';

export function addReport(program: Command): void {
  withFileOutput(withMatchingChoice(marketCommand(program, 'report', 'write an HTML report')))
    .description("Write the panel's views as one HTML file that needs no network. It holds all rank lists.")
    .addHelpText('after', examples('report market.match -o report.html', 'report market.match --solve -o report.html'))
    .action(report);
}

async function report(files: string[], options: MarketOptions & FileOutputOptions & MatchingChoice): Promise<void> {
  if (options.output === undefined && process.stdout.isTTY) throw new UsageError('a report needs --output FILE.html');
  formatOf(['html'], 'html', options.output);
  const loaded = await loadMarket(files, options);
  const { judgement, label, isPi, findings = [] } = await chosenMatching(loaded, options);
  const scene = {
    title: files.map((file) => basename(file)).join(' and '),
    lists: sceneLists(loaded.market),
    shown: isPi ? undefined : labelled(label, judgement.matching),
    others: loaded.matchings.map(({ name, matching }) => labelled(`Matching ${spell(name)}`, matching)),
    notes: [...(loaded.notes ?? []), ...findings],
  };
  const { reportContent } = await import('../../files/report');
  await deliver(await reportContent(scene), options);
}
