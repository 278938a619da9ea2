// Writes files so that a failure loses nothing: each is staged in full before any is put in place.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { NamedBytes } from '../../formats/named-bytes';
import { fileRefusal } from './file-errors';

interface Staged {
  readonly commit: () => void | Promise<void>;
  /** Removes what staging left. `isKept` says whether every file was committed. */
  readonly tidy?: (isKept: boolean) => void;
}

/** All of the files or, if one cannot be staged, none. A file is replaced only with `force`. */
export async function writeFiles(files: readonly NamedBytes[], force = false): Promise<void> {
  const staged: Staged[] = [];
  let [current, isKept] = ['', false];
  try {
    for (const file of files) {
      current = file.name;
      staged.push(stage(file, force));
    }
    for (const [index, { commit }] of staged.entries()) {
      current = files[index].name;
      await commit();
    }
    isKept = true;
  } catch (error) {
    throw fileRefusal(current, error, 'unwritable-file');
  } finally {
    for (const { tidy } of staged) tidy?.(isKept);
  }
}

/** Lets long work fail before it starts. */
export function refuseUnwritable(path: string, force = false): void {
  try {
    if (!existing(path, force)) fs.accessSync(dirname(linkTarget(path)), fs.constants.W_OK);
  } catch (error) {
    throw fileRefusal(path, error, 'unwritable-file');
  }
}

function failure(code: string, message = code): Error {
  return Object.assign(new Error(message), { code });
}

/** What is at the path, provided that it may be written. */
function existing(path: string, force: boolean): fs.Stats | undefined {
  const status = fs.statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory()) throw failure('EISDIR');
  if (status?.isBlockDevice()) throw new Error('this is a disk, not a file');
  if (!status?.isFile()) return status;
  if (!force) throw failure('EEXIST');
  // An administrator may write any file, but its owner has asked that no one does.
  if ((status.mode & 0o222) === 0) throw new Error('this file is read-only');
  fs.accessSync(path, fs.constants.W_OK);
  return status;
}

/** Where symbolic links lead, even if nothing is there yet. */
function linkTarget(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return linkTarget(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function stage({ name, bytes }: NamedBytes, force: boolean): Staged {
  const status = existing(name, force);
  if (status && !status.isFile()) return { commit: () => stream(name, bytes) };
  const path = linkTarget(name);
  const copy = join(dirname(path), `.matchwright-${randomUUID()}.tmp`);
  const removeCopy = (): void => fs.rmSync(copy, { force: true });
  const inPlace = (): void => {
    removeCopy();
    overwrite(path, bytes);
  };
  let keepsOwner: boolean;
  try {
    keepsOwner = writeCopy(copy, bytes, status);
  } catch (error) {
    // A file may be writable in a folder that is not.
    if (status && !fs.existsSync(copy) && (error as NodeJS.ErrnoException).code === 'EACCES')
      return { commit: () => overwrite(path, bytes) };
    if (fs.existsSync(copy)) removeCopy();
    throw error;
  }
  // Renaming would cut the file off from its other names, or give it another owner.
  if (status)
    return { commit: status.nlink > 1 || !keepsOwner ? inPlace : () => fs.renameSync(copy, path), tidy: removeCopy };
  let isOurs = false;
  return {
    commit() {
      // Takes the name in one step, so that a file which appears meanwhile is not overwritten either.
      fs.closeSync(fs.openSync(path, force ? 'a' : 'wx'));
      isOurs = true;
      fs.renameSync(copy, path);
    },
    tidy(isKept) {
      removeCopy();
      if (isOurs && !isKept) fs.rmSync(path, { force: true });
    },
  };
}

/** Returns whether the copy has the owner of the file that it is to replace. */
function writeCopy(path: string, bytes: Uint8Array, like: fs.Stats | undefined): boolean {
  const file = fs.openSync(path, 'wx', like?.mode);
  try {
    writeAt(file, bytes, 0);
    fs.fsyncSync(file);
    return !like || adopt(file, like);
  } finally {
    fs.closeSync(file);
  }
}

function adopt(file: number, { uid, gid, mode }: fs.Stats): boolean {
  try {
    const own = fs.fstatSync(file);
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(file, uid, gid);
    if (own.mode !== mode) fs.fchmodSync(file, mode);
    return true;
  } catch {
    return false;
  }
}

/** A write may take only a part, and say nothing until the next one. */
function writeAt(file: number, bytes: Uint8Array, from: number): void {
  for (let at = from; at < bytes.length;) at += fs.writeSync(file, bytes, at, bytes.length - at, at);
}

/** The file grows first, which is what fails on a full disk, while its old content is still there. */
function overwrite(path: string, bytes: Uint8Array): void {
  const old = fs.readFileSync(path);
  const file = fs.openSync(path, 'r+');
  try {
    writeAt(file, bytes, old.length);
    writeAt(file, bytes.subarray(0, old.length), 0);
    fs.fsyncSync(file);
    fs.ftruncateSync(file, bytes.length);
  } catch (error) {
    fs.ftruncateSync(file, old.length);
    writeAt(file, old, 0);
    throw error;
  } finally {
    fs.closeSync(file);
  }
}

const [READER_TRIES, READER_PAUSE_MS] = [60, 50];

/** A pipe or device is written to, not replaced. Opening one that nothing reads would wait for ever. */
async function stream(path: string, bytes: Uint8Array): Promise<void> {
  const { O_WRONLY, O_NONBLOCK = 0 } = fs.constants;
  for (let tries = READER_TRIES; ; tries--) {
    const probe = await open(path, O_WRONLY | O_NONBLOCK).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENXIO' || tries === 0) throw error;
    });
    if (probe) return fs.promises.writeFile(path, bytes, { flag: O_WRONLY }).finally(() => probe.close());
    await pause(READER_PAUSE_MS);
  }
}
