import { enumerate, type EnumerateRequest } from '../exact/enumerate';
import { type Solution, solve, type SolveRequest } from '../exact/solve';
import type { Matching } from '../market/market';
import { count } from '../wording/english';
import type { Imported, ImportRequest } from './import-tables';

/** Says what a task is doing, and hands over what should outlive it if it is stopped. */
export type Post<Partial> = (message: string, partial?: Partial) => void;

/** The long work that a worker thread does. Requests and results are plain data. */
export const TASKS = {
  importTables: async (request: ImportRequest): Promise<Imported> =>
    (await import('./import-tables')).importTables(request),

  solve: (request: SolveRequest, post: Post<Solution>): Promise<Solution> => solve(request, post),

  enumerate(request: EnumerateRequest, post: Post<Matching>): Promise<boolean> {
    let found = 0;
    return enumerate(request, (matching) => post(`Found ${count(++found, 'matching')}`, matching));
  },
};

export type TaskName = keyof typeof TASKS;
export type RequestOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type PartialOf<Name extends TaskName> = Parameters<NonNullable<Parameters<(typeof TASKS)[Name]>[1]>>[1] & {};
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export type WorkerMessage<Name extends TaskName> =
  { readonly message: string; readonly partial?: PartialOf<Name> } | { readonly result: ResultOf<Name> };
