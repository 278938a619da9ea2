// The outline and the folding ranges.
import { type DocumentSymbol, type FoldingRange, FoldingRangeKind, SymbolKind } from 'vscode-languageserver';
import { isDeclared } from '../../../language/assemble';
import { shift, type Kind, type Span } from '../../../language/syntax';
import { spell } from '../../../model/words/names';
import { TERMINALS } from '../../../model/words/vocabulary';
import { rangeOf, type View } from '../open-market';

const SYMBOL_KINDS: Readonly<Record<Kind, SymbolKind>> = {
  job: SymbolKind.Class,
  group: SymbolKind.Package,
  common: SymbolKind.Interface,
  single: SymbolKind.Variable,
  couple: SymbolKind.Struct,
  matching: SymbolKind.Namespace,
};

export function outline(view: View): DocumentSymbol[] {
  return view.document.slices.filter(isDeclared).map(({ declaration, offset }) => {
    const symbol = (name: string, at: Span, whole: Span, kind: SymbolKind): DocumentSymbol => ({
      name: name.trim() === name ? name : spell(name),
      kind,
      range: rangeOf(view, shift(whole, offset)),
      selectionRange: rangeOf(view, shift(at, offset)),
    });
    const { draft, name, end, kind, members, parts } = declaration;
    return {
      ...symbol(draft.name, name, { start: 0, end }, SYMBOL_KINDS[kind]),
      detail: kind === 'common' ? 'common order' : kind,
      children: (parts?.jobs?.words ?? members).map((word) =>
        symbol(word.name as string, word, word, SYMBOL_KINDS[kind === 'group' ? 'job' : 'single']),
      ),
    };
  });
}

const { LINE_COMMENT, BLOCK_COMMENT, QUOTED } = TERMINALS;
const COMMENT_RUN_OR_QUOTE = new RegExp(
  `${LINE_COMMENT.source}(?:\\r?\\n[ \\t]*${LINE_COMMENT.source})*|${BLOCK_COMMENT.source}|${QUOTED.source}`,
  'g',
);

/** `most` is as many as the editor would use. */
export function foldingRanges({ document, textDocument }: View, most?: number): FoldingRange[] {
  const lineAt = (offset: number): number => textDocument.positionAt(offset).line;
  const ranges = document.slices.flatMap(({ declaration, offset, text }): FoldingRange[] => {
    const comments = (text.includes('/') ? [...text.matchAll(COMMENT_RUN_OR_QUOTE)] : []).map((match) => ({
      startLine: lineAt(offset + match.index),
      endLine: lineAt(offset + match.index + match[0].length),
      kind: FoldingRangeKind.Comment,
    }));
    if (!declaration) return comments;
    const closingBrace = declaration.kind === 'matching' ? 1 : 0;
    return [{ startLine: lineAt(offset), endLine: lineAt(offset + declaration.end) - closingBrace }, ...comments];
  });
  return ranges.filter(({ startLine, endLine }) => endLine > startLine).slice(0, most);
}
