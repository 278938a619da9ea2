// Says in a user's words why a file could not be read or written.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Code } from '../../model/input/findings';
import { MarketError, refusal } from '../../model/input/problems';

const IN_USE = 'this file is open in another program, such as Excel; close it there and try again';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EEXIST: 'this file exists already; add --force to replace it',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: IN_USE,
  EISDIR: 'this is a folder, not a file',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is used up',
  EFBIG: 'the file would be larger than the disk or your limit allows',
  EROFS: 'the disk is read-only',
  ELOOP: 'this link leads back to itself',
  ENXIO: 'this is a pipe or device, and nothing reads from it',
};

/** Windows denies permission to replace a file that is open. Excel and LibreOffice also leave a lock file beside it. */
function isHeldOpen(file: string, { code, syscall }: Partial<NodeJS.ErrnoException>): boolean {
  if (code !== 'EPERM' && code !== 'EACCES') return false;
  const locks = [`~$${basename(file)}`, `.~lock.${basename(file)}#`];
  return (
    (process.platform === 'win32' && syscall === 'rename') ||
    locks.some((lock) => existsSync(join(dirname(file), lock)))
  );
}

export function fileRefusal(file: string, error: unknown, kind: Code = 'unreadable-file'): MarketError {
  if (error instanceof MarketError) return error;
  const failure = error as NodeJS.ErrnoException;
  return refusal(kind, { file }, isHeldOpen(file, failure) ? IN_USE : (CAUSES[failure.code ?? ''] ?? failure.message));
}
