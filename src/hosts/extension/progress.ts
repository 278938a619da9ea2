// Shows long work in a notification with a Cancel button.
import * as vscode from 'vscode';
import { type BaseLanguageClient, WorkDoneProgress } from 'vscode-languageclient';
import type { Platform, Work } from '../../app/tasks/work';

/** Shows a request's progress in a notification, because the client's own status bar item has no Cancel button. */
export async function withServerProgress<T>(
  client: BaseLanguageClient,
  send: (workDoneToken: string, cancellation: vscode.CancellationToken) => Promise<T>,
): Promise<T> {
  const token = crypto.randomUUID();
  const cancellation = new vscode.CancellationTokenSource();
  let notification: vscode.Progress<{ message?: string }> | undefined;
  const listener = client.onProgress(WorkDoneProgress.type, token, (event) => {
    if (event.kind === 'report') notification?.report({ message: event.message });
    if (event.kind !== 'begin') return;
    const options = { location: vscode.ProgressLocation.Notification, title: event.title, cancellable: true };
    void vscode.window.withProgress(options, (progress, button) => {
      notification = progress;
      progress.report({ message: event.message });
      button.onCancellationRequested(() => cancellation.cancel());
      return Promise.allSettled([request]);
    });
  });
  const request = send(token, cancellation.token);
  try {
    return await request;
  } finally {
    listener.dispose();
    cancellation.dispose();
  }
}

/** Shows the progress of the extension's own work on a worker thread, with a Cancel button. */
export function withWork<T>({ threads }: Platform, title: string, perform: (work: Work) => Promise<T>): Thenable<T> {
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title, cancellable: true },
    (progress, button) => {
      const controller = new AbortController();
      button.onCancellationRequested(() => controller.abort());
      return perform({ threads, signal: controller.signal, report: (message) => progress.report({ message }) });
    },
  );
}
