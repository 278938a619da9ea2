// A market's rules: groups of jobs, minimum sizes and fixed places.
import { groupOf } from './groups';
import type { ApplicantId, GroupId, JobId } from './ids';
import { NONE, type MarketLists } from './market';
import type { Rules } from './rule-columns';

/** In `fixedJobs`, someone whose place is not fixed. */
export const FREE = -2;

type Ruled = Pick<MarketLists, 'rules'>;

/** A group that is only a place is no rule. */
export function hasRules(market: Ruled): boolean {
  return hasGroupRules(market) || hasMinimums(market) || hasFixed(market) || hasExceptions(market);
}

/** Whether a group has a cap or ranks. */
export function hasGroupRules({ rules }: Ruled): boolean {
  const isSet = (value: number): boolean => value !== NONE;
  return rules !== undefined && (rules.groupPositions.some(isSet) || rules.rankingGroup.some(isSet));
}

/** Whether a job or a group has one. */
export function hasMinimums({ rules }: Ruled): boolean {
  return rules !== undefined && [rules.minimums, rules.groupMinimums].some((each) => each.some(Boolean));
}

export function hasFixed({ rules }: Ruled): boolean {
  return rules !== undefined && rules.fixedJobs.some((job) => job !== FREE);
}

export function hasExceptions({ rules }: Ruled): boolean {
  return (rules?.jobExcept ?? rules?.groupExcept ?? rules?.singleExcept) !== undefined;
}

export function jobsOfGroup({ groupStart, groupJobs }: Rules, group: GroupId): JobId[] {
  return groupOf<GroupId, JobId>({ start: groupStart, items: groupJobs }, group);
}

/** The jobs for which a single's `*` does not stand. */
export function jobsExcepted({ rules }: Ruled, single: ApplicantId): JobId[] {
  return rules?.singleExcept ? groupOf(rules.singleExcept, single) : [];
}
