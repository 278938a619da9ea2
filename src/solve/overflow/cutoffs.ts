// A matching given by cut-offs: each job is open down to a place in its list, and everyone takes their best open option.
import type { Random } from '../../model/lottery/random';
import { groupIndices } from '../../model/market/groups';
import type { ApplicantId, Column, ContractId, Flags, Groups, HalfId, JobId, OptionId } from '../../model/market/ids';
import { halvesByContract } from '../../model/market/index-market';
import { NONE, sharesJob, type Market } from '../../model/market/market';
import { withRoomForAll } from '../../model/market/positions';
import { contractTiers, optionTiers, prefersContract, prefersOption, type Tiers } from '../../model/market/ranks';
import { rationalOptions } from '../../model/market/rational';
import { hasRoomForBoth } from '../../model/market/takers';
import { IdSet } from './id-set';

/** Told of each move before it is made. The applicant was pushed out of `job`, or drawn by a vacancy there. */
export type MoveListener = (applicant: ApplicantId, option: OptionId, job: JobId, isPushed: boolean) => void;

/**
 * Between calls, each job is full or open to its whole list, so the matching is stable whenever no job is overfull.
 */
export class Cutoffs {
  /** Each applicant's option, or NONE. */
  readonly held: Column<ApplicantId, OptionId>;
  readonly holderCount: Column<JobId>;
  /** The market's, and any that were granted. */
  readonly positions: Column<JobId>;
  readonly overfull: IdSet<JobId>;
  overflow = 0;
  /** The jobs that have more positions than in the market, and how many more in all. */
  readonly enlarged: IdSet<JobId>;
  granted = 0;
  /** Counts what has been looked at, as a measure of time that is the same on every machine. */
  effort = 0;
  onMove?: MoveListener;

  /** The options that are rational if there is room, less those that are withdrawn. */
  private readonly usable: Flags<OptionId>;
  /** By job: the first closed place in its list. */
  private readonly cutoff: Int32Array;
  /** The contract at each place. Only with ties, within which the search reorders. */
  private readonly order?: Int32Array;
  private readonly isOpen: Flags<ContractId>;
  private readonly halves: Groups<ContractId, HalfId>;
  /** By job: its options `(h, h)` of people whom it ranks, whether or not it has two positions. */
  private readonly pairs: Groups<JobId, OptionId>;
  private readonly optionTiers: Tiers<OptionId>;
  private readonly contractTiers: Tiers<ContractId>;
  private readonly toFill: IdSet<JobId>;
  /** The state that `keep` last kept, and what has changed since. */
  private readonly kept: { held: Int32Array; cutoff: Int32Array; positions: Int32Array; order?: Int32Array };
  private readonly movedApplicants: IdSet<ApplicantId>;
  private readonly changedJobs: IdSet<JobId>;
  private lastWithdrawn: OptionId[] = [];

  constructor(
    readonly market: Market,
    private readonly random: Random,
  ) {
    const jobs = market.jobNames.length;
    this.held = new Int32Array(market.applicantNames.length).fill(NONE);
    this.holderCount = new Int32Array(jobs);
    this.overfull = new IdSet(jobs);
    this.enlarged = new IdSet(jobs);
    this.toFill = new IdSet(jobs);
    this.usable = rationalOptions(withRoomForAll(market));
    this.cutoff = market.contractStart.slice(0, jobs);
    this.order = market.contractRanks?.map((_, contract) => contract);
    this.isOpen = new Uint8Array(market.contractPerson.length);
    this.halves = halvesByContract(market);
    this.pairs = groupIndices(sharedJobs(market), jobs);
    this.optionTiers = optionTiers(market);
    this.contractTiers = contractTiers(market);
    this.positions = market.positions.slice();
    this.kept = {
      held: this.held.slice(),
      cutoff: this.cutoff.slice(),
      positions: this.positions.slice(),
      order: this.order?.slice(),
    };
    this.movedApplicants = new IdSet(this.held.length);
    this.changedJobs = new IdSet(jobs);
    for (let job = jobs - 1; job >= 0; job--) this.toFill.add(job);
    this.fill();
    this.keep();
  }

  /** Gives a job a position more or, with -1, takes that back. */
  grant(job: JobId, change: 1 | -1): void {
    this.changedJobs.add(job);
    this.resize(job, this.positions[job] + change);
    this.fill();
  }

  /** Changes the positions that the job has of its own, in the search's market too. The next `keep` makes that final. */
  rebase(job: JobId, change: number): void {
    this.market.positions[job] += change;
    this.granted -= change;
    this.changedJobs.add(job);
    this.resize(job, this.positions[job] + change);
    this.fill();
  }

