// The command that explains outcomes, as text or JSON, or as a file of letters or rosters.
import { type Command, Option } from 'commander';
import {
  explain,
  explainedFile,
  mailingOfExplained,
  type Explained,
  type ExplainOptions,
} from '../../../app/operations/explain';
import { LETTER_FORMATS } from '../../../app/publish/letters';
import { verdictLine } from '../../../results/verdict';
import {
  checkOutput,
  deliver,
  deliverLines,
  deliverText,
  formatOf,
  outputName,
  withFileOutput,
  type FileOutputOptions,
} from '../file-output';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';
import { examples, jsonOption, withParameters, type JsonOptions } from '../options';
import { Exit, jsonText, tell } from '../output';
import { withStatus } from '../progress';

const FORMATS = ['text', ...LETTER_FORMATS] as const;

type Options = ExplainOptions &
  MarketOptions &
  FileOutputOptions &
  JsonOptions & { readonly format?: (typeof FORMATS)[number] };

export function addExplain(program: Command): void {
  const { name } = explain;
  const format = new Option('--format <format>', 'text (the default), a table for a mail merge, or pages to print')
    .choices(FORMATS)
    .conflicts('json');
  const command = withParameters(marketCommand(program, name, explain.summary), explain.parameters);
  withFileOutput(command.addOption(format).addOption(jsonOption()))
    .description(explain.description)
    .addHelpText('after', examples(...explain.examples.map((example) => `${name} ${example}`)))
    .action(perform);
}

async function perform(files: string[], options: Options): Promise<void> {
  const format = formatOf([...FORMATS, 'json'], options.json ? 'json' : options.format, options.output) ?? 'text';
  explain.checkUsage?.(options, format);
  checkOutput(outputName(options), format, options);
  const loaded = await loadMarket(files, options);
  const explained = await withStatus((around) => explain.perform(loaded, options, around));
  process.exitCode = Exit[explained.ending];
  if (format !== 'text' && format !== 'json') {
    const file = await explainedFile(explained, outputName(options), format);
    tellOrganiser(explained, file.warnings);
    if (!options.private && !options.rosters) tell('For letters to send, add --private.');
    return deliver([file], options);
  }
  const mailing = mailingOfExplained(explained);
  if (mailing) tellOrganiser(explained, mailing.warnings);
  if (format === 'json') return deliverText(jsonText(explain.json(explained)), options);
  return deliverLines(explain.lines(explained), options);
}

/** On standard error, so that what is to be sent holds nothing else. */
function tellOrganiser({ label, judgement, options, findings = [] }: Explained, warnings: readonly string[]): void {
  for (const warning of warnings) tell(`warning: ${warning}`);
  tell([`${label}: ${verdictLine(judgement)}`, ...(options.extraPositions ? findings : [])].join('\n'));
}
