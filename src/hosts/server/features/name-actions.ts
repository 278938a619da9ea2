// The code actions on a declared name: withdrawing, and asking whether someone can gain by lying.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import { mentionAt, sliceAt } from '../../../language/symbols';
import { nameText } from '../../../model/words/names';
import { commandId, type CommandName } from '../command-id';
import { escapeTitle } from '../escape';
import type { View } from '../open-market';
import { subjectAt } from '../scene';
import type { Action } from './actions';

/** Offered on a declared name only, so that the light bulb does not follow the cursor everywhere. */
export function nameActions(view: View, { start }: Range): Action[] {
  const offset = view.textDocument.offsetAt(start);
  const mention = mentionAt(view.document, offset);
  if (!mention?.isDeclaration || view.marketErrorCount > 0) return [];
  const action = (text: string, command: CommandName, about: { side: string; name: string }): Action => {
    const title = escapeTitle(text);
    const parameters = [view.textDocument.uri, about];
    return {
      title,
      kind: CodeActionKind.Empty,
      command: { title, command: commandId(command), arguments: parameters },
    };
  };
  if (mention.namespace === 'group')
    return [
      action(`Withdraw ${nameText(mention.name)} and Its Jobs`, 'withdraw', { side: 'group', name: mention.name }),
    ];
  const subject = subjectAt(view, start);
  if (!subject) return [];
  const { members = [], draft } = sliceAt(view.document, offset).declaration ?? {};
  const isPartner = members.some(({ name }) => name === subject.name);
  const both = action('Withdraw Both Partners', 'withdraw', { ...subject, name: draft?.name ?? '' });
  const one = action(`Withdraw ${nameText(subject.name)}${isPartner ? ' Only' : ''}`, 'withdraw', subject);
  return [
    ...(members.length === 0 ? [one] : isPartner ? [one, both] : [both]),
    action('Can They Gain by Lying?', 'manipulate', subject),
  ];
}
