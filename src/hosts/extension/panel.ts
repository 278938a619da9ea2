// Hosts the panel, and passes messages between it and the server.
import * as vscode from 'vscode';
import type { BaseLanguageClient, Range } from 'vscode-languageclient';
import { MatchDayMethods, type Standing } from '../../app/protocol/match-day';
import type { NamedSubject } from '../../model/market/subject';
import { PanelMethods, type FromPanel, type Opening, type SceneUpdate, type ToPanel } from '../../ui/panel/scene';
import { commandId } from '../server/command-id';
import { createWebview, filled } from './webview';
import { tellOfGone, type Whereabouts } from './whereabouts';

/** A pause in typing this long updates the panel. */
const SETTLE_MS = 150;
const FILE_KEY = 'panel';

/** The one webview, which follows the `.match` file that is being edited. */
export class Panel implements vscode.Disposable {
  private view?: vscode.WebviewPanel;
  private document?: vscode.TextDocument;
  /** The one that the webview shows, and so the one that its buttons are about. It lags behind `document`. */
  private displayed?: vscode.TextDocument;
  /** Counts the markets that it has shown, since two untitled ones may have one URI. */
  private markets = 0;
  private opening?: Opening;
  private isReady = false;
  private timer?: ReturnType<typeof setTimeout>;
  /** It missed a change while it was hidden. */
  private isBehind = false;
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly root: vscode.Uri,
    private readonly state: vscode.Memento,
    private readonly whereabouts: Whereabouts,
  ) {
    this.listeners = [
      client.onNotification(PanelMethods.changed, ({ uri }: { uri: string }) => uri === this.uri && this.updateSoon()),
      vscode.window.onDidChangeActiveTextEditor(
        (editor) => editor?.document.languageId === 'match' && this.follow(editor.document),
      ),
      vscode.window.onDidChangeTextEditorSelection((event) => this.followCursor(event)),
      vscode.window.registerWebviewPanelSerializer('matchwright.panel', {
        deserializeWebviewPanel: (view) => this.restore(view),
      }),
    ];
  }

  open(document: vscode.TextDocument, opening?: Opening): void {
    if (this.view) this.view.reveal(undefined, true);
    else this.view = this.create(document);
    this.follow(document);
    this.opening = opening;
    if (opening) this.updateSoon();
  }

  /** The file that the palette's commands are about while the panel has the focus. */
  get focusedFile(): vscode.TextDocument | undefined {
    return this.view?.active ? this.document : undefined;
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const each of this.listeners) each.dispose();
  }

  private get uri(): string | undefined {
    return this.document && this.client.code2ProtocolConverter.asUri(this.document.uri);
  }

  private create(document: vscode.TextDocument): vscode.WebviewPanel {
    const column = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
    const view = createWebview(this.root, 'panel', 'Matchwright', {
      viewColumn: column === undefined ? vscode.ViewColumn.Beside : column + 1,
      preserveFocus: true,
    });
    return this.listenTo(view);
  }

  /** After the window is reloaded. A panel that was opened before its hidden tab came back makes way. */
  private async restore(view: vscode.WebviewPanel): Promise<void> {
    this.view?.dispose();
    this.view = this.listenTo(filled(view, this.root, 'panel'));
    const active = vscode.window.activeTextEditor?.document;
    if (active?.languageId === 'match') return this.follow(active);
    const last = this.state.get<string>(FILE_KEY);
    if (this.document || last === undefined) return;
    await vscode.workspace.openTextDocument(vscode.Uri.parse(last)).then(
      (document) => this.follow(document),
      () => view.dispose() as void,
    );
  }

  private listenTo(view: vscode.WebviewPanel): vscode.WebviewPanel {
    this.isReady = false;
    view.webview.onDidReceiveMessage((message: FromPanel) => this.receive(message));
    view.onDidChangeViewState(() => this.isBehind && this.updateSoon());
    view.onDidDispose(() => (this.view = undefined));
    return view;
  }

  private follow(document: vscode.TextDocument): void {
    if (document === this.document) return;
    this.document = document;
    this.opening = undefined;
    void this.state.update(FILE_KEY, document.uri.toString());
    this.updateSoon();
  }

  private updateSoon(): void {
    clearTimeout(this.timer);
    this.isBehind = !this.view?.visible;
    if (!this.isBehind) this.timer = setTimeout(() => void this.update(), SETTLE_MS);
  }

  private async update(): Promise<void> {
    const { uri, document } = this;
    if (!document || !this.isReady) return;
    const update = document.isClosed
      ? { obstacle: 'the file is closed' }
      : await this.client.sendRequest<SceneUpdate>(PanelMethods.scene, { uri });
    if (document !== this.document) return;
    if (document !== this.displayed) this.markets++;
    this.post({ uri: `${uri} ${this.markets}`, update, opening: this.opening });
    [this.displayed, this.opening] = [document, undefined];
  }

  private post(message: ToPanel): void {
    void this.view?.webview.postMessage(message);
  }

  private async followCursor({ textEditor, selections }: vscode.TextEditorSelectionChangeEvent): Promise<void> {
    if (!this.view?.visible || textEditor.document !== this.document) return;
    const position = this.client.code2ProtocolConverter.asPosition(selections[0].active);
    const select = await this.client.sendRequest<NamedSubject | null>(PanelMethods.subjectAt, {
      uri: this.uri,
      position,
    });
    if (select) this.post({ select });
  }

  private async receive(message: FromPanel): Promise<unknown> {
    if (message.kind === 'ready') {
      this.isReady = true;
      return this.update();
    }
    if (message.kind === 'reveal') return this.reveal(message.subject);
    const document = this.displayed && (await this.whereabouts.find(this.displayed));
    if (!document) return tellOfGone();
    const uri = this.client.code2ProtocolConverter.asUri(document.uri);
    switch (message.kind) {
      case 'exportFigure':
      case 'copyFigure':
        return vscode.commands.executeCommand(commandId(message.kind), uri, message.figure);
      case 'show':
        return vscode.commands.executeCommand(commandId('showMatching'), uri, {
          label: message.label,
          assignment: message.assignment,
        });
      case 'solve': {
        // After a late change, the way to a stable matching is the one that moves the fewest people.
        const standing = await this.client.sendRequest<Standing | null>(MatchDayMethods.standing, { uri });
        const command = standing?.wayOut?.command === 'closest' ? 'closest' : 'solve';
        return vscode.commands.executeCommand(commandId(command), uri);
      }
      default:
        return vscode.commands.executeCommand(commandId(message.kind), uri);
    }
  }

  private async reveal(subject: NamedSubject): Promise<void> {
    const found = await this.client.sendRequest<Range | null>(PanelMethods.declaration, { uri: this.uri, subject });
    const editor = vscode.window.visibleTextEditors.find(({ document }) => document === this.document);
    if (!found || !editor) return;
    const range = this.client.protocol2CodeConverter.asRange(found);
    editor.selection = new vscode.Selection(range.start, range.end);
    editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
