// Gale and Shapley's deferred acceptance, for markets of singles.
import TinyQueue from 'tinyqueue';
import type { ContractId } from '../../model/market/ids';
import { emptyMatching, type Market, type Matching, NONE, range } from '../../model/market/market';

export const PROPOSERS = ['jobs', 'people'] as const;
export type Proposers = (typeof PROPOSERS)[number];

export interface Accepted {
  readonly matching: Matching;
  /** The rounds in which someone proposes. */
  readonly rounds: number;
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
export function deferredAcceptance(market: Market, proposing: Proposers, skipsHopeless = false): Accepted {
  const sides = sidesOf(market);
  const [from, to] = proposing === 'jobs' ? [sides.jobs, sides.people] : [sides.people, sides.jobs];
  const next = from.start.slice();
  const outstanding = new Int32Array(next.length);
  const held = range(1, to.start.length).map(() => new TinyQueue<number>([], (one, other) => other - one));
  const isHopeless = (entry: number): boolean => {
    const receiver = to.owner[entry];
    return held[receiver].length >= to.capacity(receiver) && (held[receiver].peek() as number) < entry;
  };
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
    if (proposals.length === 0) {
      const entries = held.flatMap((queue) => queue.data);
      return {
        matching: matchingOf(market, proposing === 'jobs' ? entries.map((entry) => to.returned[entry]) : entries),
        rounds,
      };
    }
    free = [];
    for (const entry of proposals) {
      const receiver = to.owner[entry];
      held[receiver].push(entry);
      if (held[receiver].length <= to.capacity(receiver)) continue;
      const rejected = from.owner[to.returned[held[receiver].pop() as number]];
      outstanding[rejected]--;
      free.push(rejected);
    }
  }
}

function matchingOf(market: Market, contracts: readonly ContractId[]): Matching {
  const matching = emptyMatching(market);
  for (const contract of contracts) matching[market.contractPerson[contract]] = market.jobOfContract[contract];
  return matching;
}
