// Runs tasks on Node's worker threads.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { TaskMessage } from '../../app/tasks/tasks';
import type { Threads } from '../../app/tasks/work';

let spare: Worker | undefined;

function startWorker(): Worker {
  // Standard output may be the language server's channel, so the thread's own is not passed on.
  return new Worker(join(__dirname, 'worker.js'), { stdout: true, stderr: true, execArgv: [] });
}

/** Lets the next task's thread start up while its market is still being read. */
export function prepareThread(): void {
  keepSpare(spare ?? startWorker());
}

function keepSpare(worker: Worker): void {
  spare = worker;
  worker.on('error', ignore).on('exit', dropSpare).unref();
}

function ignore(): void {}

function dropSpare(this: Worker): void {
  if (spare === this) spare = undefined;
}

/** A thread that has finished its task waits `lingerMs` for another. */
function nodeThreads(lingerMs: number): Threads {
  let idling: ReturnType<typeof setTimeout> | undefined;
  return {
    count: availableParallelism,
    start(order, { onMessage, onFailure }) {
      const worker = spare ?? startWorker();
      spare = undefined;
      clearTimeout(idling);
      let isDone = false;
      const onExit = (): void => onFailure('its thread ended');
      const listen = (message: TaskMessage): void => {
        isDone = 'result' in message;
        onMessage(message);
      };
      worker.off('error', ignore).off('exit', dropSpare).ref();
      worker.postMessage(order);
      worker.on('message', listen).on('error', onFailure).on('exit', onExit);
      return () => {
        if (!isDone || lingerMs === 0 || spare) return void worker.terminate();
        keepSpare(worker.off('message', listen).off('error', onFailure).off('exit', onExit));
        idling = setTimeout(() => {
          spare = undefined;
          void worker.terminate();
        }, lingerMs).unref();
      };
    },
  };
}

export const NODE_THREADS = nodeThreads(0);

/** For a program that searches thousands of small markets, where starting a thread would take most of the time. */
export const LINGERING_THREADS = nodeThreads(1000);
