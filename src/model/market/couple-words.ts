// Spells out `together`, `apart` and `alone`.
import { inverted } from './groups';
import { NONE, type MarketLists } from './market';
import type { CoupleWord, OwnList, ShortForm, WordRange } from './own-lists';

/** Whether two jobs are one, or share a group. */
export type Nearness = (one: number, other: number) => boolean;

const knownGroups = new WeakMap<Int32Array, ReturnType<typeof inverted>>();

export function nearnessOf({ rules, jobNames }: Pick<MarketLists, 'rules' | 'jobNames'>): Nearness {
  if (!rules?.groupNames.length) return (one, other) => one === other;
  const { groupStart, groupJobs } = rules;
  const groups = knownGroups.get(groupJobs) ?? inverted({ start: groupStart, items: groupJobs }, jobNames.length);
  knownGroups.set(groupJobs, groups);
  const { start, items } = groups;
  // Each job's groups are in ascending order.
  return (one, other) => {
    for (let mine = start[one], theirs = start[other]; mine < start[one + 1] && theirs < start[other + 1];) {
      if (items[mine] === items[theirs]) return true;
      if (items[mine] < items[theirs]) mine++;
      else theirs++;
    }
    return one === other;
  };
}

/** A couple's pairs, with two jobs and one rank for each. */
export interface Pairs {
  readonly jobs: number[];
  readonly ranks: number[];
}

/** A word, and how many written pairs come before it. */
export interface PlacedWord {
  readonly word: CoupleWord;
  readonly after: number;
}

/** A list as it is written. */
export interface WrittenCouple {
  readonly own: ShortForm['own'];
  readonly words: readonly PlacedWord[];
  /** The written pairs: two jobs for each, and a number that tied neighbours share. */
  readonly jobs: ArrayLike<number>;
  readonly tiers?: ArrayLike<number>;
}

/** By rank from 0. A faulty entry keeps its rank and makes no pair. */
function tiersOf({ jobs, ranks }: OwnList): number[][] {
  const tiers: number[][] = [];
  jobs.forEach((job, entry) => {
    const tier = (tiers[ranks[entry] - 1] ??= []);
    if (job !== NONE) tier.push(job);
  });
  return tiers;
}

type TierVisitor = (firsts: readonly number[], seconds: readonly number[]) => void;
const NO_JOB = [NONE];

/** By the sum of the two ranks, then by the worse of them, then by the first partner's. */
function visitBothPlaced(firsts: number[][], seconds: number[][], visit: TierVisitor): void {
  const shorter = Math.min(firsts.length, seconds.length);
  const longer = Math.max(firsts.length, seconds.length);
  for (let sum = 0; sum < shorter + longer - 1; sum++) {
    for (let better = Math.min(sum >> 1, shorter - 1); better >= 0 && sum - better < longer; better--) {
      const worse = sum - better;
      if (worse < seconds.length) visit(firsts[better], seconds[worse]);
      if (worse < firsts.length && worse !== better) visit(firsts[worse], seconds[better]);
    }
  }
}

function visitOnePlaced(firsts: number[][], seconds: number[][], visit: TierVisitor): void {
  for (let rank = 0; rank < Math.max(firsts.length, seconds.length); rank++) {
    if (rank < firsts.length) visit(firsts[rank], NO_JOB);
    if (rank < seconds.length) visit(NO_JOB, seconds[rank]);
  }
}

/** The whole list. It stops growing once it has more than `most` pairs. */
export function spellOutCouple(
  written: WrittenCouple,
  isNear: Nearness,
  most = Infinity,
): Pairs & { readonly words: WordRange[] } {
  const [jobs, ranks]: number[][] = [[], []];
  const [firsts, seconds] = written.own.map(tiersOf);
  const keyOf = (first: number, second: number): number => (first + 1) * 2 ** 26 + second + 1;
  const skipped = new Set<number>();
  for (let half = 0; half < written.jobs.length; half += 2)
    skipped.add(keyOf(written.jobs[half], written.jobs[half + 1]));
  let [entry, rank] = [0, 0];
  const addWritten = (end: number): void => {
    for (const start = entry; entry < end; entry++) {
      const isTied = entry > start && written.tiers !== undefined && written.tiers[entry] === written.tiers[entry - 1];
      jobs.push(written.jobs[2 * entry], written.jobs[2 * entry + 1]);
      ranks.push(isTied ? rank : ++rank);
    }
  };
  const words = written.words.map(({ word, after }, index): WordRange => {
    addWritten(after);
    const start = ranks.length;
    const addTier: TierVisitor = (ones, others) => {
      const tier = rank + 1;
      for (const one of ones) {
        for (const other of others) {
          if (word !== 'alone' && isNear(one, other) !== (word === 'together')) continue;
          if (ranks.length > most || (skipped.size > 0 && skipped.has(keyOf(one, other)))) continue;
          jobs.push(one, other);
          ranks.push((rank = tier));
        }
      }
    };
    const isRepeated = written.words.findIndex((each) => each.word === word) < index;
    if (!isRepeated) (word === 'alone' ? visitOnePlaced : visitBothPlaced)(firsts, seconds, addTier);
    return { word, start, end: ranks.length };
  });
  addWritten(written.jobs.length / 2);
  return { jobs, ranks, words };
}
