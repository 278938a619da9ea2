import { sync as writeAtomically } from 'write-file-atomic';
import { fileRefusal } from './read-file';

/** The file has its old content or its new one, never a part. */
export function replaceFile(file: string, content: string | Uint8Array): void {
  try {
    writeAtomically(file, Buffer.from(content));
  } catch (error) {
    throw fileRefusal(file, error);
  }
}
