// Finds what an applicant may be told of each choice that it prefers, which is less than the organiser knows.
import { isFixedApplicant } from '../../model/market/fixed';
import type { ApplicantId, GroupId, OptionId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import { halvesOf, NONE, sharesJob, type Half } from '../../model/market/market';
import { isImpliedOption, jobsUnderStar } from '../../model/market/ranks';
import { closedAgainst, roomIn, ruleAgainst, type Unit } from '../../model/market/rule-standing';
import { isBlocking, vacanciesOf, type Judgement } from '../../model/market/stability';
import { jobWouldKeep } from '../../model/market/takers';
import { freePositions, preferredOptions } from './explain';

export interface BetterChoice {
  readonly option: OptionId;
  /**
   * `no-positions`, `agreed`, `closed` and `group-full` go by numbers alone, so they tell nothing of a list. Nor does
   * `not-offered` say why a job refuses.
   */
  readonly cause:
    | ('blocking' | 'no-positions' | 'not-offered' | 'unranked' | 'full')
    | ('agreed' | 'closed' | 'group-full' | 'held-back' | 'unmet-minimum');
  /** The halves that the cause is about. With `not-offered`, it is true of at least one of them. */
  readonly halves: readonly Half[];
  /** With `closed`, `group-full` and `held-back`. */
  readonly unit?: Unit;
}

/** Those that are written in the list and, under a `*`, those that block. */
export function betterChoices(judgement: Judgement, applicant: ApplicantId, saysUnranked = false): BetterChoice[] {
  // Under a `*` only the jobs that rank the single are options, so to list them would tell which those are.
  return preferredOptions(judgement, applicant)
    .filter((option) => !isImpliedOption(judgement.market, option) || isBlocking(judgement, option))
    .map((option) => ({ option, ...causeOf(judgement, option, saysUnranked) }));
}

function causeOf(judgement: Judgement, option: OptionId, saysUnranked: boolean): Omit<BetterChoice, 'option'> {
  const { market, heldContract } = judgement;
  const both = halvesOf(market, option);
  const halves = both.filter(({ job }) => job !== NONE);
  if (isBlocking(judgement, option)) return { cause: 'blocking', halves };
  const isShared = sharesJob(market, option);
  const small = halves.filter(({ job }) => market.positions[job] < (isShared ? 2 : 1));
  if (small.length > 0) return { cause: 'no-positions', halves: small };
  const ruled = judgement.keeping && causeInRules(judgement, option, halves, saysUnranked);
  if (ruled) return ruled;
  if (!saysUnranked) {
    // A partner who stays where they are is not the obstacle, and the couple knows as much.
    const moves = ({ person, contract }: Half): boolean => contract === NONE || heldContract[person] !== contract;
    return { cause: 'not-offered', halves: isShared ? halves : halves.filter(moves) };
  }
  const unranked = halves.filter(({ contract }) => contract === NONE);
  if (unranked.length > 0) return { cause: 'unranked', halves: unranked };
  const rule = ruleAgainst(judgement, option);
  if (rule && 'side' in rule) return { cause: 'group-full', halves, unit: rule };
  return {
    cause: 'full',
    halves: isShared ? halves : both.filter((_, half) => !jobWouldKeep(judgement, option, half)),
  };
}

function causeInRules(
  judgement: Judgement,
  option: OptionId,
  halves: readonly Half[],
  saysUnranked: boolean,
): Omit<BetterChoice, 'option'> | undefined {
  const needed = sharesJob(judgement.market, option) ? 2 : 1;
  const agreed = halves.filter(({ job }) => freePositions(judgement, job) < needed);
  if (agreed.length > 0) return { cause: 'agreed', halves: agreed };
  const closed = closedAgainst(judgement, option);
  if (closed) return { cause: 'closed', halves, unit: closed };
  // These two come only after every job and group has said yes.
  const rule = ruleAgainst(judgement, option);
  if (rule?.kind === 'held-back') return { cause: rule.kind, halves, unit: rule };
  if (rule?.kind === 'unmet-minimum') return { cause: rule.kind, halves };
  const index = saysUnranked ? undefined : groupInTheWay(judgement, option, halves);
  return index === undefined ? undefined : { cause: 'group-full', halves, unit: { side: 'group', index } };
}

/** A group with too little room for those who would come, though their jobs have vacancies for them. */
function groupInTheWay(judgement: Judgement, option: OptionId, halves: readonly Half[]): GroupId | undefined {
  const { market, matching } = judgement;
  const limits = limitsOf(market);
  const coming = halves.filter(({ person, job }) => matching[person] !== job);
  const needed = sharesJob(market, option) ? coming.length : 1;
  if (!limits || coming.some(({ job }) => vacanciesOf(judgement, job) < needed)) return undefined;
  const { rules, groupsOfJob } = limits;
  const isNew = ({ person }: Half, group: GroupId): boolean => rules.rankingGroup[matching[person]] !== group;
  const newcomers = (group: GroupId): number =>
    coming.filter((half) => groupsOfJob[half.job].includes(group) && isNew(half, group)).length;
  return coming
    .flatMap(({ job }) => groupsOfJob[job])
    .find((group) => newcomers(group) > Math.max(0, roomIn(judgement, group)));
}

/** Of the jobs under an unmatched single's `*`, how many refuse them, and how many of those do not rank them. */
export function refusalsUnderStar(judgement: Judgement, single: ApplicantId): { refusing: number; unranked: number } {
  const { market, heldOption } = judgement;
  const jobs = heldOption[single] === NONE && !isFixedApplicant(market, single) ? jobsUnderStar(market, single) : 0;
  if (jobs === 0) return { refusing: 0, unranked: 0 };
  const options = preferredOptions(judgement, single).filter((option) => isImpliedOption(market, option));
  const blocking = options.filter((option) => isBlocking(judgement, option));
  return { refusing: jobs - blocking.length, unranked: jobs - options.length };
}
