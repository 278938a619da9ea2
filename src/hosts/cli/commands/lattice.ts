// The command that describes or draws a matching's class.
import { type Command, Option } from 'commander';
import { lattice } from '../../../app/operations/lattice';
import { Refusal } from '../../../app/operations/refusal';
import { FIGURE_FORMATS } from '../../../app/publish/figures';
import { publish } from '../../../app/publish/publish';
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

const FORMATS = ['table', ...FIGURE_FORMATS] as const;

type LatticeOptions = Parameters<typeof lattice.perform>[1] &
  MarketOptions &
  FileOutputOptions &
  JsonOptions & { readonly format?: (typeof FORMATS)[number] };

export function addLattice(program: Command): void {
  const format = new Option('--format <format>', 'a text to read (the default), the Hasse diagram, or LaTeX');
  withFileOutput(withParameters(marketCommand(program, lattice.name, lattice.summary), lattice.parameters))
    .addOption(format.choices(FORMATS).conflicts('json'))
    .addOption(jsonOption())
    .description(lattice.description)
    .addHelpText('after', examples(...lattice.examples.map((example) => `lattice ${example}`)))
    .action(describe);
}

async function describe(files: string[], options: LatticeOptions): Promise<void> {
  const name = outputName(options);
  const format = formatOf([...FORMATS, 'json'], options.json ? 'json' : options.format, name) ?? 'table';
  const isFigure = format === 'svg' || format === 'latex';
  if (isFigure && options.with !== undefined) throw new Refusal('--with goes with the table or --json');
  checkOutput(name, format, options);
  const loaded = await loadMarket(files, options);
  const outcome = await withStatus((around) => lattice.perform(loaded, options, around));
  process.exitCode = Exit[lattice.ending?.(outcome, options) ?? 'yes'];
  if (format === 'json') return deliverText(jsonText(lattice.json(outcome)), options);
  if (!isFigure) return deliverLines(lattice.lines(outcome), options);
  const file = await publish(outcome.member, { kind: 'figure', of: 'lattice', format, name });
  for (const warning of file.warnings ?? []) tell(`warning: ${warning}`);
  await deliver([file], options);
}
