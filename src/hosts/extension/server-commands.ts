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
import { askGoal, USUAL_GOAL } from './goal';
import type { Panel } from './panel';
import { withServerProgress } from './progress';
import { askLottery, QUESTIONS, searchFor } from './questions';
import type { TextResults } from './text-results';
import { tellOfGone, type Whereabouts } from './whereabouts';

/** Runs the server's commands from a lens, which names its file, or from the palette or a button, which may not. */
export class ServerCommands {
  constructor(
    private readonly client: BaseLanguageClient,
    private readonly texts: TextResults,
    private readonly panel: Panel,
    private readonly memory: FileMemory,
    private readonly whereabouts: Whereabouts,
  ) {}

  async execute(command: string, [target, ...given]: unknown[]): Promise<unknown> {
    const focused = isFile(target) ? undefined : this.panel.focusedFile;
    const document = await (focused
      ? this.whereabouts.find(focused)
      : marketDocument(isFile(target) ? target : undefined));
    if (!document) return void vscode.window.showWarningMessage('Open a .match file first.');
    // An editor's title button adds its own second argument, about the editor group.
    return this.perform(command, document, typeof target === 'string' ? given : []);
  }

  /** `asked` may have been saved under another name or closed since its button was made, or while it is asked about. */
  private async perform(command: string, asked: vscode.TextDocument, given: readonly unknown[] = []): Promise<unknown> {
    const before = await this.whereabouts.find(asked);
    if (!before) return tellOfGone();
    const name = commandName(command);
    const isComplete = given.length > 0 && (name !== 'exportFigure' || hasDestination(given[0]));
    const question = QUESTIONS[name];
    const parameters = isComplete
      ? given
      : question
        ? [await showingRefusal<unknown>(question(this.asking(before, given[0])))]
        : [];
    if (!isComplete && question && parameters[0] === undefined) return undefined;
    const document = await this.whereabouts.find(before);
    if (!document) return tellOfGone();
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
      return lottery && this.perform(next, document, [{ ...fieldsOf(parameters[0]), ...lottery }]);
    }
    const opensOnRun = vscode.workspace.getConfiguration('matchwright').get<boolean>('openPanelOnRun');
    if (name === 'openPanel' || (name === 'run' && result && opensOnRun)) this.panel.open(document);
    else if (isTextResult(result) && (name === 'breakTies' || name === 'shrink')) await openUntitled(result.text);
    else if (isTextResult(result) && name === 'copyFigure') await copyToClipboard(result.text);
    else if (isTextResult(result)) await this.texts.show(document.uri, result);
    if (name === 'solve' && !isComplete) void this.offerGoals(document, result);
    return result;
  }

  async offer({ uri, message, steps }: Offer): Promise<void> {
    const document = openDocumentAt(vscode.Uri.parse(uri));
    const step = await vscode.window.showInformationMessage(message, ...(document ? steps : []));
    if (step && document) await this.perform(commandId(step.command), document);
  }

  /** Asked after the search, so only where there is a choice, and without holding up a script that awaits the command. */
  private async offerGoals(document: vscode.TextDocument, result: unknown): Promise<void> {
    const { uri } = document;
    const { verdict, several, objectives } = fieldsOf(result);
    if (verdict !== 'stable' || several === false || this.memory.of(uri).goal !== undefined) return;
    const title = `There ${several ? 'are' : 'may be'} several stable matchings. Which do you want?`;
    const asking = this.asking(document, undefined);
    const { draw } = this.memory.of(uri);
    const goal = await askGoal(asking, title);
    const isMet = goal === USUAL_GOAL && objectives !== undefined && draw === this.memory.of(uri).draw;
    if (goal && !isMet) await this.perform(commandId('optimize'), document, [searchFor(asking)]);
  }

  private asking(document: vscode.TextDocument, given: unknown): Asking {
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    const standing = async (): Promise<Standing | undefined> =>
      (await this.client.sendRequest<Standing | null>(MatchDayMethods.standing, { uri })) ??
      void vscode.window.showWarningMessage("Fix the market's errors first.");
    return { document, given, memory: this.memory, standing, run: (name) => this.perform(commandId(name), document) };
  }
}

function isFile(target: unknown): boolean {
  return typeof target === 'string' || (target instanceof vscode.Uri && target.scheme !== 'webview-panel');
}

function hasDestination(given: unknown): boolean {
  return (fieldsOf(given).path ?? fieldsOf(given).uri) !== undefined;
}

function openDocumentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

/** The market that is named, and never another in its place. Without a name, the one in sight. */
export async function marketDocument(target: unknown): Promise<vscode.TextDocument | undefined> {
  const uri = typeof target === 'string' ? vscode.Uri.parse(target) : target;
  // Opening an untitled URI would make a new, empty document.
  const candidates = !(uri instanceof vscode.Uri)
    ? [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].map((editor) => editor?.document)
    : [uri.scheme === 'untitled' ? openDocumentAt(uri) : await vscode.workspace.openTextDocument(uri)];
  return candidates.find((document) => document?.languageId === 'match');
}

/** Of a LaTeX document, only what goes into one's own paper. */
async function copyToClipboard(text: string): Promise<void> {
  const body = /^\\begin\{document\}\n+(.*)\n\\end\{document\}$/ms.exec(text)?.[1];
  await vscode.env.clipboard.writeText(body ?? text);
  void vscode.window.showInformationMessage(
    body ? 'Copied the LaTeX. Your document needs \\usepackage{amsmath}.' : 'Copied the figure as SVG text.',
  );
}

function isTextResult(result: unknown): result is TextResult {
  return typeof result === 'object' && result !== null && 'title' in result && 'text' in result;
}
