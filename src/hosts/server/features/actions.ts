// Gives code actions in the form that the editor understands.
import type { CodeAction, Command, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnosticFor, editFor, type Client } from '../client';
import { commandId } from '../command-id';

/** A code action, with plain edits of the one file. */
export type Action = Omit<CodeAction, 'edit'> & { readonly edits?: TextEdit[] };

export function actionsFor(
  client: Client,
  document: TextDocument,
  actions: readonly Action[],
  only?: readonly string[],
): (CodeAction | Command)[] {
  const isWanted = ({ kind = '' }: Action): boolean =>
    !only || only.some((each) => each === '' || kind === each || kind.startsWith(`${each}.`));
  return actions.filter(isWanted).flatMap(({ edits, diagnostics, ...action }): (CodeAction | Command)[] => {
    if (client.textDocument?.codeAction?.codeActionLiteralSupport) {
      const edit = edits && editFor(client, document, edits);
      return [{ ...action, edit, diagnostics: diagnostics?.map((each) => diagnosticFor(client, each)) }];
    }
    if (action.command) return [action.command];
    const parameters = [document.uri, { version: document.version, edits }];
    return client.workspace?.applyEdit
      ? [{ title: action.title, command: commandId('applyFix'), arguments: parameters }]
      : [];
  });
}
