// What the palette asks before it runs a command that was given no arguments.
import { strFromU8 } from 'fflate';
import * as vscode from 'vscode';
import { VARIANTS } from '../algorithms/catalogue';
import { extensionOf, stemOf } from '../formats/named-bytes';
import { SPREADSHEET_FORMATS } from '../formats/write';
import type { CommandArgument, CommandName } from '../server/command-id';
import type { Destination } from '../server/commands/exporting';
import { variantName } from '../wording/runs';
import { askSeed } from './inputs';
import { timeLimit } from './settings';
import { readSources, refuseSource, sourcesOf } from './sources';

/** Supplies a command's argument, asking the user if need be; `undefined` if they back out. */
type Question<Name extends CommandName> = (document: vscode.TextDocument) => Promise<CommandArgument<Name>>;

const withTimeLimit = (): Promise<{ timeLimit?: number }> => Promise.resolve({ timeLimit: timeLimit() });

const GOALS = [
  { label: 'Most people placed', optimize: 'placed' },
  { label: 'Most people placed, then best for applicants', optimize: 'placed,applicants' },
  { label: 'Best for applicants', description: 'their least total rank', optimize: 'applicants' },
  { label: 'Best for jobs', description: 'their least total rank', optimize: 'jobs' },
] as const;

/** The dialog asks before it lets a file be replaced. */
async function whereToSave(
  document: vscode.TextDocument,
  ending: string,
  filters: Record<string, string[]>,
): Promise<Destination | undefined> {
  const folder = document.isUntitled
    ? vscode.workspace.workspaceFolders?.[0].uri
    : vscode.Uri.joinPath(document.uri, '..');
  const defaultUri = folder && vscode.Uri.joinPath(folder, stemOf(document.uri.path) + ending);
  const target = await vscode.window.showSaveDialog({ title: 'Save the Export', defaultUri, filters });
  if (target) await refuseSource(target, sourcesOf(document)?.tables ?? []);
  return target && { uri: target.toString(), force: true };
}

const SPREADSHEETS = [
  { label: 'Workbook', description: 'a row for each person, and a row for each job', extension: 'xlsx' },
  { label: 'CSV', description: 'a row for each person', extension: 'csv' },
];

const OWN_TABLE = {
  label: 'Your own table',
  description: "a copy, with each person's job and choice added",
  extension: '',
};

export async function askLottery(reason = ''): Promise<{ breakTies: number } | undefined> {
  const prompt = `${reason} Give a seed for the lottery. The same seed gives the same lists, and your file stays as it is.`;
  const breakTies = await askSeed('Break Ties by Lottery', prompt.trim());
  return breakTies === undefined ? undefined : { breakTies };
}

export const QUESTIONS: { readonly [Name in CommandName]?: Question<Name> } = {
  solve: withTimeLimit,
  compare: withTimeLimit,
  listSemiStable: withTimeLimit,
  breakTies: () => askLottery(),

  manipulate(document) {
    const cursor = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.selection.active;
    return Promise.resolve({ line: cursor?.line, character: cursor?.character });
  },

  async runAlgorithm() {
    const seeded = { label: 'PI-Algorithm, releasing in a random order…', variant: VARIANTS[0] };
    const choice = await vscode.window.showQuickPick(
      [...VARIANTS.map((variant) => ({ label: variantName(variant), variant })), seeded],
      { placeHolder: 'Which algorithm?' },
    );
    if (choice !== seeded) return choice?.variant;
    const seed = await askSeed('Seed', 'The same seed gives the same order.');
    return seed === undefined ? undefined : { ...seeded.variant, seed };
  },

  async exportMatching(document) {
    const sources = sourcesOf(document);
    const kinds = sources ? [OWN_TABLE, ...SPREADSHEETS] : SPREADSHEETS;
    const kind = await vscode.window.showQuickPick(kinds, { placeHolder: 'Export the shown matching as' });
    if (sources && kind === OWN_TABLE) {
      const { saved, files } = await readSources(sources);
      const extension = ['csv', 'tsv'].find((each) => each === extensionOf(files[0].name)) ?? 'xlsx';
      const target = await whereToSave(document, `-result.${extension}`, {
        Tables: [...new Set([extension, ...SPREADSHEET_FORMATS])],
      });
      const sent = [saved, ...files].map(({ name, bytes }) => ({ name, bytes: strFromU8(bytes, true) }));
      return target && { ...target, sources: sent };
    }
    return kind && whereToSave(document, `-matching.${kind.extension}`, { [kind.label]: [kind.extension] });
  },

  exportReport: (document) => whereToSave(document, '-report.html', { 'Web page': ['html'] }),

  async optimize() {
    const goal = await vscode.window.showQuickPick(GOALS, { placeHolder: 'Which of the stable matchings?' });
    return goal && { optimize: goal.optimize, timeLimit: timeLimit() };
  },
};
