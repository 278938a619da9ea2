import { isMoved, type EarlierJobs } from '../../model/market/earlier';
import type { ContractId, OptionId, PersonId } from '../../model/market/ids';
import { contractsOf, isCouple, NONE, type Market } from '../../model/market/market';
import { contractRank, optionRank, unmatchedRank, vacancyRank } from '../../model/market/ranks';
import { UNLISTED, type Judgement } from '../../model/market/stability';
import { choiceScale, jobIn, peopleFromEachLevel } from './choices';
import { lossOf, type Criterion } from './criterion';

// Each goal as one object: its costs, its value and its words.

export interface Goal {
  /** Each counts only among matchings that are equal on those before it. */
  readonly criteria: (market: Market) => Criterion[];
  /** The figure that is reported, from the criteria's losses or their bounds. */
  readonly value: (losses: readonly number[], market: Market) => number;
  /** It is about the whole profile of choices, of which the value tells only a part. */
  readonly hasProfile?: true;
  /** Names a result that is proven best. Stored records hold it. */
  readonly label: string;
  /** Follows "this has". */
  readonly best: string;
  /** Stands before the value. */
  readonly measure: string;
  /** What a better value is than this one. */
  readonly better: 'more' | 'fewer' | 'less';
  /** Follows "No stable matching". */
  readonly rival: string;
}

const theLoss: Goal['value'] = ([loss]) => loss;

/** The person's place on their job's list, or NONE. */
function contractIn(market: Market, person: PersonId, option: OptionId): ContractId {
  const job = jobIn(market, person, option);
  if (job === NONE) return NONE;
  if (option === UNLISTED)
    return contractsOf(market, job).find((each) => market.contractPerson[each] === person) ?? NONE;
  return market.optionContracts[2 * option + person - market.memberStart[market.applicantOfPerson[person]]];
}

function totalPositions({ positions }: Market): number {
  return positions.reduce((total, each) => total + each, 0);
}

export const GOALS = {
  placed: {
    criteria: (market) => [
      {
        share: (person, option) => Number(jobIn(market, person, option) === NONE),
        followsLists: true,
        scale: 1,
        offset: -market.personNames.length,
        floor: -totalPositions(market),
      },
    ],
    value: ([loss]) => 0 - loss,
    label: 'Most people placed',
    best: 'the most people placed',
    measure: 'People placed',
    better: 'more',
    rival: 'places more people',
  },
  // A couple counts once, with the rank of its pair. Being unmatched is one more than the list's last tier.
  applicants: {
    criteria: (market) => [
      {
        share(person, option) {
          const applicant = market.applicantOfPerson[person];
          const rank = option < 0 ? unmatchedRank(market, applicant) : optionRank(market, option);
          return isCouple(market, applicant) ? rank : 2 * rank;
        },
        followsLists: true,
        scale: 2,
        offset: 0,
      },
    ],
    value: theLoss,
    label: 'Best for applicants',
    best: 'the least total rank for applicants',
    measure: "Applicants' total rank",
    better: 'less',
    rival: 'gives applicants a lower total rank',
  },
  jobs: {
    criteria(market) {
      // A person saves a job the difference from a vacancy, which is at most `longest`.
      const longest = market.positions.reduce((most, _, job) => Math.max(most, vacancyRank(market, job)), 0);
      const allVacant = market.positions.reduce((sum, each, job) => sum + each * vacancyRank(market, job), 0);
      const share: Criterion['share'] = (person, option) => {
        const contract = contractIn(market, person, option);
        if (contract === NONE) return longest;
        return longest + contractRank(market, contract) - vacancyRank(market, market.jobOfContract[contract]);
      };
      const offset = allVacant - market.personNames.length * longest;
      return [{ share, scale: 1, offset, floor: totalPositions(market), isJobsRanks: true }];
    },
    value: theLoss,
    label: 'Best for jobs',
    best: 'the least total rank for jobs',
    measure: "Jobs' total rank",
    better: 'less',
    rival: 'gives the jobs better choices overall',
  },
  choices: {
    criteria: (market) => [{ share: choiceScale(market).choiceOf, scale: 1, offset: 0, followsLists: true }],
    value: theLoss,
    label: 'Best choices overall',
    best: "the least sum of people's choices",
    measure: "The sum of people's choices",
    better: 'less',
    rival: 'gives people better choices overall',
  },
  // The generous matching. Its value is the worst choice that anyone gets.
  worst: {
    criteria: (market) => peopleFromEachLevel(market).reverse(),
    value(losses, market) {
      const [levels, first] = [choiceScale(market).levels.toReversed(), losses.findIndex((people) => people > 0)];
      return first < 0 ? levels[levels.length - 1] : levels[first];
    },
    hasProfile: true,
    label: 'Best for the worst off',
    best: 'the fewest unplaced, then the fewest at the worst choice, and so on upward',
    measure: 'The worst choice',
    better: 'less',
    rival: 'does better by those who are worst off',
  },
  // The rank-maximal matching.
  firsts: {
    criteria: peopleFromEachLevel,
    value: ([others], market) => (choiceScale(market).underStar > 1 ? market.personNames.length - others : 0),
    hasProfile: true,
    label: 'Most first choices',
    best: 'the most 1st choices, then the most 2nd, and so on',
    measure: '1st choices',
    better: 'more',
    rival: 'gives more people their 1st choice',
  },
  even: {
    criteria: ({ rules }) => [
      { share: () => 0, scale: 1, offset: 0, growth: (job, size) => 2 * (size + (rules?.taken?.[job] ?? 0)) - 1 },
    ],
    value: theLoss,
    label: 'Most even sizes',
    best: "the least sum of squares of the jobs' sizes",
    measure: "The sum of squares of the jobs' sizes",
    better: 'less',
    rival: 'makes the jobs more even in size',
  },
} as const satisfies Record<string, Goal>;

export type NamedObjective = keyof typeof GOALS;
export const OBJECTIVES = Object.keys(GOALS) as NamedObjective[];

/** The last is the number of people whose outcome differs from an earlier one. */
export type Objective = NamedObjective | { readonly earlier: EarlierJobs };

function fewestMoved(earlier: EarlierJobs): Goal {
  return {
    criteria(market) {
      const share: Criterion['share'] = (person, option) =>
        Number(isMoved(earlier, person, jobIn(market, person, option)));
      return [{ share, scale: 1, offset: 0 }];
    },
    value: theLoss,
    label: 'Closest to the earlier result',
    best: 'the fewest people moved',
    measure: 'People moved',
    better: 'fewer',
    rival: 'moves fewer people',
  };
}

export function goalOf(objective: Objective): Goal {
  return typeof objective === 'string' ? GOALS[objective] : fewestMoved(objective.earlier);
}

export function criteriaOf(market: Market, goals: readonly Objective[] = []): Criterion[] {
  return goals.flatMap((goal) => goalOf(goal).criteria(market));
}

/** The result to stay close to, which always comes first. */
export function earlierOf([first]: readonly Objective[] = []): EarlierJobs | undefined {
  return typeof first === 'object' ? first.earlier : undefined;
}

/** Of a rational matching. */
export function objectiveValue(judgement: Judgement, objective: Objective): number {
  const { criteria, value } = goalOf(objective);
  return value(
    criteria(judgement.market).map((criterion) => lossOf(criterion, judgement)),
    judgement.market,
  );
}
