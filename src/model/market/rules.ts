// A market's rules: groups of jobs, minimum sizes and fixed places.
import type { Column, ContractId, GroupId, JobId, PersonId } from './ids';

/** In `fixedJobs`, someone whose place is not fixed. */
export const FREE = -2;

/** Every column is there, whichever rules the market has. Those that say yes or no hold 1 or 0. */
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
}
