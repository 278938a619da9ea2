// Deferred acceptance with singles proposing, under groups: that of Abraham, Irving and Manlove (2007), and bare caps.
import TinyQueue from 'tinyqueue';
import type { ApplicantId, Column, ContractId, Flags, GroupId, JobId, OptionId } from '../../model/market/ids';
import { capOf, isTooFew, jobSize, limitsOf, type Limits } from '../../model/market/limits';
import { NONE, range, singlesOf, type Market } from '../../model/market/market';

const worstFirst = (one: number, other: number): number => other - one;

/** Couples stay unplaced, minimums are not heeded, and the order of the ids settles ties. */
export class Proposals {
  /** How many proposals were made in all runs. */
  effort = 0;
  sizes: Column<JobId>;
  private readonly limits?: Limits;
  private readonly singles: readonly ApplicantId[];

  constructor(private readonly market: Market) {
    this.limits = limitsOf(market);
    this.singles = singlesOf(market);
    this.sizes = new Int32Array(market.jobNames.length);
  }

  /** Each applicant's option. */
  run(isClosed?: Flags<JobId>): Column<ApplicantId, OptionId> {
    const { market, limits } = this;
    const { optionStart, optionJobs, optionContracts, contractPerson, applicantOfPerson, positions } = market;
    const held = new Int32Array(market.applicantNames.length).fill(NONE);
    const next = optionStart.slice();
    const sizes = (this.sizes = new Int32Array(positions.length));
    const loads = new Int32Array(limits?.rules.groupNames.length ?? 0);
    const holders = new Array<TinyQueue<ContractId> | undefined>(positions.length);
    const queue = [...this.singles];
    const resize = (job: JobId, change: number): void => {
      sizes[job] += change;
      if (limits) for (const group of limits.groupsOfJob[job]) loads[group] += change;
    };
    const dismiss = (job: JobId): void => {
      const applicant = applicantOfPerson[contractPerson[holders[job]?.pop() as ContractId]];
      held[applicant] = NONE;
      queue.push(applicant);
      resize(job, -1);
    };
    // In rounds, so that where a bare cap goes to whoever comes first, every 1st choice comes before any 2nd.
    for (const applicant of queue) {
      while (next[applicant] < optionStart[applicant + 1]) {
        const option = next[applicant]++;
        const job = optionJobs[2 * option];
        if (!market.effective[option] || isClosed?.[job]) continue;
        held[applicant] = option;
        (holders[job] ??= new TinyQueue([], worstFirst)).push(optionContracts[2 * option]);
        resize(job, 1);
        const over = limits?.groupsOfJob[job].filter((group) => loads[group] > capOf(limits.rules, group)) ?? [];
        if (sizes[job] > positions[job] || over.some((group) => group !== limits?.rules.rankingGroup[job]))
          dismiss(job);
        else if (over.length > 0) dismiss(this.jobOfWorst(over[0], holders));
        break;
      }
    }
    this.effort += queue.length + positions.length;
    return held;
  }

  private jobOfWorst(group: GroupId, holders: readonly (TinyQueue<ContractId> | undefined)[]): JobId {
    const { contractPerson, jobOfContract } = this.market;
    const { groupStart, groupJobs, groupRanks } = (this.limits as Limits).rules;
    let worst = NONE;
    for (let at = groupStart[group]; at < groupStart[group + 1]; at++) {
      const last = holders[groupJobs[at]]?.peek();
      if (last === undefined) continue;
      if (worst === NONE || (groupRanks[last] - groupRanks[worst] || contractPerson[last] - contractPerson[worst]) > 0)
        worst = last;
    }
    return jobOfContract[worst];
  }

  /** Closes the smallest job that may close and is too small, and runs again, until there is none. It adds to `isClosed`. */
  runClosing(isClosed: Flags<JobId>): Column<ApplicantId, OptionId> {
    const { market } = this;
    for (;;) {
      const held = this.run(isClosed);
      const { sizes } = this;
      const small = range(0, sizes.length)
        .filter((job) => market.rules?.mayClose[job] && isTooFew(jobSize(market, job), sizes[job]))
        .sort((one, other) => sizes[one] - sizes[other]);
      if (small.length === 0) return held;
      // In a large market, one at a time would take too many runs.
      for (const job of small.slice(0, Math.ceil(small.length / 40))) isClosed[job] = 1;
    }
  }
}
