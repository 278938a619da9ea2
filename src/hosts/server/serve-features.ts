// Connects each request about a document to its feature.
import {
  CodeActionKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { completionFor, editFor, readsMarkdown, symbolsFor, type Client } from './client';
import { actionsFor } from './features/actions';
import { colours, LEGEND } from './features/colours';
import { completion } from './features/completion';
import { coupleActions } from './features/couple-actions';
import { fixes } from './features/fixes';
import { formatting } from './features/formatting';
import { hints } from './features/hints';
import { hover } from './features/hover';
import { lenses } from './features/lenses';
import { nameActions } from './features/name-actions';
import { definition, highlights, references } from './features/navigation';
import { foldingRanges, outline } from './features/outline';
import { prepareRename, rename } from './features/rename';
import { PAUSE_MS, type View } from './open-market';
import { outdated, whenReady, type Handler, type InFile } from './when-ready';
import type { Workspace } from './workspace';

export function featuresFor({ textDocument }: Client): ServerCapabilities {
  const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, CodeActionKind.Empty];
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
  const inView = <P extends InFile, R>(feature: (view: View, parameters: P) => R, pause = 0): Handler<P, R> =>
    whenReady(workspace, pause, (open, parameters: P) => {
      const view = open.view();
      return view && feature(view, parameters);
    });
  const atCursor = <P extends TextDocumentPositionParams, R>(
    feature: (view: View, offset: number, parameters: P) => R,
  ): Handler<P, R> =>
    inView((view, parameters) => feature(view, view.textDocument.offsetAt(parameters.position), parameters));

  connection.onHover(atCursor((view, offset) => hover(view, offset, readsMarkdown(workspace.client))));
  connection.onCompletion(
    atCursor((view, offset) => {
      const list = completion(view, offset, workspace.client.textDocument?.completion?.completionItem?.snippetSupport);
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
  connection.onDocumentSymbol(
    inView((view) => symbolsFor(workspace.client, view.textDocument.uri, outline(view)), PAUSE_MS),
  );
  connection.onFoldingRanges(
    inView((view) => foldingRanges(view, workspace.client.textDocument?.foldingRange?.rangeLimit), PAUSE_MS),
  );
  connection.onDocumentFormatting(inView(formatting));
  connection.onCodeAction(
    inView((view, { range, context }) => {
      const actions = [...fixes(view, range), ...nameActions(view, range), ...coupleActions(view, range)];
      return actionsFor(workspace.client, view.textDocument, actions, context?.only);
    }),
  );
  connection.languages.inlayHint.on(inView((view, { range }) => hints(view, range)));
  connection.languages.semanticTokens.on(async (parameters, token) => {
    const isLarge = workspace.get(parameters.textDocument.uri)?.isLarge;
    // After any answer, even an empty one, VS Code no longer asks for the colours of the lines in sight.
    if (isLarge && workspace.client.isOurs) throw outdated();
    return (isLarge ? undefined : await inView((view) => colours(view))(parameters, token)) ?? { data: [] };
  });
  connection.languages.semanticTokens.onRange(
    async (parameters, token) =>
      (await inView((view) => colours(view, parameters.range))(parameters, token)) ?? { data: [] },
  );
  connection.onCodeLens(whenReady(workspace, 0, (open) => lenses(open.textDocument.uri, open.view())));
}
