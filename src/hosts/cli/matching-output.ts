// The options by which a command writes a matching.
import { type Command, Option } from 'commander';
import { Refusal } from '../../app/operations/refusal';
import { checkFigure, FIGURE_FORMATS } from '../../app/publish/figures';
import { publish, resultJson, type Publication } from '../../app/publish/publish';
import { summaryOf, type Result } from '../../app/publish/result';
import { SPREADSHEET_FORMATS, type SpreadsheetFormat } from '../../formats/write';
import type { LoadedMarket, TableSources } from '../../model/input/loaded-market';
import { printable } from '../../model/words/names';
import {
  checkOutput,
  deliver,
  deliverLines,
  deliverText,
  formatOf,
  outputName,
  withFileOutput,
  type FileOutputOptions,
} from './file-output';
import { jsonOption } from './options';
import { jsonText, tell } from './output';

const FORMATS = ['table', 'csv', 'tsv', 'xlsx', 'match', ...FIGURE_FORMATS] as const;

export interface MatchingOutputOptions extends FileOutputOptions {
  readonly json?: true;
  readonly ownTable?: true;
  readonly format?: (typeof FORMATS)[number];
}

export function withMatchingOutput(command: Command): Command {
  const format = new Option(
    '--format <format>',
    'a table to read (the default), a spreadsheet, a matching block, a figure or LaTeX',
  )
    .choices(FORMATS)
    .conflicts('json');
  const ownTable = new Option(
    '--own-table',
    "write your own table of applicants, with each one's job and choice added",
  ).conflicts('json');
  return withFileOutput(command.addOption(format).addOption(ownTable).addOption(jsonOption()));
}

/** What was asked for, or else what the output's name suggests. */
function matchingFormatOf({
  json,
  format,
  output,
  ownTable,
}: MatchingOutputOptions): (typeof FORMATS)[number] | 'json' {
  if (ownTable) {
    const implied = formatOf([...FORMATS, 'json'], format, output) ?? 'csv';
    if (SPREADSHEET_FORMATS.includes(implied as SpreadsheetFormat)) return implied;
    throw new Refusal('--own-table writes csv, tsv or xlsx');
  }
  return formatOf([...FORMATS, 'json'], json ? 'json' : format, output) ?? 'table';
}

/** Lets a long search fail before it starts. Returns the format. */
export function checkMatchingOutput(options: MatchingOutputOptions): string {
  const format = matchingFormatOf(options);
  checkOutput(outputName(options), format, options);
  return format;
}

/** Once the market is read, and before the search. */
export function checkOutputFits({ market, account, sources }: LoadedMarket, options: MatchingOutputOptions): void {
  const format = matchingFormatOf(options);
  if (format === 'svg' || format === 'latex') checkFigure(market, { format, of: 'matching' });
  if (!options.ownTable || sources) return;
  throw new Refusal(
    account
      ? '--own-table needs one table that has every applicant; --format csv writes a new one'
      : '--own-table adds to your table of applicants, and this market is not read from tables; give the tables as the market, with --reading if you saved one',
  );
}

export interface MatchingOutput {
  readonly lines: () => string[];
  readonly json: () => object;
  readonly advice: readonly string[];
  readonly sources?: TableSources;
  /** Only a search's JSON has the record, since the fingerprint would make a quick run a sixth slower. */
  readonly isSearched: boolean;
}

export async function outputMatching(
  result: Result,
  { lines, json, advice, sources, isSearched }: MatchingOutput,
  options: MatchingOutputOptions,
): Promise<void> {
  const [name, format] = [outputName(options), matchingFormatOf(options)];
  if (format === 'json') return deliverText(jsonText(resultJson(result, json(), isSearched)), options);
  if (format === 'table') return deliverLines([...lines(), ...(result.given.notes ?? []).map(printable)], options);
  // A search has a matching that breaks a rule only for want of any other.
  if (isSearched && result.judgement.verdict === 'against-rules')
    return tell([...result.findings, 'Nothing was written.'].join('\n'));
  tell([...summaryOf(result), ...advice].join('\n'));
  const publication: Publication =
    format === 'match'
      ? { kind: 'block', name }
      : format === 'svg' || format === 'latex'
        ? { kind: 'figure', of: 'matching', name, format }
        : { kind: options.ownTable ? 'ownTable' : 'table', name, format };
  const file = await publish(result, publication, sources);
  for (const warning of file.warnings ?? []) tell(`warning: ${warning}`);
  return deliver([file], options);
}
