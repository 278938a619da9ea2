import { withFixedPlaces } from '../../model/market/fixed';
import type { ApplicantId, Flags, GroupId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { sizeChanges, type Keeping } from '../../model/market/keeping';
import { capOf, groupSize, isTooFew, jobSize, limitsOf, type Limits } from '../../model/market/limits';
import { halvesOf, isCouple, membersOf, NONE, type Half, type Market, type Matching } from '../../model/market/market';
import { totalOf, withExtraPositions } from '../../model/market/positions';
import { jobsOfGroup } from '../../model/market/rules';
import { holdersOf, judge, type Judgement } from '../../model/market/stability';
import { SECOND, spend, type Budget } from '../budget';
import type { Repair } from '../problem';

// Lets blocking coalitions make their moves. It needs nothing but `judge`.

/** Singles' moves can go round in a circle, though they rarely do. */
const MOST_ROUNDS = 400;

/** The effort of judging a matching. */
export function judgingEffort({ effective, contractPerson }: Market): number {
  return 10 + (effective.length + contractPerson.length) / 60;
}

/** A matching in the course of one round, in which each job and each group sees at most one move. */
export class MovingRound {
  readonly matching: Matching;
  private readonly isTouched: Flags<JobId>;
  private readonly touchedGroups = new Set<GroupId>();
  private readonly hasMoved = new Set<ApplicantId>();
  private readonly limits?: Limits;

  constructor(private readonly before: Judgement) {
    this.matching = before.matching.slice();
    this.isTouched = new Uint8Array(before.market.jobNames.length);
    this.limits = limitsOf(before.market);
  }

  /** The applicant takes the option, and its jobs and groups let go of those whom they rank last. Says whether it did. */
  move(option: OptionId, mayDisplace: boolean): boolean {
    const { before, matching, limits } = this;
    const { market } = before;
    const applicant = market.applicantOfOption[option];
    const halves = halvesOf(market, option);
    const jobs = [...new Set(halves.map(({ job }) => job))].filter((job) => job !== NONE);
    if (this.hasMoved.has(applicant) || !this.areUntouched(jobs)) return false;
    const othersAt = (job: JobId): PersonId[] =>
      holdersOf(before, job).filter(
        (person) => matching[person] === job && market.applicantOfPerson[person] !== applicant,
      );
    const displaced = jobs.flatMap((job) =>
      othersAt(job).slice(market.positions[job] - halves.filter((half) => half.job === job).length),
    );
    if (limits) displaced.push(...this.displacedByGroups(limits, halves, othersAt, displaced));
    if (displaced.length > 0 && !mayDisplace) return false;
    const leaving = [...new Set([applicant, ...displaced.map((person) => market.applicantOfPerson[person])])];
    if (limits?.hasMinimums) {
      const people = leaving.flatMap((each) => membersOf(market, each));
      const moves = people.map(
        (person) => [matching[person], halves.find((half) => half.person === person)?.job ?? NONE] as const,
      );
      const changes = sizeChanges(moves);
      if (!this.areUntouched(changes.map(([job]) => job)) || !this.keepsMinimums(limits, changes)) return false;
      for (const [job] of changes) this.touch(job);
    }
    for (const each of leaving) this.lift(each);
    for (const { person, job } of halves) matching[person] = job;
    for (const job of jobs) this.touch(job);
    return true;
  }

  private areUntouched(jobs: readonly JobId[]): boolean {
    return jobs.every(
      (job) => !this.isTouched[job] && !this.limits?.groupsOfJob[job].some((group) => this.touchedGroups.has(group)),
    );
  }

  private touch(job: JobId): void {
    this.isTouched[job] = 1;
    for (const group of this.limits?.groupsOfJob[job] ?? []) this.touchedGroups.add(group);
  }

  private displacedByGroups(
    { rules }: Limits,
    halves: readonly Half[],
    othersAt: (job: JobId) => PersonId[],
    gone: readonly PersonId[],
  ): PersonId[] {
    const groups = halves.map(({ job }) => (job === NONE ? NONE : rules.rankingGroup[job]));
    const rankOf = (person: PersonId): number => rules.groupRanks[this.before.heldContract[person]];
    return [...new Set(groups)].flatMap((group) => {
      if (group === NONE) return [];
      const others = jobsOfGroup(rules, group)
        .flatMap(othersAt)
        .filter((person) => !gone.includes(person));
      return others
        .sort((one, other) => rankOf(one) - rankOf(other))
        .slice(capOf(rules, group) - groups.filter((each) => each === group).length);
    });
  }

  /** Whoever is displaced may have been needed where they or their partner were. */
  private keepsMinimums({ rules, groupsOfJob }: Limits, changes: readonly [JobId, number][]): boolean {
    const { market, keeping } = this.before;
    const { sizes, loads } = keeping as Keeping;
    const loadAfter = (group: GroupId): number =>
      changes.reduce((load, [job, change]) => load + (groupsOfJob[job].includes(group) ? change : 0), loads[group]);
    return changes.every(
      ([job, change]) =>
        !isTooFew(jobSize(market, job), sizes[job] + change) &&
        groupsOfJob[job].every((group) => !isTooFew(groupSize(rules, group), loadAfter(group))),
    );
  }

  /** Leaves the applicant with nothing. */
  lift(applicant: ApplicantId): void {
    this.hasMoved.add(applicant);
    for (const person of membersOf(this.before.market, applicant)) this.matching[person] = NONE;
  }
}

/** Singles move until none blocks. A couple moves only into vacancies, and only so often, since that may never end. */
export function settled(market: Market, start: Matching, budget: Budget, mostRounds = MOST_ROUNDS): Judgement {
  const coupleMoves = new Uint8Array(market.applicantNames.length);
  let judgement = judge(market, start);
  for (let rounds = 0; rounds < mostRounds && judgement.blocking.length > 0; rounds++) {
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

/** With no more coalitions for each extra position, a matching is as good as trimming is likely to give. */
const FEW_COALITIONS = 10;

/** In a large market trimming takes many seconds, so it is only for want of a good matching. */
export function isWorthTrimming({ extra }: Repair, inHand?: Judgement): boolean {
  return inHand?.verdict !== 'semi-stable' || inHand.blocking.length > FEW_COALITIONS * totalOf(extra);
}

/** What follows from a repair without its extra positions: those who fill them leave, and the others settle. */
export function trimmed(market: Market, { extra, matching }: Repair, budget: Budget): Judgement {
  const repaired = judge(withExtraPositions(market, extra), matching);
  const round = new MovingRound(repaired);
  // Under a cap, a position may have been for the group and not for the job.
  for (const [job, added] of extra)
    for (const person of holdersOf(repaired, job).slice(limitsOf(market) ? -added : market.positions[job]))
      round.lift(market.applicantOfPerson[person]);
  return settled(
    market,
    withFixedPlaces(market, round.matching),
    budget,
    Math.min(MOST_ROUNDS, SECOND / judgingEffort(market)),
  );
}
