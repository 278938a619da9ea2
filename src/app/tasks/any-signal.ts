/**
 * Runs `perform` with a signal that aborts as soon as one of `signals` does. Firefox 115 has no such thing built in.
 * The listeners go when `perform` ends, since a signal may last as long as its document.
 */
export async function withAnySignal<T>(
  signals: readonly (AbortSignal | undefined)[],
  perform: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const follow = (): void => {
    const aborted = signals.find((signal) => signal?.aborted);
    if (aborted) controller.abort(aborted.reason);
  };
  follow();
  for (const signal of signals) signal?.addEventListener('abort', follow);
  try {
    return await perform(controller.signal);
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', follow);
  }
}
