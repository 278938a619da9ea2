// Who prefers what. Code that means preference asks here; an id's own order is only the order of the written list.
import type { ApplicantId, ContractId, JobId, OptionId } from './ids';
import type { Market } from './market';

/** Where an option stands in its applicant's list, from 1. */
export function optionRank(market: Market, option: OptionId): number {
  return option - market.optionStart[market.applicantOfOption[option]] + 1;
}

/** Where a contract stands in its job's list, from 1. */
export function contractRank(market: Market, contract: ContractId): number {
  return contract - market.contractStart[market.jobOfContract[contract]] + 1;
}

/** The rank of being unmatched: one more than that of the applicant's last option. */
export function unmatchedRank(market: Market, applicant: ApplicantId): number {
  return market.optionStart[applicant + 1] - market.optionStart[applicant] + 1;
}

/** The rank of a vacant position: one more than that of the job's last contract. */
export function vacancyRank(market: Market, job: JobId): number {
  return market.contractStart[job + 1] - market.contractStart[job] + 1;
}

/** Of two options of one applicant, whether it strictly prefers the first. Neither may be NONE. */
export function prefersOption(_market: Market, one: OptionId, other: OptionId): boolean {
  return one < other;
}

/** Of two contracts of one job, whether it strictly prefers the first. Neither may be NONE. */
export function prefersContract(_market: Market, one: ContractId, other: ContractId): boolean {
  return one < other;
}
