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
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: 'match', content: example.content }),
  );
}
