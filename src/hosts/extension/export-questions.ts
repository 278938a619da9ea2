// What is asked before an export: whether an unstable matching is meant, in which form, and where to.
import { strFromU8 } from 'fflate';
import * as vscode from 'vscode';
import { notificationText } from '../../app/protocol/notification-text';
import type { SentSources } from '../../app/protocol/saving';
import { extensionOf, stemOf } from '../../formats/named-bytes';
import { SPREADSHEET_FORMATS } from '../../formats/write';
import { plain } from '../../model/words/marks';
import type { FigureRequest } from '../../ui/panel/scene';
import type { Destination } from '../server/commands/exporting';
import type { Asking, Question } from './asking';
import { readCorrectedSources } from './corrected-reading';
import { lettersSayUnranked } from './settings';
import { refuseSource, sourcesOf, type Sources } from './sources';

const ANYWAY = 'Export Anyway';

/** Which matching would be exported, in a few words; nothing if it should not be. */
async function agreedMatching({ standing, run }: Asking): Promise<string | undefined> {
  const shown = await standing();
  if (!shown) return undefined;
  const { label, verdict, wayOut } = shown;
  const which = plain(`${label}: ${verdict}`);
  if (shown.isStable) return which;
  const question = shown.isJudged
    ? 'The shown matching is not stable. Export it anyway?'
    : 'The shown matching cannot be exported.';
  const risk = shown.isJudged ? '\n\nSomeone could rightly object to it.' : '';
  const answer = await vscode.window.showWarningMessage(
    question,
    { modal: true, detail: notificationText(`${which}.${risk}`) },
    ...(wayOut ? [wayOut.title] : []),
    ...(shown.isJudged ? [ANYWAY] : []),
  );
  if (wayOut && answer === wayOut.title) await run(wayOut.command);
  return answer === ANYWAY ? which : undefined;
}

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

async function sent({ document, memory }: Asking, sources: Sources): Promise<SentSources> {
  const { saved, files } = await readCorrectedSources(memory, document, sources);
  return [saved, ...files].map(({ name, bytes }) => ({ name, bytes: strFromU8(bytes, true) }));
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

export const askMatchingExport: Question<'exportMatching'> = async (asking) => {
  const { document } = asking;
  const title = await agreedMatching(asking);
  if (title === undefined) return undefined;
  const imported = sourcesOf(document);
  const kinds = imported ? [OWN_TABLE, ...SPREADSHEETS] : SPREADSHEETS;
  const kind = await vscode.window.showQuickPick(kinds, { title, placeHolder: 'Export the shown matching as' });
  if (imported && kind === OWN_TABLE) {
    const sources = await sent(asking, imported);
    const extension = ['csv', 'tsv'].find((each) => each === extensionOf(sources[1].name)) ?? 'xlsx';
    const target = await whereToSave(document, `-result.${extension}`, {
      Tables: [...new Set([extension, ...SPREADSHEET_FORMATS])],
    });
    return target && { ...target, sources };
  }
  return kind && whereToSave(document, `-matching.${kind.extension}`, { [kind.label]: [kind.extension] });
};

export const askReportExport: Question<'exportReport'> = async (asking) =>
  (await agreedMatching(asking)) === undefined
    ? undefined
    : whereToSave(asking.document, '-report.html', { 'Web page': ['html'] });

const FIGURES: readonly (vscode.QuickPickItem & { readonly figure: FigureRequest })[] = [
  { label: 'Matching as SVG', figure: { of: 'matching', format: 'svg' } },
  { label: 'Lists and matching as LaTeX', figure: { of: 'matching', format: 'latex' } },
  { label: "The PI-Algorithm's rounds as LaTeX", figure: { of: 'rounds', format: 'latex' } },
  { label: 'Lattice as SVG', figure: { of: 'lattice', format: 'svg' } },
  { label: 'Lattice as LaTeX', figure: { of: 'lattice', format: 'latex' } },
];

export async function askFigure({ given }: Asking): Promise<FigureRequest | undefined> {
  return (
    (given as FigureRequest | undefined) ??
    (await vscode.window.showQuickPick(FIGURES, { placeHolder: 'Which figure?' }))?.figure
  );
}

export const askFigureExport: Question<'exportFigure'> = async (asking) => {
  const figure = await askFigure(asking);
  if (!figure) return undefined;
  const [kind, extension] = figure.format === 'svg' ? ['Figure', 'svg'] : ['LaTeX', 'tex'];
  const target = await whereToSave(asking.document, `-${figure.of}.${extension}`, { [kind]: [extension] });
  return target && { ...figure, ...target };
};

const PRIVATE = 'Each letter names no one but the applicant and their partner';
const LETTERS = [
  { label: 'Letters for a mail merge', description: 'a workbook, with the rosters too', ending: '-letters.xlsx' },
  { label: 'Letters for a mail merge, as CSV', description: 'a row for each person', ending: '-letters.csv' },
  { label: 'Letters to print', description: 'a page for each person', ending: '-letters.html' },
  { label: 'Rosters to print', description: 'a page for each job, with who is coming', ending: '-rosters.html' },
  { label: 'Rosters as a workbook', description: 'who is coming to each job', ending: '-rosters.xlsx' },
];

const BY_GROUP = [
  {
    label: 'Rosters by group, to print',
    description: 'a page for each group, such as a supervisor',
    ending: '-rosters-by-group.html',
  },
  {
    label: 'Rosters by group, as a workbook',
    description: 'who is coming to each group',
    ending: '-rosters-by-group.xlsx',
  },
];

export const askLettersExport: Question<'exportLetters'> = async (asking) => {
  const { document } = asking;
  const title = await agreedMatching(asking);
  const kinds = title && (await asking.standing())?.hasGroups ? [...LETTERS, ...BY_GROUP] : LETTERS;
  const kind = title && (await vscode.window.showQuickPick(kinds, { title, placeHolder: PRIVATE }));
  if (!kind) return undefined;
  const [extension, rosters] = [extensionOf(kind.ending), kind.ending.startsWith('-rosters')];
  const imported = rosters || extension === 'html' ? undefined : sourcesOf(document);
  // A colleague may have the market without its tables, and the letters do not need them.
  const sources = imported && (await sent(asking, imported).catch(warnOfMissingColumns));
  const target = await whereToSave(document, kind.ending, { [kind.label]: [extension] });
  return target && { ...target, rosters, byGroup: BY_GROUP.includes(kind), sources, sayUnranked: lettersSayUnranked() };
};

function warnOfMissingColumns({ message }: Error): undefined {
  return void vscode.window.showWarningMessage(notificationText(`Your own columns are left out. ${message}`));
}
