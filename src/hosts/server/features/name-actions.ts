// The code actions on a declared name: withdrawing, and asking whether someone can gain by lying.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import { mentionAt, sliceAt } from '../../../language/symbols';
import type { NamedSubject } from '../../../model/market/subject';
import { nameText } from '../../../model/words/names';
import { commandId, type CommandName } from '../command-id';
import { escapeTitle } from '../escape';
import type { View } from '../open-market';
import { subjectAt } from '../scene';
import type { Action } from './actions';

/** Offered on a declared name only, so that the light bulb does not follow the cursor everywhere. */
export function nameActions(view: View, { start }: Range): Action[] {
  const offset = view.textDocument.offsetAt(start);
  const isOnName = mentionAt(view.document, offset)?.isDeclaration;
  const subject = isOnName && view.marketErrorCount === 0 && subjectAt(view, start);
  if (!subject) return [];
  const action = (text: string, command: CommandName, about: NamedSubject): Action => {
    const title = escapeTitle(text);
    const parameters = [view.textDocument.uri, about];
    return {
      title,
      kind: CodeActionKind.Empty,
      command: { title, command: commandId(command), arguments: parameters },
    };
  };
  const { members = [], draft } = sliceAt(view.document, offset).declaration ?? {};
  const isPartner = members.some(({ name }) => name === subject.name);
  const both = action('Withdraw Both Partners', 'withdraw', { ...subject, name: draft?.name ?? '' });
  const one = action(`Withdraw ${nameText(subject.name)}${isPartner ? ' Only' : ''}`, 'withdraw', subject);
  return [
    ...(members.length === 0 ? [one] : isPartner ? [one, both] : [both]),
    action('Can They Gain by Lying?', 'manipulate', subject),
  ];
}
