import * as vscode from 'vscode';
import { Commands } from '../protocol/commands';

/** Supplies a command's arguments, asking the user if need be; `undefined` if they back out. */
export type Question = (document: vscode.TextDocument) => Promise<unknown[] | undefined>;

function timeLimit(): number | undefined {
  return vscode.workspace.getConfiguration('matchwright').get<number>('timeLimit') || undefined;
}

const GOALS = [
  { label: 'Most people placed', optimize: 'placed' },
  { label: 'Best for applicants', description: 'their least total rank', optimize: 'applicants' },
  { label: 'Best for jobs', description: 'their least total rank', optimize: 'jobs' },
];

/** What the palette asks before it runs a command that was given no arguments. */
export const QUESTIONS: Readonly<Record<string, Question>> = {
  [Commands.solve]: () => Promise.resolve([{ timeLimit: timeLimit() }]),

  async [Commands.optimize]() {
    const goal = await vscode.window.showQuickPick(GOALS, { placeHolder: 'Which of the stable matchings?' });
    return goal && [{ optimize: goal.optimize, timeLimit: timeLimit() }];
  },
};
