// What the rules mean for one matching: which jobs closed, which groups are full, and whom a minimum holds back.
import { isFixedApplicant, isFixedPerson } from './fixed';
import { groupOf } from './groups';
import type { ApplicantId, GroupId, JobId, OptionId, PersonId } from './ids';
import { minimumAgainst, obstacleTo, type Keeping, type Obstacle } from './keeping';
import { capOf, groupSize, isTooFew, jobSize, limitsOf, type Size } from './limits';
import { applicantsOf, membersOf, NONE, optionsOf, range, type Market } from './market';
import type { Rules } from './rule-columns';
import { jobsOfGroup } from './rules';
import { isPreferred, placedCount, type Judgement } from './stability';
import { jobWouldKeep } from './takers';

/** What can have a minimum. */
export interface Unit {
  readonly side: 'job' | 'group';
  readonly index: number;
}

export function unitSize(market: Market, { side, index }: Unit): Size {
  return side === 'job' ? jobSize(market, index) : groupSize(market.rules as Rules, index);
}

export function peopleIn({ keeping }: Judgement, { side, index }: Unit): number {
  const { sizes, loads } = keeping as Keeping;
  return side === 'job' ? sizes[index] : loads[index];
}

export function hasClosed(judgement: Judgement, unit: Unit): boolean {
  return judgement.keeping !== undefined && unitSize(judgement.market, unit).mayClose && !peopleIn(judgement, unit);
}

function groupsOf(market: Market, job: JobId): readonly GroupId[] {
  return limitsOf(market)?.groupsOfJob[job] ?? [];
}

/** If the job does not run: itself, or the group with which it closed. */
export function closedWith(judgement: Judgement, job: JobId): Unit | undefined {
  const groups = groupsOf(judgement.market, job).map((index): Unit => ({ side: 'group', index }));
  return [{ side: 'job', index: job } as const, ...groups].find((unit) => hasClosed(judgement, unit));
}

export function isClosed(judgement: Judgement, job: JobId): boolean {
  return closedWith(judgement, job) !== undefined;
}

export function closedJobs(judgement: Judgement): JobId[] {
  if (!limitsOf(judgement.market)?.hasMinimums) return [];
  return range(0, judgement.market.jobNames.length).filter((job) => closedWith(judgement, job));
}

/** A closed job's positions are not on offer. */
export function vacantCount(judgement: Judgement): number {
  const { positions } = judgement.market;
  const closed = closedJobs(judgement).reduce((sum, job) => sum + positions[job], 0);
  return positions.reduce((sum, each) => sum + each, 0) - closed - placedCount(judgement);
}

export function roomIn(judgement: Judgement, group: GroupId): number {
  return capOf(judgement.market.rules as Rules, group) - peopleIn(judgement, { side: 'group', index: group });
}

export function fullGroupsOf(judgement: Judgement, job: JobId): GroupId[] {
  return groupsOf(judgement.market, job).filter((group) => roomIn(judgement, group) <= 0);
}

export function isAtFixedPlace({ market, matching }: Judgement, person: PersonId): boolean {
  return isFixedPerson(market, person) && market.rules?.fixedJobs[person] === matching[person];
}

export function holdsFixedPlace(judgement: Judgement, applicant: ApplicantId): boolean {
  const { market } = judgement;
  return (
    isFixedApplicant(market, applicant) &&
    membersOf(market, applicant).every((person) => isAtFixedPlace(judgement, person))
  );
}

/** A holder's tier with the group that ranks for their job: 0 if fixed, and Infinity if it does not rank them. */
export function groupTierOf(judgement: Judgement, person: PersonId): number {
  const { market, heldContract } = judgement;
  if (isAtFixedPlace(judgement, person)) return 0;
  return heldContract[person] === NONE ? Infinity : (market.rules as Rules).groupRanks[heldContract[person]];
}

/** The people at a group's jobs. If it ranks, those who are fixed come first, and then its favourite. */
export function groupHolders(judgement: Judgement, group: GroupId): PersonId[] {
  return jobsOfGroup(judgement.market.rules as Rules, group)
    .flatMap((job) => groupOf(judgement.holders, job))
    .sort((one, other) => groupTierOf(judgement, one) - groupTierOf(judgement, other) || one - other);
}

/** An `Obstacle` as it is told. Only a job or group that has no one is `closed`, and only one that meets its minimum holds back. */
export type RuleAgainst =
  | ({ readonly kind: 'group-full' | 'no-room' | 'closed' | 'held-back' } & Unit)
  | { readonly kind: 'fixed' | 'unmet-minimum' };

function asTold(judgement: Judgement, obstacle: Obstacle | undefined): RuleAgainst | undefined {
  if (!obstacle) return undefined;
  if (!('side' in obstacle)) return { kind: obstacle.kind === 'fixed' ? 'fixed' : 'unmet-minimum' };
  const isOfMinimum = obstacle.kind === 'closed' || obstacle.kind === 'held-back';
  const isShort = isTooFew(unitSize(judgement.market, obstacle), peopleIn(judgement, obstacle));
  return isOfMinimum && isShort ? { kind: 'unmet-minimum' } : obstacle;
}

/** The rule that forbids an option to which its jobs would agree. */
export function ruleAgainst(judgement: Judgement, option: OptionId): RuleAgainst | undefined {
  if (!judgement.keeping || !judgement.market.effective[option]) return undefined;
  const isAgreed = jobWouldKeep(judgement, option, 0) && jobWouldKeep(judgement, option, 1);
  return isAgreed ? asTold(judgement, obstacleTo(judgement, option)) : undefined;
}

/** The closed job or group that the option's people could not open by themselves, whoever ranks them. */
export function closedAgainst(judgement: Judgement, option: OptionId): Unit | undefined {
  const rule = asTold(judgement, minimumAgainst(judgement, option));
  return rule?.kind === 'closed' ? rule : undefined;
}

/** An applicant's best option that only a minimum keeps from it, with the job or group that needs it. */
export interface HeldBack extends Unit {
  readonly option: OptionId;
}

export function heldBack(judgement: Judgement): HeldBack[] {
  const { market } = judgement;
  if (!limitsOf(market)?.hasMinimums) return [];
  return applicantsOf(market).flatMap((applicant) => {
    for (const option of optionsOf(market, applicant)) {
      if (!isPreferred(judgement, option)) break;
      const rule = ruleAgainst(judgement, option);
      if (rule?.kind === 'held-back') return [{ option, side: rule.side, index: rule.index }];
    }
    return [];
  });
}
