// The entry point of the extension in a VS Code that has Node.
import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { activateWith } from '../extension/activate';
import { NODE_THREADS } from './threads';
import { writeFiles } from './write-files';

export { deactivate } from '../extension/activate';

const DEBUG_PORT = 6009;

export function activate(context: ExtensionContext): Promise<void> {
  const run = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const debug = { ...run, options: { execArgv: ['--nolazy', `--inspect=${DEBUG_PORT}`] } };
  return activateWith(
    context,
    { threads: NODE_THREADS, writeFiles },
    (options) => new LanguageClient('matchwright', 'Matchwright', { run, debug }, options),
  );
}
