// Asks for tables, and saves their market as a `.match` file.
import * as vscode from 'vscode';
import { stemOf } from '../formats/named-bytes';
import { MarketError, problemLine } from '../input/problems';
import { textResult } from '../protocol/text-result';
import { notificationText } from '../protocol/notification-text';
import type { Imported, ImportRequest } from '../tasks/import-tables';
import { runTask } from '../tasks/run-task';
import type { Platform } from '../tasks/work';
import { count } from '../wording/english';
import { readFile, saveFile } from './files';
import { withWork } from './progress';
import type { TextResults } from './text-results';

/** From the Explorer, the arguments are the clicked file and the whole selection. */
export async function askAndImport(
  platform: Platform,
  texts: TextResults,
  clicked?: unknown,
  selection?: unknown,
): Promise<void> {
  const given = (Array.isArray(selection) ? selection : [clicked]).filter((each) => each instanceof vscode.Uri);
  const sources = await chooseSources(given);
  try {
    if (sources) await importFrom(platform, texts, sources);
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    void vscode.window.showErrorMessage(notificationText(error.message));
  }
}

async function importFrom(platform: Platform, texts: TextResults, sources: readonly vscode.Uri[]): Promise<void> {
  const imported = await read(platform, { files: await Promise.all(sources.map(readFile)) });
  if (imported && imported.problems.length > 0) {
    await showReport(texts, sources[0], imported);
    const errors = imported.problems.filter(({ severity }) => severity === 'error');
    void vscode.window.showErrorMessage(`Nothing was imported: the tables have ${count(errors.length, 'problem')}.`);
  }
  if (imported?.text === undefined) return;
  const stem = sources.length === 1 ? stemOf(sources[0].path) : 'market';
  const defaultUri = vscode.Uri.joinPath(sources[0], '..', `${stem}.match`);
  // The dialog asks before it lets a file be replaced.
  const target = await vscode.window.showSaveDialog({
    title: 'Save the Market',
    defaultUri,
    filters: { Market: ['match'] },
  });
  if (!target) return;
  await saveFile(platform, target, new TextEncoder().encode(imported.text), true);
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

async function read(platform: Platform, request: ImportRequest): Promise<Imported | undefined> {
  const { result, stopped } = await withWork(platform, 'Import Market from Tables', (work) =>
    runTask('importTables', request, work),
  );
  if (stopped) void vscode.window.showWarningMessage(notificationText(`Nothing was imported, because ${stopped}.`));
  return result;
}

function showReport(texts: TextResults, source: vscode.Uri, { problems, notes }: Imported): Promise<void> {
  const lines = [...problems.map(problemLine), ...notes];
  const head =
    problems.length > 0
      ? 'Nothing was imported. Mend these and import again:'
      : 'The tables were read, with these notes:';
  return texts.show(source, textResult('Import', [head, '', ...lines]));
}
