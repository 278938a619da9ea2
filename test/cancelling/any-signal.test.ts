import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { withAnySignal } from '../../src/app/tasks/any-signal';

test.each([0, 1])('signal %i aborts the work, with its reason', async (which) => {
  const controllers = [new AbortController(), new AbortController()];
  const seen = await withAnySignal([undefined, ...controllers.map(({ signal }) => signal)], async (signal) => {
    const before = signal.aborted;
    controllers[which].abort('closed');
    return [before, signal.aborted, signal.reason];
  });
  expect(seen).toEqual([false, true, 'closed']);
});

test('a signal that has aborted already counts', async () => {
  expect(await withAnySignal([AbortSignal.abort('early')], async ({ reason }) => reason)).toBe('early');
});

test('no listener stays on a lasting signal, even if the work fails', async () => {
  const { signal } = new AbortController();
  await expect(withAnySignal([signal], () => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
