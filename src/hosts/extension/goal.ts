// Asks which of the stable matchings is wanted, and remembers the answer and the draw's seed for the file.
import * as vscode from 'vscode';
import { DRAW } from '../../app/operations/draw-seed';
import { printable } from '../../model/words/names';
import { GOAL_PRESETS, USUAL_GOALS } from '../../solve/goals/presets';
import { escapeTitle } from '../server/escape';
import type { Asking } from './asking';
import { askParsed } from './inputs';

export const USUAL_GOAL = USUAL_GOALS.join(',');

interface Item extends vscode.QuickPickItem {
  /** As `optimize` takes it, or empty for any. */
  readonly goal?: string;
}

const GOALS: readonly Item[] = [
  ...Object.values(GOAL_PRESETS).map(({ label, detail, optimize }) => ({ label, detail, goal: optimize.join(',') })),
  { label: 'Any stable matching', detail: 'The quickest. With ties, it favours whoever is written first.', goal: '' },
];

/** Files remember these from when they were on offer. */
const FORMER_LABELS: Readonly<Record<string, string>> = {
  applicants: 'Best for applicants',
  placed: 'Most people placed',
  'placed,applicants': 'Most people placed, then best for applicants',
};

const COMPARE: Item = {
  label: 'Compare the goals side by side',
  detail: 'How many people get their 1st, 2nd, … choice, and nothing, under each.',
};

function goalItems(known: string | undefined): Item[] {
  const isOffered = known === undefined || GOALS.some(({ goal }) => goal === known);
  const former = isOffered ? [] : [{ label: FORMER_LABELS[known] ?? known, goal: known }];
  return [...former, ...GOALS].map((item) => ({
    ...item,
    description:
      item.goal === (known ?? USUAL_GOAL) ? (known === undefined ? 'usual' : 'your present goal') : undefined,
  }));
}

/** As `optimize` takes it, or empty for any; `undefined` if the user backs out. */
export async function askGoal(asking: Asking, title: string): Promise<string | undefined> {
  const { memory, document, run } = asking;
  for (let hasCompared = false; ;) {
    const { goal: known, draw } = memory.of(document.uri);
    const seed: Item = {
      label: 'Give the seed of the draw…',
      description: draw === undefined ? undefined : escapeTitle(printable(draw)),
      detail: 'The draw chooses among results that are equally good.',
    };
    const items = [...goalItems(known), { label: '', kind: vscode.QuickPickItemKind.Separator }, COMPARE, seed];
    const placeHolder = 'Your answer is remembered for this file';
    const chosen: Item | undefined = await vscode.window.showQuickPick(items, {
      title,
      placeHolder,
      ignoreFocusOut: hasCompared,
    });
    if (chosen === seed) await askDraw(asking);
    else if (chosen === COMPARE) hasCompared = (await run('compareGoals')) !== undefined;
    else {
      if (chosen) memory.update(document.uri, { goal: chosen.goal });
      return chosen?.goal;
    }
  }
}

async function askDraw({ memory, document }: Asking): Promise<void> {
  const prompt = "Any text, such as one that you announced beforehand. Leave it empty for the market's fingerprint.";
  const answer = await askParsed(
    { title: 'Seed of the Draw', prompt, value: memory.of(document.uri).draw },
    (text) => ({
      draw: text === '' ? undefined : DRAW.fromText(text),
    }),
  );
  if (answer) memory.update(document.uri, answer);
}
