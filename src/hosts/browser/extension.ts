// The entry point of the extension in VS Code for the web.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { activateWith } from '../extension/activate';
import { browserThreads, Workers } from './threads';

export { deactivate } from '../extension/activate';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const built = async (name: string): Promise<Blob> => {
    const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', name));
    return new Blob([bytes as Uint8Array<ArrayBuffer>]);
  };
  const [script, cadical, highs] = await Promise.all(['web-server.js', 'cadical.wasm', 'highs.wasm'].map(built));
  const workers = new Workers({ script, solver: { cadical, highs } });
  const server = workers.take();
  server.postMessage({ parts: workers.parts });
  await activateWith(
    context,
    { threads: browserThreads(workers) },
    (options) => new LanguageClient('matchwright', 'Matchwright', options, server),
  );
}
