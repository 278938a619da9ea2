import type { ApplicantId, Flags, JobId, OptionId } from '../../model/market/ids';
import { halvesOf, isCouple, membersOf, NONE, type Market, type Matching } from '../../model/market/market';
import { withExtraPositions } from '../../model/market/positions';
import { holdersOf, judge, type Judgement } from '../../model/market/stability';
import { spend, type Budget } from '../budget';
import type { Repair } from '../problem';

// Lets blocking coalitions make their moves. It needs nothing but `judge`.

/** Singles' moves can go round in a circle, though they rarely do. */
const MOST_ROUNDS = 400;

/** The effort of judging a matching. */
export function judgingEffort({ effective, contractPerson }: Market): number {
  return 10 + (effective.length + contractPerson.length) / 60;
}

/** A matching in the course of one round, in which each job sees at most one move. */
export class MovingRound {
  readonly matching: Matching;
  private readonly isTouched: Flags<JobId>;
  private readonly hasMoved = new Set<ApplicantId>();

  constructor(private readonly before: Judgement) {
    this.matching = before.matching.slice();
    this.isTouched = new Uint8Array(before.market.jobNames.length);
  }

  /** The applicant takes the option, and each job lets go of those whom it ranks last. Says whether that was possible. */
  move(option: OptionId, mayDisplace: boolean): boolean {
    const { before, matching, isTouched } = this;
    const { market } = before;
    const applicant = market.applicantOfOption[option];
    const halves = halvesOf(market, option);
    const jobs = [...new Set(halves.map(({ job }) => job))].filter((job) => job !== NONE);
    if (this.hasMoved.has(applicant) || jobs.some((job) => isTouched[job])) return false;
    const displaced = jobs.flatMap((job) => {
      const others = holdersOf(before, job).filter(
        (person) => matching[person] === job && market.applicantOfPerson[person] !== applicant,
      );
      return others.slice(market.positions[job] - halves.filter((half) => half.job === job).length);
    });
    if (displaced.length > 0 && !mayDisplace) return false;
    for (const each of [applicant, ...displaced.map((person) => market.applicantOfPerson[person])]) this.lift(each);
    for (const { person, job } of halves) matching[person] = job;
    for (const job of jobs) isTouched[job] = 1;
    return true;
  }

  /** Leaves the applicant with nothing. */
  lift(applicant: ApplicantId): void {
    this.hasMoved.add(applicant);
    for (const person of membersOf(this.before.market, applicant)) this.matching[person] = NONE;
  }
}

/** Singles move until none blocks. A couple moves only into vacancies, and only so often, since that may never end. */
export function settled(market: Market, start: Matching, budget: Budget): Judgement {
  const coupleMoves = new Uint8Array(market.applicantNames.length);
  let judgement = judge(market, start);
  for (let rounds = 0; rounds < MOST_ROUNDS && judgement.blocking.length > 0; rounds++) {
    spend(budget, judgingEffort(market) + judgement.blocking.length);
    const round = new MovingRound(judgement);
    const standing = (option: OptionId): number => judgement.rivalHolders[market.optionContracts[2 * option]] ?? 0;
    let hasMoved = false;
    // Whom a job likes best goes first, or they would push the others out again.
    for (const option of judgement.blocking.toSorted((one, other) => standing(one) - standing(other))) {
      const applicant = market.applicantOfOption[option];
      const isPair = isCouple(market, applicant);
      if ((isPair && coupleMoves[applicant] >= 3) || !round.move(option, !isPair)) continue;
      if (isPair) coupleMoves[applicant]++;
      hasMoved = true;
    }
    if (!hasMoved) break;
    judgement = judge(market, round.matching);
  }
  return judgement;
}

/** What follows from a repair without its extra positions: those who fill them leave, and the others settle. */
export function trimmed(market: Market, { extra, matching }: Repair, budget: Budget): Judgement {
  const repaired = judge(withExtraPositions(market, extra), matching);
  const round = new MovingRound(repaired);
  for (const [job] of extra)
    for (const person of holdersOf(repaired, job).slice(market.positions[job]))
      round.lift(market.applicantOfPerson[person]);
  return settled(market, round.matching, budget);
}
