// The long work that a thread does.
import type { NamedBytes } from '../../formats/named-bytes';
import { marketText } from '../../formats/write';
import type { Market, Matching } from '../../model/market/market';
import { count } from '../../model/words/english';
import { canRun, runAlgorithm, VARIANTS, type Run, type Variant } from '../../paper/algorithms/catalogue';
import { piOutcomes, type Outcome, type OutcomesRequest } from '../../paper/algorithms/pi-outcomes';
import { generated, type Recipe } from '../../paper/experiments/generated';
import { runTrial, type Experiment, type Trial } from '../../paper/experiments/simulate';
import { manipulate, type ManipulateRequest, type Manipulation } from '../../paper/theory/manipulate';
import type { Timed } from '../../results/paper/comparison';
import { variantName } from '../../results/paper/runs';
import { solve } from '../../solve/driver';
import { enumerate, type EnumerateRequest } from '../../solve/enumerate';
import type { SearchProblem } from '../../solve/problem';
import { hasStable } from '../../solve/sat/search';
import type { SearchResult } from '../../solve/search-result';
import type { StoredEnd, StoredRequest } from '../publish/stored-tables';
import type { Imported, ImportRequest } from './import-tables';
import type { OpenedMatch } from './open-saved';
import { shrinkTask } from './shrink';

/** Says what a task is doing, and hands over what should outlive it if it is stopped. */
export type Post<Partial> = (message: string, partial?: Partial) => void;

const PROGRESS_MS = 200;

/** Requests and results are plain data. */
export const TASKS = {
  solve: (problem: SearchProblem, post: Post<SearchResult>): Promise<SearchResult> => solve(problem, post),

  enumerate(request: EnumerateRequest, post: Post<Matching>): Promise<boolean> {
    let found = 0;
    return enumerate(request, (matching) => post(`Found ${count(++found, 'matching')}`, matching));
  },

  outcomes(request: OutcomesRequest, post: Post<Outcome>): boolean {
    let found = 0;
    return piOutcomes(request, (outcome) => post(`Found ${count(++found, 'outcome')}`, outcome));
  },

  manipulate(request: ManipulateRequest, post: Post<Manipulation>): Manipulation {
    let posted = 0;
    return manipulate(request, (soFar) => {
      if (Date.now() - posted < PROGRESS_MS) return;
      posted = Date.now();
      post(`Tried ${count(soFar.tried, 'list')}`, soFar);
    });
  },

  run: ({ market, variant }: { market: Market; variant: Variant }): Run => runAlgorithm(market, variant),

  compare({ market }: { market: Market }, post: Post<Timed<Run>>): void {
    for (const variant of VARIANTS.filter((each) => canRun(market, each))) {
      const started = performance.now();
      const run = runAlgorithm(market, variant);
      post(`Ran ${variantName(variant)}`, { ...run, milliseconds: performance.now() - started });
    }
  },

  async simulate(
    { experiment, numbers }: { experiment: Experiment; numbers: number[] },
    post: Post<Trial>,
  ): Promise<void> {
    for (const number of numbers) post('Simulating', await runTrial(experiment, number, hasStable));
  },

  shrink: shrinkTask,

  generate: (recipe: Recipe): string => marketText(generated(recipe)),

  publish: async (request: StoredRequest): Promise<StoredEnd> =>
    (await import('../publish/stored-tables')).publishWithStored(request),

  openSavedMatch: async (request: { file: NamedBytes }): Promise<OpenedMatch> =>
    (await import('./open-saved')).openSavedMatch(request),

  importTables: async (request: ImportRequest, post: Post<never>): Promise<Imported> =>
    (await import('./import-tables')).importTables(request, post),
};

export type TaskName = keyof typeof TASKS;
export type RequestOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type PartialOf<Name extends TaskName> = Parameters<NonNullable<Parameters<(typeof TASKS)[Name]>[1]>>[1] & {};
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Order {
  readonly name: TaskName;
  readonly request: unknown;
}

export type TaskMessage = { readonly message: string; readonly partial?: unknown } | { readonly result: unknown };

/** All that a thread's entry point has to call. */
export async function performTask({ name, request }: Order, send: (message: TaskMessage) => void): Promise<void> {
  const post: Post<unknown> = (message, partial) => send({ message, partial });
  send({ result: await TASKS[name](request as never, post) });
}
