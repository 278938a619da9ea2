// Searches by cut-offs for a matching that is stable with as few extra positions as possible, and best with none.
import { Random } from '../../model/lottery/random';
import type { ApplicantId, Flags, JobId } from '../../model/market/ids';
import { matchingOfOptions, NONE, optionsOf, range, type Market } from '../../model/market/market';
import { overflowOf, totalOf, type ExtraPositions } from '../../model/market/positions';
import type { Repair } from '../problem';
import { Cutoffs } from './cutoffs';

/** Results are to be the same on every run. */
const SEED = 1;
/** An overflow that has not gone after this many steps is most likely going round in a circle. */
export const PATIENCE = 60;
/** How many extra positions are taken back together, at most. */
const MOST_TAKEN_BACK = 4;
/** Overflow at a job that may not grow is worse than any number of extra positions. */
const FORBIDDEN = 2 ** 21;

/** The loops of a market this large lie far apart, so each is worth about the same effort. */
export const LARGE_OPTIONS = 200_000;
const EFFORT_A_LOOP = 500_000;

/** Enough, without a gain, for every overflow that can simply be passed on to have gone. */
export function quickEffort({ effective }: Market): number {
  return Math.min(5_000_000, 20_000 + 80 * effective.length);
}

export function quickSearch(
  market: Market,
  deadline: number,
  isFixed?: Flags<JobId>,
  wanted?: ExtraPositions,
): RepairSearch {
  const search = new RepairSearch(market, isFixed, wanted);
  const { state } = search;
  let effort = quickEffort(market);
  if (market.effective.length > LARGE_OPTIONS) {
    // This leaves about one position for each loop, and is the first loop's share.
    search.improve(EFFORT_A_LOOP, deadline);
    if (state.overflow === 0) effort = Math.min(effort, EFFORT_A_LOOP * (state.granted - 1));
  }
  search.improve(effort, deadline);
  return search;
}

/**
 * The state always has an answer: each overflow is granted as a position. A move takes a few of those back and passes
 * the overflow from job to job, in the hope that it ends at a vacancy, and is kept unless it ends with more.
 */
export class RepairSearch {
  readonly state: Cutoffs;
  private readonly random = new Random(SEED);

  /** `isFixed` marks the jobs that must not get a position more. The search ends if it comes to the `wanted` ones. */
  constructor(
    readonly market: Market,
    private readonly isFixed?: Flags<JobId>,
    private readonly wanted?: ExtraPositions,
  ) {
    this.state = new Cutoffs(market, this.random);
    this.settle();
    this.state.keep();
  }

  private get cost(): number {
    const { state, wanted, market } = this;
    const isWanted =
      wanted !== undefined &&
      state.granted === totalOf(wanted) &&
      wanted.every(([job, count]) => state.positions[job] === market.positions[job] + count);
    return (isWanted ? 0 : state.granted) + FORBIDDEN * state.overflow;
  }

  /** Nothing while a job that must not grow is overfull. */
  repair(): Repair | undefined {
    if (this.state.overflow > 0) return undefined;
    const matching = matchingOfOptions(this.market, this.state.held);
    return { matching, extra: overflowOf(this.market, matching) };
  }

  /** Goes on until the market is stable, or `effort` has been spent without a gain. Returns whether there was one. */
  improve(effort: number, deadline: number): boolean {
    const { state } = this;
    const before = this.cost;
    let [least, end] = [before, state.effort + effort];
    for (let moves = 1; least > 0 && state.effort < end; moves++) {
      if (moves % 1024 === 0 && Date.now() >= deadline) break;
      this.shake();
      this.settle();
      if (this.cost < least) [least, end] = [this.cost, state.effort + effort];
      if (this.cost === least) state.keep();
      else state.revert();
    }
    return least < before;
  }

