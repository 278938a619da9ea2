// Shows long work on a terminal, and lets Ctrl+C cancel it.
import type { Surroundings } from '../../app/operations/operation';
import type { Threads } from '../../app/tasks/work';
import { NODE_THREADS } from '../node/threads';
import { openEarlier, openMatching } from './market-input';
import { continueStatus, showStatus } from './status-line';

/** Once there is a thread, Ctrl+C cancels the work and keeps what it has found. Before that it ends the process. */
export async function withStatus<T>(perform: (around: Surroundings) => T | Promise<T>): Promise<T> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  let hasThread = false;
  continueStatus('Working');
  const threads: Threads = {
    ...NODE_THREADS,
    start(order, listener) {
      if (!hasThread) {
        process.on('SIGINT', cancel);
        showStatus('Working');
      }
      hasThread = true;
      return NODE_THREADS.start(order, listener);
    },
  };
  try {
    const report = showStatus;
    const [{ signal }, typed] = [controller, process.argv.slice(2)];
    return await perform({ threads, signal, report, mayBlock: true, typed, openMatching, openEarlier });
  } finally {
    process.off('SIGINT', cancel);
    continueStatus('Writing');
  }
}
