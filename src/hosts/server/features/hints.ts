// The inlay hints that say what everyone got.
import type { InlayHint, Range } from 'vscode-languageserver';
import { isDeclared, type Declared } from '../../../language/assemble';
import { slicesIn } from '../../../language/symbols';
import { plain } from '../../../model/words/marks';
import { heldText } from '../../../model/words/names';
import { applicantMark, groupMark, jobMark } from '../../../results/explain/outcomes';
import type { View } from '../open-market';
import { wordHints } from './couple-words';

const LONGEST_VISIBLE_LINE = 120;

/** Where a mark goes: at the end of the declaration's first line, or after its name if that end is out of sight. */
function markOffset({ declaration, text }: Declared): number {
  const firstLine = /^[^\r\n]*/.exec(text.slice(0, Math.min(declaration.end, LONGEST_VISIBLE_LINE + 1)))?.[0] ?? '';
  return firstLine.length > LONGEST_VISIBLE_LINE ? declaration.name.end : firstLine.length;
}

/** What the PI-Algorithm gave an applicant, where a matching that was found gives something else. */
function formerly({ shown, pi, market }: View, applicant: number): string {
  if (shown.kind !== 'found' || !pi || pi.judgement.heldOption[applicant] === shown.judgement?.heldOption[applicant])
    return '';
  return ` · PI-Algorithm: ${heldText(market, pi.matching, applicant)}`;
}

export function hints(view: View, range: Range): InlayHint[] {
  const [start, end] = [view.textDocument.offsetAt(range.start), view.textDocument.offsetAt(range.end)];
  const slices = slicesIn(view.document, { start, end }).filter(isDeclared);
  return [...slices.flatMap((slice) => wordHints(view, slice)), ...marks(view, slices, start)];
}

/** What everyone got. */
function marks(view: View, slices: readonly Declared[], start: number): InlayHint[] {
  const { textDocument } = view;
  const { judgement } = view.shown;
  if (!view.isMarked || !judgement) return [];
  return slices.flatMap((slice) => {
    const { declaration, offset, index } = slice;
    if (declaration.kind === 'matching' || declaration.kind === 'common') return [];
    if (offset + declaration.end < start) return [];
    const mark =
      declaration.kind === 'job'
        ? jobMark(judgement, index)
        : declaration.kind === 'group'
          ? groupMark(judgement, index)
          : applicantMark(judgement, index) + formerly(view, index);
    return [
      { position: textDocument.positionAt(offset + markOffset(slice)), label: `→ ${plain(mark)}`, paddingLeft: true },
    ];
  });
}
