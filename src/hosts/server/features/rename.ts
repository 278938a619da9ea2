// Renames a job, person, couple or matching everywhere.
import { LSPErrorCodes, type Range, ResponseError, type TextEdit } from 'vscode-languageserver';
import { Refusal } from '../../../app/operations/refusal';
import { notificationText } from '../../../app/protocol/notification-text';
import { mentionAt } from '../../../language/symbols';
import { nameOfText } from '../../../language/syntax';
import { spell } from '../../../model/words/names';
import { notedEdits } from '../corrections';
import { rangeOf, type View } from '../open-market';

export function prepareRename(view: View, offset: number): { range: Range; placeholder: string } | undefined {
  const mention = mentionAt(view.document, offset);
  return mention && { range: rangeOf(view, mention), placeholder: spell(mention.name) };
}

/** The new name may be typed with or without quotes; it is written with them only if it needs them. */
export function rename(view: View, offset: number, typed: string): TextEdit[] | undefined {
  const mention = mentionAt(view.document, offset);
  if (!mention) return undefined;
  const to = nameOfText(typed.trim()) ?? typed.trim();
  try {
    return notedEdits(view, [{ kind: 'rename', namespace: mention.namespace, name: mention.name, to }]);
  } catch (error) {
    throw error instanceof Refusal
      ? new ResponseError(LSPErrorCodes.RequestFailed, notificationText(error.message))
      : error;
  }
}
