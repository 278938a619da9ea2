import { closeSync, openSync, rmSync } from 'node:fs';
import { sync as writeAtomically } from 'write-file-atomic';
import { fileRefusal } from './read-file';

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** The file has its old content or its new one, never a part. */
export function replaceFile({ path, content }: OutputFile): void {
  try {
    writeAtomically(path, Buffer.from(content));
  } catch (error) {
    throw fileRefusal(path, error, 'unwritable-file');
  }
}

/** Writes new files: all of them or, if one exists or cannot be written, none. */
export function createFiles(files: readonly OutputFile[]): void {
  const claimed: string[] = [];
  try {
    for (const { path } of files) {
      claim(path);
      claimed.push(path);
    }
    files.forEach(replaceFile);
  } catch (error) {
    for (const path of claimed) rmSync(path, { force: true });
    throw error;
  }
}

/** Takes the name in one step, so that a file which appears meanwhile is not overwritten either. */
function claim(path: string): void {
  try {
    closeSync(openSync(path, 'wx'));
  } catch (error) {
    throw fileRefusal(path, error, 'unwritable-file');
  }
}