  /** Whether someone on the job's list is kept out by its cut-off. */
  isCutOff(job: JobId): boolean {
    return this.cutoff[job] < this.market.contractStart[job + 1];
  }

  /** Closes a job until it holds at most `most` people, and fills the vacancies that this leaves anywhere. */
  close(job: JobId, most: number): void {
    const { market, cutoff } = this;
    this.changedJobs.add(job);
    while (this.holderCount[job] > most) {
      const contract = this.takeLastOpen(--cutoff[job]);
      this.isOpen[contract] = 0;
      this.effort++;
      if (this.isHeld(contract)) this.demote(market.applicantOfPerson[market.contractPerson[contract]], job);
    }
    this.fill();
  }

  /** Treats an option as if it were not on its list. It is then all that may block. */
  withdraw(option: OptionId): void {
    const applicant = this.market.applicantOfOption[option];
    this.usable[option] = 0;
    this.lastWithdrawn.push(option);
    if (this.held[applicant] === option) this.demote(applicant, NONE);
    this.fill();
  }

  /** Makes this the state that `revert` returns to. Both cost only what has changed. */
  keep(): void {
    const { kept, order } = this;
    const { contractStart } = this.market;
    for (const applicant of this.movedApplicants.items) kept.held[applicant] = this.held[applicant];
    for (const job of this.changedJobs.items) {
      kept.cutoff[job] = this.cutoff[job];
      kept.positions[job] = this.positions[job];
      if (order) kept.order?.set(order.subarray(contractStart[job], contractStart[job + 1]), contractStart[job]);
    }
    this.forgetChanges();
  }

  revert(): void {
    const { kept, order, cutoff, isOpen } = this;
    const { contractStart } = this.market;
    for (const applicant of this.movedApplicants.items) this.place(applicant, kept.held[applicant]);
    for (const job of this.changedJobs.items) {
      const [start, end] = [contractStart[job], contractStart[job + 1]];
      cutoff[job] = kept.cutoff[job];
      this.resize(job, kept.positions[job]);
      if (kept.order) order?.set(kept.order.subarray(start, end), start);
      for (let place = start; place < end; place++) isOpen[order ? order[place] : place] = Number(place < cutoff[job]);
    }
    for (const option of this.lastWithdrawn) this.usable[option] = 1;
    this.toFill.clear();
    this.forgetChanges();
  }

  private forgetChanges(): void {
    this.effort += this.movedApplicants.items.length + this.changedJobs.items.length;
    this.movedApplicants.clear();
    this.changedJobs.clear();
    this.lastWithdrawn = [];
  }

  /** Among equals, any may be the one to go. */
  private takeLastOpen(place: number): ContractId {
    const { order } = this;
    if (!order) return place;
    const first = this.contractTiers.start(place);
    const other = first === place ? place : first + this.random.below(place - first + 1);
    [order[place], order[other]] = [order[other], order[place]];
    return order[place];
  }

  private fill(): void {
    const { market, cutoff, holderCount, pairs, order } = this;
    for (let job = this.toFill.pop(); job !== undefined; job = this.toFill.pop()) {
      // A couple that waits for two positions is passed over by the cut-off, and looks again at each change.
      for (let at = pairs.start[job]; at < pairs.start[job + 1]; at++) this.offer(pairs.items[at], job);
      while (holderCount[job] < this.positions[job] && cutoff[job] < market.contractStart[job + 1])
        this.open(order ? order[cutoff[job]++] : cutoff[job]++, job);
    }
  }

  private open(contract: ContractId, job: JobId): void {
    const { start, items } = this.halves;
    this.isOpen[contract] = 1;
    this.changedJobs.add(job);
    for (let at = start[contract]; at < start[contract + 1]; at++) this.offer(items[at] >> 1, job);
  }

  private offer(option: OptionId, job: JobId): void {
    this.effort++;
    if (this.wants(option) && this.isAvailable(option))
      this.move(this.market.applicantOfOption[option], option, job, false);
  }

  private wants(option: OptionId): boolean {
    const held = this.held[this.market.applicantOfOption[option]];
    return held === NONE || prefersOption(this.market, option, held);
  }

  private isAvailable(option: OptionId): boolean {
    const { market, isOpen } = this;
    const first = market.optionContracts[2 * option];
    const second = market.optionContracts[2 * option + 1];
    if ((first !== NONE && !isOpen[first]) || (second !== NONE && !isOpen[second]) || !this.usable[option])
      return false;
    return !sharesJob(market, option) || this.takesBoth(option, this.positions[market.optionJobs[2 * option]]);
  }

