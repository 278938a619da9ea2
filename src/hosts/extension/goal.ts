// Asks which of the stable matchings is wanted, and remembers the answer and the draw's seed for the file.
import * as vscode from 'vscode';
import { DRAW } from '../../app/operations/draw-seed';
import { count } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { profileText } from '../../results/goal-comparison';
import { GOAL_PRESETS, USUAL_GOALS } from '../../solve/goals/presets';
import type { CommandResult } from '../server/command-id';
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
  { label: 'Any stable matching', description: 'the quickest; ties go to whoever is written first', goal: '' },
];

/** Files remember these from when they were on offer. */
const FORMER_LABELS: Readonly<Record<string, string>> = {
  applicants: 'Best for applicants',
  placed: 'Most people placed',
  'placed,applicants': 'Most people placed, then best for applicants',
};

const COMPARE: Item = {
  label: 'Compare the goals side by side',
  description: 'how many get their 1st, 2nd, … choice',
};

type Compared = CommandResult<'compareGoals'> | undefined;

/** The list lies over the text with the comparison, so it repeats the figures. */
function figuresOf(compared: Compared, goal?: string): string | undefined {
  const outcome = compared?.goals.find(({ optimize }) => optimize.join(',') === goal);
  if (!outcome?.profile) return undefined;
  const extra = outcome.extraPositions > 0 ? `, with ${count(outcome.extraPositions, 'extra position')}` : '';
  return `${profileText(outcome.profile)}${extra}`;
}

function goalItems(known: string | undefined, compared: Compared): Item[] {
  const isOffered = known === undefined || GOALS.some(({ goal }) => goal === known);
  const former: Item[] = isOffered ? [] : [{ label: FORMER_LABELS[known] ?? known, goal: known }];
  return [...former, ...GOALS].map((item) => ({
    ...item,
    detail: figuresOf(compared, item.goal) ?? item.detail,
    description:
      item.goal === known ? 'your present goal' : item.goal === (known ?? USUAL_GOAL) ? '(usual)' : item.description,
  }));
}

/** As `optimize` takes it, or empty for any; `undefined` if the user backs out. */
export async function askGoal(asking: Asking, title: string): Promise<string | undefined> {
  const { memory, document, run } = asking;
  for (let compared: Compared; ;) {
    const { goal: known, draw } = memory.of(document.uri);
    const seed: Item = {
      label: 'Give the seed of the draw…',
      description: draw === undefined ? 'it chooses among equally good results' : escapeTitle(printable(draw)),
    };
    const items = [
      ...goalItems(known, compared),
      { label: '', kind: vscode.QuickPickItemKind.Separator },
      COMPARE,
      seed,
    ];
    const placeHolder = 'Your answer is remembered for this file';
    const chosen: Item | undefined = await vscode.window.showQuickPick(items, {
      title,
      placeHolder,
      ignoreFocusOut: Boolean(compared),
    });
    if (chosen === seed) await askDraw(asking);
    else if (chosen === COMPARE) compared = (await run('compareGoals')) as Compared;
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
