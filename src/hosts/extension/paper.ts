// Lists the paper's theorems and examples, and opens each with its market and its view.
import * as vscode from 'vscode';
import { exampleTexts } from '../../app/protocol/examples';
import type { Platform } from '../../app/tasks/work';
import { PAPER_CONTENTS, THEOREM_3_4 } from '../../paper/contents';
import { commandId } from '../server/command-id';
import { openUntitled } from './examples';
import { showSimulation } from './experiments';
import type { Panel } from './panel';
import { stability } from './settings';

/** `title` is an entry's, such as "Theorem 3.2". */
export async function openPaper(platform: Platform, panel: Panel, title?: unknown): Promise<void> {
  const items = PAPER_CONTENTS.map((entry) => ({ label: entry.title, detail: entry.claim, entry }));
  const placeHolder = 'Jiang and Tian (2014), Matching with Couples: Stability and Algorithm';
  const chosen =
    items.find(({ label }) => label === title) ??
    (await vscode.window.showQuickPick(items, { placeHolder, matchOnDetail: true }));
  if (!chosen) return;
  const { entry } = chosen;
  if (entry.example === undefined) return showSimulation(platform, { ...THEOREM_3_4, stability: stability() });
  const market = exampleTexts().get(`${entry.example}.match`) as string;
  // In the first column, or it would cover the last entry's view.
  const document = await openUntitled(
    `// ${entry.title}\n// ${entry.claim}\n// ${entry.hint}\n\n${market}`,
    vscode.ViewColumn.One,
  );
  const { showing } = entry;
  if ('view' in showing) return panel.open(document, showing);
  const parameters = 'argument' in showing ? [showing.argument] : [];
  await vscode.commands.executeCommand(commandId(showing.command), document.uri.toString(), ...parameters);
}
