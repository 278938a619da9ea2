// Opens copies of the bundled markets.
import * as vscode from 'vscode';
import { extensionOf, stemOf } from '../formats/named-bytes';

async function bundledText({ extensionUri }: vscode.ExtensionContext, ...path: string[]): Promise<string> {
  return new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, ...path)));
}

/** Opens a copy of a bundled example, so that edits never touch the installed extension. */
export async function openExample(context: vscode.ExtensionContext, name?: unknown): Promise<void> {
  const entries = await vscode.workspace.fs.readDirectory(vscode.Uri.joinPath(context.extensionUri, 'examples'));
  const files = entries.map(([file]) => file).filter((file) => extensionOf(file) === 'match');
  const examples = await Promise.all(
    files.map(async (file) => {
      const content = await bundledText(context, 'examples', file);
      return { label: stemOf(file), detail: /^\/\/ (.*)/.exec(content)?.[1], content };
    }),
  );
  const example =
    examples.find(({ label }) => label === name) ??
    (await vscode.window.showQuickPick(examples, { placeHolder: 'Open an example market', matchOnDetail: true }));
  if (!example) return;
  await openUntitled(example.content);
}

export async function newMarket(context: vscode.ExtensionContext): Promise<void> {
  // Beside the walkthrough, so that its next step stays in sight.
  const column = vscode.window.activeTextEditor ? undefined : vscode.ViewColumn.Beside;
  await openUntitled(await bundledText(context, 'media', 'starter.match'), column);
}

export async function openUntitled(content: string, column?: vscode.ViewColumn): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'match', content }), column);
}
