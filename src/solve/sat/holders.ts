import type { ApplicantId, Column, ContractId, JobId, OptionId } from '../../model/market/ids';
import type { Market } from '../../model/market/market';
import type { Literal, Solver } from './solver';

// What the clauses of the rules are built from.

export interface Holders {
  readonly market: Market;
  readonly solver: Solver;
  /** By option: its applicant holds it. */
  readonly holds: Column<OptionId>;
  /** By applicant. */
  readonly unmatched: Column<ApplicantId>;
  /** By contract: its person is at its job. */
  readonly signed: Column<ContractId>;
  /** The job holds at least `count` people. */
  holdsPeople(job: JobId, count: number): Literal;
  /** The job of an option's half would refuse it if it had this many positions fewer. */
  refusesWith(option: OptionId, half: number, fewer: number): Literal;
}
