// Asks which of the stable matchings is wanted, and remembers the answer for the file.
import * as vscode from 'vscode';
import type { FileMemory } from './file-memory';

const GOALS = [
  { label: 'Best for applicants', detail: 'People get as high on their own lists as they can.', goal: 'applicants' },
  { label: 'Most people placed', detail: 'As few people as possible are left without a place.', goal: 'placed' },
  {
    label: 'Most people placed, then best for applicants',
    detail: 'Of the matchings that place the most, the one that applicants like best.',
    goal: 'placed,applicants',
  },
  { label: 'Best for jobs', detail: 'Jobs get people from as high on their lists as they can.', goal: 'jobs' },
  { label: 'Any stable matching', detail: 'The first that is found, which is the quickest.', goal: '' },
];

/** As `optimize` takes it, or empty for any; `undefined` if the user backs out. */
export async function askGoal(memory: FileMemory, market: vscode.Uri, title: string): Promise<string | undefined> {
  const known = memory.of(market).goal;
  const items = GOALS.map((each) => ({ ...each, description: each.goal === known ? 'your present goal' : undefined }));
  const placeHolder = 'Your answer is remembered for this file';
  const goal = (await vscode.window.showQuickPick(items, { title, placeHolder }))?.goal;
  if (goal !== undefined) memory.update(market, { goal });
  return goal;
}
