// Local search for better stable matchings in a market with ties.
import type { Random } from '../../model/lottery/random';
import type { ApplicantId, Column, JobId, OptionId } from '../../model/market/ids';
import { countSupport } from '../../model/market/index-market';
import { contractsOf, couplesOf, isCouple, NONE, optionsOf, range, type Market } from '../../model/market/market';
import { contractRank, optionRank, vacancyRank } from '../../model/market/ranks';
import { holdersOf, vacanciesOf, type Judgement } from '../../model/market/stability';
import { spend, type Budget } from '../budget';
import type { Network } from '../flow/network';
import type { Placements } from '../flow/placements';
import type { Gate } from '../gate';

/** A step that still has a fault after this many repairs is undone. */
const MOST_REPAIRS = 12;
/** A step that loses this much, in the costs' units, is kept once in e times. */
const TEMPERATURE = 0.15;
/** As measured, a step takes a unit of effort for this many edges, besides its flow. */
const EDGES_A_UNIT = 100;

/**
 * Each job has a cut-off, a tier of its list or the rank of a vacancy. A matching is stable if no one is held below
 * a cut-off, whoever is above one has that option or one as good, and each job with a cut-off in its list is full.
 * So the cut-offs stand for all ways to break the ties within them, and a flow finds the best of those. A step moves
 * one cut-off, and then others until the flow meets the conditions again. Couples pick their options outside the flow.
 */
export class Annealing {
  private readonly market: Market;
  private readonly network: Network;
  /** The cost of a fault: a vacancy at a job that must be full, or someone unplaced who must be placed. */
  private readonly penalty: number;
  /** By job: the cut-offs that make a difference, in order. */
  private readonly levels: number[][];
  private readonly movable: JobId[];
  private readonly couples: ApplicantId[];
  /** All that a step changes besides the network; the next three are parts of it. */
  private readonly state: Int32Array;
  private readonly cutoff: Column<JobId>;
  /** By applicant: its best option above the cut-offs, or NONE. */
  private readonly claim: Column<ApplicantId, OptionId>;
  private readonly coupleOption: Column<ApplicantId, OptionId>;

  constructor(
    private readonly placements: Placements,
    private readonly costs: Float64Array,
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    const market = (this.market = placements.market);
    const [jobs, applicants] = [market.jobNames.length, market.applicantNames.length];
    this.network = placements.newNetwork();
    this.penalty = 16 * costs.reduce((most, cost) => Math.max(most, cost), 1);
    const support = countSupport(market, placements.domain.live);
    this.levels = range(0, jobs).map((job) => {
      const live = contractsOf(market, job).filter((contract) => support[contract] > 0);
      // The job is not full with fewer people than it has positions.
      const ranks = live.slice(Math.max(0, market.positions[job] - 1)).map((each) => contractRank(market, each));
      return [...new Set(ranks), vacancyRank(market, job)];
    });
    this.movable = range(0, jobs).filter((job) => this.levels[job].length > 1);
    this.couples = couplesOf(market);
    this.state = new Int32Array(jobs + 2 * applicants);
    this.cutoff = this.state.subarray(0, jobs);
    this.claim = this.state.subarray(jobs, jobs + applicants);
    this.coupleOption = this.state.subarray(jobs + applicants);
  }

  /** Starts from the gate's matching, and offers it what is better, until the criterion is proven or the steps are used up. */
  run(gate: Gate, criterion: number, steps: number): void {
    const { network, state, random } = this;
    this.startFrom(gate.stable as Judgement);
    let [current, least] = [Infinity, Infinity];
    const saved = state.slice();
    network.save();
    for (let step = 0; step <= steps && !gate.isProven(criterion); step++) {
      spend(this.budget, 5 + this.costs.length / EDGES_A_UNIT);
      const moved = step > 0 ? this.move() : NONE;
      const cost = this.repair(moved) ? this.cost() : Infinity;
      let isKept =
        cost < current - TEMPERATURE * Math.log(1 - random.fraction()) || (cost === current && cost < Infinity);
      if (cost < least) {
        isKept = gate.offer(this.placements.matchingOf(network));
        if (isKept) least = cost;
      }
      if (isKept) {
        current = cost;
        network.save();
        saved.set(state);
      } else {
        network.restore();
        state.set(saved);
      }
    }
  }

  private startFrom(stable: Judgement): void {
    const { market } = this;
    this.coupleOption.set(stable.heldOption);
    for (let job = 0; job < market.jobNames.length; job++) {
      const last = holdersOf(stable, job).at(-1);
      const isOpen = last === undefined || vacanciesOf(stable, job) > 0;
      this.setCutoff(job, isOpen ? vacancyRank(market, job) : contractRank(market, stable.heldContract[last]));
    }
    for (let applicant = 0; applicant < this.claim.length; applicant++) this.review(applicant);
    this.network.settle(this.budget);
  }

  private mustBeFull(job: JobId): boolean {
    return this.cutoff[job] < vacancyRank(this.market, job);
  }

  private setCutoff(job: JobId, rank: number): void {
    this.cutoff[job] = rank;
    const cost = this.mustBeFull(job) ? -this.penalty : 0;
    this.network.setEdge(this.placements.outletEdge(job), this.market.positions[job], cost);
  }

  private moveCutoff(job: JobId, rank: number): void {
    const { market } = this;
    const [low, high] = [Math.min(rank, this.cutoff[job]), Math.max(rank, this.cutoff[job])];
    this.setCutoff(job, rank);
    for (let contract = market.contractStart[job]; contract < market.contractStart[job + 1]; contract++) {
      const tier = contractRank(market, contract);
      if (tier >= low && tier <= high) this.review(market.applicantOfPerson[market.contractPerson[contract]]);
    }
  }

