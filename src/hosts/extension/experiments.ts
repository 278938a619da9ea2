// Asks what to generate or simulate, and shows the result.
import * as vscode from 'vscode';
import { textResult } from '../../app/protocol/text-result';
import { runTask } from '../../app/tasks/run-task';
import { simulate } from '../../app/tasks/simulate';
import type { Platform } from '../../app/tasks/work';
import { MODELS, RESIDENCY } from '../../paper/experiments/generate';
import { DEFAULT_EXPERIMENT } from '../../paper/experiments/simulate';
import { simulationLines } from '../../results/paper/simulation';
import { openUntitled } from './examples';
import { askNumbers, askSeed } from './inputs';
import { withWork } from './progress';
import { stability } from './settings';
import type { TextResults } from './text-results';

const MODEL_CHOICES = [
  { label: 'Residency-like', detail: 'Regions, popular jobs, merit that jobs agree on', model: MODELS[0] },
  { label: 'Uniform', detail: 'Every list as likely as any other', model: MODELS[1] },
];
const EXAMPLE = { label: 'Example 4.3', detail: 'Singles on whom Gale–Shapley is slow', model: 'example-4-3' as const };
const MOST_PEOPLE = 50_000;

export async function askAndGenerate(platform: Platform): Promise<void> {
  const choice = await vscode.window.showQuickPick([...MODEL_CHOICES, EXAMPLE], {
    placeHolder: 'What kind of market?',
  });
  if (!choice) return;
  const isExample = choice === EXAMPLE;
  const [people] =
    (await askNumbers({
      title: 'How many people?',
      value: isExample ? '10' : '400',
      least: 2,
      most: isExample ? 500 : MOST_PEOPLE,
    })) ?? [];
  if (people === undefined) return;
  const [share] = isExample
    ? [0]
    : ((await askNumbers({ title: 'What percentage of them is in couples?', value: '6', least: 0, most: 100 })) ?? []);
  const seed = isExample
    ? 0
    : share === undefined
      ? undefined
      : await askSeed('Seed', 'The same seed gives the same market.');
  if (seed === undefined) return;
  const request = { model: choice.model, shape: { ...RESIDENCY, people, coupleShare: share / 100 }, seed };
  const { result, stopped } = await withWork(platform, 'Generate a Market', (work) =>
    runTask('generate', request, work),
  );
  if (result === undefined) void vscode.window.showWarningMessage(`No market was made, because ${stopped}.`);
  else await openUntitled(result);
}

export async function askAndSimulate(platform: Platform, texts: TextResults): Promise<void> {
  const choice = await vscode.window.showQuickPick(MODEL_CHOICES, { placeHolder: 'What kind of markets?' });
  const sizes =
    choice &&
    (await askNumbers({
      title: 'Sizes, in people',
      value: DEFAULT_EXPERIMENT.sizes.join(', '),
      least: 2,
      most: MOST_PEOPLE,
      several: true,
    }));
  const shares =
    sizes &&
    (await askNumbers({
      title: 'Percentages of people in couples',
      value: '5, 20',
      least: 0,
      most: 100,
      several: true,
    }));
  const runs =
    shares &&
    (await askNumbers({
      title: 'Markets for each size and share',
      value: String(DEFAULT_EXPERIMENT.runs),
      least: 1,
      most: 10_000,
    }));
  const seed = runs && (await askSeed('Seed', 'The same seed gives the same result.'));
  if (!choice || !sizes || !shares || !runs || seed === undefined) return;
  const experiment = {
    model: choice.model,
    shape: RESIDENCY,
    sizes,
    couples: shares.map((share) => share / 100),
    runs: runs[0],
    seed,
    stability: stability(),
  };
  const simulation = await withWork(platform, 'Simulate', (work) => simulate(experiment, work));
  const { chartSvg } = await import('../../ui/panel/chart');
  const { webview } = vscode.window.createWebviewPanel('matchwright.chart', 'Simulation', vscode.ViewColumn.Active);
  webview.html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:">
    <img alt="The chart of the table beside it" src="data:image/svg+xml,${encodeURIComponent(chartSvg(simulation))}">`;
  await texts.show(
    vscode.Uri.parse(`untitled:${choice.model} markets`),
    textResult('Simulation', simulationLines(simulation)),
  );
}
