import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { newMarket, openExample } from './examples';
import { generateMarket, runExperiment } from './experiments';
import { importTables } from './import-tables';
import { Panel } from './panel';
import { ServerCommands } from './server-commands';
import { TextResults } from './text-results';

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const texts = new TextResults();
  client = new LanguageClient(
    'matchwright',
    'Matchwright',
    { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
    {
      documentSelector: [{ language: 'match' }],
      initializationOptions: { hasPanel: true },
      middleware: { executeCommand: (command, parameters) => commands.execute(command, parameters) },
    },
  );
  const panel = new Panel(client, context.extensionUri);
  const commands: ServerCommands = new ServerCommands(client, texts, panel);
  context.subscriptions.push(
    texts,
    panel,
    vscode.commands.registerCommand('matchwright.newMarket', () => newMarket(context)),
    vscode.commands.registerCommand('matchwright.generate', generateMarket),
    vscode.commands.registerCommand('matchwright.simulate', () => runExperiment(texts)),
    vscode.commands.registerCommand('matchwright.openExample', (name?: unknown) => openExample(context, name)),
    vscode.commands.registerCommand('matchwright.importTables', (clicked?: unknown, selection?: unknown) =>
      importTables(texts, clicked, selection),
    ),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
