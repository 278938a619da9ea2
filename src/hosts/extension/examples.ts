// Opens copies of the bundled markets.
import * as vscode from 'vscode';
import { exampleTexts } from '../../app/protocol/examples';
import { extensionOf, stemOf } from '../../formats/named-bytes';

/** Opens a copy of a bundled example, so that edits never touch the installed extension. */
export async function openExample(name?: unknown): Promise<void> {
  const examples = [...exampleTexts()]
    .filter(([file]) => extensionOf(file) === 'match')
    .map(([file, content]) => ({ label: stemOf(file), detail: /^\/\/ (.*)/.exec(content)?.[1], content }));
  const example =
    examples.find(({ label }) => label === name) ??
    (await vscode.window.showQuickPick(examples, { placeHolder: 'Open an example market', matchOnDetail: true }));
  if (!example) return;
  await openUntitled(example.content);
}

export async function newMarket({ extensionUri }: vscode.ExtensionContext): Promise<void> {
  // Beside the walkthrough, so that its next step stays in sight.
  const column = vscode.window.activeTextEditor ? undefined : vscode.ViewColumn.Beside;
  const starter = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'media', 'starter.match'));
  await openUntitled(new TextDecoder().decode(starter), column);
}

export async function openUntitled(content: string, column?: vscode.ViewColumn): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument({ language: 'match', content });
  await vscode.window.showTextDocument(document, column);
  return document;
}
