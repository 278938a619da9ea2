// Uniformly random preferences.
import type { Random } from '../../model/lottery/random';
import type { JobId } from '../../model/market/ids';
import { NONE } from '../../model/market/market';
import type { MarketShape, Preferences } from './residency-market';

/** Every list is as likely as any other, and all jobs have the same size. */
export function uniformPreferences(shape: MarketShape, jobs: number, random: Random): Preferences {
  const sample = (count: number, length: number): number[] => {
    const drawn = new Set<number>();
    while (drawn.size < Math.min(length, count)) drawn.add(random.below(count));
    return [...drawn];
  };
  const jobOrNone = (number: number): JobId => (number === jobs ? NONE : number);
  return {
    positions: () => Math.round(shape.positionsPerJob),
    singleList: (length) => sample(jobs, length),
    // The last of the numbered pairs would be (none, none).
    coupleList: (length) =>
      sample((jobs + 1) ** 2 - 1, length).map((pair) => [
        jobOrNone(Math.floor(pair / (jobs + 1))),
        jobOrNone(pair % (jobs + 1)),
      ]),
    score: () => random.fraction(),
  };
}
