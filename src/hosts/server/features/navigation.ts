// Go to definition, references and highlights.
import { type DocumentHighlight, DocumentHighlightKind, type Location } from 'vscode-languageserver';
import { mentionAt, mentionsOf, type Mention } from '../../../language/symbols';
import { rangeOf, type View } from '../open-market';

export function definition(view: View, offset: number): Location | undefined {
  const span = sameName(view, offset).find((mention) => mention.isDeclaration);
  return span && { uri: view.textDocument.uri, range: rangeOf(view, span) };
}

function sameName({ document }: View, offset: number): Mention[] {
  const mention = mentionAt(document, offset);
  return mention ? mentionsOf(document, mention) : [];
}

export function references(view: View, offset: number, includeDeclaration: boolean): Location[] {
  return sameName(view, offset)
    .filter((mention) => includeDeclaration || !mention.isDeclaration)
    .map((mention) => ({ uri: view.textDocument.uri, range: rangeOf(view, mention) }));
}

export function highlights(view: View, offset: number): DocumentHighlight[] {
  return sameName(view, offset).map((mention) => ({
    range: rangeOf(view, mention),
    kind: mention.isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
