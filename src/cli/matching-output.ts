import { type Command, Option } from 'commander';
import { matchingContent } from '../files/contents';
import type { LoadedMarket } from '../input/loaded-market';
import { matchingDraft } from '../input/to-draft';
import { printComments, printMatching, unusedName } from '../language/print';
import type { Judgement } from '../market/stability';
import { printable } from '../wording/names';
import { deliver, type FileOutputOptions, formatOf, refuseExisting, withFileOutput } from './file-output';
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
export function matchingFormatOf({ json, format, output }: MatchingOutputOptions): (typeof FORMATS)[number] | 'json' {
  return formatOf([...FORMATS, 'json'], json ? 'json' : format, output) ?? 'table';
}

/** Lets a long search fail before it starts. */
export function checkMatchingOutput(options: MatchingOutputOptions): void {
  matchingFormatOf(options);
  refuseExisting(options.output === undefined ? [] : [options.output], options);
}

export interface MatchingOutput {
  readonly judgement: Judgement;
  /** The name of the block that `--format match` prints. */
  readonly name: string;
  /** The verdict, for formats that have no place for it. */
  readonly summary: string;
  readonly lines: () => string[];
  readonly json: () => object;
}

export async function outputMatching(
  { matchings, notes = [] }: LoadedMarket,
  { judgement, name, summary, lines, json }: MatchingOutput,
  options: MatchingOutputOptions,
): Promise<void> {
  const format = matchingFormatOf(options);
  if (format === 'json') return deliver(jsonText({ ...json(), ...(notes.length > 0 && { notes }) }), options);
  if (format === 'table') return deliver(`${[...lines(), ...notes.map(printable)].join('\n')}\n`, options);
  tell(summary);
  if (format !== 'match') {
    return deliver(
      await matchingContent(judgement, format, [summary, ...notes], options.output !== undefined),
      options,
    );
  }
  const draft = matchingDraft(judgement.market, judgement.matching, unusedName(name, matchings));
  return deliver(printComments(notes) + printMatching(draft), options);
}
