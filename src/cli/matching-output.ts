// The options by which a command writes a matching.
import { type Command, Option } from 'commander';
import { writeMatching } from '../formats/write';
import type { LoadedMarket } from '../input/loaded-market';
import { matchingDraft } from '../input/to-draft';
import { printComments, printMatching, unusedName } from '../language/print';
import type { Result } from '../operations/operation';
import { definitionLines } from '../wording/definition';
import { printable } from '../wording/names';
import {
  checkOutput,
  deliver,
  deliverText,
  type FileOutputOptions,
  formatOf,
  outputName,
  withFileOutput,
} from './file-output';
import { jsonOption } from './options';
import { jsonText, tell } from './output';

const FORMATS = ['table', 'csv', 'tsv', 'xlsx', 'match'] as const;

export interface MatchingOutputOptions extends FileOutputOptions {
  readonly json?: true;
  readonly format?: (typeof FORMATS)[number];
}

export function withMatchingOutput(command: Command): Command {
  const format = new Option('--format <format>', 'a table to read (the default), a spreadsheet, or a matching block')
    .choices(FORMATS)
    .conflicts('json');
  return withFileOutput(command.addOption(format).addOption(jsonOption()));
}

/** What was asked for, or else what the output's name suggests. */
function matchingFormatOf({ json, format, output }: MatchingOutputOptions): (typeof FORMATS)[number] | 'json' {
  return formatOf([...FORMATS, 'json'], json ? 'json' : format, output) ?? 'table';
}

/** Lets a long search fail before it starts. Returns the format. */
export function checkMatchingOutput(options: MatchingOutputOptions): string {
  const format = matchingFormatOf(options);
  checkOutput(outputName(options), format, options);
  return format;
}

export interface MatchingOutput extends Result {
  readonly lines: () => string[];
  readonly json: () => object;
}

export async function outputMatching(
  { matchings, notes = [] }: LoadedMarket,
  { judgement, name, summary, lines, json }: MatchingOutput,
  options: MatchingOutputOptions,
): Promise<void> {
  const format = matchingFormatOf(options);
  if (format === 'json') return deliverText(jsonText({ ...json(), ...(notes.length > 0 && { notes }) }), options);
  if (format === 'table') return deliverText(`${[...lines(), ...notes.map(printable)].join('\n')}\n`, options);
  const definition = definitionLines(judgement.market);
  tell([summary, ...definition].join('\n'));
  if (format !== 'match')
    return deliver(
      [await writeMatching(outputName(options), judgement, format, [summary, ...definition, ...notes])],
      options,
    );
  const draft = matchingDraft(judgement.market, judgement.matching, unusedName(name, matchings));
  return deliverText(printComments([...definition, ...notes]) + printMatching(draft), options);
}
