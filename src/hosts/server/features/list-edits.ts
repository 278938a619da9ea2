// Small edits of declarations that keep their comments and layout.
import type { TextEdit } from 'vscode-languageserver';
import type { Declared, MatchDocument } from '../../../language/assemble';
import { endOf, tokenize } from '../../../language/parser';
import { shift, type Span } from '../../../language/syntax';
import { rangeOf, type View } from '../open-market';

export interface Edit extends Span {
  readonly text: string;
}

export function textEdits(view: View, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(view, edit), newText: edit.text }));
}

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
  const [, , keyword, value] = tokenize(text);
  if (keyword.image !== 'positions') return insertion(offset + declaration.name.end, ` positions ${positions}`);
  return { ...shift({ start: value.startOffset, end: endOf(value) }, offset), text: String(positions) };
}

/** Adds a declaration on a line of its own after `last`, or else at the end of the file. */
export function declareAfter({ text }: MatchDocument, last: Declared | undefined, declaration: string): Edit {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const restOfLine = /[ \t]*(?:\/\/[^\r\n]*)?\r?\n/y;
  restOfLine.lastIndex = last ? last.offset + last.declaration.end : text.length;
  if (last?.isWellFormed && restOfLine.test(text)) return insertion(restOfLine.lastIndex, declaration + lineEnd);
  return insertion(text.length, (text === '' || text.endsWith('\n') ? '' : lineEnd) + declaration + lineEnd);
}
