// Hands a matching to a thread that has already begun.
import type { Market, Matching } from '../market/market';

/** Shared memory for a matching that one thread still computes while another has begun. Its last entry says "ready". */
export type LateMatching = Int32Array<SharedArrayBuffer>;

export function lateMatching({ personNames }: Market): LateMatching {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT * (personNames.length + 1)));
}

export function supply(late: LateMatching, matching: Matching): void {
  late.set(matching);
  Atomics.store(late, matching.length, 1);
  Atomics.notify(late, matching.length);
}

/** Blocks, so it is for a worker thread. */
export function waitFor(late: LateMatching): Matching {
  Atomics.wait(late, late.length - 1, 0);
  return late.slice(0, -1);
}
