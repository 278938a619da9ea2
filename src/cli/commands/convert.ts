import { type Command, Option } from 'commander';
import { writeSuiteMarket } from '../../formats/suite/write-market';
import { toDraft } from '../../input/to-draft';
import { printMarket } from '../../language/print';
import { deliver, type FileOutputOptions, withFileOutput } from '../file-output';
import { loadMarket, marketCommand, type MarketOptions } from '../market-input';

export function addConvert(program: Command): void {
  const command = marketCommand(program, 'convert', 'write a market in another format')
    .description('Write a market in another format, with its names and matchings.')
    .addOption(new Option('--to <format>', 'the format to write').choices(['match', 'smp']).makeOptionMandatory());
  withFileOutput(command).action(
    async (files: string[], options: MarketOptions & FileOutputOptions & { to: string }) => {
      const loaded = await loadMarket(files, options);
      await deliver(options.to === 'smp' ? writeSuiteMarket(loaded, []) : printMarket(toDraft(loaded)), options);
    },
  );
}
