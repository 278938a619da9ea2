import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { fileRefusal } from '../files/read-file';
import { extensionOf } from '../files/read-market';
import type { OutputFile } from '../files/write-file';
import { listed } from '../wording/english';
import { printable } from '../wording/names';
import { tell, UsageError } from './output';

export interface FileOutputOptions {
  readonly output?: string;
  readonly force?: true;
}

export function withFileOutput(
  command: Command,
  description = 'write to this file instead of standard output',
): Command {
  return command.option('-o, --output <file>', description).option('--force', 'replace the file if it exists');
}

export async function writeFiles(files: readonly OutputFile[], { force }: FileOutputOptions): Promise<void> {
  const { createFiles, replaceFile } = await import('../files/write-file');
  if (force) files.forEach(replaceFile);
  else createFiles(files);
  for (const { path } of files) tell(`Wrote ${printable(path)}`);
}

/** To the file that `--output` names, or else to standard output. */
export async function deliver(content: string | Uint8Array, options: FileOutputOptions): Promise<void> {
  if (options.output !== undefined) return writeFiles([{ path: options.output, content }], options);
  if (typeof content !== 'string' && process.stdout.isTTY) throw new UsageError('a workbook needs --output FILE');
  process.stdout.write(content);
}

/** Lets long work fail before it starts. */
export function refuseExisting(paths: readonly string[], { force }: FileOutputOptions): void {
  const taken = force ? undefined : paths.find(existsSync);
  if (taken !== undefined) throw fileRefusal(taken, { code: 'EEXIST' }, 'unwritable-file');
}

const TELLING_EXTENSIONS = ['match', 'json', 'smp', 'csv', 'tsv', 'xlsx', 'xls', 'ods', 'html', 'svg', 'pdf'];

/** The format that was asked for, or else the one that the output's name stands for. The two must not disagree. */
export function formatOf<Format extends string>(
  formats: readonly Format[],
  asked: Format | undefined,
  output = '',
): Format | undefined {
  const extension = extensionOf(output).slice(1);
  if (!TELLING_EXTENSIONS.includes(extension)) return asked;
  const implied = formats.find((format) => format === extension);
  if (!implied) throw new UsageError(`this command writes no .${extension} file; its formats are ${listed(formats)}`);
  if (asked && asked !== implied) throw new UsageError(`a .${extension} file cannot hold the format ${asked}`);
  return implied;
}
