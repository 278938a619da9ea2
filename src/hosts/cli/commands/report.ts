// The command that writes the panel's views as one HTML file.
import type { Command } from 'commander';
import {
  checkResultChoice,
  chosenMatching,
  RESULT_CHOICE,
  type ResultChoice,
} from '../../../app/operations/matching-choice';
import { publish } from '../../../app/publish/publish';
import { baseName } from '../../../formats/named-bytes';
import { checkOutput, deliver, formatOf, outputName, withFileOutput, type FileOutputOptions } from '../file-output';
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
  for (const warning of chosen.warnings ?? []) tell(`warning: ${warning}`);
  process.exitCode = Exit[chosen.ending];
  const title = files.map(baseName).join(' and ');
  await deliver([await publish(chosen, { kind: 'report', name: outputName(options), title })], options);
}
