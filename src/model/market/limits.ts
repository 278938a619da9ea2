import type { Column, GroupId, JobId } from './ids';
import { NONE, range, type MarketLists, type Matching } from './market';
import type { Rules } from './rule-columns';
import { hasMinimums, jobsOfGroup } from './rules';

// The rules that limit sizes, indexed for judging and searching.

/** A job's or a group's allowed numbers of people. */
export interface Size {
  readonly minimum: number;
  /** No one is allowed too. */
  readonly mayClose: boolean;
  /** Infinity for a group without a cap. */
  readonly positions: number;
}

export interface Limits {
  readonly rules: Rules;
  /** The groups that have a cap or a minimum. */
  readonly groups: readonly GroupId[];
  readonly groupsOfJob: readonly (readonly GroupId[])[];
  readonly hasMinimums: boolean;
  /** Whether a group without a list has a cap, and whether one with a list has. */
  readonly hasBareCaps: boolean;
  readonly hasRankingCaps: boolean;
}

const NO_GROUPS: readonly GroupId[] = [];
const knownLimits = new WeakMap<Rules, Limits | undefined>();

/** Nothing for a market with no cap and no minimum, in which each job decides by itself. */
export function limitsOf({ rules }: Pick<MarketLists, 'rules'>): Limits | undefined {
  if (!rules) return undefined;
  if (!knownLimits.has(rules)) knownLimits.set(rules, indexed(rules));
  return knownLimits.get(rules);
}

function indexed(rules: Rules): Limits | undefined {
  const isCapped = (group: GroupId): boolean => rules.groupPositions[group] !== NONE;
  const groups = range(0, rules.groupNames.length).filter((group) => isCapped(group) || rules.groupMinimums[group] > 0);
  if (groups.length === 0 && !hasMinimums({ rules })) return undefined;
  const groupsOfJob = Array.from(rules.minimums, () => NO_GROUPS);
  for (const group of groups)
    for (const job of jobsOfGroup(rules, group)) if (job !== NONE) groupsOfJob[job] = [...groupsOfJob[job], group];
  return {
    ...{ rules, groups, groupsOfJob },
    hasMinimums: hasMinimums({ rules }),
    hasBareCaps: groups.some((group) => isCapped(group) && !isRanking(rules, group)),
    hasRankingCaps: groups.some((group) => isCapped(group) && isRanking(rules, group)),
  };
}

export function isRanking({ groupStart, groupJobs, rankingGroup }: Rules, group: GroupId): boolean {
  return groupStart[group] < groupStart[group + 1] && rankingGroup[groupJobs[groupStart[group]]] === group;
}

export function capOf({ groupPositions }: Rules, group: GroupId): number {
  return groupPositions[group] === NONE ? Infinity : groupPositions[group];
}

export function jobSize({ positions, rules }: MarketLists, job: JobId): Size {
  return { minimum: rules?.minimums[job] ?? 0, mayClose: rules?.mayClose[job] === 1, positions: positions[job] };
}

export function groupSize(rules: Rules, group: GroupId): Size {
  return {
    minimum: rules.groupMinimums[group],
    mayClose: rules.groupMayClose[group] === 1,
    positions: capOf(rules, group),
  };
}

export function isTooFew({ minimum, mayClose }: Size, people: number): boolean {
  return people < minimum && !(mayClose && people === 0);
}

/** The people that it cannot do without, even by closing. */
export function hardMinimum({ minimum, mayClose }: Size): number {
  return mayClose ? 0 : minimum;
}

/** Each job's number of people. */
export function sizesOf({ jobNames }: MarketLists, matching: Matching): Column<JobId> {
  const sizes = new Int32Array(jobNames.length);
  for (let person = 0; person < matching.length; person++) if (matching[person] >= 0) sizes[matching[person]]++;
  return sizes;
}

/** Each group's number of people, for these sizes of the jobs. */
export function loadsOf({ groupNames, groupStart, groupJobs }: Rules, sizes: Column<JobId>): Column<GroupId> {
  const loads = new Int32Array(groupNames.length);
  for (let group = 0; group < loads.length; group++)
    for (let at = groupStart[group]; at < groupStart[group + 1]; at++) loads[group] += sizes[groupJobs[at]];
  return loads;
}
