// What the editor has said that it understands, and the server's answers cut to fit that.
import {
  type ClientCapabilities,
  CompletionItemKind,
  type CompletionList,
  type Diagnostic,
  type DocumentSymbol,
  MarkupKind,
  type SymbolInformation,
  SymbolKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';

export interface Client extends ClientCapabilities {
  /** It is our own extension, which has the panel and saves files. */
  readonly isOurs: boolean;
}

export function clientOf(capabilities: ClientCapabilities = {}, isOurs = false): Client {
  return { ...capabilities, isOurs };
}

export function readsMarkdown({ textDocument }: Client): boolean {
  return textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
}

/** With the version, an editor refuses edits that were made for text which has changed since. */
export function editFor({ workspace }: Client, { uri, version }: TextDocument, edits: TextEdit[]): WorkspaceEdit {
  return workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}

export function diagnosticFor(client: Client, { tags, relatedInformation, ...diagnostic }: Diagnostic): Diagnostic {
  const understood = client.textDocument?.publishDiagnostics;
  return {
    ...diagnostic,
    tags: understood?.tagSupport && tags?.filter((tag) => understood.tagSupport?.valueSet.includes(tag)),
    relatedInformation: understood?.relatedInformation ? relatedInformation : undefined,
  };
}

/** `Struct`, which stands for a couple, is the one kind of ours that the protocol's first version lacks. */
export function symbolsFor(
  client: Client,
  uri: string,
  symbols: DocumentSymbol[],
): DocumentSymbol[] | SymbolInformation[] {
  const { symbolKind, hierarchicalDocumentSymbolSupport } = client.textDocument?.documentSymbol ?? {};
  const known = symbols.map((each) =>
    each.kind === SymbolKind.Struct && !symbolKind?.valueSet ? { ...each, kind: SymbolKind.Variable } : each,
  );
  if (hierarchicalDocumentSymbolSupport) return known;
  const flat = ({ name, kind, range, children = [] }: DocumentSymbol, containerName?: string): SymbolInformation[] => [
    { name, kind, containerName, location: { uri, range } },
    ...children.flatMap((child) => flat(child, name)),
  ];
  return known.flatMap((each) => flat(each));
}

export function completionFor(client: Client, list: CompletionList): CompletionList {
  if (client.textDocument?.completion?.completionItemKind?.valueSet) return list;
  const items = list.items.map((item) =>
    item.kind === CompletionItemKind.Struct ? { ...item, kind: CompletionItemKind.Variable } : item,
  );
  return { ...list, items };
}
