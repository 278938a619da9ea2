// The files from which a market was imported, as its first line names them.
import * as vscode from 'vscode';
import { parseImportNote } from '../../app/protocol/import-note';
import { baseName } from '../../formats/named-bytes';
import { refusal } from '../../model/input/problems';

export interface Sources {
  readonly tables: readonly vscode.Uri[];
  readonly reading: vscode.Uri;
}

const WHOLE_URI = /^[a-z][a-z\d+.-]+:\//i;

export function sourcesOf(market: vscode.TextDocument): Sources | undefined {
  const note = market.isUntitled ? undefined : parseImportNote(market.lineAt(0).text);
  const uriOf = (path: string): vscode.Uri =>
    WHOLE_URI.test(path) ? vscode.Uri.parse(path) : vscode.Uri.joinPath(market.uri, '..', path);
  return note && { tables: note.sources.map(uriOf), reading: uriOf(note.reading) };
}

export function pathFrom(market: vscode.Uri, file: vscode.Uri): string {
  const rootOf = ({ scheme, authority, path }: vscode.Uri): string =>
    `${scheme}://${authority}${/^\/[a-z]:/i.exec(path)?.[0] ?? ''}`.toLowerCase();
  if (rootOf(market) !== rootOf(file) || file.query !== market.query) return file.toString();
  const [from, to] = [market, file].map(({ path }) => path.replace(/^\/[a-z]:/i, '').split('/'));
  let shared = 0;
  while (shared < Math.min(from.length, to.length) - 1 && from[shared] === to[shared]) shared++;
  const path = '../'.repeat(from.length - 1 - shared) + to.slice(shared).join('/');
  return WHOLE_URI.test(path) ? `./${path}` : path;
}

/** A link, or another spelling on a disk that ignores case, has the same size and times. */
async function isOneOf(target: vscode.Uri, files: readonly vscode.Uri[]): Promise<boolean> {
  const identityOf = (uri: vscode.Uri): Thenable<string> =>
    vscode.workspace.fs.stat(uri).then(
      ({ size, ctime, mtime }) => (mtime > 0 ? `${size} ${ctime} ${mtime}` : uri.toString()),
      () => uri.toString(),
    );
  return (await Promise.all(files.map(identityOf))).includes(await identityOf(target));
}

export async function refuseSource(target: vscode.Uri, sources: readonly vscode.Uri[]): Promise<void> {
  if (!(await isOneOf(target, sources))) return;
  const cause = 'the market is imported from this file, so it is never overwritten; choose another name';
  throw refusal('unwritable-file', { file: baseName(target.path) }, cause);
}