  /**
   * Takes every position back and passes the overflow on without ever returning, which finds stable matchings that
   * lie far from the best state. It stops at the first gain, and says whether there was one.
   */
  wander(effort: number, deadline: number): boolean {
    const { state, random } = this;
    if (this.cost === 0) return false;
    const [before, goal, end] = [this.cost, state.granted + state.overflow - 1, state.effort + effort];
    while (state.granted > 0) state.grant(state.enlarged.items[0], -1);
    while (state.overflow > Math.max(0, goal) && state.effort < end && Date.now() < deadline) {
      const job = this.pick(state.overfull.items);
      state.close(job, random.below(Math.max(1, state.positions[job])));
      this.passOn(PATIENCE, Math.max(0, goal));
    }
    this.settle();
    const hasGained = this.cost < before;
    if (hasGained) state.keep();
    else state.revert();
    return hasGained;
  }

  /** Closes overfull jobs, at random, until the overflow is at most `goal` or the steps are used up. */
  passOn(steps: number, goal = 0): void {
    const { state } = this;
    for (let step = 0; step < steps && state.overflow > goal; step++) {
      const job = this.pick(state.overfull.items);
      state.close(job, state.positions[job]);
    }
  }

  /** Grants each overflow, or passes it on from a job that must not grow. */
  settle(): void {
    const { state, isFixed } = this;
    for (let steps = PATIENCE + 8 * state.overflow; state.overflow > 0;) {
      const { items } = state.overfull;
      const growing = isFixed ? items.findLast((job) => !isFixed[job]) : items[items.length - 1];
      if (growing !== undefined) state.grant(growing, 1);
      else if (steps-- > 0) this.passOn(1);
      else break;
    }
  }

  private shake(): void {
    const { state, random } = this;
    const { enlarged, overfull } = state;
    state.effort++;
    if (state.overflow > 0 && random.below(2) === 0) this.grantNear(this.pick(overfull.items));
    const taken = random.below(2) === 0 ? 1 : 1 + random.below(MOST_TAKEN_BACK);
    for (let left = state.overflow > 0 ? random.below(2) : taken; left > 0 && state.granted > 0; left--)
      state.grant(this.pick(enlarged.items), -1);
    const before = state.overflow;
    if (before === 0) return;
    // Closing a job further than it needs lets the search leave its circle.
    const kick = random.below(8);
    const troubled = this.pick(overfull.items);
    const closed =
      kick < 2 ? [troubled] : kick === 2 ? range(0, 1 + random.below(8)).map(() => this.jobNear(troubled)) : [];
    for (const job of closed) state.close(job, random.below(Math.max(1, state.positions[job])));
    this.passOn(1 + random.below(PATIENCE * before), before - 1);
    // A state that is as good as the last is worth waiting for: it is a new place to start from.
    this.passOn(PATIENCE, before);
  }

  /** A circle of fixed jobs can only be broken from outside: by room at a job that someone in it would rather have. */
  private grantNear(job: JobId): void {
    const { market, state } = this;
    const applicant = this.applicantOnList(job);
    const options = optionsOf(market, applicant).filter(
      (each) => state.held[applicant] === NONE || each < state.held[applicant],
    );
    const wanted = options.length === 0 ? NONE : market.optionJobs[2 * this.pick(options) + this.random.below(2)];
    if (wanted !== NONE && !this.isFixed?.[wanted]) state.grant(wanted, 1);
  }

  /** Any job that someone on this one's list has also applied to. */
  private jobNear(job: JobId): JobId {
    const { market } = this;
    const applicant = this.applicantOnList(job);
    const halves = 2 * (market.optionStart[applicant + 1] - market.optionStart[applicant]);
    const other =
      halves === 0 ? NONE : market.optionJobs[2 * market.optionStart[applicant] + this.random.below(halves)];
    return other === NONE ? job : other;
  }

  private applicantOnList(job: JobId): ApplicantId {
    const { contractStart, contractPerson, applicantOfPerson } = this.market;
    return applicantOfPerson[
      contractPerson[contractStart[job] + this.random.below(contractStart[job + 1] - contractStart[job])]
    ];
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[items.length === 1 ? 0 : this.random.below(items.length)];
  }
}
