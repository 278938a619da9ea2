// The state of a run of the PI-Algorithm, and the rounds that advance it.
import type {
  ApplicantId,
  Column,
  ContractId,
  Flags,
  Groups,
  HalfId,
  JobId,
  OptionId,
  PersonId,
} from '../../model/market/ids';
import { countSupport, halvesByContract } from '../../model/market/index-market';
import { isCouple, NONE, range, type Market } from '../../model/market/market';
import type { PiTrace } from './pi-trace';

/**
 * The rounds of the PI-Algorithm (§4.1). Offers are only ever withdrawn, so a job keeps choosing an offer for as
 * long as it stands and only looks further down its list when one goes. A round therefore visits just what the
 * last one changed, and a whole run is linear in the size of the market.
 */
export class PiRounds {
  /** Each applicant's option, or NONE. */
  readonly held: Column<ApplicantId, OptionId>;
  round = 0;

  private readonly halves: Groups<ContractId, HalfId>;
  private readonly live: Flags<OptionId>;
  /** By applicant: every option from here on is struck out. */
  private readonly listEnd: Column<ApplicantId, OptionId>;
  /** By contract: the live options that need it. It is on offer while there is one. */
  private readonly support: Column<ContractId>;
  /** By job: it has chosen every offer before this contract, and no other. */
  private readonly cursor: Column<JobId, ContractId>;
  private readonly chosenCount: Column<JobId>;
  private readonly holderCount: Column<JobId>;
  /** By applicant: its best option whose every half is chosen. */
  private readonly best: Column<ApplicantId, OptionId>;
  /** By person. It is small enough to stay in the processor's cache, which a large market's options are not. */
  private readonly isPartner: Flags<PersonId>;
  private jobsToChoose: JobId[];
  private movers: ApplicantId[] = [];
  private released: JobId = NONE;

  /** Told of each job that someone leaves. */
  onVacated: (job: JobId) => void = () => undefined;

  constructor(
    readonly market: Market,
    private readonly trace?: PiTrace,
  ) {
    const jobs = market.jobNames.length;
    this.held = new Int32Array(market.applicantNames.length).fill(NONE);
    this.best = this.held.slice();
    this.halves = halvesByContract(market);
    this.live = market.effective.slice();
    this.listEnd = market.optionStart.slice(1);
    this.support = countSupport(market, this.live);
    this.cursor = market.contractStart.slice(0, jobs);
    this.chosenCount = new Int32Array(jobs);
    this.holderCount = new Int32Array(jobs);
    this.isPartner = new Uint8Array(market.personNames.length);
    for (let person = 0; person < this.isPartner.length; person++)
      this.isPartner[person] = Number(isCouple(market, market.applicantOfPerson[person]));
    this.jobsToChoose = range(0, jobs);
  }

  /** Runs rounds up to and including the first that changes nothing. */
  settle(): void {
    do {
      this.round++;
      this.trace?.releasedBefore.push(this.released);
      this.released = NONE;
      for (const applicant of this.movers) this.strikeBelowHeld(applicant);
      this.movers = [];
      for (const job of this.jobsToChoose) this.chooseOffers(job);
      this.jobsToChoose = [];
      for (const applicant of this.movers) this.takeBest(applicant);
    } while (this.movers.length > 0);
  }

  /** Stage two's step: deletes every couple's option that would move a member into the job. */
  release(job: JobId): void {
    const { market, halves } = this;
    this.released = job;
    for (let contract = market.contractStart[job]; contract < market.contractStart[job + 1]; contract++) {
      const person = market.contractPerson[contract];
      if (!this.isPartner[person] || this.support[contract] === 0) continue;
      if (this.needs(this.held[market.applicantOfPerson[person]], contract)) continue;
      for (let at = halves.start[contract]; at < halves.start[contract + 1]; at++) {
        const option = halves.items[at] >> 1;
        if (!this.live[option]) continue;
        this.strike(option, this.round + 1);
        if (this.trace) this.trace.struckBy[option] = job;
      }
    }
  }

  hasVacancy(job: JobId): boolean {
    return this.holderCount[job] < this.market.positions[job];
  }

  /** Whether the option is still listed and better than what its applicant holds. */
  isWanted(option: OptionId): boolean {
    return this.live[option] === 1 && this.held[this.market.applicantOfOption[option]] !== option;
  }

  private needs(option: OptionId, contract: ContractId): boolean {
    const { optionContracts } = this.market;
    return (
      option !== NONE && (optionContracts[2 * option] === contract || optionContracts[2 * option + 1] === contract)
    );
  }

  private strikeBelowHeld(applicant: ApplicantId): void {
    for (let option = this.held[applicant] + 1; option < this.listEnd[applicant]; option++) {
      if (this.live[option]) this.strike(option, this.round);
    }
    this.listEnd[applicant] = this.held[applicant] + 1;
  }

  private strike(option: OptionId, round: number): void {
    this.live[option] = 0;
    if (this.trace) this.trace.struckIn[option] = round;
    for (let half = 2 * option; half < 2 * option + 2; half++) {
      const contract = this.market.optionContracts[half];
      if (contract === NONE || --this.support[contract] > 0) continue;
      const job = this.market.optionJobs[half];
      if (contract >= this.cursor[job]) continue;
      this.chosenCount[job]--;
      this.jobsToChoose.push(job);
    }
  }

  private chooseOffers(job: JobId): void {
    const { market, halves, cursor } = this;
    while (this.chosenCount[job] < market.positions[job] && cursor[job] < market.contractStart[job + 1]) {
      const contract = cursor[job]++;
      if (this.support[contract] === 0) continue;
      this.chosenCount[job]++;
      if (this.trace) this.trace.chosenIn[contract] = this.round;
      const person = market.contractPerson[contract];
      for (let at = halves.start[contract]; at < halves.start[contract + 1]; at++) {
        const half = halves.items[at];
        // A single's contract has one option, which is live while the contract has support.
        if (!this.isPartner[person] || (this.live[half >> 1] && this.isChosen(half ^ 1)))
          this.makeAvailable(market.applicantOfPerson[person], half >> 1);
      }
    }
  }

  private isChosen(half: HalfId): boolean {
    const contract = this.market.optionContracts[half];
    return contract === NONE || contract < this.cursor[this.market.optionJobs[half]];
  }

  private makeAvailable(applicant: ApplicantId, option: OptionId): void {
    const best = this.best[applicant];
    if (best !== NONE && best <= option) return;
    if (best === this.held[applicant]) this.movers.push(applicant);
    this.best[applicant] = option;
  }

  private takeBest(applicant: ApplicantId): void {
    const left = this.held[applicant];
    const taken = (this.held[applicant] = this.best[applicant]);
    if (this.trace) this.trace.takenIn[taken] = this.round;
    for (let half = 0; half < 2; half++) {
      const entered = this.market.optionJobs[2 * taken + half];
      if (entered !== NONE) this.holderCount[entered]++;
      const vacated = left === NONE ? NONE : this.market.optionJobs[2 * left + half];
      if (vacated === NONE) continue;
      this.holderCount[vacated]--;
      this.onVacated(vacated);
    }
  }
}
