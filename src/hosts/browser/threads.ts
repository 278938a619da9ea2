// Runs tasks on web workers.
import type { Order, TaskMessage } from '../../app/tasks/tasks';
import type { Threads } from '../../app/tasks/work';
import type { SolverBytes } from './solver';

/** What a worker is made of. Given as bytes, neither needs a request. */
export interface WorkerParts {
  /** A bundle that includes `worker.ts`. */
  readonly script: Blob;
  readonly solver: SolverBytes;
}

export interface WorkerOrder extends Pick<WorkerParts, 'solver'> {
  readonly order: Order;
}

/** Hands out new workers, and can start the next one ahead of its work. */
export class Workers {
  private readonly address: string;
  private spare?: Worker;

  constructor(readonly parts: WorkerParts) {
    this.address = URL.createObjectURL(new Blob([parts.script], { type: 'text/javascript' }));
  }

  prepare(): void {
    if (this.spare) return;
    const worker = (this.spare = new Worker(this.address));
    // Whoever took a broken one would never hear from it.
    worker.addEventListener('error', () => (this.spare = this.spare === worker ? undefined : this.spare));
  }

  take(): Worker {
    const worker = this.spare ?? new Worker(this.address);
    this.spare = undefined;
    return worker;
  }
}

export function onWorkerFailure(worker: Worker, listener: (cause: string) => void): void {
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    listener(event.message || 'the browser did not start a worker');
  });
  worker.addEventListener('messageerror', () => listener('the browser ran out of memory'));
}

/** Also inside a worker. */
export function browserThreads(workers: Workers): Threads {
  return {
    count: () => navigator.hardwareConcurrency || 1,
    start(order, { onMessage, onFailure }) {
      const worker = workers.take();
      worker.addEventListener('message', ({ data }: MessageEvent<TaskMessage>) => onMessage(data));
      onWorkerFailure(worker, onFailure);
      worker.postMessage({ order, solver: workers.parts.solver } satisfies WorkerOrder);
      return () => worker.terminate();
    },
  };
}
