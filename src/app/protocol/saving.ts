// How the server has the extension save a file, which only that can do in a virtual workspace.
import { strToU8 } from 'fflate';
import type { NamedBytes } from '../../formats/named-bytes';

/** Not public. It takes a `SaveRequest`, and gives the cause of a failure, or nothing. */
export const SAVE_METHOD = 'matchwright/save';

export interface SaveRequest {
  readonly uri: string;
  /** A character for each byte. */
  readonly bytes: string;
  readonly force: boolean;
}

/** Not public. A market's reading and then the tables that it was imported from, with a character for each byte. */
export type SentSources = readonly { readonly name: string; readonly bytes: string }[];

export function receivedSources(sources: SentSources): { files: NamedBytes[]; saved: NamedBytes } {
  const [saved, ...files] = sources.map(({ name, bytes }) => ({ name, bytes: strToU8(bytes, true) }));
  return { files, saved };
}
