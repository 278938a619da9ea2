// The command that writes out the page for organisers.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { checkOutput, deliver, type FileOutputOptions, formatOf, outputName, withFileOutput } from '../file-output';
import { examples } from '../options';

export function addPage(program: Command): void {
  withFileOutput(program.command('page').summary('write Matchwright as one web page, for organisers'))
    .description(
      'Write one HTML file that imports, solves and exports in a browser. It works offline, and holds no data.',
    )
    .addHelpText('after', examples('page -o matchwright.html'))
    .action(page);
}

async function page(options: FileOutputOptions): Promise<void> {
  const name = outputName(options);
  formatOf(['html'], 'html', options.output);
  checkOutput(name, 'html', options);
  await deliver([{ name, bytes: await readFile(join(__dirname, 'matchwright.html')) }], options);
}
