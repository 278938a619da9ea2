// Shows a command's progress in the editor, and hears of its Cancel button.
import type { CancellationToken, Connection, WorkDoneProgressReporter } from 'vscode-languageserver';
import type { Work } from '../../app/tasks/work';

export type Progress = Required<Omit<Work, 'threads'>>;

/** Work that ends sooner shows no progress, which would only flash. */
const QUIET_MS = 300;

export async function withProgress<T>(
  connection: Connection,
  cancellation: CancellationToken,
  clientReporter: WorkDoneProgressReporter | undefined,
  perform: (progress: Progress) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  if (cancellation.isCancellationRequested) abort();
  cancellation.onCancellationRequested(abort);
  let message = 'Working';
  let reporter: Promise<WorkDoneProgressReporter | undefined> | undefined;
  const begin = async (): Promise<WorkDoneProgressReporter> => {
    const own = clientReporter ? undefined : await connection.window.createWorkDoneProgress();
    own?.token.onCancellationRequested(abort);
    const started = (clientReporter ?? own) as WorkDoneProgressReporter;
    started.begin('Matchwright', undefined, message, true);
    return started;
  };
  const timer = setTimeout(() => void (reporter = begin().catch(() => undefined)), QUIET_MS);
  try {
    return await perform({
      signal: controller.signal,
      report(next) {
        if (next !== message) void reporter?.then((started) => started?.report(next));
        message = next;
      },
    });
  } finally {
    clearTimeout(timer);
    void reporter?.then((started) => started?.done());
  }
}
