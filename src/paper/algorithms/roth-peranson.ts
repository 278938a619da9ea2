// The Roth–Peranson algorithm, with detection of its loops.
import type { ApplicantId, ContractId, Flags, Groups, HalfId, JobId } from '../../model/market/ids';
import { halvesByContract } from '../../model/market/index-market';
import { NONE, type Market, type Matching } from '../../model/market/market';
import { sameItems } from '../../model/market/same-market';
import { entryOrder, Tentative, type Step } from './tentative';

export interface Chained {
  readonly matching: Matching;
  /** How often an applicant took an option. */
  readonly steps: number;
  readonly ending: 'done' | 'loop' | 'gave-up';
  /** With a loop: the steps that repeat for ever. */
  readonly cycle?: readonly Step[];
}

/** Copying the state is not worth it for a chain shorter than this. */
const FIRST_CHECKPOINT = 64;
/** Loops in different corners of a market can take astronomically long to repeat together. */
const LONGEST_CHAIN = 2 ** 19;

/** Roth and Peranson's (1999) instability chaining: applicants enter one by one, and each chain is followed to its end. */
export function rothPeranson(market: Market, seed?: number): Chained {
  const chains = new Chains(market);
  for (const applicant of entryOrder(market, seed).flat()) {
    const ending = chains.enter(applicant);
    if (ending) return { matching: chains.tentative.matching, steps: chains.steps, ...ending };
  }
  return { matching: chains.tentative.matching, steps: chains.steps, ending: 'done' };
}

/** A stack that holds each item once. */
class Stack<Item extends number> {
  readonly items: Item[] = [];
  private readonly present = new Set<number>();

  push(item: Item): void {
    if (!this.present.has(item)) this.items.push(item);
    this.present.add(item);
  }

  pop(): Item | undefined {
    const item = this.items.pop();
    this.present.delete(item ?? NONE);
    return item;
  }
}

class Chains {
  readonly tentative: Tentative;
  steps = 0;
  private readonly applicants = new Stack<ApplicantId>();
  private readonly jobs = new Stack<JobId>();
  private readonly hasEntered: Flags<ApplicantId>;
  private readonly halves: Groups<ContractId, HalfId>;

  constructor(private readonly market: Market) {
    this.tentative = new Tentative(market);
    this.tentative.onVacated = (job): void => this.jobs.push(job);
    this.hasEntered = new Uint8Array(market.applicantNames.length);
    this.halves = halvesByContract(market);
  }

  /** Nothing if the chain ends. A loop is proven when the whole state recurs, which Brent's method finds. */
  enter(applicant: ApplicantId): Pick<Chained, 'ending' | 'cycle'> | undefined {
    this.hasEntered[applicant] = 1;
    this.applicants.push(applicant);
    const state = [this.applicants.items, this.jobs.items, this.tentative.heldOption];
    let saved: ArrayLike<number>[] | undefined;
    let cycle: Step[] = [];
    for (let length = 1, checkpoint = FIRST_CHECKPOINT; length <= LONGEST_CHAIN; length++) {
      const step = this.nextStep();
      if (!step) return undefined;
      this.steps++;
      cycle.push(step);
      if (saved?.every((part, index) => sameItems(part, state[index]))) return { ending: 'loop', cycle };
      if (length === checkpoint) [saved, cycle, checkpoint] = [state.map((part) => part.slice()), [], 2 * checkpoint];
    }
    return { ending: 'gave-up' };
  }

  private nextStep(): Step | undefined {
    const { market, tentative } = this;
    for (;;) {
      const applicant = this.applicants.pop();
      if (applicant === undefined) {
        const job = this.jobs.pop();
        if (job === undefined) return undefined;
        this.recall(job);
        continue;
      }
      for (let option = market.optionStart[applicant]; option < market.optionStart[applicant + 1]; option++) {
        if (!tentative.blocks(option)) continue;
        const step = tentative.take(option);
        for (const displaced of step.displaced) this.applicants.push(displaced);
        return step;
      }
    }
  }

  /** Those who now block with a job that was left go again, its favourite first. */
  private recall(job: JobId): void {
    const { market, halves } = this;
    for (
      let at = halves.start[market.contractStart[job + 1]] - 1;
      at >= halves.start[market.contractStart[job]];
      at--
    ) {
      const option = halves.items[at] >> 1;
      const applicant = market.applicantOfOption[option];
      if (this.hasEntered[applicant] && this.tentative.blocks(option)) this.applicants.push(applicant);
    }
  }
}
