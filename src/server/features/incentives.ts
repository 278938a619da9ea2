// The code action that asks whether someone can gain by lying.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import type { Action } from '../client';
import { commandId } from '../command-id';
import type { View } from '../open-market';
import { subjectAt } from '../scene';
import { mentionAt } from '../symbols';

/** Offered on a declared name only, so that the light bulb does not follow the cursor everywhere. */
export function incentiveActions(view: View, { start }: Range): Action[] {
  const isOnName = mentionAt(view.document, view.textDocument.offsetAt(start))?.isDeclaration;
  const subject = isOnName && view.marketErrorCount === 0 && subjectAt(view, start);
  if (!subject) return [];
  const title = 'Can They Gain by Lying?';
  return [
    {
      title,
      kind: CodeActionKind.Empty,
      command: { title, command: commandId('manipulate'), arguments: [view.textDocument.uri, subject] },
    },
  ];
}
