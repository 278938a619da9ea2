// Import Again: a lens that reads a market's tables anew, the same way, as one edit.
import * as vscode from 'vscode';
import { notificationText } from '../../app/protocol/notification-text';
import type { ImportedMarket } from '../../app/tasks/import-tables';
import { runTask } from '../../app/tasks/run-task';
import { baseName, type NamedBytes } from '../../formats/named-bytes';
import { count } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { readCorrected, readCorrectedSources, saveCorrections } from './corrected-reading';
import { exists, showingRefusal } from './files';
import { ImportPanel, type ImportHost } from './import-panel';
import { readingBeside, saveReading, textFor } from './import-tables';
import { withWork } from './progress';
import { marketDocument } from './server-commands';
import { sourcesOf, type Sources } from './sources';

export const IMPORT_AGAIN = 'matchwright.importAgain';

export const IMPORT_AGAIN_LENS: vscode.CodeLensProvider = {
  provideCodeLenses(document) {
    const command = { title: 'Import Again', command: IMPORT_AGAIN, arguments: [document.uri.toString()] };
    return sourcesOf(document) ? [new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), command)] : [];
  },
};

export async function importAgain(host: ImportHost, target?: unknown): Promise<void> {
  const document = await marketDocument(target);
  const sources = document && sourcesOf(document);
  if (!sources) return void vscode.window.showWarningMessage('Open a market that was imported from tables first.');
  await showingRefusal(importInto(host, document, sources));
}

async function importInto(host: ImportHost, document: vscode.TextDocument, sources: Sources): Promise<void> {
  const { tables, reading } = sources;
  const review = (saved?: NamedBytes): void => openView(host, document.uri, sources, saved);
  // The view says which file is gone, and lets another take its place.
  if (!(await exists(reading))) return review();
  if ((await Promise.all(tables.map(exists))).includes(false))
    return review(await readCorrected(host.memory, document, reading));
  const request = await readCorrectedSources(host.memory, document, sources);
  const { result, stopped } = await withWork(host.platform, 'Import Again', (work) =>
    runTask('importTables', request, work),
  );
  if (!result)
    return void vscode.window.showWarningMessage(notificationText(`Nothing was imported, because ${stopped}.`));
  if (!result.market || !result.preview) return review(request.saved);
  const done = await replaceText(host, document, result.market, tables, reading, async () => {
    await saveCorrections(host.platform, host.memory, document);
    return true;
  });
  if (done === undefined) return;
  const { account = [], remarks } = result.preview;
  const warnings = remarks.filter(({ severity }) => severity === 'warning').length;
  const lines = [done, account[0], warnings > 0 && `The tables have ${count(warnings, 'warning')}.`];
  void vscode.window
    .showInformationMessage(notificationText(lines.filter(Boolean).join(' ')), 'Review')
    .then((choice) => choice && review(request.saved));
}

function openView(host: ImportHost, market: vscode.Uri, sources: Sources, saved?: NamedBytes): void {
  const update = async (imported: ImportedMarket, tables: readonly vscode.Uri[]): Promise<boolean> => {
    const document = await vscode.workspace.openTextDocument(market);
    const done = await replaceText(host, document, imported, tables, readingBeside(market), () =>
      saveReading(host.platform, market, imported, tables, sources.reading),
    );
    if (done === undefined) return false;
    await vscode.window.showTextDocument(document, { preview: false });
    void vscode.window.showInformationMessage(notificationText(done));
    return true;
  };
  new ImportPanel(host, { tables: sources.tables, saved, acceptLabel: 'Update the market', accept: update });
}

/** Says what it did, unless the user backs out. `prepare` runs once they have agreed, and may back out too. */
async function replaceText(
  { memory }: ImportHost,
  document: vscode.TextDocument,
  imported: ImportedMarket,
  tables: readonly vscode.Uri[],
  reading: vscode.Uri,
  prepare: () => Promise<boolean>,
): Promise<string | undefined> {
  const { uri, version, isDirty } = document;
  const old = document.getText();
  const { text, keptBlocks, losesEdits, news } = await textFor(uri, imported, tables, reading, old);
  if ((losesEdits && !(await agreesToLoseEdits(uri))) || !(await prepare())) return undefined;
  if (text === old.replaceAll('\r\n', '\n')) return 'The tables give the same market as before.';
  const edit = new vscode.WorkspaceEdit();
  edit.replace(uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  if (document.version !== version || !(await vscode.workspace.applyEdit(edit)))
    return void vscode.window.showWarningMessage(
      'Nothing was imported: the market changed meanwhile, or is read-only.',
    );
  // The new text notes no corrections, so they are the reading's own from now on.
  memory.update(uri, { corrections: [] });
  if (!isDirty) await document.save();
  return [`Imported again${keptBlocks > 0 ? `, keeping ${count(keptBlocks, 'matching block')}` : ''}.`, ...news].join(
    ' ',
  );
}

async function agreesToLoseEdits({ path }: vscode.Uri): Promise<boolean> {
  const question = `${printable(baseName(path))} has been edited since it was imported. Replace those edits?`;
  const detail =
    'The lists will be as the tables have them. Matching blocks that you added stay, and Undo brings back the rest.';
  return (await vscode.window.showWarningMessage(question, { modal: true, detail }, 'Replace')) !== undefined;
}
