import type { Work } from '../tasks/run-task';

const REDRAW_MS = 200;

/** Runs long work with a status line on a terminal. Ctrl+C cancels it, and keeps what it has found. */
export async function withStatus<T>(perform: (work: Work) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const started = Date.now();
  let message = 'Working';
  const draw = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
  };
  const timer = setInterval(() => draw(`${message} · ${Math.floor((Date.now() - started) / 1000)} s`), REDRAW_MS);
  process.once('SIGINT', cancel);
  try {
    return await perform({ signal: controller.signal, report: (next) => (message = next) });
  } finally {
    process.off('SIGINT', cancel);
    clearInterval(timer);
    draw('');
  }
}
