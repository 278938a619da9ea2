import type { Column, Flags, GroupId, JobId } from '../../model/market/ids';
import { limitsOf, loadsOf, sizesOf, type Limits } from '../../model/market/limits';
import { matchingOfOptions, range, type Market } from '../../model/market/market';
import { totalOf, withExtraPositions } from '../../model/market/positions';
import { judge } from '../../model/market/stability';
import { spend, type Budget } from '../budget';
import { isBrief, turnScale, type Method } from '../method';
import { judgingEffort } from '../moves/settle';
import type { Repair } from '../problem';
import { Proposals } from '../proposals/proposals';
import { STEPS_A_UNIT } from './methods';
import { quickEffort, RepairSearch } from './search';

// The overflow search under groups that only cap: each cap is shared out as quotas, which follow the demand.

/** After these turns the SAT solver is left alone with the question. */
const MOST_TURNS = 4;
const MOST_ROUNDS = 60;

/**
 * A matching that is stable under the quotas is stable under the caps once each job that is short of its positions and
 * has someone waiting is in a full group.
 */
class Quotas {
  readonly search: RepairSearch;
  private readonly quota: Column<JobId>;
  /** By group: what is not shared out. */
  private readonly spare: Column<GroupId>;

  constructor(
    private readonly market: Market,
    private readonly limits: Limits,
    isFixed?: Flags<JobId>,
  ) {
    const { rules, groupsOfJob } = limits;
    const sizes = sizesOf(market, matchingOfOptions(market, new Proposals(market).run()));
    this.quota = market.positions.map((positions, job) => (groupsOfJob[job].length > 0 ? sizes[job] : positions));
    this.spare = loadsOf(rules, this.quota).map((load, group) => rules.groupPositions[group] - load);
    this.search = new RepairSearch({ ...market, rules: undefined, positions: this.quota }, isFixed);
  }

  private move(job: JobId, change: number): void {
    for (const group of this.limits.groupsOfJob[job]) this.spare[group] -= change;
    this.search.state.rebase(job, change);
  }

  private mayGrow(job: JobId): boolean {
    return (
      this.quota[job] < this.market.positions[job] &&
      this.limits.groupsOfJob[job].every((group) => this.spare[group] > 0)
    );
  }

  /** Takes back every vacancy, and gives what is spare to the jobs that have a use for it. Says whether any had. */
  private shareOut(isWanted: (job: JobId) => number): boolean {
    const { state } = this.search;
    const capped = range(0, this.quota.length).filter((job) => this.limits.groupsOfJob[job].length > 0);
    for (const job of capped) {
      while (state.holderCount[job] < state.positions[job] && state.positions[job] > this.quota[job])
        state.grant(job, -1);
      if (state.holderCount[job] < this.quota[job]) this.move(job, state.holderCount[job] - this.quota[job]);
    }
    let hasGiven = false;
    for (const job of [...state.enlarged.items]) {
      if (!this.mayGrow(job)) continue;
      this.move(job, 1);
      state.grant(job, -1);
      hasGiven = true;
    }
    for (const job of capped) {
      for (let wanted = isWanted(job); wanted > 0 && this.mayGrow(job); wanted--) {
        this.move(job, 1);
        hasGiven = true;
      }
    }
    this.search.settle();
    state.keep();
    return hasGiven;
  }

  /** The repair, once no vacancy that counts is kept from anyone. */
  balanced(budget: Budget): Repair | undefined {
    const { market, search } = this;
    const { state } = search;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (let turn = 0; turn < 50 * MOST_ROUNDS && this.shareOut((job) => Number(state.isCutOff(job))); turn++)
        spend(budget, this.quota.length / 10);
      const repair = search.repair();
      if (!repair) return undefined;
      spend(budget, judgingEffort(market));
      const { blocking } = judge(withExtraPositions(market, repair.extra), repair.matching);
      if (blocking.length === 0) return repair;
      // A couple that asks for one job twice waits above the cut-off.
      const waiting = new Set(blocking.map((option) => market.optionJobs[2 * option]));
      if (!this.shareOut((job) => (waiting.has(job) ? 2 : 0))) return undefined;
    }
    return undefined;
  }
}

export const QUOTAS: Method = {
  handles({ market }) {
    const limits = limitsOf(market);
    return limits !== undefined && !limits.hasMinimums && !limits.hasRankingCaps;
  },
  *steps({ market, problem, gate, budget }) {
    const quotas = new Quotas(market, limitsOf(market) as Limits, problem.isFixed);
    const { search } = quotas;
    gate.offerRepair(quotas.balanced(budget));
    for (let turn = 0; turn < (isBrief(problem) ? 1 : MOST_TURNS) && !gate.stable; turn++) {
      for (let hasGained = true; hasGained && !gate.stable;) {
        const before = search.state.effort;
        hasGained = search.improve(quickEffort(market) * turnScale(turn), budget.deadline);
        const known = gate.repair ? totalOf(gate.repair.extra) : Infinity;
        gate.offerRepair(quotas.balanced(budget));
        hasGained &&= gate.repair !== undefined && totalOf(gate.repair.extra) < known;
        spend(budget, (search.state.effort - before) / STEPS_A_UNIT);
      }
      yield;
    }
  },
};
