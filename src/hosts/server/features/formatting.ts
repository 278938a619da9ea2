// Format Document.
import type { TextEdit } from 'vscode-languageserver';
import { formatDocument } from '../../../language/format';
import { rangeOf, type View } from '../open-market';

export function formatting(view: View): TextEdit[] {
  const { text } = view.document;
  const newText = formatDocument(view.document);
  return newText === text ? [] : [{ range: rangeOf(view, { start: 0, end: text.length }), newText }];
}
