// The command that turns an organiser's files into a market, and says how it read them.
import type { Command } from 'commander';
import { repeated } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import type { ImportOptions } from '../importing';
import { marketCommand } from '../market-input';
import { withMarketOutput } from '../market-output';
import { examples, jsonOption, withParameters } from '../options';

const ANSWER = repeated({
  placeholder: 'id=value',
  description: 'settle one doubt, as its message shows; may be repeated',
  fromText(text): [string, string] {
    const [, id, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!id) throw new Refusal('Give ID=VALUE, as a doubt shows it.');
    return [id, value];
  },
});

export function addImport(program: Command): void {
  const command = marketCommand(program, 'import', "read a form's export or other tables", false, 'file');
  withParameters(command, { answer: ANSWER });
  withMarketOutput(command.option('--save-reading <file>', 'save how the tables were read, for the next export'))
    .addOption(jsonOption())
    .description(
      'Work out from their contents how tables hold a market, say so, and write it as .match text or in the format of --output. ' +
        'At a terminal it asks about each doubt. Elsewhere a doubt is an error, which --accept or --answer settles.',
    )
    .addHelpText(
      'after',
      examples(
        'import responses.csv --positions 3 -o market.match',
        'import responses.xlsx projects.csv --save-reading reading.json',
        'import corrected.xlsx projects.csv --reading reading.json',
      ),
    )
    .action(async (files: string[], options: ImportOptions) =>
      (await import('../importing')).importFiles(files, options),
    );
}
