// Spreads an experiment's markets over threads.
import { range } from '../../model/market/market';
import { type Experiment, settingsOf, summarize, type Trial } from '../../paper/experiments/simulate';
import { progressBar, type Simulation } from '../../results/paper/simulation';
import { runTask } from './run-task';
import type { Work } from './work';

export async function simulate(
  experiment: Experiment,
  work: Work,
  threads = work.threads.count(),
): Promise<Simulation> {
  const total = settingsOf(experiment).length * experiment.runs;
  const trials: Trial[] = [];
  const report = (): void => work.report?.(progressBar(trials.length, total));
  const ends = await Promise.all(
    range(0, Math.min(threads, total)).map((thread) => {
      const numbers = range(0, total).filter((number) => number % threads === thread);
      return runTask('simulate', { experiment, numbers }, { ...work, report }, (trial) => trials.push(trial));
    }),
  );
  return { experiment, results: summarize(experiment, trials), stopped: ends.find(({ stopped }) => stopped)?.stopped };
}
