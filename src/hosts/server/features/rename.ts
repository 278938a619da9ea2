// Renames a job, person, couple or matching everywhere.
import { LSPErrorCodes, type Range, ResponseError, type TextEdit } from 'vscode-languageserver';
import { notificationText } from '../../../app/protocol/notification-text';
import { nameOfText } from '../../../language/lower';
import { isWordToken, tokenize } from '../../../language/parser';
import type { ParsedSlice } from '../../../language/syntax';
import { checkName, normalName } from '../../../model/input/values';
import { membersOf } from '../../../model/market/market';
import { goesByMembers, spell } from '../../../model/words/names';
import { rangeOf, type View } from '../open-market';
import { declarationOf, type Mention, mentionAt, mentionsOf, visitNames } from '../symbols';

export function prepareRename(view: View, offset: number): { range: Range; placeholder: string } | undefined {
  const mention = mentionAt(view.document, offset);
  return mention && { range: rangeOf(view, mention), placeholder: spell(mention.name) };
}

/** The new name may be typed with or without quotes; it is written with them only if it needs them. */
export function rename(view: View, offset: number, typed: string): TextEdit[] | undefined {
  const mention = mentionAt(view.document, offset);
  if (!mention) return undefined;
  const name = nameOfText(typed.trim()) ?? normalName(typed.trim());
  const fault = checkName(name);
  if (fault) throw refusal(fault);
  if (name !== mention.name && declarationOf(view, { name, namespace: mention.namespace })) {
    throw refusal(`${spell(name)} is already declared`);
  }
  const unread = view.document.slices.find((slice) => slice.errors.length > 0 && hasUnreadName(slice, mention.name));
  if (unread) {
    const line = view.textDocument.positionAt(unread.offset + unread.errors[0].at.start).line + 1;
    throw refusal(`fix the error in line ${line} first, or a mention of ${spell(mention.name)} could be missed`);
  }
  return [[mention, name] as const, ...coupleNamedAfter(view, mention, name)].flatMap(([old, text]) =>
    mentionsOf(view.document, old).map((each) => ({ range: rangeOf(view, each), newText: spell(text) })),
  );
}

/** An imported couple's name is made of its members', and would keep the typo. */
function coupleNamedAfter(view: View, mention: Mention, name: string): (readonly [Mention, string])[] {
  const { market, directory } = view;
  const person = mention.namespace === 'people' ? directory.people.get(mention.name) : undefined;
  const couple = person === undefined ? undefined : market.applicantOfPerson[person];
  if (couple === undefined || !goesByMembers(market, couple)) return [];
  const joined = membersOf(market, couple)
    .map((member) => (member === person ? name : market.personNames[member]))
    .join('+');
  const isFree = !checkName(joined) && !declarationOf(view, { name: joined, namespace: 'people' });
  return isFree ? [[{ ...mention, name: market.applicantNames[couple] }, joined]] : [];
}

function hasUnreadName({ text, declaration }: ParsedSlice, name: string): boolean {
  const read = new Set<number>();
  if (declaration) visitNames(declaration, (word) => read.add(word.start));
  return tokenize(text).some(
    (token) => isWordToken(token) && !read.has(token.startOffset) && nameOfText(token.image) === name,
  );
}

function refusal(cause: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, notificationText(`Cannot rename: ${cause}.`));
}
