// Builds the cross-references that turn a market's lists into a market.
import { groupIndices, ownersOf } from './groups';
import type { ApplicantId, Column, ContractId, Flags, Groups, HalfId, JobId, OptionId, PersonId } from './ids';
import { NONE, type Market, type MarketLists } from './market';

/** Adds the cross-references to a market's lists, in linear time. */
export function indexMarket(lists: MarketLists): Market {
  const applicantOfPerson = ownersOf(lists.memberStart);
  const jobOfContract = ownersOf(lists.contractStart);
  const optionContracts = findContracts(lists, applicantOfPerson, jobOfContract);
  const effective = new Uint8Array(lists.optionJobs.length / 2);
  return {
    ...lists,
    applicantOfPerson,
    applicantOfOption: ownersOf(lists.optionStart),
    jobOfContract,
    optionContracts,
    effective,
    effectiveCount: markEffective(lists, optionContracts, effective),
  };
}

function findContracts(
  lists: MarketLists,
  applicantOfPerson: Column<PersonId, ApplicantId>,
  jobOfContract: Column<ContractId, JobId>,
): Column<HalfId, ContractId> {
  const { memberStart, optionStart, optionJobs } = lists;
  const { start, items } = groupIndices(lists.contractPerson, applicantOfPerson.length);
  const optionContracts = new Int32Array(optionJobs.length).fill(NONE);
  const contractAtJob = new Int32Array(lists.jobNames.length).fill(NONE);
  for (let person = 0; person < applicantOfPerson.length; person++) {
    const applicant = applicantOfPerson[person];
    const half = person - memberStart[applicant];
    for (let at = start[person]; at < start[person + 1]; at++) contractAtJob[jobOfContract[items[at]]] = items[at];
    for (let option = optionStart[applicant]; option < optionStart[applicant + 1]; option++) {
      const job = optionJobs[2 * option + half];
      if (job !== NONE) optionContracts[2 * option + half] = contractAtJob[job];
    }
    for (let at = start[person]; at < start[person + 1]; at++) contractAtJob[jobOfContract[items[at]]] = NONE;
  }
  return optionContracts;
}

function markEffective(
  { optionJobs, positions }: MarketLists,
  contracts: Column<HalfId, ContractId>,
  effective: Flags<OptionId>,
): number {
  let count = 0;
  for (let option = 0; option < effective.length; option++) {
    const first = optionJobs[2 * option];
    const second = optionJobs[2 * option + 1];
    if (first === NONE && second === NONE) continue;
    const room = first === second ? 2 : 1;
    if (first !== NONE && (contracts[2 * option] === NONE || positions[first] < room)) continue;
    if (second !== NONE && (contracts[2 * option + 1] === NONE || positions[second] < room)) continue;
    effective[option] = 1;
    count++;
  }
  return count;
}

const knownHalves = new WeakMap<Int32Array, Groups>();

/** The halves (`2 * option + half`) that need each contract, effective or not. A search asks for them many times. */
export function halvesByContract({ optionContracts, contractPerson }: Market): Groups<ContractId, HalfId> {
  const halves = knownHalves.get(optionContracts) ?? groupIndices(optionContracts, contractPerson.length);
  knownHalves.set(optionContracts, halves);
  return halves;
}

/** For each contract, how many of the `live` options need it. */
export function countSupport({ optionContracts, contractPerson }: Market, live: Flags<OptionId>): Column<ContractId> {
  const support = new Int32Array(contractPerson.length);
  for (let half = 0; half < optionContracts.length; half++) {
    if (live[half >> 1] && optionContracts[half] !== NONE) support[optionContracts[half]]++;
  }
  return support;
}

/** Works out again which options are effective, after the positions have changed. */
export function withEffective(market: Market): Market {
  const effective = new Uint8Array(market.effective.length);
  return { ...market, effective, effectiveCount: markEffective(market, market.optionContracts, effective) };
}
