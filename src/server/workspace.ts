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
import type { Stability } from '../market/market';
import { PanelMethods } from '../protocol/panel';
import { type Client, clientOf, diagnosticFor } from './client';
import { diagnostics, notice } from './features/diagnostics';
import { OpenMarket } from './open-market';

const TOO_LARGE =
  'This market is too large to analyse as you type. The commands still work, and analyse it when you run them.';

/** The open files. Nothing else is ever read, so files that are not open cost nothing. */
export class Workspace {
  client: Client = clientOf();
  private stability: Stability = 'kpr';
  private readonly markets = new Map<string, OpenMarket>();
  private readonly pending = new Map<string, ReturnType<typeof setTimeout>>();

  constructor(private readonly connection: Connection) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidOpen(({ document }) => this.markets.set(document.uri, new OpenMarket(document, this.stability)));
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
    this.publish(uri);
    const { connection } = this;
    const { codeLens, inlayHint, semanticTokens } = this.client.workspace ?? {};
    const ask = (method: string): void => void connection.sendRequest(method).catch(() => undefined);
    if (codeLens?.refreshSupport) ask(CodeLensRefreshRequest.method);
    if (inlayHint?.refreshSupport) ask(InlayHintRefreshRequest.method);
    if (semanticTokens?.refreshSupport) ask(SemanticTokensRefreshRequest.method);
  }

  /** Waits just long enough for the edits that are already on their way. */
  private publishSoon(uri: string): void {
    clearTimeout(this.pending.get(uri));
    this.pending.set(
      uri,
      setTimeout(() => this.publish(uri), 5),
    );
  }

  private publish(uri: string): void {
    clearTimeout(this.pending.get(uri));
    this.pending.delete(uri);
    const open = this.markets.get(uri);
    const version = open?.textDocument.version;
    const found = (open ? diagnosticsOf(open) : []).map((each) => diagnosticFor(this.client, each));
    void this.connection.sendDiagnostics({ uri, version, diagnostics: found });
    if (this.client.isOurs) void this.connection.sendNotification(PanelMethods.changed, { uri });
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
