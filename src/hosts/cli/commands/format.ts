// The command that lays out `.match` files.
import { type Command, Option } from 'commander';
import { Refusal } from '../../../app/operations/refusal';
import { STREAM } from '../../../formats/write';
import { decodeText, encodeText } from '../../../model/input/decode';
import { writeFiles } from '../../node/write-files';
import { openFiles } from '../file-input';
import { examples } from '../options';
import { emit, Exit, print } from '../output';

interface FormatOptions {
  readonly write?: true;
  readonly check?: true;
}

export function addFormat(program: Command): void {
  program
    .command('format')
    .summary('lay out .match files')
    .description('Lay out a .match file, keeping its comments and wrapping long lists, and print it.')
    .argument('<file...>', 'a .match file, or - for standard input; several with --write or --check')
    .option('--write', 'rewrite the files in place')
    .addOption(new Option('--check', 'name the files that would change, and exit with 1 if any').conflicts('write'))
    .addHelpText('after', examples('format market.match', 'format --write *.match'))
    .action(format);
}

async function format(paths: string[], options: FormatOptions): Promise<void> {
  if (options.write && paths.includes(STREAM))
    throw new Refusal('standard input cannot be rewritten; leave out --write');
  const files = await openFiles(paths);
  if (files.length > 1 && !options.write && !options.check) throw new Refusal('several files need --write or --check');
  const { formatMatchText } = await import('../../../language/format');
  const results = await Promise.all(
    files.map(async ({ name, bytes }) => {
      const decoded = await decodeText(name, bytes);
      return { name, ...decoded, formatted: formatMatchText(name, decoded.text) };
    }),
  );
  const changed = results.filter(({ text, formatted }) => text !== formatted);
  if (options.write) {
    const encoded = changed.map(async (each) => ({
      name: each.name,
      bytes: await encodeText({ ...each, text: each.formatted }),
    }));
    await writeFiles(await Promise.all(encoded), true);
  } else if (!options.check) {
    emit(results[0].formatted);
  } else if (changed.length > 0) {
    process.exitCode = Exit.no;
    print(changed.map(({ name }) => name));
  }
}
