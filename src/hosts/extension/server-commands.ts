// Sends the editor's commands to the server, and shows what comes back.
import * as vscode from 'vscode';
import { ExecuteCommandRequest, type BaseLanguageClient } from 'vscode-languageclient';
import { fieldsOf } from '../../app/operations/parameters';
import { isLotteryOffer } from '../../app/protocol/lottery';
import { MatchDayMethods, type Offer, type Standing } from '../../app/protocol/match-day';
import type { TextResult } from '../../app/protocol/text-result';
import { commandId, commandName } from '../server/command-id';
import type { Asking } from './asking';
import { openUntitled } from './examples';
import type { FileMemory } from './file-memory';
import { showingRefusal } from './files';
import { askGoal } from './goal';
import type { Panel } from './panel';
import { withServerProgress } from './progress';
import { askLottery, QUESTIONS, searchFor } from './questions';
import type { TextResults } from './text-results';

/** Runs the server's commands from a lens, which names its file, or from the palette or a button, which may not. */
export class ServerCommands {
  constructor(
    private readonly client: BaseLanguageClient,
    private readonly texts: TextResults,
    private readonly panel: Panel,
    private readonly memory: FileMemory,
  ) {}

  async execute(command: string, [target, ...given]: unknown[]): Promise<unknown> {
    const document = await marketDocument(isFile(target) ? target : this.panel.focusedFile);
    if (!document) return void vscode.window.showWarningMessage('Open a .match file first.');
    // An editor's title button adds its own second argument, about the editor group.
    const isComplete = typeof target === 'string' && given.length > 0;
    const name = commandName(command);
    const question = QUESTIONS[name];
    const parameters = isComplete
      ? given
      : question
        ? [await showingRefusal<unknown>(question(this.asking(document)))]
        : [];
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
    if (name === 'solve' && !isComplete) void this.offerGoals(document, result);
    return result;
  }

  async offer({ uri, message, steps }: Offer): Promise<void> {
    const step = await vscode.window.showInformationMessage(message, ...steps);
    if (step) await this.execute(commandId(step.command), [uri]);
  }

  /** Asked after the search, so only where there is a choice, and without holding up a script that awaits the command. */
  private async offerGoals({ uri }: vscode.TextDocument, result: unknown): Promise<void> {
    const { verdict, several } = fieldsOf(result);
    if (verdict !== 'stable' || several === false || this.memory.of(uri).goal !== undefined) return;
    const title = `There ${several ? 'are' : 'may be'} several stable matchings. Which do you want?`;
    const goal = await askGoal(this.memory, uri, title);
    if (goal) await this.execute(commandId('optimize'), [uri.toString(), searchFor(goal)]);
  }

  private asking(document: vscode.TextDocument): Asking {
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    const standing = async (): Promise<Standing | undefined> =>
      (await this.client.sendRequest<Standing | null>(MatchDayMethods.standing, { uri })) ??
      void vscode.window.showWarningMessage("Fix the market's errors first.");
    return { document, memory: this.memory, standing, run: (name) => this.execute(commandId(name), [uri]) };
  }
}

function isFile(target: unknown): boolean {
  return typeof target === 'string' || (target instanceof vscode.Uri && target.scheme !== 'webview-panel');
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
