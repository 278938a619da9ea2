// Hosts the import view in the editor: its tab, its dialogs and its files.
import * as vscode from 'vscode';
import { ImportSession } from '../../app/tasks/import-session';
import type { Imported, ImportedMarket, ImportRequest } from '../../app/tasks/import-tables';
import { runTask } from '../../app/tasks/run-task';
import type { Platform, Work } from '../../app/tasks/work';
import { baseName, type NamedBytes } from '../../formats/named-bytes';
import { TABLE_EXTENSIONS } from '../../formats/tables/recognise';
import { MarketError } from '../../model/input/problems';
import { capitalized } from '../../model/words/english';
import { isReady, type FromImportView, type ToImportView } from '../../ui/import/import-session';
import type { FileMemory } from './file-memory';
import { readFile, showingRefusal } from './files';
import { createWebview } from './webview';

export interface ImportHost {
  readonly platform: Platform;
  readonly memory: FileMemory;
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
  private readonly session = new ImportSession<vscode.Uri, Imported>({
    nameOf: ({ path }) => baseName(path),
    keyOf: (uri) => uri.toString(),
    read: (tables, how, work) => imported(tables, how, { ...work, threads: this.host.platform.threads }),
    show: () => this.show(),
  });
  private isAccepting = false;

  constructor(
    private readonly host: ImportHost,
    private readonly purpose: ImportPurpose,
  ) {
    this.view = createWebview(host.root, 'import', 'Import Tables', { viewColumn: vscode.ViewColumn.Active });
    this.view.webview.onDidReceiveMessage((message: FromImportView) => this.receive(message));
    this.view.onDidDispose(() => this.session.stop());
    void this.session.add(purpose.tables, purpose.saved);
  }

  private async receive(message: FromImportView): Promise<void> {
    switch (message.kind) {
      case 'ready':
        return this.show();
      case 'addFile':
        return this.session.add((await askForTables(this.session.sources[0])) ?? []);
      case 'accept':
        return this.accept();
      default:
        return this.session.act(message);
    }
  }

  private async accept(): Promise<void> {
    const { outcome, state, sources } = this.session;
    if (!outcome?.market || !isReady(state) || this.isAccepting) return;
    this.isAccepting = true;
    try {
      if (await showingRefusal(this.purpose.accept(outcome.market, sources))) this.view.dispose();
    } finally {
      this.isAccepting = false;
    }
  }

  private show(): void {
    const message: ToImportView = { state: this.session.state, acceptLabel: this.purpose.acceptLabel };
    void this.view.webview.postMessage(message);
  }
}

async function imported(
  tables: readonly vscode.Uri[],
  how: Omit<ImportRequest, 'files'>,
  work: Work,
): Promise<Imported> {
  try {
    const files = await Promise.all(tables.map(readFile));
    const { result, stopped } = await runTask('importTables', { ...how, files }, work);
    return result ?? { obstacle: `${capitalized(stopped)}.` };
  } catch (error) {
    if (error instanceof MarketError) return { obstacle: error.message };
    throw error;
  }
}
