// Asks what to generate or simulate, and shows the result.
import * as vscode from 'vscode';
import { recipeOf, TEXTBOOK, type GenerateOptions } from '../../app/operations/generating';
import { listOf } from '../../app/operations/parameters';
import { Refusal } from '../../app/operations/refusal';
import { runTask } from '../../app/tasks/run-task';
import { simulate } from '../../app/tasks/simulate';
import type { Platform } from '../../app/tasks/work';
import { THEOREM_3_4 } from '../../paper/contents';
import { MODELS } from '../../paper/experiments/generate';
import type { Recipe } from '../../paper/experiments/generated';
import type { CoupleRule, Experiment } from '../../paper/experiments/simulate';
import type { TextbookSize } from '../../paper/experiments/textbook-market';
import { openUntitled } from './examples';
import { askNumbers, askParsed, askSeed } from './inputs';
import { withWork } from './progress';
import { stability } from './settings';

const MODEL_CHOICES = [
  { label: 'Residency-like', detail: 'Regions, popular jobs, merit that jobs agree on', model: MODELS[0] },
  { label: 'Uniform', detail: 'Every list as likely as any other', model: MODELS[1] },
];
const OTHER_CHOICES = [
  { label: 'Textbook', detail: 'Small, with complete lists and one position a job', model: 'textbook' as const },
  { label: 'Example 4.3', detail: 'Singles on whom Gale–Shapley is slow', model: 'example-4-3' as const },
];

const MOST_PEOPLE = 50_000;
const MOST_IN_TEXTBOOK = 30;

async function askNumber(title: string, usual: number, least: number, most: number): Promise<number | undefined> {
  return (await askNumbers({ title, value: String(usual), least, most }))?.[0];
}

/** A bare number is a percentage here. */
function coupleAnswer(typed: string): CoupleRule {
  if (/^(sqrt|√) ?\(?n?\)?$/i.test(typed.trim())) return 'sqrt';
  const [, percentage] = /^(\d*\.?\d+) ?%?$/.exec(typed.trim()) ?? [];
  if (Number(percentage) <= 100) return Number(percentage) / 100;
  throw new Refusal('Give a percentage from 0 to 100, or sqrt for √n couples among n people.');
}

async function askTextbookSize(): Promise<TextbookSize | undefined> {
  const jobs = await askNumber('How many jobs?', TEXTBOOK.jobs, 1, MOST_IN_TEXTBOOK);
  const singles = jobs && (await askNumber('How many singles?', TEXTBOOK.singles, 0, MOST_IN_TEXTBOOK));
  if (jobs === undefined || singles === undefined) return undefined;
  const coupleCount = await askNumber('How many couples?', TEXTBOOK.coupleCount, singles ? 0 : 1, MOST_IN_TEXTBOOK);
  return coupleCount === undefined ? undefined : { jobs, singles, coupleCount };
}

async function askSize(model: Recipe['model']): Promise<Partial<GenerateOptions> | undefined> {
  if (model === 'textbook') return askTextbookSize();
  const isExample = model === 'example-4-3';
  const people = await askNumber('How many people?', isExample ? 10 : 400, 2, isExample ? 500 : MOST_PEOPLE);
  if (people === undefined) return undefined;
  if (isExample) return { people };
  const couples = await askParsed({ title: 'What percentage of them is in couples?', value: '6' }, coupleAnswer);
  return couples === undefined ? undefined : { people, couples };
}

export async function askAndGenerate(platform: Platform): Promise<void> {
  const placeHolder = 'What kind of market?';
  const model = (await vscode.window.showQuickPick([...MODEL_CHOICES, ...OTHER_CHOICES], { placeHolder }))?.model;
  const size = model && (await askSize(model));
  if (!model || !size) return;
  const seed = model === 'example-4-3' ? 0 : await askSeed('Seed', 'The same seed gives the same market.');
  if (seed === undefined) return;

  const { result, stopped } = await withWork(platform, 'Generate a Market', (work) =>
    runTask('generate', recipeOf({ ...size, model, seed }), work),
  );
  if (result === undefined) void vscode.window.showWarningMessage(`No market was made, because ${stopped}.`);
  else await openUntitled(result);
}

export async function askAndSimulate(platform: Platform): Promise<void> {
  const usual = THEOREM_3_4;
  const choice = await vscode.window.showQuickPick(MODEL_CHOICES, { placeHolder: 'What kind of markets?' });
  const sizes =
    choice &&
    (await askNumbers({
      title: 'Sizes, in people',
      value: usual.sizes.join(', '),
      least: 2,
      most: MOST_PEOPLE,
      several: true,
    }));
  const couplesQuestion = {
    title: 'Percentages of people in couples',
    prompt: 'sqrt is √n couples among n people, as in Theorem 3.4.',
    value: usual.couples.map((rule) => (rule === 'sqrt' ? rule : 100 * rule)).join(', '),
  };
  const couples = sizes && (await askParsed(couplesQuestion, listOf(coupleAnswer)));
  const runs = couples && (await askNumber('Markets for each size and share', usual.runs, 1, 10_000));
  const seed = runs && (await askSeed('Seed', 'The same seed gives the same result.'));
  if (!choice || !sizes || !couples || !runs || seed === undefined) return;
  await showSimulation(platform, { ...usual, model: choice.model, sizes, couples, runs, seed, stability: stability() });
}

export async function showSimulation(platform: Platform, experiment: Experiment): Promise<void> {
  const simulation = await withWork(platform, 'Simulate', (work) => simulate(experiment, work));
  const { simulationPage } = await import('../../ui/panel/chart');
  const { webview } = vscode.window.createWebviewPanel('matchwright.chart', 'Simulation', vscode.ViewColumn.Active);
  webview.html = simulationPage(simulation);
}
