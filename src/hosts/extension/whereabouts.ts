// Follows each market to where it is now: through Save As, through a rename, and past its closing.
import * as vscode from 'vscode';
import { exists } from './files';

/** A button outlives its document, and the next untitled one gets the same URI. So a button holds the document. */
export class Whereabouts implements vscode.Disposable {
  private readonly moves = new WeakMap<vscode.TextDocument, vscode.Uri>();
  /** By a document that has just been filled with another's text, as Save As does: that other. */
  private readonly sources = new WeakMap<vscode.TextDocument, vscode.TextDocument>();
  private readonly renames: { readonly from: string; readonly to: string }[] = [];
  private lastActive = vscode.window.activeTextEditor?.document;
  private readonly listeners: vscode.Disposable[];

  constructor(onSavedAs: (from: vscode.Uri, to: vscode.Uri) => void) {
    const { workspace, window } = vscode;
    this.listeners = [
      window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId !== 'match') return;
        this.lastActive = editor.document;
        // Save As shows its target only once that is saved, so this one was opened or filled by hand.
        this.sources.delete(editor.document);
      }),
      workspace.onDidOpenTextDocument((document) => this.findSource(document, true)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.some(({ text }) => text.length > 1)) this.findSource(document, false);
      }),
      workspace.onDidSaveTextDocument((document) => {
        const source = this.sources.get(document);
        this.sources.delete(document);
        if (!source || source.isClosed) return;
        if (source.isUntitled) this.moves.set(source, document.uri);
        onSavedAs(source.uri, document.uri);
      }),
      workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) this.renames.push({ from: oldUri.toString(), to: newUri.toString() });
      }),
    ];
  }

  /** The document that the market is in now, opened again if need be. Nothing if it is gone. */
  async find(document: vscode.TextDocument): Promise<vscode.TextDocument | undefined> {
    if (!document.isClosed) return document.languageId === 'match' ? document : undefined;
    let uri = document.isUntitled ? this.moves.get(document) : document.uri;
    for (const { from, to } of this.renames) {
      if (uri && `${uri.toString()}/`.startsWith(`${from}/`) && !(await exists(uri)))
        uri = vscode.Uri.parse(to + uri.toString().slice(from.length));
    }
    const found = uri && (await exists(uri)) ? await vscode.workspace.openTextDocument(uri) : undefined;
    return found?.languageId === 'match' ? found : undefined;
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  /** VS Code has no event for Save As. It fills the target with the source's text, saves it, and closes the source. */
  private findSource(target: vscode.TextDocument, isOpening: boolean): void {
    if (target.languageId !== 'match' || target.isUntitled || target === this.lastActive) return;
    const textOf = (document: vscode.TextDocument): string => document.getText().replaceAll('\r\n', '\n');
    // Only the active file can be saved under another name, but Save All goes through every untitled one.
    const untitled = vscode.workspace.textDocuments.filter(({ isUntitled }) => isUntitled);
    const source = [...(this.lastActive ? [this.lastActive] : []), ...untitled].find(
      (each) =>
        (each.isUntitled || !isOpening) &&
        each.languageId === 'match' &&
        each.lineCount === target.lineCount &&
        textOf(each) === textOf(target),
    );
    if (source) this.sources.set(target, source);
  }
}

export function tellOfGone(): undefined {
  return void vscode.window.showWarningMessage('That market is gone: it was closed without saving, or deleted.');
}
