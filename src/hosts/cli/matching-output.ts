// The options by which a command writes a matching.
import { type Command, Option } from 'commander';
import type { Result } from '../../app/operations/operation';
import type { MarketAsRead } from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import { resultJson, resultSpreadsheet } from '../../app/operations/result-files';
import { SPREADSHEET_FORMATS, type SpreadsheetFormat } from '../../formats/write';
import { printComments, printMatching, unusedName } from '../../language/print';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { matchingDraft } from '../../model/input/to-draft';
import { recordLines, recordOf } from '../../model/record/record';
import { definitionLines } from '../../model/words/definition';
import { printable } from '../../model/words/names';
import { verdictLine } from '../../results/verdict';
import {
  checkOutput,
  deliver,
  deliverLines,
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
  readonly ownTable?: true;
  readonly format?: (typeof FORMATS)[number];
}

export function withMatchingOutput(command: Command): Command {
  const format = new Option('--format <format>', 'a table to read (the default), a spreadsheet, or a matching block')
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
export function checkOwnTable({ account, sources }: LoadedMarket, { ownTable }: MatchingOutputOptions): void {
  if (!ownTable || sources) return;
  throw new Refusal(
    account
      ? '--own-table needs one table that has every applicant; --format csv writes a new one'
      : '--own-table adds to your table of applicants, and this market is not read from tables; give the tables as the market, with --reading if you saved one',
  );
}

export interface MatchingOutput extends Result {
  readonly lines: () => string[];
  readonly json: () => object;
  /** Only a search's JSON has the record, since the fingerprint would make a quick run a sixth slower. */
  readonly isSearched: boolean;
}

export async function outputMatching(
  loaded: MarketAsRead,
  result: MatchingOutput,
  options: MatchingOutputOptions,
): Promise<void> {
  const { judgement, name, label, summary, lines, json, isSearched } = result;
  const { matchings, notes = [] } = loaded;
  const format = matchingFormatOf(options);
  if (format === 'json') return deliverText(jsonText(resultJson(loaded, result, json(), isSearched)), options);
  if (format === 'table') return deliverLines([...lines(), ...notes.map(printable)], options);
  const definition = definitionLines(judgement.market);
  const heading = `${label}: ${verdictLine(judgement)}`;
  tell([heading, ...summary.split('\n').filter((line) => !heading.endsWith(line)), ...definition].join('\n'));
  if (format !== 'match') {
    const file = { name: outputName(options), format, ownTable: options.ownTable };
    return deliver([await resultSpreadsheet(loaded, result, file)], options);
  }
  const draft = matchingDraft(judgement.market, judgement.matching, unusedName(name, matchings));
  return deliverText(
    printComments([...definition, ...notes, ...recordLines(recordOf(loaded, result))]) + printMatching(draft),
    options,
  );
}
