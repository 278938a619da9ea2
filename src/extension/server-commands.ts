// Sends the editor's commands to the server, and shows what comes back.
import * as vscode from 'vscode';
import { ExecuteCommandRequest, type BaseLanguageClient } from 'vscode-languageclient';
import { fieldsOf } from '../operations/parameters';
import { isLotteryOffer } from '../protocol/lottery';
import type { TextResult } from '../protocol/text-result';
import { commandId, commandName } from '../server/command-id';
import { openUntitled } from './examples';
import { showingRefusal } from './files';
import type { Panel } from './panel';
import { withServerProgress } from './progress';
import { askLottery, QUESTIONS } from './questions';
import type { TextResults } from './text-results';

/** Runs the server's commands from a lens, which names its file, or from the palette or a button, which may not. */
export class ServerCommands {
  constructor(
    private readonly client: BaseLanguageClient,
    private readonly texts: TextResults,
    private readonly panel: Panel,
  ) {}

  async execute(command: string, [target, ...given]: unknown[]): Promise<unknown> {
    const document = await marketDocument(target);
    if (!document) return void vscode.window.showWarningMessage('Open a .match file first.');
    // An editor's title button adds its own second argument, about the editor group.
    const isComplete = typeof target === 'string' && given.length > 0;
    const name = commandName(command);
    const question = QUESTIONS[name];
    const parameters = isComplete ? given : question ? [await showingRefusal<unknown>(question(document))] : [];
    if (!isComplete && question && parameters[0] === undefined) return undefined;
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    const result: unknown = await withServerProgress(this.client, (workDoneToken, cancellation) =>
      this.client.sendRequest(
        ExecuteCommandRequest.type,
        { command, arguments: [uri, ...parameters], workDoneToken },
        cancellation,
      ),
    );
    if (isLotteryOffer(result)) {
      const lottery = await askLottery(result.needsLottery);
      // Stepping through classes marks the text, so it needs a strict file of its own.
      const next = name === 'nextClass' ? commandId('breakTies') : command;
      return lottery && this.execute(next, [document.uri.toString(), { ...fieldsOf(parameters[0]), ...lottery }]);
    }
    const opensOnRun = vscode.workspace.getConfiguration('matchwright').get<boolean>('openPanelOnRun');
    if (name === 'openPanel' || (name === 'run' && result && opensOnRun)) this.panel.open(document);
    else if (isTextResult(result) && name === 'breakTies') await openUntitled(result.text);
    else if (isTextResult(result)) await this.texts.show(document.uri, result);
    return result;
  }
}

export async function marketDocument(target: unknown): Promise<vscode.TextDocument | undefined> {
  const uri = typeof target === 'string' ? vscode.Uri.parse(target) : target;
  const candidates = [
    uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : undefined,
    ...[vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].map((editor) => editor?.document),
  ];
  return candidates.find((document) => document?.languageId === 'match');
}

function isTextResult(result: unknown): result is TextResult {
  return typeof result === 'object' && result !== null && 'title' in result && 'text' in result;
}
