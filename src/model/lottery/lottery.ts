// Makes a market strict by one lottery over people and one over jobs.
import type { LotteryOrder } from '../market/earlier';
import { effectiveGroupLists, groupRanksOf, jobsRankedBy, visitGroupLists } from '../market/group-ranks';
import { ownersOf } from '../market/groups';
import type { ApplicantId, Column, ContractId, GroupId, JobId, OptionId } from '../market/ids';
import { indexMarket } from '../market/index-market';
import { contractsOf, NONE, type Market } from '../market/market';
import { contractTiers, optionTiers, Tiers } from '../market/ranks';
import type { Rules } from '../market/rule-columns';
import { Random } from './random';

export interface Drawn {
  /** Each `*` is spelled out in it. People and jobs keep their ids, so a matching is one of both markets. */
  readonly market: Market;
  /** What each entry was before. */
  readonly formerOption: Column<OptionId, OptionId>;
  readonly formerContract: Column<ContractId, ContractId>;
  /** The owners of the lists that had a tie. */
  readonly tiedApplicants: readonly ApplicantId[];
  readonly tiedJobs: readonly JobId[];
  readonly tiedGroups: readonly GroupId[];
}

/** The first wins every tie. Names are sorted first, so the order of declarations does not matter. */
export function drawOrder(entrants: LotteryOrder, seed: number): LotteryOrder {
  const random = new Random(seed);
  const drawn = (names: readonly string[]): string[] =>
    random.shuffle(names.toSorted((one, other) => (one < other ? -1 : 1)));
  return { people: drawn(entrants.people), jobs: drawn(entrants.jobs) };
}

/** Those of an earlier lottery keep their order, also when they have gone and come back. Newcomers draw for the last places. */
export function orderFor(market: Market, seed: number, earlier: LotteryOrder = { people: [], jobs: [] }): LotteryOrder {
  const without = (names: readonly string[], known: Set<string>): string[] => names.filter((name) => !known.has(name));
  const people = without(market.personNames, new Set(earlier.people));
  const late = drawOrder({ people, jobs: without(market.jobNames, new Set(earlier.jobs)) }, seed);
  return { people: [...earlier.people, ...late.people], jobs: [...earlier.jobs, ...late.jobs] };
}

/** By id: its place in the order. */
function placesIn(order: readonly string[], names: readonly string[]): Int32Array {
  const places = new Map(order.map((name, place) => [name, place]));
  return Int32Array.from(names, (name) => places.get(name) as number);
}

function settle(
  owners: Int32Array,
  tiers: Tiers<number>,
  ticket: (entry: number) => number,
): { order: Int32Array; tied: number[] } {
  const order = owners.map((_, entry) => entry);
  const tied = new Set<number>();
  for (let first = 0; first < order.length; first = tiers.end(first)) {
    if (tiers.end(first) === first + 1) continue;
    order.subarray(first, tiers.end(first)).sort((one, other) => ticket(one) - ticket(other));
    tied.add(owners[first]);
  }
  return { order, tied: [...tied] };
}

export function breakTies(market: Market, seed: number, order = orderFor(market, seed)): Drawn {
  const { jobNames, personNames, optionJobs, contractPerson } = market;
  const [people, jobs] = [placesIn(order.people, personNames), placesIn(order.jobs, jobNames)];
  const last = order.jobs.length;
  const jobTicket = (job: JobId): number => (job === NONE ? last : jobs[job]);
  return strictMarket(
    market,
    (option) => jobTicket(optionJobs[2 * option]) * (last + 1) + jobTicket(optionJobs[2 * option + 1]),
    (contract) => people[contractPerson[contract]],
  );
}

/** The rules with each group's list strict and closed. There, a person has the lowest of their tickets at its jobs. */
function settleGroups(
  market: Market,
  rules: Rules,
  contractTicket: (contract: ContractId) => number,
): { rules: Rules; tied: GroupId[] } {
  if (rules.rankingGroup.every((group) => group === NONE)) return { rules, tied: [] };
  const lists = rules.groupLists ?? effectiveGroupLists(market, rules);
  const tickets = new Float64Array(lists.items.length).fill(Number.MAX_SAFE_INTEGER);
  visitGroupLists({ ...rules, groupLists: lists }, market.personNames.length, (group, entryOf) => {
    for (const contract of jobsRankedBy(rules, group).flatMap((job) => contractsOf(market, job))) {
      const entry = entryOf[market.contractPerson[contract]];
      tickets[entry] = Math.min(tickets[entry], contractTicket(contract));
    }
  });
  const owners = ownersOf(lists.start);
  const { order, tied } = settle(owners, new Tiers(lists.ranks, owners), (entry) => tickets[entry]);
  const items = order.map((entry) => lists.items[entry]);
  const strict = {
    ...rules,
    groupLists: { ...lists, items, ranks: undefined, written: lists.written.map(() => NONE) },
  };
  return { rules: { ...strict, groupRanks: groupRanksOf(market, strict) }, tied };
}

/** Within each tier the lower ticket goes first. The jobs for which a group ranks follow its list. */
export function strictMarket(
  market: Market,
  optionTicket: (option: OptionId) => number,
  contractTicket: (contract: ContractId) => number,
): Drawn {
  const { jobNames, personNames, applicantNames, optionJobs, contractPerson } = market;
  const options = settle(market.applicantOfOption, optionTiers(market), optionTicket);
  const groups = market.rules && settleGroups(market, market.rules, contractTicket);
  const groupRanks = groups?.rules.groupRanks;
  const contracts = settle(
    market.jobOfContract,
    contractTiers(market),
    (contract) => groupRanks?.[contract] || contractTicket(contract),
  );
  const { positions, contractStart, memberStart, optionStart, stability } = market;
  return {
    market: indexMarket({
      ...{ jobNames, personNames, applicantNames, positions, contractStart, memberStart, optionStart, stability },
      ...(market.shortForms && { shortForms: market.shortForms }),
      ...(groups && {
        rules: { ...groups.rules, groupRanks: contracts.order.map((contract) => groups.rules.groupRanks[contract]) },
      }),
      contractPerson: contracts.order.map((contract) => contractPerson[contract]),
      optionJobs: optionJobs.map((_, half) => optionJobs[2 * options.order[half >> 1] + (half & 1)]),
    }),
    formerOption: options.order,
    formerContract: contracts.order,
    tiedApplicants: options.tied,
    tiedJobs: contracts.tied.filter((job) => (market.rules?.rankingGroup[job] ?? NONE) === NONE),
    tiedGroups: groups?.tied ?? [],
  };
}
