// Shrinks a search's domain before the solver sees it.
import type { Groups } from '../market/groups';
import type { ApplicantId, Column, ContractId, Flags, HalfId, JobId, OptionId } from '../market/ids';
import { countSupport, halvesByContract } from '../market/index-market';
import { applicantsOf, type Market, NONE, range, sharesJob } from '../market/market';
import { type ContentApplicants, type Domain, rationalOptions } from './domain';

/**
 * Drops options by two rules until neither applies, in linear time. Every rational matching that no `content`
 * applicant blocks stays inside the domain, because each rule argues from a coalition of such an applicant.
 */
export function reduce(market: Market, content: ContentApplicants): Domain {
  return new Reduction(market, content).run();
}

class Reduction {
  private readonly live: Flags<OptionId>;
  private readonly mayBeUnmatched: Flags<ApplicantId>;
  private readonly halves: Groups<ContractId, HalfId>;
  private readonly support: Column<ContractId>;
  /** By applicant: its live options lie in this range. */
  private readonly listStart: Column<ApplicantId, OptionId>;
  private readonly listEnd: Column<ApplicantId, OptionId>;
  /** By job: the supported contracts before this one are its best `positions`, and so safe. */
  private readonly safeEnd: Column<JobId, ContractId>;
  private readonly safeCount: Column<JobId>;
  /** By job: the contracts from here on are dropped. */
  private readonly cutoff: Column<JobId, ContractId>;
  private readonly proposes: Flags<ContractId>;
  private readonly proposerCount: Column<JobId>;
  private readonly jobsToVisit: JobId[];
  private readonly applicantsToVisit: ApplicantId[];

  constructor(
    private readonly market: Market,
    private readonly content: ContentApplicants,
  ) {
    const jobs = market.jobNames.length;
    this.live = rationalOptions(market);
    this.mayBeUnmatched = new Uint8Array(content.length).fill(1);
    this.halves = halvesByContract(market);
    this.support = countSupport(market, this.live);
    this.listStart = market.optionStart.slice();
    this.listEnd = market.optionStart.slice(1);
    this.safeEnd = market.contractStart.slice();
    this.safeCount = new Int32Array(jobs);
    this.cutoff = market.contractStart.slice(1);
    this.proposes = new Uint8Array(this.support.length);
    this.proposerCount = new Int32Array(jobs);
    this.jobsToVisit = range(0, jobs);
    this.applicantsToVisit = applicantsOf(market);
  }

  run(): Domain {
    const { jobsToVisit, applicantsToVisit } = this;
    while (jobsToVisit.length + applicantsToVisit.length > 0) {
      if (jobsToVisit.length > 0) this.extendSafety(jobsToVisit.pop() as JobId);
      else this.propose(applicantsToVisit.pop() as ApplicantId);
    }
    return { live: this.live, mayBeUnmatched: this.mayBeUnmatched };
  }

  private isSafe(half: HalfId): boolean {
    const contract = this.market.optionContracts[half];
    return contract === NONE || contract < this.safeEnd[this.market.optionJobs[half]];
  }

  /** Rule 1: an applicant gets an option whose people are all safe, or something better. */
  private extendSafety(job: JobId): void {
    const { market, halves, safeEnd } = this;
    while (this.safeCount[job] < market.positions[job] && safeEnd[job] < this.cutoff[job]) {
      const contract = safeEnd[job]++;
      if (this.support[contract] === 0) continue;
      this.safeCount[job]++;
      const applicant = market.applicantOfPerson[market.contractPerson[contract]];
      if (!this.content[applicant]) continue;
      this.applicantsToVisit.push(applicant);
      for (let at = halves.start[contract]; at < halves.start[contract + 1]; at++) {
        const half = halves.items[at];
        if (!this.live[half >> 1] || !this.isSafe(half ^ 1)) continue;
        this.mayBeUnmatched[applicant] = 0;
        while (this.listEnd[applicant] > (half >> 1) + 1) this.drop(--this.listEnd[applicant]);
      }
    }
  }

  /** Rule 2: a job with `positions` proposers takes no one below them, or one of them would block. */
  private propose(applicant: ApplicantId): void {
    const { market, listStart } = this;
    while (listStart[applicant] < this.listEnd[applicant] && !this.live[listStart[applicant]]) listStart[applicant]++;
    const best = listStart[applicant];
    if (!this.content[applicant] || best >= this.listEnd[applicant] || sharesJob(market, best)) return;
    for (let half = 2 * best; half < 2 * best + 2 && this.live[best]; half++) {
      const contract = market.optionContracts[half];
      if (contract === NONE || this.proposes[contract] || !this.isSafe(half ^ 1)) continue;
      this.proposes[contract] = 1;
      this.proposerCount[market.optionJobs[half]]++;
      this.raiseCutoff(market.optionJobs[half]);
    }
  }

  private raiseCutoff(job: JobId): void {
    const { halves, cutoff, proposerCount } = this;
    const positions = this.market.positions[job];
    while (proposerCount[job] >= positions && proposerCount[job] - this.proposes[cutoff[job] - 1] >= positions) {
      const contract = --cutoff[job];
      proposerCount[job] -= this.proposes[contract];
      for (let at = halves.start[contract]; at < halves.start[contract + 1]; at++) this.drop(halves.items[at] >> 1);
    }
  }

  private drop(option: OptionId): void {
    if (!this.live[option]) return;
    const { market } = this;
    this.live[option] = 0;
    const applicant = market.applicantOfOption[option];
    if (option === this.listStart[applicant]) this.applicantsToVisit.push(applicant);
    for (let half = 2 * option; half < 2 * option + 2; half++) {
      const contract = market.optionContracts[half];
      if (contract === NONE || --this.support[contract] > 0 || !this.isSafe(half)) continue;
      this.safeCount[market.optionJobs[half]]--;
      this.jobsToVisit.push(market.optionJobs[half]);
    }
  }
}
