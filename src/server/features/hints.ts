import type { InlayHint, Range } from 'vscode-languageserver';
import { isDeclared } from '../../language/document';
import { applicantMark, jobMark } from '../../wording/outcomes';
import type { View } from '../open-market';

/** What everyone got, after each declared name. */
export function hints(view: View, range: Range): InlayHint[] {
  const { textDocument } = view;
  const { judgement } = view.shown;
  if (!view.isMarked || !judgement) return [];
  const [start, end] = [textDocument.offsetAt(range.start), textDocument.offsetAt(range.end)];
  return view.document.slices.filter(isDeclared).flatMap(({ declaration, offset, index }) => {
    const at = offset + declaration.name.end;
    if (declaration.kind === 'matching' || at < start || at > end) return [];
    const mark = declaration.kind === 'job' ? jobMark(judgement, index) : applicantMark(judgement, index);
    return [{ position: textDocument.positionAt(at), label: `→ ${mark}`, paddingLeft: true }];
  });
}
