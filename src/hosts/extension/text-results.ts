// Read-only tabs for the texts that commands return.
import * as vscode from 'vscode';
import type { TextResult } from '../../app/protocol/text-result';
import { stemOf } from '../../formats/named-bytes';

const SCHEME = 'matchwright';

/** Shows a command's text beside the market, in a read-only tab that never asks to be saved. */
export class TextResults implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly registration = vscode.workspace.registerTextDocumentContentProvider(SCHEME, this);
  readonly onDidChange = this.changes.event;

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.toString()) ?? 'Run the command again to see this result.';
  }

  async show(market: vscode.Uri, { title, text }: TextResult): Promise<void> {
    const path = `/${title} of ${stemOf(market.path)}.txt`;
    const uri = vscode.Uri.from({ scheme: SCHEME, path, query: market.toString() });
    this.texts.set(uri.toString(), text);
    this.changes.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  dispose(): void {
    this.registration.dispose();
    this.changes.dispose();
  }
}
