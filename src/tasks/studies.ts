import { availableParallelism } from 'node:os';
import type { Run } from '../algorithms/catalogue';
import { runPi } from '../algorithms/pi';
import type { Outcome } from '../algorithms/pi-outcomes';
import type { Manipulation } from '../analysis/manipulate';
import { type Experiment, settingsOf, summarize, type Trial } from '../analysis/simulate';
import { type Market, range } from '../market/market';
import { judge } from '../market/stability';
import type { Subject } from '../market/subject';
import type { Comparison, Timed } from '../wording/comparison';
import type { ManipulationOutcome } from '../wording/manipulation';
import type { Outcomes } from '../wording/runs';
import { progressBar, type Simulation } from '../wording/simulation';
import { defaultLimit, findStable, listingEnd } from './find-stable';
import { deadlineAfter, OUT_OF_TIME, runTask, type Work } from './run-task';

export interface SearchLimits {
  readonly limit?: number;
  readonly timeLimit?: number;
}

/** These searches grow factorially, so they always have a time limit. */
export const DEFAULT_SECONDS = 20;
/** Every list of up to eight entries. */
export const DEFAULT_LIES = 110_000;

export async function listOutcomes(
  market: Market,
  { limit = defaultLimit(market), timeLimit = DEFAULT_SECONDS }: SearchLimits,
  work: Work,
): Promise<Outcomes> {
  const outcomes: Outcome[] = [];
  const end = await runTask('outcomes', { market, limit, deadline: deadlineAfter(timeLimit) }, work, (outcome) =>
    outcomes.push(outcome),
  );
  return {
    market,
    outcomes,
    ...listingEnd(end, outcomes.length, limit),
  };
}

export async function findLie(
  market: Market,
  subject: Subject,
  { limit = DEFAULT_LIES, timeLimit = DEFAULT_SECONDS }: SearchLimits,
  work: Work,
): Promise<ManipulationOutcome> {
  let last: Manipulation = { profitable: null, tried: 0 };
  const end = await runTask(
    'manipulate',
    { market, subject, limit, deadline: deadlineAfter(timeLimit) },
    work,
    (soFar) => (last = soFar),
  );
  last = end.result ?? last;
  const stopped = end.stopped ?? (last.profitable === null && last.tried < limit ? OUT_OF_TIME : undefined);
  return { ...last, subject, honest: judge(market, runPi(market).matching), stopped };
}

export async function compareAlgorithms(market: Market, { timeLimit }: SearchLimits, work: Work): Promise<Comparison> {
  const runs: Timed<Run>[] = [];
  await runTask('compare', { market }, work, (run) => runs.push(run));
  const started = performance.now();
  const solved = await findStable(market, { timeLimit }, work);
  return { runs, solved: { ...solved, milliseconds: performance.now() - started } };
}

export async function simulate(
  experiment: Experiment,
  work: Work,
  threads = availableParallelism(),
): Promise<Simulation> {
  const total = settingsOf(experiment).length * experiment.runs;
  const trials: Trial[] = [];
  const report = (): void => work.report?.(progressBar(trials.length, total));
  const ends = await Promise.all(
    range(0, Math.min(threads, total)).map((thread) => {
      const numbers = range(0, total).filter((number) => number % threads === thread);
      return runTask('simulate', { experiment, numbers }, { signal: work.signal, report }, (trial) =>
        trials.push(trial),
      );
    }),
  );
  return { experiment, results: summarize(experiment, trials), stopped: ends.find(({ stopped }) => stopped)?.stopped };
}
