// Open Saved Match: shows what the page saved as a new market, with its result kept.
import * as vscode from 'vscode';
import { notificationText } from '../../app/protocol/notification-text';
import { runTask } from '../../app/tasks/run-task';
import type { Platform } from '../../app/tasks/work';
import { SAVED_EXTENSION } from '../../import/saved/recognise';
import { readFile, showingRefusal } from './files';
import { withWork } from './progress';

const OPEN_SAVED = 'matchwright.openSavedMatch';

export function savedMatchFeatures(platform: Platform): vscode.Disposable[] {
  const lensOf = ({ uri }: vscode.TextDocument): vscode.CodeLens[] => [
    new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), {
      title: 'Open as a Market',
      command: OPEN_SAVED,
      arguments: [uri],
    }),
  ];
  return [
    vscode.commands.registerCommand(OPEN_SAVED, (given?: unknown) => showingRefusal(openSaved(platform, given))),
    vscode.languages.registerCodeLensProvider({ language: 'saved-match' }, { provideCodeLenses: lensOf }),
  ];
}

async function openSaved(platform: Platform, given?: unknown): Promise<void> {
  const dialog = { title: 'Open Saved Match', filters: { 'Saved match': [SAVED_EXTENSION] } };
  const uri = given instanceof vscode.Uri ? given : (await vscode.window.showOpenDialog(dialog))?.[0];
  if (!uri) return;
  const file = await readFile(uri);
  const { result, stopped } = await withWork(platform, dialog.title, (work) =>
    runTask('openSavedMatch', { file }, work),
  );
  if (!result || 'obstacle' in result)
    return void vscode.window.showWarningMessage(
      notificationText(result?.obstacle ?? `Nothing was opened, because ${stopped}.`),
    );
  const document = await vscode.workspace.openTextDocument({ language: 'match', content: result.text });
  await vscode.window.showTextDocument(document);
}
