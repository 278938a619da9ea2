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
    .option('--public', 'write only statistics, which name no person and show no list')
    .description(
      "Write the panel's views as one HTML file that needs no network. Without --public, it holds all rank lists.",
    )
    .addHelpText(
      'after',
      examples(
        'report market.match -o report.html',
        'report market.match --solve -o report.html',
        'report market.match --matching result.xlsx --public -o statistics.html',
      ),
    )
    .action(report);
}

async function report(
  files: string[],
  options: MarketOptions & FileOutputOptions & ResultChoice & { public?: boolean },
): Promise<void> {
  checkResultChoice(options);
  formatOf(['html'], 'html', options.output);
  checkOutput(outputName(options), 'html', options);
  const loaded = await loadMarket(files, options);
  const chosen = await withStatus((around) => chosenMatching(loaded, options, around));
  for (const warning of chosen.warnings ?? []) tell(`warning: ${warning}`);
  process.exitCode = Exit[chosen.ending];
  const title = files.map(baseName).join(' and ');
  if (options.public && chosen.isPi)
    tell("note: these are the statistics of the PI-Algorithm's matching; for your result, add --matching or --solve");
  const kind = options.public ? 'statistics' : 'report';
  await deliver([await publish(chosen, { kind, name: outputName(options), title })], options);
}
