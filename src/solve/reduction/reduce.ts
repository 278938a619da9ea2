// Shrinks a search's domain before the solver sees it.
import type { ApplicantId, Column, ContractId, Flags, Groups, HalfId, JobId, OptionId } from '../../model/market/ids';
import { countSupport, halvesByContract } from '../../model/market/index-market';
import { limitsOf } from '../../model/market/limits';
import { applicantsOf, NONE, range, sharesJob, type Market } from '../../model/market/market';
import { contractTiers, optionTiers, type Tiers } from '../../model/market/ranks';
import { rationalOptions } from '../../model/market/rational';
import type { ContentApplicants, Domain } from './domain';
import { reduceUnderGroups } from './under-groups';

/**
 * Drops options by two rules until neither applies, in linear time. Every rational matching that no `content`
 * applicant blocks stays inside the domain, because each rule argues from a coalition of such an applicant.
 */
export function reduce(market: Market, content: ContentApplicants): Domain {
  const limits = limitsOf(market);
  return limits ? reduceUnderGroups(market, content, limits) : new Reduction(market, content).run();
}

function countInTiers(entries: ArrayLike<number>, tiers: Tiers<number>): Int32Array {
  const counts = new Int32Array(entries.length);
  for (let entry = 0; entry < counts.length; entry++) if (entries[entry] > 0) counts[tiers.start(entry)]++;
  return counts;
}

class Reduction {
  private readonly live: Flags<OptionId>;
  private readonly mayBeUnmatched: Flags<ApplicantId>;
  private readonly halves: Groups<ContractId, HalfId>;
  private readonly support: Column<ContractId>;
  private readonly optionTiers: Tiers<OptionId>;
  private readonly contractTiers: Tiers<ContractId>;
  /** These three count within a tier, at its first entry. */
  private readonly liveInTier: Column<OptionId>;
  private readonly supportedInTier: Column<ContractId>;
  private readonly proposersInTier: Column<ContractId>;
  /** By applicant: its live options lie in this range. */
  private readonly listStart: Column<ApplicantId, OptionId>;
  private readonly listEnd: Column<ApplicantId, OptionId>;
  /** By job: the supported contracts before this one fill whole tiers and fit its positions, and so are safe. */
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
    this.optionTiers = optionTiers(market);
    this.contractTiers = contractTiers(market);
    this.liveInTier = countInTiers(this.live, this.optionTiers);
    this.supportedInTier = countInTiers(this.support, this.contractTiers);
    this.proposersInTier = new Int32Array(this.support.length);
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

  /** Rule 1: an applicant gets an option whose people are all safe, or something as good. */
  private extendSafety(job: JobId): void {
    const { safeEnd, safeCount } = this;
    const positions = this.market.positions[job];
    while (safeCount[job] < positions && safeEnd[job] < this.cutoff[job]) {
      const first = safeEnd[job];
      if (safeCount[job] + this.supportedInTier[first] > positions) return;
      safeCount[job] += this.supportedInTier[first];
      const end = (safeEnd[job] = this.contractTiers.end(first));
      for (let contract = first; contract < end; contract++) if (this.support[contract] > 0) this.secure(contract);
    }
  }

  private secure(contract: ContractId): void {
    const { market, halves } = this;
    const applicant = market.applicantOfPerson[market.contractPerson[contract]];
    if (!this.content[applicant]) return;
    this.applicantsToVisit.push(applicant);
    for (let at = halves.start[contract]; at < halves.start[contract + 1]; at++) {
      const half = halves.items[at];
      if (!this.live[half >> 1] || !this.isSafe(half ^ 1)) continue;
      this.mayBeUnmatched[applicant] = 0;
      const worse = this.optionTiers.end(half >> 1);
      while (this.listEnd[applicant] > worse) this.drop(--this.listEnd[applicant]);
    }
  }

  /** Rule 2: a job with `positions` proposers takes no one below them, or one of them would block. */
  private propose(applicant: ApplicantId): void {
    const { market, listStart } = this;
    while (listStart[applicant] < this.listEnd[applicant] && !this.live[listStart[applicant]]) listStart[applicant]++;
    const best = listStart[applicant];
    if (!this.content[applicant] || best >= this.listEnd[applicant] || sharesJob(market, best)) return;
    // With an equally good option left, the applicant need not block.
    if (this.liveInTier[this.optionTiers.start(best)] > 1) return;
    for (let half = 2 * best; half < 2 * best + 2 && this.live[best]; half++) {
      const contract = market.optionContracts[half];
      if (contract === NONE || this.proposes[contract] || !this.isSafe(half ^ 1)) continue;
      this.proposes[contract] = 1;
      this.proposersInTier[this.contractTiers.start(contract)]++;
      this.proposerCount[market.optionJobs[half]]++;
      this.raiseCutoff(market.optionJobs[half]);
    }
  }

  private raiseCutoff(job: JobId): void {
    const { halves, cutoff, proposerCount } = this;
    const positions = this.market.positions[job];
    while (proposerCount[job] >= positions) {
      const [first, end] = [this.contractTiers.start(cutoff[job] - 1), cutoff[job]];
      if (proposerCount[job] - this.proposersInTier[first] < positions) return;
      proposerCount[job] -= this.proposersInTier[first];
      cutoff[job] = first;
      for (let at = halves.start[first]; at < halves.start[end]; at++) this.drop(halves.items[at] >> 1);
    }
  }

  private drop(option: OptionId): void {
    if (!this.live[option]) return;
    const { market } = this;
    this.live[option] = 0;
    const applicant = market.applicantOfOption[option];
    const tier = this.optionTiers.start(option);
    if (--this.liveInTier[tier] <= 1 && tier <= this.listStart[applicant]) this.applicantsToVisit.push(applicant);
    for (let half = 2 * option; half < 2 * option + 2; half++) {
      const contract = market.optionContracts[half];
      if (contract === NONE || --this.support[contract] > 0) continue;
      const [job, first] = [market.optionJobs[half], this.contractTiers.start(contract)];
      this.supportedInTier[first]--;
      if (first < this.safeEnd[job]) this.safeCount[job]--;
      if (first <= this.safeEnd[job]) this.jobsToVisit.push(job);
    }
  }
}
