// Makes a market strict by one lottery over people and one over jobs.
import type { ApplicantId, Column, ContractId, JobId, OptionId } from '../market/ids';
import { indexMarket } from '../market/index-market';
import { type Market, NONE, range } from '../market/market';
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

/** By id; the lowest ticket wins every tie. Names are sorted first, so the order of declarations does not matter. */
function drawTickets(names: readonly string[], random: Random): Int32Array {
  const sorted = range(0, names.length).sort((one, other) => (names[one] < names[other] ? -1 : 1));
  const tickets = new Int32Array(names.length);
  random.shuffle(sorted).forEach((id, ticket) => (tickets[id] = ticket));
  return tickets;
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

export function breakTies(market: Market, seed: number): Drawn {
  const { jobNames, personNames, optionJobs, contractPerson } = market;
  const random = new Random(seed);
  const [people, jobs] = [drawTickets(personNames, random), drawTickets(jobNames, random)];
  const jobTicket = (job: JobId): number => (job === NONE ? jobs.length : jobs[job]);
  return strictMarket(
    market,
    (option) => jobTicket(optionJobs[2 * option]) * (jobs.length + 1) + jobTicket(optionJobs[2 * option + 1]),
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
