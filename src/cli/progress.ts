// Shows long work on a terminal, and lets Ctrl+C cancel it.
import { NODE_THREADS } from '../node/threads';
import type { Surroundings } from '../operations/operation';
import type { Threads } from '../tasks/work';
import { openEarlier, openMatching } from './market-input';

const REDRAW_MS = 200;

/** Once there is a thread, Ctrl+C cancels the work and keeps what it has found. Before that it ends the process. */
export async function withStatus<T>(perform: (around: Surroundings) => T | Promise<T>): Promise<T> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const started = Date.now();
  let message = 'Working';
  let timer: NodeJS.Timeout | undefined;
  const draw = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
  };
  const threads: Threads = {
    ...NODE_THREADS,
    start(order, listener) {
      if (!timer) process.on('SIGINT', cancel);
      timer ??= setInterval(() => draw(`${message} · ${Math.floor((Date.now() - started) / 1000)} s`), REDRAW_MS);
      return NODE_THREADS.start(order, listener);
    },
  };
  try {
    const report = (next: string): void => void (message = next);
    return await perform({ threads, signal: controller.signal, report, mayBlock: true, openMatching, openEarlier });
  } finally {
    process.off('SIGINT', cancel);
    clearInterval(timer);
    if (timer) draw('');
  }
}
