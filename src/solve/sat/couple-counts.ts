// Counts a job's holders as Biró, Irving and Schlotter do: a couple that is wholly there stands at its lower partner.
import type { Column, ContractId, JobId, OptionId } from '../../model/market/ids';
import { halvesByContract } from '../../model/market/index-market';
import { contractsOf, type Market, sharesJob } from '../../model/market/market';
import { contractTiers } from '../../model/market/ranks';
import { Counter } from './counter';
import { FALSE, type Literal, type Solver, TRUE } from './solver';

export class CoupleCounts {
  /** By contract: how many holders up to and including it are certain, and how many are open. */
  private readonly certainThrough: Column<ContractId>;
  private readonly openThrough: Column<ContractId>;
  private readonly counters = new Map<JobId, Counter>();

  constructor(
    private readonly market: Market,
    private readonly solver: Solver,
    private readonly holds: Column<OptionId>,
    private readonly signed: Column<ContractId>,
  ) {
    this.certainThrough = new Int32Array(signed.length);
    this.openThrough = new Int32Array(signed.length);
  }

  /** At least `positions - spare` holders stand in the contract's tier or above. */
  isFullThrough(contract: ContractId, spare: number): Literal {
    const { market } = this;
    const job = market.jobOfContract[contract];
    const counter = this.counters.get(job) ?? this.encodeJob(job);
    const last = contractTiers(market).end(contract) - 1;
    return counter.atLeast(market.positions[job] - spare - this.certainThrough[last], this.openThrough[last]);
  }

  private encodeJob(job: JobId): Counter {
    const open: Literal[] = [];
    let certain = 0;
    for (const contract of contractsOf(this.market, job)) {
      for (const holder of this.holdersAt(contract)) {
        if (holder === TRUE) certain++;
        else if (holder !== FALSE) open.push(holder);
      }
      [this.certainThrough[contract], this.openThrough[contract]] = [certain, open.length];
    }
    const counter = new Counter(this.solver, open);
    this.counters.set(job, counter);
    return counter;
  }

  private holdersAt(contract: ContractId): Literal[] {
    const { market, signed } = this;
    const { start, items } = halvesByContract(market);
    const half = items.subarray(start[contract], start[contract + 1]).find((each) => sharesJob(market, each >> 1));
    if (half === undefined) return [signed[contract]];
    const together = this.holds[half >> 1];
    if (market.optionContracts[half ^ 1] < contract) return [signed[contract], together];
    return [this.solver.both(signed[contract], -together)];
  }
}
