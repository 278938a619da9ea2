// Builds a market straight from a sound .smp file's numbers.
import type { SuiteIds } from '../../model/input/loaded-market';
import { startsOf } from '../../model/market/groups';
import { indexMarket } from '../../model/market/index-market';
import { type Market, NONE } from '../../model/market/market';
import { indexOfIds } from './ids';

/** A job's, single's or couple's record. A couple has three ids and names: its own, then its people's. */
export interface SuiteList {
  readonly ids: readonly number[];
  readonly names: readonly string[];
  /** Only a job's means anything. */
  readonly positions: number;
  readonly ranks: Int32Array;
  readonly line: number;
}

/** The people's ids or names, without the couples' own. `flatMap` would take several times as long. */
export function ofPeople<Key extends 'ids' | 'names'>(
  applicants: readonly SuiteList[],
  key: Key,
): SuiteList[Key][number][] {
  const items: SuiteList[Key][number][] = [];
  for (const { [key]: own } of applicants) {
    if (own.length === 1) items.push(own[0]);
    else items.push(own[1], own[2]);
  }
  return items;
}

/**
 * Builds the market from numbers alone, which is several times faster than going through names. It gives up on
 * anything undeclared or repeated, and leaves it to the way through names to say what is wrong.
 */
export function directMarket(jobs: SuiteList[], applicants: SuiteList[], ids: SuiteIds): Market | undefined {
  const hasRepeats = (lists: SuiteList[]): boolean => {
    const seen = new Set<string>();
    return lists.some(({ names }) => names.some((name) => seen.size === seen.add(name).size));
  };
  if (hasRepeats(jobs) || hasRepeats(applicants)) return undefined;
  const widthOf = (list: SuiteList): number => (list.ids.length === 1 ? 1 : 2);
  const contractStart = startsOf(jobs, (job) => job.ranks.length);
  const optionStart = startsOf(applicants, (applicant) => applicant.ranks.length / widthOf(applicant));
  const contractPerson = new Int32Array(contractStart[jobs.length]);
  const optionJobs = new Int32Array(2 * optionStart[applicants.length]).fill(NONE);
  const [copyPeople, copyJobs] = [ids.people, ids.jobs].map(listCopier);
  const isSound =
    jobs.every((job, index) => copyPeople(job.ranks, contractPerson, contractStart[index], 1)) &&
    applicants.every((applicant, index) =>
      copyJobs(applicant.ranks, optionJobs, 2 * optionStart[index], 2, widthOf(applicant) === 2),
    );
  if (!isSound) return undefined;
  return indexMarket({
    jobNames: jobs.map(({ names }) => names[0]),
    positions: Int32Array.from(jobs, (job) => job.positions),
    contractStart,
    contractPerson,
    personNames: ofPeople(applicants, 'names'),
    applicantNames: applicants.map(({ names }) => names[0]),
    memberStart: startsOf(applicants, widthOf),
    optionStart,
    optionJobs,
  });
}

type Copy = (ranks: Int32Array, target: Int32Array, start: number, stride: number, inPairs?: boolean) => boolean;

/** Copies a list of ids as indices, and returns whether all are declared and no entry is repeated. */
function listCopier(ids: readonly number[]): Copy {
  const indexOf = indexOfIds(ids);
  const lastAt = new Int32Array(ids.length).fill(NONE);
  return (ranks, target, start, stride, inPairs) => {
    const pairs = inPairs ? new Set<number>() : undefined;
    for (let rank = 0; rank < ranks.length; rank++) {
      const index = ranks[rank] === NONE ? NONE : indexOf(ranks[rank]);
      if (index === undefined) return false;
      const at = start + (pairs ? rank : rank * stride);
      target[at] = index;
      if (pairs) {
        if (rank % 2 === 1) pairs.add(target[at - 1] * (ids.length + 1) + index);
      } else if (lastAt[index] >= start) {
        return false;
      } else {
        lastAt[index] = at;
      }
    }
    return !pairs || 2 * pairs.size === ranks.length;
  };
}