  private shiftCutoff(job: JobId, by: number): void {
    const levels = this.levels[job];
    const at = levels.findIndex((rank) => rank >= this.cutoff[job]);
    this.moveCutoff(job, levels[Math.max(0, Math.min(levels.length - 1, at + by))]);
  }

  /** How far the option's worse half is above its job's cut-off. */
  private margin(option: OptionId): number {
    const { market } = this;
    let margin = Infinity;
    for (let half = 2 * option; half < 2 * option + 2; half++) {
      const contract = market.optionContracts[half];
      if (contract === NONE) continue;
      margin = Math.min(margin, this.cutoff[market.optionJobs[half]] - contractRank(market, contract));
    }
    return margin;
  }

  private mayHold(applicant: ApplicantId, option: OptionId): boolean {
    const claim = this.claim[applicant];
    if (option === NONE) return claim === NONE;
    if (!this.placements.domain.live[option] || this.margin(option) < 0) return false;
    return claim === NONE || optionRank(this.market, option) <= optionRank(this.market, claim);
  }

  private choices(couple: ApplicantId): OptionId[] {
    return [...optionsOf(this.market, couple), NONE].filter((option) => this.mayHold(couple, option));
  }

  /** Brings an applicant's edges in line with the cut-offs. */
  private review(applicant: ApplicantId): void {
    const { market, placements, network, costs, coupleOption } = this;
    const end = market.optionStart[applicant + 1];
    let claim = market.optionStart[applicant];
    while (claim < end && !(market.effective[claim] && this.margin(claim) > 0)) claim++;
    this.claim[applicant] = claim < end ? claim : NONE;
    const isPair = isCouple(market, applicant);
    if (isPair && !this.mayHold(applicant, coupleOption[applicant]))
      coupleOption[applicant] = this.choices(applicant).at(-1) ?? NONE;
    for (let person = market.memberStart[applicant]; person < market.memberStart[applicant + 1]; person++) {
      const unmatched = placements.unmatchedEdge(person);
      for (let edge = placements.edgeStart[person]; edge < unmatched; edge++) {
        const option = placements.optionOfEdge[edge];
        const isOpen = isPair ? option === coupleOption[applicant] : this.mayHold(applicant, option);
        network.setEdge(edge, Number(isOpen), costs[edge]);
      }
      network.setEdge(unmatched, 1, costs[unmatched] + (this.owedOption(applicant) === NONE ? 0 : this.penalty));
    }
  }

  /** An option that makes it a fault to leave the applicant unplaced, or NONE. */
  private owedOption(applicant: ApplicantId): OptionId {
    const picked = isCouple(this.market, applicant) ? this.coupleOption[applicant] : NONE;
    return picked === NONE ? this.claim[applicant] : picked;
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.random.below(items.length)];
  }

  /** Returns the job whose cut-off it moved, or NONE. */
  private move(): JobId {
    const { random, couples, movable } = this;
    if (couples.length > 0 && (movable.length === 0 || random.below(this.claim.length) < couples.length)) {
      const couple = this.pick(couples);
      const choices = this.choices(couple);
      if (choices.length > 0) this.coupleOption[couple] = this.pick(choices);
      this.review(couple);
      return NONE;
    }
    if (movable.length === 0) return NONE;
    const job = this.pick(movable);
    let distance = 1;
    while (random.below(3) === 0) distance *= 2;
    const isAtEnd = !this.mustBeFull(job);
    const isAtStart = this.cutoff[job] <= this.levels[job][0];
    this.shiftCutoff(job, isAtEnd || (!isAtStart && random.below(2) === 0) ? -distance : distance);
    return job;
  }

  /** Opens jobs that stay short and closes those that owe someone a place, `spared` last. Says whether that worked. */
  private repair(spared: JobId): boolean {
    for (let repairs = 0; ; repairs++) {
      this.network.settle(this.budget);
      const faults = this.faults();
      if (faults.length === 0) return true;
      const others = faults.filter(({ job }) => job !== spared);
      if (repairs === MOST_REPAIRS || others.length === 0) return false;
      const { job, by } = this.pick(others);
      this.shiftCutoff(job, by);
    }
  }

  private faults(): { job: JobId; by: number }[] {
    const { market, network, placements } = this;
    const faults: { job: JobId; by: number }[] = [];
    for (let job = 0; job < market.positions.length; job++) {
      if (network.flow(placements.outletEdge(job)) < market.positions[job] && this.mustBeFull(job))
        faults.push({ job, by: 1 });
    }
    for (let person = 0; person < market.applicantOfPerson.length; person++) {
      if (network.flow(placements.unmatchedEdge(person)) === 0) continue;
      const applicant = market.applicantOfPerson[person];
      const owed = this.owedOption(applicant);
      if (owed === NONE) continue;
      const half = 2 * owed + person - market.memberStart[applicant];
      faults.push({ job: market.optionJobs[market.optionJobs[half] === NONE ? half ^ 1 : half], by: -1 });
    }
    return faults;
  }

  /** Of a flow without faults. */
  private cost(): number {
    const { positions } = this.market;
    let filled = 0;
    for (let job = 0; job < positions.length; job++) if (this.mustBeFull(job)) filled += positions[job];
    return this.network.total + this.penalty * filled;
  }
}
