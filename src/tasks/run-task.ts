import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { PartialOf, RequestOf, ResultOf, TaskName, WorkerMessage } from './tasks';

/** Whoever waits for long work: it hears how far that is, and may cancel it. */
export interface Work {
  readonly signal?: AbortSignal;
  readonly report?: (message: string) => void;
}

/** Why a task has no result, in words that follow "because". */
const CANCELLED = 'it was cancelled';
export const OUT_OF_TIME = 'the time limit was reached';

export type TaskEnd<Result> =
  { readonly result: Result; readonly stopped?: undefined } | { readonly result?: undefined; readonly stopped: string };

/** A task stops by itself at its deadline; this long afterwards its thread is ended. */
const GRACE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function deadlineAfter(seconds = Infinity): number {
  return Date.now() + 1000 * seconds;
}

let spare: Worker | undefined;

function startWorker(): Worker {
  // Standard output may be the language server's channel, so the thread's own is not passed on.
  return new Worker(join(__dirname, 'worker.js'), { stdout: true, stderr: true, execArgv: [] });
}

/** Lets the next task's thread start up while its market is still being read. */
export function prepareWorker(): void {
  const worker = (spare ??= startWorker());
  worker
    .on('error', () => undefined)
    .on('exit', () => (spare = spare === worker ? undefined : spare))
    .unref();
}

/** Runs a task on its own thread. Whatever happens to that, the promise resolves. */
export function runTask<Name extends TaskName>(
  name: Name,
  request: RequestOf<Name>,
  { signal, report }: Work,
  onPartial?: (partial: PartialOf<Name>) => void,
): Promise<TaskEnd<ResultOf<Name>>> {
  if (signal?.aborted) return Promise.resolve({ stopped: CANCELLED });
  return new Promise((resolve) => {
    const worker = spare ?? startWorker();
    spare = undefined;
    worker.ref();
    worker.postMessage({ name, request });
    const finish = (end: TaskEnd<ResultOf<Name>>): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      worker.removeAllListeners('message');
      void worker.terminate();
      resolve(end);
    };
    const cancel = (): void => finish({ stopped: CANCELLED });
    const wait = ('deadline' in request ? request.deadline : Infinity) + GRACE_MS - Date.now();
    const timer = wait < LONGEST_TIMER_MS ? setTimeout(() => finish({ stopped: OUT_OF_TIME }), wait) : undefined;
    signal?.addEventListener('abort', cancel);
    worker.on('message', (posted: WorkerMessage<Name>) => {
      if ('result' in posted) return finish({ result: posted.result });
      if (posted.partial !== undefined) onPartial?.(posted.partial);
      report?.(posted.message);
    });
    worker.on('error', (error) => finish({ stopped: `the work failed (${String(error).split('\n')[0]})` }));
    worker.on('exit', () => finish({ stopped: 'the work ended unexpectedly' }));
  });
}
