import { posix } from 'node:path';
import * as vscode from 'vscode';
import { replaceFile } from '../files/write-file';
import { problemLine } from '../input/problems';
import { textResult } from '../protocol/commands';
import { notificationText } from '../protocol/notification-text';
import type { Imported, ImportRequest } from '../tasks/import-tables';
import { runTask } from '../tasks/run-task';
import { count } from '../wording/english';
import { askSeed } from './inputs';
import { withWork } from './progress';
import type { TextResults } from './text-results';

/** From the Explorer, the arguments are the clicked file and the whole selection. */
export async function importTables(texts: TextResults, clicked?: unknown, selection?: unknown): Promise<void> {
  const given = (Array.isArray(selection) ? selection : [clicked]).filter((each) => each instanceof vscode.Uri);
  const sources = await chooseSources(given);
  if (!sources) return;
  const request = { files: sources.map(({ fsPath }) => fsPath) };
  let imported = await read(request);
  if (imported && imported.problems.length > 0) {
    await showReport(texts, sources[0], imported);
    const breakTies = await offerLottery(imported);
    imported = breakTies === undefined ? undefined : await read({ ...request, breakTies });
    if (imported) await showReport(texts, sources[0], imported);
  }
  if (imported?.text === undefined) return;
  const stem = sources.length === 1 ? posix.parse(sources[0].path).name : 'market';
  const defaultUri = vscode.Uri.joinPath(sources[0], '..', `${stem}.match`);
  // The dialog asks before it lets a file be replaced.
  const target = await vscode.window.showSaveDialog({
    title: 'Save the Market',
    defaultUri,
    filters: { Market: ['match'] },
  });
  if (!target) return;
  try {
    replaceFile({ path: target.fsPath, content: imported.text });
  } catch (error) {
    return void vscode.window.showErrorMessage(notificationText((error as Error).message));
  }
  await vscode.window.showTextDocument(target);
  if (imported.notes.length > 0) await showReport(texts, sources[0], imported);
}

async function chooseSources(given: readonly vscode.Uri[]): Promise<readonly vscode.Uri[] | undefined> {
  const pick = (title: string, defaultUri?: vscode.Uri): Thenable<vscode.Uri[] | undefined> =>
    vscode.window.showOpenDialog({ title, defaultUri, filters: { Tables: ['csv', 'tsv', 'txt', 'xlsx'] } });
  const chosen = given.length > 0 ? given : await pick("The applicants' table, or a workbook with both tables");
  if (chosen?.length !== 1 || /\.xlsx$/i.test(chosen[0].path)) return chosen;
  const other = await pick('The other table', vscode.Uri.joinPath(chosen[0], '..'));
  return other && [...chosen, ...other];
}

async function read(request: ImportRequest): Promise<Imported | undefined> {
  const { result, stopped } = await withWork('Import Market from Tables', (work) =>
    runTask('importTables', request, work),
  );
  if (stopped) void vscode.window.showWarningMessage(notificationText(`Nothing was imported, because ${stopped}.`));
  return result;
}

function showReport(texts: TextResults, source: vscode.Uri, { problems, notes }: Imported): Promise<void> {
  const folder = vscode.Uri.joinPath(source, '..').fsPath;
  const lines = [...problems.map(problemLine), ...notes].map((line) =>
    line.startsWith(folder) ? line.slice(folder.length + 1) : line,
  );
  const head =
    problems.length > 0
      ? 'Nothing was imported. Mend these and import again:'
      : 'The tables were read, with these notes:';
  return texts.show(source, textResult('Import', [head, '', ...lines]));
}

async function offerLottery({ problems }: Imported): Promise<number | undefined> {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.some(({ code }) => code !== 'tie')) {
    return void vscode.window.showErrorMessage(
      `Nothing was imported: the tables have ${count(errors.length, 'problem')}.`,
    );
  }
  return askSeed(
    'Break the ties by lottery?',
    'The same seed always gives the same lottery, and is noted in the market.',
  );
}
