import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as vscode from 'vscode';

/** Opens a copy of a bundled example, so that edits never touch the installed extension. */
export async function openExample(context: vscode.ExtensionContext, name?: unknown): Promise<void> {
  const folder = context.asAbsolutePath('examples');
  const files = (await readdir(folder)).filter((file) => file.endsWith('.match'));
  const examples = await Promise.all(
    files.map(async (file) => {
      const content = await readFile(join(folder, file), 'utf8');
      return { label: basename(file, '.match'), detail: /^\/\/ (.*)/.exec(content)?.[1], content };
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
  await openUntitled(await readFile(context.asAbsolutePath('media/starter.match'), 'utf8'), column);
}

export async function openUntitled(content: string, column?: vscode.ViewColumn): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'match', content }), column);
}
