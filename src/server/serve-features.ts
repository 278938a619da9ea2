// Connects each request about a document to its feature.
import {
  CodeActionKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { actionsFor, type Client, completionFor, editFor, readsMarkdown, symbolsFor } from './client';
import { colours, LEGEND } from './features/colours';
import { completion } from './features/completion';
import { fixes } from './features/fixes';
import { formatting } from './features/formatting';
import { hints } from './features/hints';
import { hover } from './features/hover';
import { incentiveActions } from './features/incentives';
import { lenses } from './features/lenses';
import { definition, highlights, references } from './features/navigation';
import { foldingRanges, outline } from './features/outline';
import { prepareRename, rename } from './features/rename';
import { LIVE_LIMIT, type View } from './open-market';
import type { Workspace } from './workspace';

export function featuresFor({ textDocument }: Client): ServerCapabilities {
  const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.Empty];
  return {
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['(', '"'] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    documentFormattingProvider: true,
    codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport ? { codeActionKinds } : true,
    codeLensProvider: { resolveProvider: false },
    inlayHintProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  };
}

export function serveFeatures(connection: Connection, workspace: Workspace): void {
  const inView =
    <P extends { textDocument: TextDocumentIdentifier }, R>(feature: (view: View, parameters: P) => R) =>
    (parameters: P): R | undefined => {
      const view = workspace.get(parameters.textDocument.uri)?.view();
      return view && feature(view, parameters);
    };
  const atCursor = <P extends TextDocumentPositionParams, R>(
    feature: (view: View, offset: number, parameters: P) => R,
  ): ((parameters: P) => R | undefined) =>
    inView((view, parameters) => feature(view, view.textDocument.offsetAt(parameters.position), parameters));

  connection.onHover(atCursor((view, offset) => hover(view, offset, readsMarkdown(workspace.client))));
  connection.onCompletion(
    atCursor((view, offset) => {
      const list = completion(view, offset);
      return list && completionFor(workspace.client, list);
    }),
  );
  connection.onDefinition(atCursor(definition));
  connection.onReferences(
    atCursor((view, offset, { context }) => references(view, offset, context.includeDeclaration)),
  );
  connection.onDocumentHighlight(atCursor(highlights));
  connection.onPrepareRename(atCursor(prepareRename));
  connection.onRenameRequest(
    atCursor((view, offset, { newName }) => {
      const edits = rename(view, offset, newName);
      return edits && editFor(workspace.client, view.textDocument, edits);
    }),
  );
  connection.onDocumentSymbol(inView((view) => symbolsFor(workspace.client, view.textDocument.uri, outline(view))));
  connection.onFoldingRanges(inView(foldingRanges));
  connection.onDocumentFormatting(inView(formatting));
  connection.onCodeAction(
    inView((view, { range, context }) => {
      const actions = [...fixes(view, range), ...incentiveActions(view, range)];
      return actionsFor(workspace.client, view.textDocument, actions, context?.only);
    }),
  );
  connection.languages.inlayHint.on(inView((view, { range }) => hints(view, range)));
  connection.languages.semanticTokens.on(
    (parameters) =>
      inView((view) => (view.document.text.length > LIVE_LIMIT ? undefined : colours(view)))(parameters) ?? {
        data: [],
      },
  );
  connection.languages.semanticTokens.onRange(
    (parameters) => inView((view) => colours(view, parameters.range))(parameters) ?? { data: [] },
  );
  connection.onCodeLens(({ textDocument: { uri } }) => {
    const open = workspace.get(uri);
    return open && lenses(uri, open.view());
  });
}
