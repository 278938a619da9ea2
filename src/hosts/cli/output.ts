// Standard output, standard error and the exit statuses.
import { fstatSync, writeFileSync } from 'node:fs';
import { plain, rendered } from '../../model/words/marks';
import { fileRefusal } from '../node/file-errors';
import { besideStatus, hideStatus } from './status-line';

export const Exit = { yes: 0, no: 1, badInput: 2, undecided: 3, internalError: 70, interrupted: 130 } as const;

export const STANDARD_OUTPUT = '<stdout>';

/** Results go to standard output. */
export function emit(content: string | Uint8Array): void {
  const { fd } = process.stdout;
  hideStatus();
  try {
    // Node's stream takes no notice when a file has room for only a part.
    if (fstatSync(fd).isFile()) writeFileSync(fd, content);
    else process.stdout.write(content);
  } catch (error) {
    throw fileRefusal(STANDARD_OUTPUT, error, 'unwritable-file');
  }
}

/** Names in bold on a terminal, and bare elsewhere. */
function styled(text: string, { isTTY }: NodeJS.WriteStream): string {
  if (!isTTY || process.env.NO_COLOR || process.env.TERM === 'dumb') return plain(text);
  return rendered(text, (name) => `\x1b[1m${name}\x1b[22m`, String).join('');
}

export function print(lines: readonly string[]): void {
  emit(styled(`${lines.join('\n')}\n`, process.stdout));
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

export function printJson(value: unknown): void {
  emit(jsonText(value));
}

/** Everything else goes to standard error. */
export function tell(message: string): void {
  besideStatus(() => process.stderr.write(`${styled(message, process.stderr)}\n`));
}

/** On a terminal, breaks a line between words and indents what follows. Elsewhere a line stays whole, for grep. */
export function wrapped(line: string): string {
  if (!process.stderr.isTTY) return line;
  const indent = /^ */.exec(line)?.[0] ?? '';
  const width = Math.max(20, (process.stderr.columns || 80) - indent.length - 3);
  const pieces = line.trim().match(new RegExp(`\\S.{0,${width}}(?= |$)|\\S+`, 'g')) ?? [];
  return indent + pieces.join(`\n${indent}  `);
}
