// The page's end of a worker that reads one market and keeps it, so that no heavy work is done on the page.
import type { Work } from '../../app/tasks/work';
import { onWorkerFailure, type Workers } from '../browser/threads';
import type { CallEnd, CallName, CallRequest, CallResult, FromKeeper, ToKeeper } from './calls';

interface Waiting extends Pick<Work, 'report'> {
  readonly finish: (end: CallEnd<unknown>) => void;
}

export class Keeper {
  private readonly worker: Worker;
  private readonly endWorkers: () => void;
  private readonly waiting = new Map<number, Waiting>();
  private calls = 0;
  private endedBy?: string;

  constructor(workers: Workers) {
    ({ worker: this.worker, end: this.endWorkers } = workers.startWithThreads());
    this.worker.addEventListener('message', ({ data }: MessageEvent<FromKeeper>) => {
      const waiting = this.waiting.get(data.call);
      if ('progress' in data) return waiting?.report?.(data.progress);
      this.waiting.delete(data.call);
      waiting?.finish(data);
    });
    onWorkerFailure(this.worker, (cause) => this.end(`The work failed (${cause}). Add the files again.`));
  }

  /** Always resolves. A cancelled search still gives what it knew by then. */
  call<Name extends CallName>(
    name: Name,
    request: CallRequest<Name>,
    { signal, report }: Omit<Work, 'threads'> = {},
  ): Promise<CallEnd<CallResult<Name>>> {
    if (this.endedBy !== undefined) return Promise.resolve({ obstacle: this.endedBy });
    const call = ++this.calls;
    this.post({ call, name, request });
    signal?.addEventListener('abort', () => this.post({ cancel: call }));
    return new Promise((finish) => this.waiting.set(call, { report, finish: finish as Waiting['finish'] }));
  }

  /** Also ends the workers that run its tasks. */
  end(obstacle = 'It was cancelled.'): void {
    this.endedBy = obstacle;
    this.endWorkers();
    for (const { finish } of this.waiting.values()) finish({ obstacle });
    this.waiting.clear();
  }

  private post(message: ToKeeper): void {
    this.worker.postMessage(message);
  }
}
