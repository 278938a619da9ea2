// The table and JSON that put the algorithms side by side.
import { hasCouples } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { judge, placedCount, type Judgement } from '../../model/market/stability';
import { afterLottery } from '../../model/market/standing';
import { definitionJson, definitionLines } from '../../model/words/definition';
import { decimal, figure } from '../../model/words/english';
import type { Run } from '../../paper/algorithms/catalogue';
import { meanRank } from '../../paper/theory/statistics';
import { writtenOrderJson } from '../json';
import { solutionSentence } from '../solution';
import type { SolveOutcome } from '../solve-outcome';
import { tableLines } from '../table';
import { effortText, variantName } from './runs';

export type Timed<Result> = Result & { readonly milliseconds: number };

export interface Comparison {
  readonly runs: readonly Timed<Run>[];
  readonly solved: Timed<SolveOutcome>;
  /** Why some algorithms have no row, if so. */
  readonly stopped?: string;
}

const ENDINGS = { done: '', loop: 'loops: ', failed: 'fails: ', 'gave-up': 'gave up: ' };

export function comparisonLines({ runs, solved, stopped }: Comparison): string[] {
  const { market } = solved.judgement;
  const row = (name: string, lead: string, judgement: Judgement, effort: string, milliseconds: number): string[] => [
    name,
    lead + judgement.verdict,
    figure(judgement.blocking.length),
    figure(placedCount(judgement)),
    decimal(meanRank(judgement)),
    effort,
    `${milliseconds < 10 ? milliseconds.toFixed(1) : figure(Math.round(milliseconds))} ms`,
  ];
  const rows = [
    ...runs.map((run) =>
      row(variantName(run), ENDINGS[run.ending], judge(market, run.matching), effortText(run), run.milliseconds),
    ),
    row('Exact search', '', solved.judgement, '–', solved.milliseconds),
  ];
  return [
    ...tableLines(['Algorithm', 'Verdict', 'Blocking', 'Placed', 'Mean rank', 'Work', 'Time'], rows),
    '',
    ...(stopped ? [`Not every algorithm ran, because ${stopped}.`] : []),
    solutionSentence(solved),
    ...definitionLines(market),
    ...(hasTies(market)
      ? ['All but the exact search settle ties in written order. Verdicts are on the lists with their ties.']
      : []),
    ...(hasCouples(market) ? ['Gale–Shapley, and the PI-Algorithm with people proposing, do not take couples.'] : []),
  ];
}

export function comparisonJson({ runs, solved, stopped }: Comparison): object {
  const figures = (judgement: Judgement): object => ({
    verdict: judgement.verdict,
    blockingCount: judgement.blocking.length,
    instability: judgement.instability,
    placed: placedCount(judgement),
    meanRank: meanRank(afterLottery(judgement)),
  });
  const algorithms = runs.map(({ algorithm, proposing, ending, matching, rounds, steps, milliseconds }) => ({
    algorithm,
    proposing,
    ending,
    ...figures(judge(solved.judgement.market, matching)),
    rounds,
    steps,
    milliseconds,
  }));
  const { judgement, milliseconds } = solved;
  const { exists } = solved.result;
  return {
    algorithms: [...algorithms, { algorithm: 'solve', exists, ...figures(judgement), milliseconds }],
    ...definitionJson(judgement.market),
    ...writtenOrderJson(judgement.market),
    stopped,
  };
}
