// A market's rules as typed arrays.
import type { ApplicantId, Column, ContractId, GroupId, Groups, JobId, PersonId } from './ids';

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
  /** Only in a `freeMarket`: how many fixed people each job has besides its positions. */
  readonly taken?: Column<JobId>;
  readonly groupLists?: GroupLists;
  /** Whom each `*` does not stand for. Absent when no list of that kind has an `except`. */
  readonly jobExcept?: Groups<JobId, PersonId>;
  readonly groupExcept?: Groups<GroupId, PersonId>;
  readonly singleExcept?: Groups<ApplicantId, JobId>;
}
