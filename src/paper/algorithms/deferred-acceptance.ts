// Gale and Shapley's deferred acceptance, for markets of singles.
import TinyQueue from 'tinyqueue';
import type { ContractId } from '../../model/market/ids';
import { emptyMatching, NONE, range, type Market, type Matching } from '../../model/market/market';

export const PROPOSERS = ['jobs', 'people'] as const;
export type Proposers = (typeof PROPOSERS)[number];

export interface Accepted {
  readonly matching: Matching;
  /** The rounds in which someone proposes. */
  readonly rounds: number;
}

/** One round. A proposal is the contract between its person and its job, whichever of them makes it. */
export interface Proposals {
  readonly made: readonly ContractId[];
  /** New proposals, and those that were held until this round. */
  readonly rejected: readonly ContractId[];
}

/** A run of Gale–Shapley. Each proposal is made once, so the trace is no larger than the market. */
export interface ProposalTrace {
  readonly proposing: Proposers;
  /** From round 1. */
  readonly rounds: readonly Proposals[];
}

export function traceProposals(market: Market, proposing: Proposers = 'jobs'): ProposalTrace {
  const rounds: Proposals[] = [];
  deferredAcceptance(market, proposing, false, (round) => rounds.push(round));
  return { proposing, rounds };
}

/** The proposals that are held at the start, and then at the end of each round. */
export function* heldProposals({ rounds }: ProposalTrace): Generator<ReadonlySet<ContractId>> {
  const held = new Set<ContractId>();
  yield held;
  for (const { made, rejected } of rounds) {
    for (const contract of made) held.add(contract);
    for (const contract of rejected) held.delete(contract);
    yield held;
  }
}

/** One side of a market of singles. Each list is a range of entries, best first. */
interface Lists {
  readonly start: Int32Array;
  readonly owner: Int32Array;
  readonly capacity: (owner: number) => number;
  /** By entry: the other side's entry that returns it, or NONE. */
  readonly returned: Int32Array;
}

function sidesOf(market: Market): Record<Proposers, Lists> {
  const optionOfContract = new Int32Array(market.contractPerson.length).fill(NONE);
  const contractOfOption = Int32Array.from(market.effective, (effective, option) => {
    if (!effective) return NONE;
    optionOfContract[market.optionContracts[2 * option]] = option;
    return market.optionContracts[2 * option];
  });
  return {
    jobs: {
      start: market.contractStart,
      owner: market.jobOfContract,
      capacity: (job) => market.positions[job],
      returned: optionOfContract,
    },
    people: {
      start: market.optionStart,
      owner: market.applicantOfOption,
      capacity: () => 1,
      returned: contractOfOption,
    },
  };
}

/**
 * Gale and Shapley's algorithm, in rounds, for a market in which only singles have effective options. The result is
 * the proposing side's best stable matching. With `skipsHopeless`, a proposer passes over those who already hold
 * better proposals, which is all that sets the PI-Algorithm apart in such a market (§4.3).
 */
export function deferredAcceptance(
  market: Market,
  proposing: Proposers,
  skipsHopeless = false,
  onRound?: (round: Proposals) => void,
): Accepted {
  const sides = sidesOf(market);
  const [from, to] = proposing === 'jobs' ? [sides.jobs, sides.people] : [sides.people, sides.jobs];
  const next = from.start.slice();
  const outstanding = new Int32Array(next.length);
  const held = range(1, to.start.length).map(() => new TinyQueue<number>([], (one, other) => other - one));
  const isHopeless = (entry: number): boolean => {
    const receiver = to.owner[entry];
    return held[receiver].length >= to.capacity(receiver) && (held[receiver].peek() as number) < entry;
  };
  const contractsOf = (entries: readonly number[]): ContractId[] =>
    entries.map((entry) => (proposing === 'jobs' ? to.returned[entry] : entry));

  let free = range(0, from.start.length - 1);
  for (let rounds = 0; ; rounds++) {
    const proposals: number[] = [];
    for (const proposer of free) {
      while (outstanding[proposer] < from.capacity(proposer) && next[proposer] < from.start[proposer + 1]) {
        const entry = from.returned[next[proposer]++];
        if (entry === NONE || (skipsHopeless && isHopeless(entry))) continue;
        outstanding[proposer]++;
        proposals.push(entry);
      }
    }
    if (proposals.length === 0)
      return { matching: matchingOfContracts(market, contractsOf(held.flatMap((queue) => queue.data))), rounds };
    const rejected: number[] = [];
    for (const entry of proposals) {
      const receiver = to.owner[entry];
      held[receiver].push(entry);
      if (held[receiver].length <= to.capacity(receiver)) continue;
      rejected.push(held[receiver].pop() as number);
    }
    free = rejected.map((entry) => from.owner[to.returned[entry]]);
    for (const proposer of free) outstanding[proposer]--;
    onRound?.({ made: contractsOf(proposals), rejected: contractsOf(rejected) });
  }
}

export function matchingOfContracts(market: Market, contracts: Iterable<ContractId>): Matching {
  const matching = emptyMatching(market);
  for (const contract of contracts) matching[market.contractPerson[contract]] = market.jobOfContract[contract];
  return matching;
}
