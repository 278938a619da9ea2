// Shows long work on a terminal, and lets Ctrl+C cancel it.
import type { Surroundings } from '../../app/operations/operation';
import type { Threads } from '../../app/tasks/work';
import { NODE_THREADS } from '../node/threads';
import { openEarlier, openMatching } from './market-input';
import { tell } from './output';
import { continueStatus, showStatus } from './status-line';

/** After this long a terminal says how to stop. A log gets a line now and then. */
const [PATIENT_MS, REMINDING_MS] = [3000, 20_000];
const HOW_TO_STOP = 'Ctrl+C ends the search and gives the best so far; --time-limit does so by itself.';

/** Once there is a thread, Ctrl+C cancels the work and keeps what it has found. Before that it ends the process. */
export async function withStatus<T>(perform: (around: Surroundings) => T | Promise<T>): Promise<T> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const started = Date.now();
  let [hasThread, latest] = [false, 'Working'];
  let reminder: NodeJS.Timeout | undefined;
  let isWorking = true;
  continueStatus('Working');
  const threads: Threads = {
    ...NODE_THREADS,
    start(order, listener) {
      if (!hasThread) {
        process.on('SIGINT', cancel);
        showStatus('Working');
        if (!process.stderr.isTTY)
          reminder = setInterval(() => tell(`${latest}. ${HOW_TO_STOP}`), REMINDING_MS).unref();
      }
      hasThread = true;
      return NODE_THREADS.start(order, listener);
    },
  };
  try {
    const report = (message: string): void => {
      latest = message;
      showStatus(Date.now() - started < PATIENT_MS ? message : `${message} (Ctrl+C gives the best so far)`);
    };
    setTimeout(() => isWorking && hasThread && report(latest), PATIENT_MS + 10).unref();
    const [{ signal }, typed] = [controller, process.argv.slice(2)];
    return await perform({ threads, signal, report, mayBlock: true, typed, openMatching, openEarlier });
  } finally {
    isWorking = false;
    clearInterval(reminder);
    process.off('SIGINT', cancel);
    continueStatus('Writing');
  }
}
