import { readFileSync, statSync } from 'node:fs';
import type { Code } from '../input/findings';
import { enforceLimit, MEGABYTE } from '../input/limits';
import { MarketError, refusal } from '../input/problems';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EEXIST: 'this file exists already; add --force to replace it',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'this is a folder, not a file',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export function fileRefusal(file: string, error: unknown, kind: Code = 'unreadable-file'): MarketError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return refusal(kind, { file }, CAUSES[code] ?? message);
}

export function readBytes(file: string): Uint8Array {
  try {
    const status = statSync(file);
    if (!status.isFile() && !status.isDirectory()) throw new Error('this is not an ordinary file');
    enforceLimit('megabytes', status.size / MEGABYTE, { file });
    return readFileSync(file);
  } catch (error) {
    throw error instanceof MarketError ? error : fileRefusal(file, error);
  }
}
