// Import Market from Tables: opens the import view, and saves its market with the reading beside it.
import * as vscode from 'vscode';
import type { ImportedMarket } from '../../app/tasks/import-tables';
import type { Platform } from '../../app/tasks/work';
import { baseName, stemOf } from '../../formats/named-bytes';
import { printable } from '../../model/words/names';
import { exists, saveFile } from './files';
import { askForTables, type ImportHost, ImportPanel } from './import-panel';
import type { Replacement } from './imported-text';
import { pathFrom, refuseSource } from './sources';

/** From the Explorer, the arguments are the clicked file and the whole selection. */
export async function askAndImport(host: ImportHost, clicked?: unknown, selection?: unknown): Promise<void> {
  const given = (Array.isArray(selection) ? selection : [clicked]).filter((each) => each instanceof vscode.Uri);
  const tables = given.length > 0 ? given : await askForTables();
  if (!tables) return;
  new ImportPanel(host, {
    tables,
    acceptLabel: 'Save the market…',
    accept: (market, chosen) => askAndSave(host.platform, market, chosen),
  });
}

async function askAndSave(platform: Platform, market: ImportedMarket, tables: readonly vscode.Uri[]): Promise<boolean> {
  const stem = tables.length === 1 ? stemOf(tables[0].path) : 'market';
  // The dialog asks before it lets a file be replaced.
  const target = await vscode.window.showSaveDialog({
    title: 'Save the Market',
    defaultUri: vscode.Uri.joinPath(tables[0], '..', `${stem}.match`),
    filters: { Market: ['match'] },
  });
  if (!target) return false;
  await refuseSource(target, tables);
  if (!(await saveReading(platform, target, market, tables))) return false;
  const { text } = await textFor(target, market, tables, readingBeside(target));
  await saveFile(platform, target, new TextEncoder().encode(text), true);
  await vscode.window.showTextDocument(target, { preview: false });
  return true;
}

export function readingBeside(market: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(market, '..', `${stemOf(market.path)}.reading.json`);
}

/** Asks before it replaces another reading than the market's `own`, and gives whether it saved. */
export async function saveReading(
  platform: Platform,
  market: vscode.Uri,
  { reading }: ImportedMarket,
  tables: readonly vscode.Uri[],
  own?: vscode.Uri,
): Promise<boolean> {
  const target = readingBeside(market);
  await refuseSource(target, tables);
  if (target.toString() !== own?.toString() && (await exists(target))) {
    if (new TextDecoder().decode(await vscode.workspace.fs.readFile(target)) === reading) return true;
    const question = `Replace ${printable(baseName(target.path))}?`;
    const detail = 'It says how the tables of an earlier import were read.';
    if (!(await vscode.window.showWarningMessage(question, { modal: true, detail }, 'Replace'))) return false;
  }
  await saveFile(platform, target, new TextEncoder().encode(reading), true);
  return true;
}

export async function textFor(
  market: vscode.Uri,
  { text }: ImportedMarket,
  tables: readonly vscode.Uri[],
  reading: vscode.Uri,
  old?: string,
): Promise<Replacement> {
  // It needs the parser, which the extension does not load otherwise.
  const { importedText } = await import('./imported-text');
  const sources = tables.map((table) => pathFrom(market, table));
  return importedText(text, { sources, reading: pathFrom(market, reading) }, old);
}
