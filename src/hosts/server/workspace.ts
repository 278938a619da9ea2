// Keeps the open files, and publishes their diagnostics.
import {
  CodeLensRefreshRequest,
  type Connection,
  type Diagnostic,
  InlayHintRefreshRequest,
  SemanticTokensRefreshRequest,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { MatchDayMethods } from '../../app/protocol/match-day';
import type { Stability } from '../../model/market/market';
import { PanelMethods } from '../../ui/panel/scene';
import { clientOf, diagnosticFor, type Client } from './client';
import { diagnostics, notice } from './features/diagnostics';
import { Memories } from './memory';
import { ARRIVAL_MS, OpenMarket, PAUSE_MS } from './open-market';

const TOO_LARGE =
  'This market is too large to analyse as you type. The commands still work, and analyse it when you run them.';

/** For each file, the one thing that is still to be done. */
class Pending {
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();

  replace(uri: string, ms: number, action: () => void): void {
    this.cancel(uri);
    this.timers.set(uri, setTimeout(action, ms));
  }

  cancel(uri: string): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
  }
}

/** The open files. Nothing else is ever read, so files that are not open cost nothing. */
export class Workspace {
  client: Client = clientOf();
  private stability: Stability = 'kpr';
  private readonly markets = new Map<string, OpenMarket>();
  private readonly pendingDiagnostics = new Pending();
  private readonly pendingScenes = new Pending();

  constructor(private readonly connection: Connection) {
    const documents = new TextDocuments(TextDocument);
    const memories = new Memories(connection);
    const recall = (uri: string): void => {
      const open = this.markets.get(uri);
      if (!open) return;
      const memory = memories.recall(this.client, uri);
      open.recall(memory);
      void Promise.all([memory, open.recalled]).then(([known]) => known && this.refresh(uri));
    };
    documents.onDidOpen(({ document }) => {
      const { uri } = document;
      this.markets.set(
        uri,
        new OpenMarket(document, this.stability, (next) => memories.remember(this.client, uri, next)),
      );
      recall(uri);
    });
    connection.onNotification(MatchDayMethods.inherited, ({ uri }: { uri: string }) => recall(uri));
    documents.onDidChangeContent(({ document }) => this.publishSoon(document.uri));
    documents.onDidClose(({ document: { uri } }) => {
      this.markets.get(uri)?.closing.abort();
      this.markets.delete(uri);
      this.publishSoon(uri);
    });
    documents.listen(connection);
  }

  get(uri: string): OpenMarket | undefined {
    return this.markets.get(uri);
  }

  /** Judges every open file again, if the definition is another. */
  judgeBy(stability: Stability): void {
    if (stability === this.stability) return;
    this.stability = stability;
    for (const [uri, open] of this.markets) {
      open.judgeBy(stability);
      this.refresh(uri);
    }
  }

  /** After a command: the text is as it was, so the editor would not ask again by itself. */
  refresh(uri: string): void {
    this.publish(uri, false);
    const { connection } = this;
    const { codeLens, inlayHint, semanticTokens } = this.client.workspace ?? {};
    const ask = (method: string): void => void connection.sendRequest(method).catch(() => undefined);
    if (codeLens?.refreshSupport) ask(CodeLensRefreshRequest.method);
    if (inlayHint?.refreshSupport) ask(InlayHintRefreshRequest.method);
    if (semanticTokens?.refreshSupport) ask(SemanticTokensRefreshRequest.method);
  }

  private publishSoon(uri: string): void {
    const open = this.markets.get(uri);
    const publish = (): void => this.pendingDiagnostics.replace(uri, ARRIVAL_MS, () => this.publish(uri, true));
    this.pendingScenes.cancel(uri);
    this.pendingDiagnostics.cancel(uri);
    const catchingUp = open?.catchUp();
    if (catchingUp) void catchingUp.then(publish);
    else publish();
  }

  /** The panel asks for the whole market whenever it hears of a change, so of a large one it hears after the typing. */
  private publish(uri: string, isAfterEdit: boolean): void {
    this.pendingDiagnostics.cancel(uri);
    const open = this.markets.get(uri);
    if (!isAfterEdit && open?.catchUp()) return this.publishSoon(uri);
    const version = open?.textDocument.version;
    const found = (open ? diagnosticsOf(open) : []).map((each) => diagnosticFor(this.client, each));
    void this.connection.sendDiagnostics({ uri, version, diagnostics: found });
    if (!this.client.isOurs) return;
    const tellPanel = (): void => {
      this.pendingScenes.cancel(uri);
      void this.connection.sendNotification(PanelMethods.changed, { uri });
    };
    if (isAfterEdit && open?.isLarge) this.pendingScenes.replace(uri, PAUSE_MS, tellPanel);
    else tellPanel();
  }
}

function diagnosticsOf(open: OpenMarket): Diagnostic[] {
  try {
    const view = open.view();
    return view ? diagnostics(view) : [notice('too-large', TOO_LARGE)];
  } catch (error) {
    return [notice('internal-error', `Matchwright failed to analyse this file: ${String(error)}`)];
  }
}
