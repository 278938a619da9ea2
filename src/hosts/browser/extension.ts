// The entry point of the extension in VS Code for the web.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { activateWith } from '../extension/activate';
import { threadsThrough, Workers } from './threads';

export { deactivate } from '../extension/activate';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const built = async (name: string): Promise<Uint8Array<ArrayBuffer>> => {
    const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', name));
    return new Uint8Array(bytes);
  };
  const [script, cadical, highs] = await Promise.all(['web-server.js', 'cadical.wasm', 'highs.wasm'].map(built));
  const workers = new Workers({ script, solver: { cadical, highs } });
  const { worker: server } = workers.startWithThreads();
  await activateWith(
    context,
    { threads: threadsThrough(workers.lend()) },
    (options) => new LanguageClient('matchwright', 'Matchwright', options, server),
  );
}
