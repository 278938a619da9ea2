// Runs the PI-Algorithm or another, and judges its matching.
import type { LoadedMarket } from '../../model/input/loaded-market';
import type { Market } from '../../model/market/market';
import { judge, type Judgement } from '../../model/market/stability';
import {
  ALGORITHMS,
  canRun,
  canTrace,
  runAlgorithm,
  traceAlgorithm,
  type Run,
  type Trace,
  type Variant,
} from '../../paper/algorithms/catalogue';
import { PROPOSERS } from '../../paper/algorithms/deferred-acceptance';
import { writtenOrderLines } from '../../results/explain/ties';
import { proposalLines, proposalsJson } from '../../results/paper/proposals';
import { cannotRunSentence, runJson, runLines, variantName } from '../../results/paper/runs';
import { traceJson, traceLines } from '../../results/paper/trace';
import { resultLines } from '../../results/result';
import { runTask } from '../tasks/run-task';
import type { Operation, Surroundings } from './operation';
import { choiceParameter, seedParameter, switchParameter } from './parameters';
import { Refusal } from './refusal';

interface Ran {
  readonly given: LoadedMarket;
  readonly run: Run;
  readonly judgement: Judgement;
  readonly trace?: Trace;
}

export const run: Operation<Variant & { readonly trace?: boolean }, Ran> = {
  name: 'run',
  summary: 'run the PI-Algorithm, or another',
  description:
    "Run an algorithm and judge its matching. The PI-Algorithm's is always stable or semi-stable. Exits with 1 if another loops or fails.",
  examples: ['market.match --trace', 'applicants.csv jobs.csv --format csv', 'market.match --algorithm roth-peranson'],
  parameters: {
    algorithm: { ...choiceParameter('name', 'the algorithm to run', ALGORITHMS), fallback: 'pi' },
    proposing: choiceParameter('side', 'in a market of singles, the side to favour (default: jobs)', PROPOSERS),
    seed: seedParameter("a random order for stage two's releases, or in which applicants enter"),
    trace: switchParameter('show every round of the PI-Algorithm or of Gale–Shapley'),
  },

  checkUsage({ algorithm, proposing, trace }, format) {
    if (trace && !['table', 'json', 'latex'].includes(format))
      throw new Refusal(`--trace goes with the table, --json or --format latex, not with --format ${format}`);
    if (trace && !canTrace({ algorithm, proposing }))
      throw new Refusal('--trace goes with the PI-Algorithm, with jobs proposing, or with Gale–Shapley');
    if (proposing === 'jobs' && (algorithm === 'roth-peranson' || algorithm === 'sequential'))
      throw new Refusal(`in ${algorithm}, people always propose`);
  },

  async perform(given, { algorithm, proposing, seed, trace }, around) {
    const variant = { algorithm, proposing, seed };
    requireRunnable(given.market, variant);
    return ranOf(given, await runVariant(given.market, variant, around), trace);
  },
  lines: ({ run, judgement, trace }) => [
    ...(!trace
      ? []
      : 'proposing' in trace
        ? proposalLines(judgement.market, trace)
        : traceLines(judgement.market, trace)),
    ...runLines(judgement.market, run),
    '',
    ...resultLines(judgement),
  ],
  json: ({ run, judgement, trace }) => ({
    ...runJson(judgement, run),
    ...(trace && ('proposing' in trace ? proposalsJson(judgement.market, trace) : traceJson(judgement.market, trace))),
  }),
  ending: ({ run: { ending } }) => (ending === 'done' ? 'yes' : ending === 'gave-up' ? 'undecided' : 'no'),

  result({ given, run, judgement, trace }) {
    const isDone = run.ending === 'done';
    const label = [variantName(run), run.seed === undefined ? [] : `seed ${run.seed}`, isDone ? [] : 'stopped'];
    const findings = isDone ? writtenOrderLines(judgement.market) : runLines(judgement.market, run);
    return { given, judgement, name: run.algorithm, label: label.flat().join(', '), findings, trace };
  },
};

export function requireRunnable(market: Market, variant: Variant): void {
  if (!canRun(market, variant)) throw new Refusal(cannotRunSentence(market, variant));
}

export function ranOf(given: LoadedMarket, run: Run, isTraced?: boolean): Ran {
  const { market } = given;
  return {
    given,
    run,
    judgement: judge(market, run.matching),
    trace: isTraced ? traceAlgorithm(market, run) : undefined,
  };
}

async function runVariant(market: Market, variant: Variant, around: Surroundings): Promise<Run> {
  if (around.mayBlock) return runAlgorithm(market, variant);
  const { result, stopped } = await runTask('run', { market, variant }, around);
  if (result) return result;
  throw new Refusal(`there is no result, because ${stopped}`);
}
