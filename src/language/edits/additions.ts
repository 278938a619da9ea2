// The edits that add to a file: entries, positions and declarations.
import type { Declared, MatchDocument } from '../assemble';
import { endOf, isWordToken, tokenize, type Token } from '../parser';
import { shift } from '../syntax';
import type { Edit } from './edit';

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Ranks these last, but before a closing `*` or `none`. */
export function appendToList({ declaration, offset }: Declared, entries: readonly string[]): Edit {
  const text = entries.join(' > ');
  const closing = declaration.star ?? declaration.closingNone;
  if (closing) return insertion(offset + closing.start, `${text} > `);
  return insertion(offset + declaration.end, `${declaration.entries.length > 0 ? ' >' : ''} ${text}`);
}

export function setPositions({ text, offset, declaration }: Declared, positions: number): Edit {
  const [keyword, value]: (Token | undefined)[] = tokenize(text).slice(2);
  if (keyword?.image !== 'positions') return insertion(offset + declaration.name.end, ` positions ${positions}`);
  if (!value || !isWordToken(value)) return insertion(offset + endOf(keyword), ` ${positions}`);
  return { ...shift({ start: value.startOffset, end: endOf(value) }, offset), text: String(positions) };
}

/** Adds a declaration on a line of its own after `last`, or else at the end of the file. */
export function declareAfter({ text }: MatchDocument, last: Declared | undefined, declaration: string): Edit {
  const restOfLine = /[ \t]*(?:\/\/[^\r\n]*)?\r?\n/y;
  restOfLine.lastIndex = last ? last.offset + last.declaration.end : text.length;
  if (last?.isWellFormed && restOfLine.test(text)) return insertion(restOfLine.lastIndex, `${declaration}\n`);
  return insertion(text.length, `${text === '' || text.endsWith('\n') ? '' : '\n'}${declaration}\n`);
}
