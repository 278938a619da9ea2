// A market's rules: groups of jobs, minimum sizes and fixed places.
import { groupOf, type Groups } from './groups';
import type { ApplicantId, Column, ContractId, GroupId, JobId, PersonId } from './ids';
import { NONE, type MarketLists } from './market';

/** In `fixedJobs`, someone whose place is not fixed. */
export const FREE = -2;

/** The lists of the groups that rank, laid out as the jobs' are. Other groups have no entries. */
export interface GroupLists extends Groups<GroupId, PersonId> {
  /** 1 for a group that has a list, which may be empty. */
  readonly isRanking: Column<GroupId>;
  /** Each entry's tier, from 1. Absent when no list has a tie. */
  readonly ranks?: Column<number>;
  /** Of a list that ends in `*`, the number of entries before the applicants whom it stands for; else NONE. */
  readonly written: Column<GroupId>;
}

/**
 * Every column is there, whichever rules the market has. Those that say yes or no hold 1 or 0. The optional parts say
 * how the lists were written; options, contracts and `groupRanks` already follow them.
 */
export interface Rules {
  /** The fewest people that a job must have. */
  readonly minimums: Column<JobId>;
  /** It may have no one instead. */
  readonly mayClose: Column<JobId>;
  readonly groupNames: readonly string[];
  /** Group `g` has `groupJobs[groupStart[g]]` up to `groupJobs[groupStart[g + 1]]`. */
  readonly groupStart: Column<GroupId>;
  readonly groupJobs: Column<number, JobId>;
  /** The most people at all its jobs together, or NONE for no cap. */
  readonly groupPositions: Column<GroupId>;
  readonly groupMinimums: Column<GroupId>;
  readonly groupMayClose: Column<GroupId>;
  /** The group whose list ranks for the job, or NONE. The job's contracts follow that list. */
  readonly rankingGroup: Column<JobId, GroupId>;
  /** At such a job, the person's tier on the group's list, from 1. Elsewhere 0. */
  readonly groupRanks: Column<ContractId>;
  /** The job that was agreed beforehand, NONE for a partner who is to have none, or FREE. */
  readonly fixedJobs: Column<PersonId, JobId>;
  readonly groupLists?: GroupLists;
  /** Whom each `*` does not stand for. Absent when no list of that kind has an `except`. */
  readonly jobExcept?: Groups<JobId, PersonId>;
  readonly groupExcept?: Groups<GroupId, PersonId>;
  readonly singleExcept?: Groups<ApplicantId, JobId>;
}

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
