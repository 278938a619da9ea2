// Runs tasks on web workers. All are started by one owner, since on `file://` a worker cannot start another in every browser.
import type { Order, TaskMessage } from '../../app/tasks/tasks';
import type { Threads } from '../../app/tasks/work';
import type { SolverBytes } from './solver';

/** What a worker is made of. Given as bytes, nothing needs a request. */
export interface WorkerParts {
  /** A bundle that includes `worker.ts`. */
  readonly script: Uint8Array<ArrayBuffer>;
  readonly solver: SolverBytes;
}

/** Makes a worker do one task, whose `Order` comes through the port. */
export interface TaskSetup {
  readonly solver: SolverBytes;
  readonly taskPort: MessagePort;
}

/** Gives a worker the port for `threadsThrough`. */
export interface LoanSetup {
  readonly threadsPort: MessagePort;
}

type ToOwner =
  { readonly start: number; readonly taskPort: MessagePort } | { readonly end: number } | { readonly prepare: true };
type FromOwner = { readonly failed: number; readonly cause: string };

const OUT_OF_MEMORY = 'the browser ran out of memory';

/** The owner of all workers. It can start the next one ahead of its work. */
export class Workers {
  private readonly address: string;
  private spare?: Worker;

  constructor(private readonly parts: WorkerParts) {
    this.address = URL.createObjectURL(new Blob([parts.script], { type: 'text/javascript' }));
  }

  /** A worker that can run tasks on others. `end` ends them all. */
  startWithThreads(): { readonly worker: Worker; readonly end: () => void } {
    const [worker, { threadsPort, end }] = [this.take(), this.lend()];
    worker.postMessage({ threadsPort } satisfies LoanSetup, [threadsPort]);
    return { worker, end: () => (worker.terminate(), end()) };
  }

  /** Starts and ends workers for whoever holds the port. */
  lend(): LoanSetup & { readonly end: () => void } {
    const { port1: port, port2: threadsPort } = new MessageChannel();
    const running = new Map<number, Worker>();
    port.onmessage = ({ data }: MessageEvent<ToOwner>) => {
      if ('prepare' in data) return this.prepare();
      if ('end' in data) return void (running.get(data.end)?.terminate(), running.delete(data.end));
      const { start, taskPort } = data;
      const worker = this.take();
      running.set(start, worker);
      onWorkerFailure(worker, (cause) => port.postMessage({ failed: start, cause } satisfies FromOwner));
      worker.postMessage({ solver: this.parts.solver, taskPort } satisfies TaskSetup, [taskPort]);
    };
    const end = (): void => {
      port.onmessage = null;
      port.close();
      for (const worker of running.values()) worker.terminate();
    };
    return { threadsPort, end };
  }

  private prepare(): void {
    if (this.spare) return;
    const worker = (this.spare = new Worker(this.address));
    // Whoever took a broken one would never hear from it.
    worker.addEventListener('error', () => (this.spare = this.spare === worker ? undefined : this.spare));
  }

  private take(): Worker {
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
  worker.addEventListener('messageerror', () => listener(OUT_OF_MEMORY));
}

export interface LentThreads extends Threads {
  /** Has a worker started ahead of the next task. */
  readonly prepare: () => void;
}

export function threadsThrough({ threadsPort: owner }: LoanSetup): LentThreads {
  const onFailures = new Map<number, (cause: string) => void>();
  let started = 0;
  owner.onmessage = ({ data }: MessageEvent<FromOwner>) => onFailures.get(data.failed)?.(data.cause);
  const ask = (message: ToOwner, ...ports: MessagePort[]): void => owner.postMessage(message, ports);
  return {
    count: () => navigator.hardwareConcurrency || 1,
    prepare: () => ask({ prepare: true }),
    start(order: Order, { onMessage, onFailure }) {
      const [id, { port1: port, port2: taskPort }] = [++started, new MessageChannel()];
      onFailures.set(id, onFailure);
      port.onmessage = ({ data }: MessageEvent<TaskMessage>) => onMessage(data);
      port.onmessageerror = () => onFailure(OUT_OF_MEMORY);
      ask({ start: id, taskPort }, taskPort);
      port.postMessage(order);
      return () => {
        onFailures.delete(id);
        port.close();
        ask({ end: id });
      };
    },
  };
}
