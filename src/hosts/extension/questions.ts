// What the palette asks before it runs a command that was given no arguments.
import * as vscode from 'vscode';
import { capitalized } from '../../model/words/english';
import { shownName } from '../../model/words/names';
import { VARIANTS } from '../../paper/algorithms/catalogue';
import { PROPERTIES } from '../../paper/shrink/shrink';
import { variantName } from '../../results/paper/runs';
import { PROPERTY_TEXTS } from '../../results/paper/shrinking';
import type { CommandName } from '../server/command-id';
import type { SolveArgument } from '../server/commands/solving';
import { escapeTitle } from '../server/escape';
import type { Asking, Question } from './asking';
import { askFigure, askFigureExport, askLettersExport, askMatchingExport, askReportExport } from './export-questions';
import { askGoal, USUAL_GOAL } from './goal';
import { askSeed } from './inputs';
import { timeLimit } from './settings';

const withTimeLimit = (): Promise<{ timeLimit?: number }> => Promise.resolve({ timeLimit: timeLimit() });

/** With the goal and the seed that are remembered for the file. */
export function searchFor({ memory, document }: Asking, fallback?: string): SolveArgument {
  const { goal = fallback, draw } = memory.of(document.uri);
  return { optimize: goal || undefined, draw, timeLimit: timeLimit() };
}

const itemLabel = (name: string): string => escapeTitle(shownName(name));

export async function askLottery(reason = ''): Promise<{ breakTies: number } | undefined> {
  const prompt = `${reason} Give a seed for the lottery. The same seed gives the same lists, and your file stays as it is.`;
  const breakTies = await askSeed('Break Ties by Lottery', prompt.trim());
  return breakTies === undefined ? undefined : { breakTies };
}

export const QUESTIONS: { readonly [Name in CommandName]?: Question<Name> } = {
  async solve(asking) {
    const shown = await asking.standing();
    return shown && searchFor(asking, shown.needsGoal ? USUAL_GOAL : undefined);
  },
  compareGoals: (asking) => Promise.resolve({ draw: searchFor(asking).draw, timeLimit: timeLimit() }),
  acceptRepair: withTimeLimit,
  compare: withTimeLimit,
  listSemiStable: withTimeLimit,
  breakTies: () => askLottery(),
  exportMatching: askMatchingExport,
  exportReport: askReportExport,
  exportLetters: askLettersExport,
  exportFigure: askFigureExport,
  copyFigure: askFigure,
  async shrink() {
    const items = PROPERTIES.map((keep) => ({ keep, label: capitalized(PROPERTY_TEXTS[keep]) }));
    const chosen = await vscode.window.showQuickPick(items, { title: 'What should stay true of the smaller market?' });
    return chosen && { keep: chosen.keep };
  },

  async optimize(asking) {
    const goal = await askGoal(asking, 'Which of the stable matchings do you want?');
    return goal === undefined ? undefined : searchFor(asking);
  },

  async ruleOut({ standing }) {
    const shown = await standing();
    if (!shown) return undefined;
    const { enlarged, fixed, subjects } = shown;
    const jobs = subjects.filter(({ side }) => side === 'job').map(({ name }) => name);
    const items = [...new Set([...enlarged, ...fixed.filter((name) => jobs.includes(name)), ...jobs])].map((name) => ({
      name,
      label: itemLabel(name),
      description: enlarged.includes(name) ? 'would get a position more' : undefined,
      picked: fixed.includes(name),
    }));
    const title = 'Which jobs cannot take a position more?';
    const chosen = await vscode.window.showQuickPick(items, { title, canPickMany: true, ignoreFocusOut: true });
    return chosen && { fixedPositions: chosen.map(({ name }) => name), timeLimit: timeLimit() };
  },

  async withdraw({ standing }) {
    const items = (await standing())?.subjects.map(({ side, name, detail }) => ({
      subject: { side, name },
      label: itemLabel(name),
      description: detail,
    }));
    return items && (await vscode.window.showQuickPick(items, { title: 'Who withdraws?' }))?.subject;
  },

  async closest(asking) {
    const shown = await asking.standing();
    const items = shown?.results.map(({ label, block }) => ({
      block,
      label: escapeTitle(label),
      description: block === undefined ? 'the shown matching' : undefined,
    }));
    if (!items) return undefined;
    const title = 'Which result should as few people as possible move from?';
    const chosen = items.length > 1 ? await vscode.window.showQuickPick(items, { title }) : { ...items.at(0) };
    return chosen && { ...searchFor(asking, shown?.needsGoal ? USUAL_GOAL : undefined), closestTo: chosen.block };
  },

  manipulate({ document }) {
    const cursor = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.selection.active;
    return Promise.resolve({ line: cursor?.line, character: cursor?.character });
  },

  async runAlgorithm() {
    const traced = VARIANTS.filter(({ algorithm }) => algorithm === 'gale-shapley').map((variant) => ({
      label: `${variantName(variant)}, round by round`,
      variant: { ...variant, trace: true },
    }));
    const seeded = { label: 'PI-Algorithm, releasing in a random order…', variant: VARIANTS[0] };
    const choice = await vscode.window.showQuickPick(
      [...VARIANTS.map((variant) => ({ label: variantName(variant), variant })), ...traced, seeded],
      { placeHolder: 'Which algorithm?' },
    );
    if (choice !== seeded) return choice?.variant;
    const seed = await askSeed('Seed', 'The same seed gives the same order.');
    return seed === undefined ? undefined : { ...seeded.variant, seed };
  },
};
