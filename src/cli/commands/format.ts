import { type Command, Option } from 'commander';
import { readBytes } from '../../files/read-file';
import { decodeText, encodeText } from '../../input/decode';
import { examples } from '../options';
import { Exit, print, UsageError } from '../output';

interface FormatOptions {
  readonly write?: true;
  readonly check?: true;
}

export function addFormat(program: Command): void {
  program
    .command('format')
    .summary('lay out .match files')
    .description('Lay out a .match file, keeping its comments and wrapping long lists, and print it.')
    .argument('<file...>', 'a .match file; several with --write or --check')
    .option('--write', 'rewrite the files in place')
    .addOption(new Option('--check', 'name the files that would change, and exit with 1 if any').conflicts('write'))
    .addHelpText('after', examples('format market.match', 'format --write *.match'))
    .action(format);
}

async function format(files: string[], options: FormatOptions): Promise<void> {
  if (files.length > 1 && !options.write && !options.check) {
    throw new UsageError('several files need --write or --check');
  }
  const { formatMatchText } = await import('../../language/format');
  const results = await Promise.all(
    files.map(async (file) => {
      const decoded = await decodeText(file, readBytes(file));
      return { file, ...decoded, formatted: formatMatchText(file, decoded.text) };
    }),
  );
  const changed = results.filter(({ text, formatted }) => text !== formatted);
  if (options.write) {
    const { replaceFile } = await import('../../files/write-file');
    for (const each of changed)
      replaceFile({ path: each.file, content: await encodeText({ ...each, text: each.formatted }) });
  } else if (!options.check) {
    process.stdout.write(results[0].formatted);
  } else if (changed.length > 0) {
    print(changed.map(({ file }) => file));
    process.exitCode = Exit.no;
  }
}
