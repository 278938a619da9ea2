// Knows the files that a command reads, under any of their names, so that it never writes over one.
import { fstatSync, realpathSync, statSync } from 'node:fs';
import { STREAM } from '../../formats/write';
import { refusal } from '../../model/input/problems';
import { printable } from '../../model/words/names';

/** Each input's path, by its identity. */
const inputs = new Map<string, string>();
const rewritable = new Set<string>();

/** The same for a file and every link to it. A pipe, a device or a missing file has none. */
function identityOf(path: string): string | undefined {
  try {
    const status = path === STREAM ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    if (!status.isFile()) return undefined;
    // Some network drives number no files.
    return status.ino === 0n ? realpathSync.native(path) : `${status.dev}:${status.ino}`;
  } catch {
    return undefined;
  }
}

export function keepInput(path: string): void {
  const identity = identityOf(path);
  if (identity) inputs.set(identity, path);
}

/** For a market that is converted onto itself in the format that it has. */
export function allowRewriting(path: string): void {
  rewritable.add(path);
}

export function refuseInputAsOutput(output: string): void {
  const input = inputs.get(identityOf(output) ?? '');
  if (input === undefined || rewritable.has(input)) return;
  const alias = input === output ? '' : ` as ${input === STREAM ? 'standard input' : printable(input)}`;
  const message = `the command reads this file${alias}, and so never replaces it; give the output another name`;
  throw refusal('unwritable-file', { file: output }, message);
}
