import { type Command, Option } from 'commander';
import { MARKET_FORMATS, marketContents, type MarketFormat } from '../files/contents';
import { listed } from '../wording/english';
import { deliver, type FileOutputOptions, formatOf, withFileOutput, writeFiles } from './file-output';
import { UsageError } from './output';

export interface MarketOutputOptions extends FileOutputOptions {
  readonly to?: MarketFormat;
  readonly long?: true;
}

export function withMarketOutput(command: Command): Command {
  command
    .addOption(
      new Option('--to <format>', "the format to write, if the output's name does not tell").choices(MARKET_FORMATS),
    )
    .option('--long', 'write tables with a row for each rank, not for each list');
  return withFileOutput(command, 'write to this file; NAME.csv stands for NAME-applicants.csv and NAME-jobs.csv');
}

export function marketFormatOf({ to, output, long }: MarketOutputOptions, fallback?: MarketFormat): MarketFormat {
  const format = formatOf(MARKET_FORMATS, to, output) ?? fallback;
  if (!format) throw new UsageError(`say with --to which format to write: ${listed(MARKET_FORMATS, 10, 'or')}`);
  if (long && !['csv', 'tsv', 'xlsx'].includes(format)) throw new UsageError('--long goes with csv, tsv or xlsx');
  if (output === undefined && (format === 'csv' || format === 'tsv')) {
    throw new UsageError(
      `a market is two tables, so it needs --output; market.${format} writes market-applicants.${format} and market-jobs.${format}`,
    );
  }
  return format;
}

export async function outputMarket(
  loaded: Parameters<typeof marketContents>[0],
  format: MarketFormat,
  options: MarketOutputOptions,
): Promise<void> {
  const contents = await marketContents(loaded, format, options.long);
  if (contents.length === 1) return deliver(contents[0], options);
  const stem = (options.output as string).replace(/\.[ct]sv$/i, '');
  const files = ['applicants', 'jobs'].map((side, index) => ({
    path: `${stem}-${side}.${format}`,
    content: contents[index],
  }));
  return writeFiles(files, options);
}
