// The edits that add to a file: entries, positions and declarations.
import type { GroupDraft, JobDraft } from '../../model/input/draft';
import { sizeText } from '../../model/input/values';
import { spell } from '../../model/words/names';
import type { Declared, MatchDocument } from '../assemble';
import { endOf, tokenize } from '../parser';
import { shift } from '../syntax';
import { RefusedChange, type Edit } from './edit';

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Ranks these last, but before a closing `*` or `none`. */
export function appendToList({ declaration, offset }: Declared, entries: readonly string[]): Edit {
  const text = entries.join(' > ');
  const closing = declaration.star ?? declaration.closingNone;
  if (closing) return insertion(offset + closing.start, `${text} > `);
  const isEmpty = declaration.entries.length === 0 && !declaration.parts?.words;
  return insertion(offset + declaration.end, `${isEmpty ? '' : ' >'} ${text}`);
}

/** Of a job or a group. It keeps any minimum. */
export function setPositions({ text, offset, declaration }: Declared, positions: number): Edit {
  const { name, parts } = declaration;
  const draft = declaration.draft as JobDraft | GroupDraft;
  if (positions < (draft.minimum ?? 0))
    throw new RefusedChange(`${spell(draft.name)} has a minimum of ${draft.minimum}; lower that first.`);
  if (parts?.size) return { ...shift(parts.size, offset), text: sizeText({ ...draft, positions }) };
  const { end } = parts?.jobs ?? name;
  const next = tokenize(text).find(({ startOffset }) => startOffset >= end);
  if (next?.image === 'positions') return insertion(offset + endOf(next), ` ${positions}`);
  return insertion(offset + end, ` positions ${positions}`);
}

/** Of a job or a group that has one. With a minimum of one or none, `0 or` has nothing left to forbid. */
export function setMinimum({ text, offset, declaration: { draft, parts } }: Declared, minimum: number): Edit[] {
  if (!parts?.size) return [];
  const { positions, mayClose } = draft as JobDraft | GroupDraft;
  const size = sizeText(minimum > (mayClose ? 1 : 0) ? { positions, minimum, mayClose } : { positions });
  // A group with neither a minimum nor a cap has no `positions`.
  const start = size ? parts.size.start : text.slice(0, parts.size.start).replace(/[ \t]*positions\s*$/, '').length;
  return [{ ...shift({ start, end: parts.size.end }, offset), text: size }];
}

/** Makes a group that only caps rank everyone. */
export function giveOpenList({ offset, declaration }: Declared): Edit {
  return insertion(offset + declaration.end, ': *');
}

/** Adds a declaration on a line of its own after `last`, or else at the end of the file. */
export function declareAfter({ text }: MatchDocument, last: Declared | undefined, declaration: string): Edit {
  const restOfLine = /[ \t]*(?:\/\/[^\r\n]*)?\r?\n/y;
  restOfLine.lastIndex = last ? last.offset + last.declaration.end : text.length;
  if (last?.isWellFormed && restOfLine.test(text)) return insertion(restOfLine.lastIndex, `${declaration}\n`);
  return insertion(text.length, `${text === '' || text.endsWith('\n') ? '' : '\n'}${declaration}\n`);
}
