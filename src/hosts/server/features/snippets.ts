// Offers the snippets, only where a declaration may start. An editor's own would also offer them among names.
import { type CompletionItem, CompletionItemKind, InsertTextFormat, type Range } from 'vscode-languageserver';
import SNIPPETS from '../../../../syntaxes/snippets.json';

export function snippetItems(range: Range): CompletionItem[] {
  return Object.values(SNIPPETS).map(({ prefix, body, description }) => ({
    label: `${prefix} …`,
    filterText: prefix,
    sortText: `~${prefix}`,
    detail: description,
    // VS Code hides the kind Snippet along with its own.
    kind: CompletionItemKind.Text,
    insertTextFormat: InsertTextFormat.Snippet,
    textEdit: { range, newText: [body].flat().join('\n') },
  }));
}