  private isHeld(contract: ContractId): boolean {
    const { market } = this;
    const option = this.held[market.applicantOfPerson[market.contractPerson[contract]]];
    return (
      option !== NONE &&
      (market.optionContracts[2 * option] === contract || market.optionContracts[2 * option + 1] === contract)
    );
  }

  private takesBoth(option: OptionId, positions: number): boolean {
    const { market } = this;
    const higher = Math.min(market.optionContracts[2 * option], market.optionContracts[2 * option + 1]);
    const lower = Math.max(market.optionContracts[2 * option], market.optionContracts[2 * option + 1]);
    const [first, end] = [market.contractStart[market.jobOfContract[lower]], this.contractTiers.end(lower)];
    let [aboveHigher, aboveLower, straddlers] = [0, 0, 0];
    for (let rival = first; rival < end; rival++) {
      if (rival === higher || rival === lower || !this.isHeld(rival)) continue;
      aboveLower++;
      if (!prefersContract(market, higher, rival)) aboveHigher++;
      const theirs = this.held[market.applicantOfPerson[market.contractPerson[rival]]];
      if (
        sharesJob(market, theirs) &&
        Math.max(market.optionContracts[2 * theirs], market.optionContracts[2 * theirs + 1]) >= end
      )
        straddlers++;
    }
    this.effort += end - first;
    return hasRoomForBoth(market.stability, positions, {
      isHigherHeld: this.isHeld(higher),
      aboveHigher,
      aboveLower,
      straddlers,
    });
  }

  /** To the best option that is still open: of equals, one with room if there is one. */
  private demote(applicant: ApplicantId, job: JobId): void {
    const { market, optionTiers } = this;
    const start = optionTiers.start(this.held[applicant]);
    let [best, end] = [NONE, market.optionStart[applicant + 1]];
    let option = start;
    for (; option < end; option++) {
      if (!this.isAvailable(option)) continue;
      if (best === NONE) [best, end] = [option, optionTiers.end(option)];
      else if (this.hasRoom(option) || (!this.hasRoom(best) && this.random.below(2) === 0)) best = option;
    }
    this.effort += option - start;
    this.move(applicant, best, job, true);
  }

  private hasRoom(option: OptionId): boolean {
    const { positions } = this;
    const { optionJobs } = this.market;
    const isFree = (job: JobId): boolean => job === NONE || this.holderCount[job] < positions[job];
    return isFree(optionJobs[2 * option]) && isFree(optionJobs[2 * option + 1]);
  }

  private move(applicant: ApplicantId, option: OptionId, job: JobId, isPushed: boolean): void {
    this.onMove?.(applicant, option, job, isPushed);
    this.place(applicant, option);
  }

  private place(applicant: ApplicantId, option: OptionId): void {
    const { optionJobs } = this.market;
    const left = this.held[applicant];
    this.held[applicant] = option;
    this.movedApplicants.add(applicant);
    for (let half = 0; half < 2; half++) {
      const from = left === NONE ? NONE : optionJobs[2 * left + half];
      const to = option === NONE ? NONE : optionJobs[2 * option + half];
      if (from !== NONE) this.count(from, -1);
      if (to !== NONE) this.count(to, 1);
    }
  }

  private count(job: JobId, change: 1 | -1): void {
    const before = this.holderCount[job] - this.positions[job];
    this.holderCount[job] += change;
    this.recount(job, before);
  }

  private resize(job: JobId, positions: number): void {
    const before = this.holderCount[job] - this.positions[job];
    this.granted += positions - this.positions[job];
    this.positions[job] = positions;
    if (positions > this.market.positions[job]) this.enlarged.add(job);
    else this.enlarged.delete(job);
    this.recount(job, before);
  }

  private recount(job: JobId, excessBefore: number): void {
    const excess = this.holderCount[job] - this.positions[job];
    this.overflow += Math.max(0, excess) - Math.max(0, excessBefore);
    if (excess > 0) this.overfull.add(job);
    else this.overfull.delete(job);
    if (excess < 0 || this.pairs.start[job] < this.pairs.start[job + 1]) this.toFill.add(job);
  }
}

function sharedJobs(market: Market): Column<OptionId, JobId> {
  const { optionJobs, optionContracts } = market;
  const jobs = new Int32Array(market.effective.length).fill(NONE);
  for (let option = 0; option < jobs.length; option++) {
    if (sharesJob(market, option) && optionContracts[2 * option] !== NONE && optionContracts[2 * option + 1] !== NONE)
      jobs[option] = optionJobs[2 * option];
  }
  return jobs;
}
