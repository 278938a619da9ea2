// The options by which a command writes a market.
import { type Command, Option } from 'commander';
import { Refusal } from '../../app/operations/refusal';
import { MARKET_FORMATS, STREAM, writeMarket, type MarketFormat, type WritableMarket } from '../../formats/write';
import { listed } from '../../model/words/english';
import { checkOutput, deliver, formatOf, outputName, withFileOutput, type FileOutputOptions } from './file-output';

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
  return withFileOutput(
    command,
    'write to this file; NAME.csv stands for NAME-applicants.csv, NAME-jobs.csv and any NAME-rules.csv',
  );
}

export function marketFormatOf(options: MarketOutputOptions, fallback?: MarketFormat): MarketFormat {
  const { to, long } = options;
  const output = outputName(options);
  const format = formatOf(MARKET_FORMATS, to, output) ?? fallback;
  if (!format) throw new Refusal(`say with --to which format to write: ${listed(MARKET_FORMATS, 10, 'or')}`);
  if (long && !['csv', 'tsv', 'xlsx'].includes(format)) throw new Refusal('--long goes with csv, tsv or xlsx');
  if (format !== 'csv' && format !== 'tsv') {
    checkOutput(output, format, options);
  } else if (output === STREAM) {
    throw new Refusal(
      `a market is two tables, so it needs --output; market.${format} writes market-applicants.${format} and market-jobs.${format}`,
    );
  }
  return format;
}

export async function outputMarket(
  loaded: WritableMarket,
  format: MarketFormat,
  options: MarketOutputOptions,
): Promise<void> {
  await deliver(await writeMarket(outputName(options), loaded, format, options.long), options);
}
