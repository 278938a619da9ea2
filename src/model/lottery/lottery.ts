// Makes a market strict by one lottery over people and one over jobs.
import type { LotteryOrder } from '../market/earlier';
import type { ApplicantId, Column, ContractId, JobId, OptionId } from '../market/ids';
import { indexMarket } from '../market/index-market';
import { NONE, type Market } from '../market/market';
import { contractTiers, optionTiers, type Tiers } from '../market/ranks';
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

/** Within each tier the lower ticket goes first. */
export function strictMarket(
  market: Market,
  optionTicket: (option: OptionId) => number,
  contractTicket: (contract: ContractId) => number,
): Drawn {
  const { jobNames, personNames, applicantNames, optionJobs, contractPerson } = market;
  const options = settle(market.applicantOfOption, optionTiers(market), optionTicket);
  const contracts = settle(market.jobOfContract, contractTiers(market), contractTicket);
  const { positions, contractStart, memberStart, optionStart, stability } = market;
  return {
    market: indexMarket({
      ...{ jobNames, personNames, applicantNames, positions, contractStart, memberStart, optionStart, stability },
      contractPerson: contracts.order.map((contract) => contractPerson[contract]),
      optionJobs: optionJobs.map((_, half) => optionJobs[2 * options.order[half >> 1] + (half & 1)]),
    }),
    formerOption: options.order,
    formerContract: contracts.order,
    tiedApplicants: options.tied,
    tiedJobs: contracts.tied,
  };
}
