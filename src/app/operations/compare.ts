// Runs every algorithm and the exact search on one market.
import type { Run } from '../../paper/algorithms/catalogue';
import { comparisonJson, comparisonLines, type Comparison, type Timed } from '../../results/paper/comparison';
import { findStable } from '../tasks/find-stable';
import { runTask } from '../tasks/run-task';
import type { Operation } from './operation';
import { timeLimitParameter } from './parameters';

export const compare: Operation<{ readonly timeLimit?: number }, Comparison> = {
  name: 'compare',
  summary: 'put all algorithms side by side',
  description: 'Run every algorithm that the market allows, and the exact search, and compare their results.',
  examples: ['market.match'],
  parameters: { timeLimit: timeLimitParameter() },
  searches: true,

  async perform({ market }, { timeLimit }, work) {
    const runs: Timed<Run>[] = [];
    const { stopped } = await runTask('compare', { market }, work, (run) => runs.push(run));
    const started = performance.now();
    const solved = await findStable(market, { timeLimit, endsByItself: work.endsByItself }, work);
    return { runs, stopped, solved: { ...solved, milliseconds: performance.now() - started } };
  },

  lines: comparisonLines,
  json: comparisonJson,
  ending: ({ solved, stopped }) => (stopped || solved.result.exists === null ? 'undecided' : 'yes'),
};
