// The edits that rename a job, person, couple or matching everywhere.
import { placeFinder } from '../../model/input/lines';
import { checkName, normalName } from '../../model/input/values';
import { spell } from '../../model/words/names';
import type { MatchDocument } from '../assemble';
import { isWordToken, tokenize } from '../parser';
import { declaring, mentionsOf, visitNames, type Named } from '../symbols';
import { nameOfText, type ParsedSlice } from '../syntax';
import { RefusedChange, type Edit } from './edit';

export function renamingEdits(document: MatchDocument, old: Named, typed: string): Edit[] {
  const name = normalName(typed);
  const fault = faultOf(document, old, name);
  if (fault) throw new RefusedChange(`Cannot rename: ${fault}.`);
  return renamings(document, old, name).flatMap(([named, to]) =>
    mentionsOf(document, named).map(({ start, end }) => ({ start, end, text: spell(to) })),
  );
}

/** Each name that changes, with its new one. */
export function renamings(document: MatchDocument, old: Named, typed: string): (readonly [Named, string])[] {
  return [[old, normalName(typed)], ...coupleNamedAfter(document, old, normalName(typed))];
}

function faultOf(document: MatchDocument, old: Named, name: string): string | undefined {
  const fault = checkName(name);
  if (fault) return fault;
  if (name !== old.name && declaring(document, { ...old, name })) return `${spell(name)} is already declared`;
  const unread = document.slices.find((slice) => slice.errors.length > 0 && hasUnreadName(slice, old.name));
  if (!unread) return undefined;
  const { line } = placeFinder('', document.text)(unread.offset + unread.errors[0].at.start);
  return `fix the error in line ${line} first, or a mention of ${spell(old.name)} could be missed`;
}

/** An imported couple's name is made of its members', and would keep the typo. */
function coupleNamedAfter(document: MatchDocument, old: Named, name: string): (readonly [Named, string])[] {
  const members = declaring(document, old)?.declaration.members.map((member) => member.name) ?? [];
  const couple = { ...old, name: members.join('+') };
  if (!members.includes(old.name) || declaring(document, old)?.declaration.name.name !== couple.name) return [];
  const joined = members.map((member) => (member === old.name ? name : member)).join('+');
  return checkName(joined) || declaring(document, { ...old, name: joined }) ? [] : [[couple, joined]];
}

function hasUnreadName({ text, declaration }: ParsedSlice, name: string): boolean {
  const read = new Set<number>();
  if (declaration) visitNames(declaration, (word) => read.add(word.start));
  return tokenize(text).some(
    (token) => isWordToken(token) && !read.has(token.startOffset) && nameOfText(token.image) === name,
  );
}
