// Runs a task on a thread of its own, with progress, a deadline and cancelling.
import { isOutOfMemory, type Stop } from '../../solve/budget';
import type { PartialOf, RequestOf, ResultOf, TaskName } from './tasks';
import type { Work } from './work';

/** Why a task has no result, in words that follow "because". */
const CANCELLED = 'it was cancelled';
export const OUT_OF_TIME = 'the time limit was reached';
export const STOPS: Readonly<Record<Stop, string>> = {
  time: OUT_OF_TIME,
  effort: 'the search took all the steps that it has without a time limit',
  size: 'the market is too large for a proof',
  memory: 'the memory ran out',
};

export type TaskEnd<Result> =
  { readonly result: Result; readonly stopped?: undefined } | { readonly result?: undefined; readonly stopped: string };

/** A task stops by itself at its deadline; this long afterwards its thread is ended. */
const GRACE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function deadlineAfter(seconds = Infinity): number {
  return Date.now() + 1000 * seconds;
}

/** Whatever happens to the thread, the promise resolves. */
export function runTask<Name extends TaskName>(
  name: Name,
  request: RequestOf<Name>,
  { threads, signal, report }: Work,
  onPartial?: (partial: PartialOf<Name>) => void,
): Promise<TaskEnd<ResultOf<Name>>> {
  if (signal?.aborted) return Promise.resolve({ stopped: CANCELLED });
  return new Promise((resolve) => {
    let isOver = false;
    const finish = (end: TaskEnd<ResultOf<Name>>): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      endThread();
      resolve(end);
    };
    const endThread = threads.start(
      { name, request },
      {
        onMessage(posted) {
          if (isOver) return;
          if ('result' in posted) return finish({ result: posted.result as ResultOf<Name> });
          if (posted.partial !== undefined) onPartial?.(posted.partial as PartialOf<Name>);
          report?.(posted.message);
        },
        onFailure: (cause) =>
          finish({
            stopped: isOutOfMemory(cause) ? STOPS.memory : `the work failed (${String(cause).split('\n')[0]})`,
          }),
      },
    );
    const cancel = (): void => finish({ stopped: CANCELLED });
    const wait = ('deadline' in request ? request.deadline : Infinity) + GRACE_MS - Date.now();
    const timer = wait < LONGEST_TIMER_MS ? setTimeout(() => finish({ stopped: OUT_OF_TIME }), wait) : undefined;
    signal?.addEventListener('abort', cancel);
  });
}
