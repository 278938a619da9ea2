// The commands that change the file's text.
import type { TextEdit } from 'vscode-languageserver';
import { fieldsOf } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { textResult, type TextResult } from '../../../app/protocol/text-result';
import type { Change } from '../../../language/edits/apply-change';
import { printMatching, unusedName } from '../../../language/print';
import { matchingDraft } from '../../../model/input/to-draft';
import { editFor } from '../client';
import { notedEdits } from '../corrections';
import { ARRIVAL_MS, delay, PAUSE_MS, type View } from '../open-market';
import { shownView, type CommandContext } from './context';

async function applyEdits({ connection, client, open }: CommandContext, edits: TextEdit[]): Promise<void> {
  if (!client.workspace?.applyEdit) throw new Refusal('This editor takes no changes from a language server.');
  const { version } = open.textDocument;
  const { applied } = await connection.workspace.applyEdit(editFor(client, open.textDocument, edits));
  if (!applied) throw new Refusal('The editor did not accept the change.');
  // An editor may agree before it sends the new text, and the next command must not work on the old.
  for (let waited = 0; open.textDocument.version === version && waited < PAUSE_MS; waited += ARRIVAL_MS)
    await delay(ARRIVAL_MS);
}

/** One change, which one Undo takes back. */
export function editView(context: CommandContext, view: View, changes: readonly Change[]): Promise<void> {
  if (view.document.text !== view.textDocument.getText()) throw new Refusal('The text has changed meanwhile.');
  return applyEdits(context, notedEdits(view, changes));
}

/** A quick fix, for an editor whose code actions can only be commands. */
export async function applyFix(context: CommandContext, given?: { version: number; edits: TextEdit[] }): Promise<void> {
  const { version, edits } = fieldsOf(given);
  if (version !== context.open.textDocument.version || !Array.isArray(edits))
    throw new Refusal('The text has changed since this fix was offered.');
  await applyEdits(context, edits as TextEdit[]);
}

/** An editor that takes no changes gets the block as a text. */
export async function insertMatching(context: CommandContext): Promise<TextResult | undefined> {
  const view = await shownView(context);
  const { document, market, judgement } = view;
  const name = unusedName(view.shown.kind === 'pi' ? 'pi' : 'proposal', document.draft.matchings);
  const block = printMatching(matchingDraft(market, judgement.matching, name)).trimEnd();
  if (!context.client.workspace?.applyEdit) return textResult('Block', [block]);
  await editView(context, view, [{ kind: 'declare', text: `\n${block}` }]);
  context.tell(`Added matching ${name} at the end of the file.`);
  return undefined;
}
