// Reads files and standard input as named bytes.
import { readFileSync, statSync } from 'node:fs';
import type { NamedBytes } from '../../formats/named-bytes';
import { enforceLimit, MEGABYTE } from '../../model/input/limits';
import { fileRefusal } from './file-errors';

export const STANDARD_INPUT = '<stdin>';

export function readFile(file: string): NamedBytes {
  try {
    const status = statSync(file);
    if (!status.isFile() && !status.isDirectory())
      throw new Error('this is not an ordinary file; to read from a pipe, give - as the file');
    enforceLimit('megabytes', status.size / MEGABYTE, { file });
    return { name: file, bytes: readFileSync(file) };
  } catch (error) {
    throw fileRefusal(file, error);
  }
}

export async function readStandardInput(format: string | undefined): Promise<NamedBytes> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      enforceLimit('megabytes', (size += chunk.length) / MEGABYTE, { file: STANDARD_INPUT });
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileRefusal(STANDARD_INPUT, error);
  }
  return { name: STANDARD_INPUT, bytes: Buffer.concat(chunks), format };
}
