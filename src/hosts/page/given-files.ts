// Takes copies of the files that were chosen, dropped or pasted, and hands files back as downloads.
import { formatOfFile, namedText, type NamedBytes } from '../../formats/named-bytes';
import { enforceLimit, MEGABYTE } from '../../model/input/limits';
import { MarketError, refusal } from '../../model/input/problems';

/** Long enough for a browser that asks where to save. */
const DOWNLOAD_MS = 600_000;

/** A browser refuses to read a file again once it has changed on the disk, so it is read at once. */
export async function copiesOf(files: readonly File[]): Promise<{ copies: NamedBytes[]; refusals: string[] }> {
  const [copies, refusals]: [NamedBytes[], string[]] = [[], []];
  for (const file of files) {
    const at = { file: file.name };
    try {
      enforceLimit('megabytes', file.size / MEGABYTE, at);
      copies.push(withFormat({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
    } catch (error) {
      const cause = 'the browser cannot read this; if it is a folder, give the files in it';
      refusals.push((error instanceof MarketError ? error : refusal('unreadable-file', at, cause)).message);
    }
  }
  return { copies, refusals };
}

/** The page has no other way to be told that a text is JSON. */
function withFormat(file: NamedBytes): NamedBytes {
  const isJson = /^\s*\{\s*"/.test(new TextDecoder().decode(file.bytes.subarray(0, 100)));
  return isJson && !['json', 'match'].includes(formatOfFile(file)) ? { ...file, format: 'json' } : file;
}

export const isPasted = ({ name }: NamedBytes): boolean => /^Pasted cells \d+$/.test(name);

/** Without a name, it gets one that none of the `others` has. */
export function pastedFile(text: string, others: readonly NamedBytes[], name?: string): NamedBytes {
  const numbers = others.filter(isPasted).map((other) => Number(other.name.split(' ')[2]));
  return withFormat(namedText(name ?? `Pasted cells ${Math.max(0, ...numbers) + 1}`, text));
}

export function download({ name, bytes }: NamedBytes): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
