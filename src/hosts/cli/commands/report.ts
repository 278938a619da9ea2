// The command that writes the panel's views as one HTML file.
import type { Command } from 'commander';
import {
  checkResultChoice,
  chosenMatching,
  RESULT_CHOICE,
  type ResultChoice,
} from '../../../app/operations/matching-choice';
import { baseName } from '../../../formats/named-bytes';
import { recordOf } from '../../../model/record/record';
import { spell } from '../../../model/words/names';
import { labelled, sceneLists, sceneLottery, sceneTrouble } from '../../../ui/panel/scene';
import { checkOutput, deliverText, type FileOutputOptions, formatOf, outputName, withFileOutput } from '../file-output';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, withParameters } from '../options';
import { Exit, tell } from '../output';
import { withStatus } from '../progress';

export function addReport(program: Command): void {
  withFileOutput(withParameters(marketCommand(program, 'report', 'write an HTML report'), RESULT_CHOICE))
    .description("Write the panel's views as one HTML file that needs no network. It holds all rank lists.")
    .addHelpText('after', examples('report market.match -o report.html', 'report market.match --solve -o report.html'))
    .action(report);
}

async function report(files: string[], options: MarketOptions & FileOutputOptions & ResultChoice): Promise<void> {
  checkResultChoice(options);
  formatOf(['html'], 'html', options.output);
  checkOutput(outputName(options), 'html', options);
  const loaded = await loadMarket(files, options);
  const chosen = await withStatus((around) => chosenMatching(loaded, options, around));
  for (const warning of chosen.warnings) tell(`warning: ${warning}`);
  const scene = {
    ...(chosen.search && sceneTrouble(chosen.search)),
    title: files.map(baseName).join(' and '),
    lists: sceneLists(chosen.judgement.market),
    lottery: loaded.lottery && sceneLottery(loaded.lottery),
    shown: chosen.isPi ? undefined : labelled(chosen.label, chosen.judgement.matching),
    others: loaded.matchings.map(({ name, matching }) => labelled(`Matching ${spell(name)}`, matching)),
    notes: [...chosen.warnings, ...(loaded.notes ?? []), ...(chosen.findings ?? [])],
    record: recordOf(loaded, chosen),
  };
  process.exitCode = Exit[chosen.ending];
  const { reportPage } = await import('../../../app/tasks/report-page');
  await deliverText(reportPage(scene), options);
}
