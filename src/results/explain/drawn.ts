// Tells where the draw decided for certain: the loser and an equal could change places at no cost to stability or a goal.
import type { EarlierJobs } from '../../model/market/earlier';
import { isFixedApplicant } from '../../model/market/fixed';
import type { ApplicantId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { halvesOf, isCouple, membersOf, NONE, optionsOf, type Market } from '../../model/market/market';
import { contractRank } from '../../model/market/ranks';
import { findHeldOption, isBlocking, judge, UNLISTED, type Judgement } from '../../model/market/stability';
import type { Provenance } from '../../model/record/record';
import { costOfOption, lossOf, type Criterion } from '../../solve/goals/criterion';
import { criteriaOf, OBJECTIVES, type Objective } from '../../solve/goals/goals';

/** The draw behind a matching, and the goals that came before it, as a record names them. */
export interface Draw {
  readonly seed: string;
  readonly goals: readonly string[];
  /** What the goal `moved` was about. Without it, nothing is certain under that goal. */
  readonly earlier?: EarlierJobs;
}

/** A lottery leaves the draw no tie to settle, and the draw chooses only among stable matchings. */
export function drawBehind(
  { market, verdict }: Judgement,
  { draw: seed, goals = [], seed: lotterySeed }: Provenance = {},
  earlier?: EarlierJobs,
): Draw | undefined {
  if (seed === undefined || verdict !== 'stable' || market.lottery || typeof lotterySeed === 'number') return undefined;
  return { seed, goals, earlier };
}

/** A copy of a judgement, on which an exchange is tried and taken back. */
interface Trial {
  readonly of: Judgement['heldOption'];
  readonly copy: Judgement;
  /** Absent if a goal is not known. */
  readonly criteria?: readonly Criterion[];
}

const trials = new WeakMap<Draw, Trial>();

function trialOf(judgement: Judgement, draw: Draw): Trial {
  const known = trials.get(draw);
  if (known?.of === judgement.heldOption) return known;
  const { market, matching, heldOption, heldContract, rivalHolders } = judgement;
  const goals = draw.goals.map((name): Objective | undefined =>
    name === 'moved' ? draw.earlier && { earlier: draw.earlier } : OBJECTIVES.find((goal) => goal === name),
  );
  const trial = {
    of: heldOption,
    copy: {
      ...judgement,
      ...{ matching: matching.slice(), heldOption: heldOption.slice() },
      ...{ heldContract: heldContract.slice(), rivalHolders: rivalHolders.slice() },
    },
    criteria: goals.every((goal) => goal !== undefined) ? criteriaOf(market, goals) : undefined,
  };
  trials.set(draw, trial);
  return trial;
}

/** Keeps the letters of a whole market to seconds. A market of up to about 500 people may judge 30 exchanges a choice. */
function mostJudgings({ effective, contractPerson }: Market): number {
  return Math.floor(1e9 / (effective.length + contractPerson.length) ** 2);
}

type Moves = readonly (readonly [PersonId, JobId])[];

/** The ways in which those who move for the option and the rival's people can change places. */
function exchanges({ market, matching }: Judgement, option: OptionId, rival: ApplicantId): Moves[] {
  const movers = halvesOf(market, option).filter(({ person, job }) => matching[person] !== job);
  const members = membersOf(market, rival);
  if (members.length !== movers.length) return [];
  return (members.length === 2 ? [members, members.toReversed()] : [members]).map((order) =>
    movers.flatMap(({ person, job }, at) => [[person, job] as const, [order[at], matching[person]] as const]),
  );
}

/** `equals` hold places that the option needs, and are tied with its people there. */
export function isDrawn(judgement: Judgement, option: OptionId, equals: readonly PersonId[], draw: Draw): boolean {
  const { market, matching, heldOption } = judgement;
  const { copy, criteria } = trialOf(judgement, draw);
  if (!criteria) return false;
  const loser = market.applicantOfOption[option];
  const change = (criterion: Criterion, applicant: ApplicantId, to: OptionId): number =>
    costOfOption(market, criterion, applicant, to) - costOfOption(market, criterion, applicant, heldOption[applicant]);
  let judgings = mostJudgings(market);
  const isAsGood = (rival: ApplicantId): boolean => {
    const left = findHeldOption(market, copy.matching, rival);
    if (left === UNLISTED || (left !== NONE && !market.effective[left])) return false;
    if (criteria.some((each) => change(each, loser, option) + change(each, rival, left) !== 0)) return false;
    if (areTwins(judgement, option, rival, left)) return staysStable(judgement, copy, [loser, option], [rival, left]);
    if (judgings-- <= 0) return false;
    const after = judge(market, copy.matching);
    return after.verdict === 'stable' && criteria.every((each) => lossOf(each, after) === lossOf(each, judgement));
  };
  return [...new Set(equals.map((person) => market.applicantOfPerson[person]))]
    .filter((rival) => rival !== loser && !isFixedApplicant(market, rival))
    .some((rival) =>
      exchanges(judgement, option, rival).some((moves) => {
        for (const [person, job] of moves) copy.matching[person] = job;
        const isEqual = isAsGood(rival);
        for (const [person] of moves) copy.matching[person] = matching[person];
        return isEqual;
      }),
    );
}

/** Two singles who are tied at both their jobs. No one else can tell that they have changed places. */
function areTwins(judgement: Judgement, option: OptionId, rival: ApplicantId, left: OptionId): boolean {
  const { market, matching, heldContract } = judgement;
  const loser = market.applicantOfOption[option];
  if (isCouple(market, loser) || matching[market.memberStart[rival]] !== market.optionJobs[2 * option]) return false;
  if (left === NONE) return true;
  const held = heldContract[market.memberStart[loser]];
  return contractRank(market, held) === contractRank(market, market.optionContracts[2 * left]);
}

/** Only twins' own options need a look. `copy` has them in their new places. */
function staysStable(judgement: Judgement, copy: Judgement, ...twins: (readonly [ApplicantId, OptionId])[]): boolean {
  const { market } = judgement;
  const hold = (single: ApplicantId, option: OptionId): void => {
    const [person, contract] = [
      market.memberStart[single],
      option === NONE ? NONE : market.optionContracts[2 * option],
    ];
    // No one is their own rival.
    if (copy.heldContract[person] !== NONE) copy.rivalHolders[copy.heldContract[person]]++;
    if (contract !== NONE) copy.rivalHolders[contract]--;
    [copy.heldContract[person], copy.heldOption[single]] = [contract, option];
  };
  for (const [single, option] of twins) hold(single, option);
  const blocks = twins.some(([single]) => optionsOf(market, single).some((option) => isBlocking(copy, option)));
  for (const [single] of twins) hold(single, judgement.heldOption[single]);
  return !blocks;
}
