// Starts the extension on any platform.
import { strToU8 } from 'fflate';
import * as vscode from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
import { MatchDayMethods, type Offer } from '../../app/protocol/match-day';
import { SAVE_METHOD, type SaveRequest } from '../../app/protocol/saving';
import type { Platform } from '../../app/tasks/work';
import { saveCorrections } from './corrected-reading';
import { newMarket, openExample } from './examples';
import { askAndGenerate, askAndSimulate } from './experiments';
import { FileMemory } from './file-memory';
import { saveFile, showingRefusal } from './files';
import { IMPORT_AGAIN, IMPORT_AGAIN_LENS, importAgain } from './import-again';
import { askAndImport } from './import-tables';
import { Panel } from './panel';
import { openPaper } from './paper';
import { savedMatchFeatures } from './saved-match';
import { ServerCommands } from './server-commands';
import { stability } from './settings';
import { TextResults } from './text-results';
import { Whereabouts } from './whereabouts';

let running: BaseLanguageClient | undefined;

export async function activateWith(
  context: vscode.ExtensionContext,
  platform: Platform,
  createClient: (options: LanguageClientOptions) => BaseLanguageClient,
): Promise<void> {
  const texts = new TextResults();
  const client = (running = createClient({
    documentSelector: [{ language: 'match' }],
    initializationOptions: { hasPanel: true, stability: stability() },
    middleware: { executeCommand: (command, parameters) => commands.execute(command, parameters) },
  }));
  const memory = new FileMemory(context.workspaceState);
  const whereabouts = new Whereabouts((from, to) => {
    memory.copy(from, to);
    void client.sendNotification(MatchDayMethods.inherited, { uri: client.code2ProtocolConverter.asUri(to) });
  });
  const panel = new Panel(client, context.extensionUri, context.workspaceState, whereabouts);
  const commands: ServerCommands = new ServerCommands(client, texts, panel, memory, whereabouts);
  const importHost = { platform, memory, root: context.extensionUri };
  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    texts,
    panel,
    memory,
    whereabouts,
    vscode.workspace.onDidSaveTextDocument((document) => showingRefusal(saveCorrections(platform, memory, document))),
    client.onRequest(MatchDayMethods.recall, ({ uri }: { uri: string }) => memory.of(vscode.Uri.parse(uri)).shown),
    client.onNotification(MatchDayMethods.remember, (notice: { uri: string; memory: unknown }) =>
      memory.update(vscode.Uri.parse(notice.uri), { shown: notice.memory }),
    ),
    client.onNotification(MatchDayMethods.offer, (offer: Offer) => void commands.offer(offer)),
    client.onRequest(SAVE_METHOD, ({ uri, bytes, force }: SaveRequest) =>
      saveFile(platform, vscode.Uri.parse(uri), strToU8(bytes, true), force).catch((error: Error) => error.message),
    ),
    registerCommand('matchwright.newMarket', () => newMarket(context)),
    registerCommand('matchwright.generate', () => askAndGenerate(platform)),
    registerCommand('matchwright.simulate', () => askAndSimulate(platform)),
    registerCommand('matchwright.openPaper', (title?: unknown) => openPaper(platform, panel, title)),
    registerCommand('matchwright.openExample', openExample),
    registerCommand('matchwright.importTables', (clicked?: unknown, selection?: unknown) =>
      askAndImport(importHost, clicked, selection),
    ),
    ...savedMatchFeatures(platform),
    registerCommand(IMPORT_AGAIN, (target?: unknown) => importAgain(importHost, target)),
    vscode.languages.registerCodeLensProvider({ language: 'match' }, IMPORT_AGAIN_LENS),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
