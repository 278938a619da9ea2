// Runs tasks on Node's worker threads.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Threads } from '../../app/tasks/work';

let spare: Worker | undefined;

function startWorker(): Worker {
  // Standard output may be the language server's channel, so the thread's own is not passed on.
  return new Worker(join(__dirname, 'worker.js'), { stdout: true, stderr: true, execArgv: [] });
}

/** Lets the next task's thread start up while its market is still being read. */
export function prepareThread(): void {
  const worker = (spare ??= startWorker());
  worker
    .on('error', () => undefined)
    .on('exit', () => (spare = spare === worker ? undefined : spare))
    .unref();
}

export const NODE_THREADS: Threads = {
  count: availableParallelism,
  start(order, { onMessage, onFailure }) {
    const worker = spare ?? startWorker();
    spare = undefined;
    worker.ref();
    worker.postMessage(order);
    worker.on('message', onMessage);
    worker.on('error', onFailure);
    worker.on('exit', () => onFailure('its thread ended'));
    return () => void worker.terminate();
  },
};
