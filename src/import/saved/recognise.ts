// Knows a saved match without reading it.
import { formatOfFile, type NamedBytes } from '../../formats/named-bytes';

export const SAVED_EXTENSION = 'matchwright';
export const SAVED_FORMAT = 'matchwright-saved-match';

/** A browser or a mail program may have changed its name. */
export function isSavedMatch(file: NamedBytes): boolean {
  const start = new TextDecoder().decode(file.bytes.subarray(0, 100));
  return (
    formatOfFile(file) === SAVED_EXTENSION || new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${SAVED_FORMAT}"`).test(start)
  );
}
