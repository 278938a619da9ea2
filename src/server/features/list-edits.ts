// Small edits of declarations that keep their comments and layout.
import type { Declared, MatchDocument } from '../../language/document';
import { endOf, isSeparator, tokenize } from '../../language/parser';
import { shift, type Span } from '../../language/syntax';
import { sliceAt } from '../symbols';

export interface Edit extends Span {
  readonly text: string;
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

/** Removes an entry with one separator, and keeps the comments around it. A `~` goes first, so that no tiers merge. */
export function removeFromList(document: MatchDocument, span: Span): Edit[] {
  const { text, offset } = sliceAt(document, span.start);
  const entry = shift(span, -offset);
  const tokens = tokenize(text);
  const previous = tokens.findLast((token) => token.startOffset < entry.start);
  const next = tokens.find((token) => token.startOffset >= entry.end);
  const separator = [previous, next].find((token) => token?.image === '~') ?? [previous, next].find(isSeparator);
  const spans = [entry, ...(separator ? [{ start: separator.startOffset, end: endOf(separator) }] : [])];
  return spans.map((each) => removal(document.text, shift(each, offset))).sort((one, other) => one.start - other.start);
}

/** Removes a span with the spaces before it, and with its line if nothing else is on that. */
export function removal(text: string, { start, end }: Span): Edit {
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--;
  if (from > 0 && text[from - 1] !== '\n') return { start: from, end, text: '' };
  const restOfLine = /[ \t]*\r?\n/y;
  restOfLine.lastIndex = end;
  return restOfLine.test(text) ? { start: from, end: restOfLine.lastIndex, text: '' } : { start, end, text: '' };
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
