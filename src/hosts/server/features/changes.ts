// Gives a change of the text as the protocol's edits.
import type { TextEdit } from 'vscode-languageserver';
import { Refusal } from '../../../app/operations/refusal';
import { applyChange, type Change } from '../../../language/edits/apply-change';
import { RefusedChange } from '../../../language/edits/edit';
import { rangeOf, type View } from '../open-market';

export function textEdits(view: View, changes: readonly Change[]): TextEdit[] {
  try {
    return changes
      .flatMap((change) => applyChange(view.document, change))
      .map((edit) => ({ range: rangeOf(view, edit), newText: edit.text }));
  } catch (error) {
    throw error instanceof RefusedChange ? new Refusal(error.message) : error;
  }
}
