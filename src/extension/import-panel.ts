// Hosts the import view: keeps its files and answers, and reads the tables again after each change.
import * as vscode from 'vscode';
import { baseName, type NamedBytes } from '../formats/named-bytes';
import type { Answers } from '../formats/reading/decision';
import { MarketError } from '../input/problems';
import {
  type FromImportView,
  type ImportState,
  isReady,
  MOST_FILES,
  TABLE_EXTENSIONS,
  type ToImportView,
  withAnswer,
} from '../protocol/import-session';
import type { Imported, ImportedMarket } from '../tasks/import-tables';
import { runTask } from '../tasks/run-task';
import type { Platform } from '../tasks/work';
import { capitalized } from '../wording/english';
import { readFile, showingRefusal } from './files';
import { createWebview } from './webview';

export interface ImportHost {
  readonly platform: Platform;
  readonly root: vscode.Uri;
}

export interface ImportPurpose {
  readonly tables: readonly vscode.Uri[];
  /** A stored reading, which holds until the user changes something. */
  readonly saved?: NamedBytes;
  readonly acceptLabel: string;
  /** Gives whether the market was taken, so that the view may close. */
  readonly accept: (market: ImportedMarket, tables: readonly vscode.Uri[]) => Promise<boolean>;
}

export function askForTables(near?: vscode.Uri): Thenable<vscode.Uri[] | undefined> {
  return vscode.window.showOpenDialog({
    title: 'Choose Tables to Import',
    defaultUri: near && vscode.Uri.joinPath(near, '..'),
    canSelectMany: true,
    filters: { Tables: TABLE_EXTENSIONS },
  });
}

export class ImportPanel {
  private readonly view: vscode.WebviewPanel;
  private tables: readonly vscode.Uri[] = [];
  private saved?: NamedBytes;
  private state: ImportState = { files: [], answers: {} };
  private market?: ImportedMarket;
  private running?: AbortController;
  private isAccepting = false;

  constructor(
    private readonly host: ImportHost,
    private readonly purpose: ImportPurpose,
  ) {
    this.saved = purpose.saved;
    this.view = createWebview(host.root, 'import', 'Import Tables', { viewColumn: vscode.ViewColumn.Active });
    this.view.webview.onDidReceiveMessage((message: FromImportView) => this.receive(message));
    this.view.onDidDispose(() => this.stop());
    void this.add(purpose.tables);
  }

  private async receive(message: FromImportView): Promise<void> {
    switch (message.kind) {
      case 'ready':
        return this.show({});
      case 'retry':
        return this.read();
      case 'answer':
        return this.answer(withAnswer(this.state.answers, message.id, message.value));
      case 'forgetAnswers':
        return this.answer({});
      case 'cancel':
        if (!this.running) return;
        this.stop();
        return this.show({ progress: undefined, obstacle: 'Reading was cancelled.' });
      case 'addFile':
        return this.add((await askForTables(this.tables[0])) ?? []);
      case 'removeFile':
        // Answers are about tables by their numbers, which now shift.
        this.tables = this.tables.filter((_, file) => file !== message.file);
        this.state = { ...this.state, preview: undefined };
        return this.answer({});
      case 'accept':
        return this.accept();
    }
  }

  private async add(more: readonly vscode.Uri[]): Promise<void> {
    const all = [...new Map([...this.tables, ...more].map((uri) => [uri.toString(), uri])).values()];
    if (all.length === this.tables.length) return;
    // A stored reading knows nothing of a further file.
    if (this.tables.length > 0) this.saved = undefined;
    this.tables = all;
    return this.read();
  }

  private answer(answers: Answers): Promise<void> {
    this.saved = undefined;
    this.state = { ...this.state, answers };
    return this.read();
  }

  private stop(): void {
    this.running?.abort();
    this.running = undefined;
  }

  private async read(): Promise<void> {
    this.stop();
    const { signal } = (this.running = new AbortController());
    const files = this.tables.map(({ path }) => baseName(path));
    this.show({ files, obstacle: undefined, progress: 'Opening the files' });
    const imported = await this.imported(signal);
    if (signal.aborted) return;
    this.running = undefined;
    const { preview, market, obstacle } = imported;
    this.market = market;
    this.show({ progress: undefined, obstacle, ...(preview && { preview, answers: preview.answers }) });
  }

  private async imported(signal: AbortSignal): Promise<Imported> {
    if (this.tables.length === 0) return {};
    if (this.tables.length > MOST_FILES)
      return { obstacle: `A market has at most ${MOST_FILES} files. Remove the others.` };
    try {
      const { answers } = this.state;
      const { result, stopped } = await runTask(
        'importTables',
        { files: await Promise.all(this.tables.map(readFile)), answers, saved: this.saved },
        { threads: this.host.platform.threads, signal, report: (progress) => this.show({ progress }) },
      );
      return result ?? { obstacle: `${capitalized(stopped)}.` };
    } catch (error) {
      if (error instanceof MarketError) return { obstacle: error.message };
      throw error;
    }
  }

  private async accept(): Promise<void> {
    if (!this.market || !isReady(this.state) || this.isAccepting) return;
    this.isAccepting = true;
    try {
      if (await showingRefusal(this.purpose.accept(this.market, this.tables))) this.view.dispose();
    } finally {
      this.isAccepting = false;
    }
  }

  private show(change: Partial<ImportState>): void {
    this.state = { ...this.state, ...change };
    const message: ToImportView = { state: this.state, acceptLabel: this.purpose.acceptLabel };
    void this.view.webview.postMessage(message);
  }
}
