// What the workspace remembers of each market: the server's shown matching, and the user's goal.
import * as vscode from 'vscode';
import type { Correction } from '../../import/corrections/correction';

interface Remembered {
  /** The server's, which alone reads it. */
  readonly shown?: unknown;
  /** As `optimize` takes it; empty for any stable matching. */
  readonly goal?: string;
  /** The seed of the draw, if the user gave one. */
  readonly draw?: string;
  /** The corrections of the market's text that were added to its reading, and so can be taken out again. */
  readonly corrections?: readonly Correction[];
}

const PREFIX = 'market ';

export class FileMemory implements vscode.Disposable {
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly state: vscode.Memento) {
    const { workspace } = vscode;
    this.listeners = [
      // Before the event, since the file is opened under its new name before the one after it.
      workspace.onWillRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.copy(oldUri, newUri))),
      workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri }) => this.forget(oldUri))),
      workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.forget(uri))),
      // The next new file gets the same name.
      workspace.onDidCloseTextDocument(({ isUntitled, uri }) => isUntitled && this.forget(uri)),
    ];
  }

  of(uri: vscode.Uri): Remembered {
    return this.state.get(PREFIX + uri.toString(), {});
  }

  update(uri: vscode.Uri, change: Remembered): void {
    void this.state.update(PREFIX + uri.toString(), { ...this.of(uri), ...change });
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  /** Those of a file, or of everything in a folder. */
  private keysWithin(uri: vscode.Uri): string[] {
    return this.state.keys().filter((key) => `${key}/`.startsWith(`${PREFIX}${uri.toString()}/`));
  }

  copy(from: vscode.Uri, to: vscode.Uri): void {
    for (const key of this.keysWithin(from)) {
      const rest = key.slice((PREFIX + from.toString()).length);
      void this.state.update(PREFIX + to.toString() + rest, this.state.get(key));
    }
  }

  private forget(uri: vscode.Uri): void {
    for (const key of this.keysWithin(uri)) void this.state.update(key, undefined);
  }
}
