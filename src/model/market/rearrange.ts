import { flattened, groupOf, startsOf } from './groups';
import type { ApplicantId, Column, ContractId, GroupId, JobId, OptionId, PersonId } from './ids';
import { indexMarket } from './index-market';
import { NONE, type Market, type MarketLists } from './market';
import { contractTiers, optionTiers, type Tiers } from './ranks';
import type { Rules } from './rule-columns';
import { jobsOfGroup } from './rules';

// A market, or a part of one, with its applicants and jobs in another order.

/** Each lists ids of the market in their new order. Entries that lead to anyone else are left out. */
export interface Arrangement {
  readonly applicants: readonly ApplicantId[];
  readonly jobs: readonly JobId[];
  /** Those with all their jobs among `jobs`. */
  readonly groups: readonly GroupId[];
  /** Every applicant's people, together and in either order. */
  readonly people: readonly PersonId[];
  /** Ties are written in the new order too. Otherwise lists keep theirs. */
  readonly ordersTies?: boolean;
}

export interface Rearranged {
  /** It is good for judging and searching, but not for writing. */
  readonly market: Market;
  /** What each option was. */
  readonly formerOption: Column<OptionId, OptionId>;
}

/** Each id's place among these, or NONE. */
export function placesOf(ids: readonly number[], count: number): Int32Array {
  const places = new Int32Array(count).fill(NONE);
  ids.forEach((id, place) => (places[id] = place));
  return places;
}

/** The owners' entries that have a key, with each tier in the order of the keys if `tiers` are given. */
function gathered(
  owners: readonly number[],
  bounds: Int32Array,
  keyOf: (entry: number) => number,
  tiers?: Tiers<number>,
): { start: Int32Array; entries: Int32Array } {
  const start = new Int32Array(owners.length + 1);
  const entries = new Int32Array(owners.reduce((sum, owner) => sum + bounds[owner + 1] - bounds[owner], 0));
  let size = 0;
  owners.forEach((owner, place) => {
    for (let entry = bounds[owner]; entry < bounds[owner + 1];) {
      const [first, end] = [size, tiers ? tiers.end(entry) : bounds[owner + 1]];
      for (; entry < end; entry++) if (keyOf(entry) !== NONE) entries[size++] = entry;
      if (tiers && size - first > 1) entries.subarray(first, size).sort((one, other) => keyOf(one) - keyOf(other));
    }
    start[place + 1] = size;
  });
  return { start, entries: entries.subarray(0, size) };
}

const picked = (column: Int32Array, ids: ArrayLike<number>): Int32Array => {
  const values = new Int32Array(ids.length);
  for (let at = 0; at < values.length; at++) values[at] = column[ids[at]];
  return values;
};

export function rearranged(market: Market, arrangement: Arrangement): Rearranged {
  const { applicants, jobs, people, ordersTies } = arrangement;
  const [personAt, jobAt] = [placesOf(people, market.personNames.length), placesOf(jobs, market.jobNames.length)];
  const memberStart = startsOf(applicants, (each) => market.memberStart[each + 1] - market.memberStart[each]);
  const swapped = new Uint8Array(market.applicantNames.length);
  applicants.forEach(
    (each, place) => (swapped[each] = Number(people[memberStart[place]] !== market.memberStart[each])),
  );
  const jobOf = (option: OptionId, half: number): JobId =>
    market.optionJobs[2 * option + (half ^ swapped[market.applicantOfOption[option]])];
  const keyOf = (job: JobId): number => (job === NONE ? jobs.length : jobAt[job]);
  const optionKey = (option: OptionId): number => {
    const [first, second] = [keyOf(jobOf(option, 0)), keyOf(jobOf(option, 1))];
    return first === NONE || second === NONE ? NONE : first * (jobs.length + 1) + second;
  };
  const options = gathered(applicants, market.optionStart, optionKey, ordersTies ? optionTiers(market) : undefined);
  const contractKey = (contract: ContractId): number => personAt[market.contractPerson[contract]];
  const contracts = gathered(jobs, market.contractStart, contractKey, ordersTies ? contractTiers(market) : undefined);
  const lists: MarketLists = {
    jobNames: jobs.map((job) => market.jobNames[job]),
    personNames: people.map((person) => market.personNames[person]),
    applicantNames: applicants.map((applicant) => market.applicantNames[applicant]),
    positions: picked(market.positions, jobs),
    memberStart,
    optionStart: options.start,
    optionJobs: new Int32Array(2 * options.entries.length).map((_, half) => {
      const job = jobOf(options.entries[half >> 1], half & 1);
      return job === NONE ? NONE : jobAt[job];
    }),
    optionRanks: market.optionRanks && picked(market.optionRanks, options.entries),
    writtenOptions: market.writtenOptions && picked(market.writtenOptions, applicants),
    contractStart: contracts.start,
    contractPerson: contracts.entries.map(contractKey),
    contractRanks: market.contractRanks && picked(market.contractRanks, contracts.entries),
    stability: market.stability,
    rules: market.rules && rearrangedRules(market.rules, arrangement, jobAt, contracts.entries),
  };
  return { market: indexMarket(lists), formerOption: options.entries };
}

function rearrangedRules(
  rules: Rules,
  { applicants, jobs, groups, people }: Arrangement,
  jobAt: Int32Array,
  contracts: Int32Array,
): Rules {
  const groupAt = placesOf(groups, rules.groupNames.length);
  const moved = (ids: readonly JobId[]): JobId[] => ids.map((job) => jobAt[job]).sort((one, other) => one - other);
  const members = flattened(groups.map((group) => moved(jobsOfGroup(rules, group))));
  const { singleExcept } = rules;
  return {
    minimums: picked(rules.minimums, jobs),
    mayClose: picked(rules.mayClose, jobs),
    groupNames: groups.map((group) => rules.groupNames[group]),
    groupStart: members.start,
    groupJobs: members.items,
    groupPositions: picked(rules.groupPositions, groups),
    groupMinimums: picked(rules.groupMinimums, groups),
    groupMayClose: picked(rules.groupMayClose, groups),
    rankingGroup: picked(rules.rankingGroup, jobs).map((group) => (group === NONE ? NONE : groupAt[group])),
    groupRanks: picked(rules.groupRanks, contracts),
    fixedJobs: picked(rules.fixedJobs, people).map((job) => (job < 0 ? job : jobAt[job])),
    taken: rules.taken && picked(rules.taken, jobs),
    singleExcept: singleExcept && flattened(applicants.map((each) => moved(groupOf(singleExcept, each)))),
  };
}
