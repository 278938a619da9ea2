// The options by which a command writes to a file or to standard output.
import type { Command } from 'commander';
import { Refusal } from '../../app/operations/refusal';
import { extensionOf, namedText, type NamedBytes } from '../../formats/named-bytes';
import { STREAM } from '../../formats/write';
import { listed } from '../../model/words/english';
import { plain } from '../../model/words/marks';
import { printable } from '../../model/words/names';
import { refuseUnwritable, writeFiles } from '../node/write-files';
import { refuseInputAsOutput } from './inputs-kept';
import { emit, print, tell } from './output';

export interface FileOutputOptions {
  readonly output?: string;
  readonly force?: true;
}

export function withFileOutput(
  command: Command,
  description = 'write to this file; - is standard output, the default',
): Command {
  return command.option('-o, --output <file>', description).option('--force', 'replace the file if it exists');
}

export function outputName({ output = STREAM }: FileOutputOptions): string {
  return output;
}

/** Each to the file that it names, or to standard output. */
export async function deliver(outputs: readonly NamedBytes[], { force }: FileOutputOptions): Promise<void> {
  const files = outputs.filter(({ name }) => name !== STREAM);
  for (const { name } of files) refuseInputAsOutput(name);
  for (const { name, bytes } of outputs) if (name === STREAM) emit(bytes);
  await writeFiles(files, force);
  for (const { name } of files) tell(`Wrote ${printable(name)}`);
}

export function deliverText(text: string, options: FileOutputOptions): Promise<void> {
  return deliver([namedText(outputName(options), text)], options);
}

/** Sentences, with their names styled if a terminal shows them. */
export async function deliverLines(lines: readonly string[], options: FileOutputOptions): Promise<void> {
  if (outputName(options) === STREAM) print(lines);
  else await deliverText(plain(`${lines.join('\n')}\n`), options);
}

/** Lets long work fail before it starts. */
export function checkOutput(name: string, format: string, { force }: FileOutputOptions): void {
  if (name !== STREAM) {
    refuseInputAsOutput(name);
    return refuseUnwritable(name, force);
  }
  const kind = format === 'xlsx' ? 'a workbook' : format === 'html' ? 'a web page' : undefined;
  if (kind && process.stdout.isTTY) throw new Refusal(`${kind} needs --output FILE.${format}`);
}

const TELLING_EXTENSIONS = ['match', 'json', 'smp', 'csv', 'tsv', 'xlsx', 'xls', 'ods', 'html', 'svg', 'pdf', 'tex'];

/** The format that was asked for, or else the one that the output's name stands for. The two must not disagree. */
export function formatOf<Format extends string>(
  formats: readonly Format[],
  asked: Format | undefined,
  output = '',
): Format | undefined {
  const extension = extensionOf(output);
  if (!TELLING_EXTENSIONS.includes(extension)) return asked;
  const implied = formats.find((format) => format === (extension === 'tex' ? 'latex' : extension));
  if (!implied) throw new Refusal(`this command writes no .${extension} file; its formats are ${listed(formats)}`);
  if (asked && asked !== implied) throw new Refusal(`a .${extension} file cannot hold the format ${asked}`);
  return implied;
}
