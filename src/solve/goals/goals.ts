import { isMoved, type EarlierJobs } from '../../model/market/earlier';
import type { ContractId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { isCouple, NONE, type Market } from '../../model/market/market';
import { contractRank, optionRank, unmatchedRank, vacancyRank } from '../../model/market/ranks';
import type { Judgement } from '../../model/market/stability';
import { lossOf, type Criterion } from './criterion';

// Each goal as one object: its costs, its value and its words.

export interface Goal {
  /** Each counts only among matchings that are equal on those before it. */
  readonly criteria: (market: Market) => Criterion[];
  /** The figure that is reported, from the criteria's losses or their bounds. */
  readonly value: (losses: readonly number[]) => number;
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

/** The contract that a person has if their applicant holds this option or NONE. */
function contractIn(market: Market, person: PersonId, option: OptionId): ContractId {
  if (option === NONE) return NONE;
  return market.optionContracts[2 * option + person - market.memberStart[market.applicantOfPerson[person]]];
}

function totalPositions({ positions }: Market): number {
  return positions.reduce((total, each) => total + each, 0);
}

export const GOALS = {
  placed: {
    criteria: (market) => [
      {
        share: (person, option) => Number(contractIn(market, person, option) === NONE),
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
          const rank = option === NONE ? unmatchedRank(market, applicant) : optionRank(market, option);
          return isCouple(market, applicant) ? rank : 2 * rank;
        },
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
} as const satisfies Record<string, Goal>;

export type NamedObjective = keyof typeof GOALS;
export const OBJECTIVES = Object.keys(GOALS) as NamedObjective[];

/** The last is the number of people whose outcome differs from an earlier one. */
export type Objective = NamedObjective | { readonly earlier: EarlierJobs };

function fewestMoved(earlier: EarlierJobs): Goal {
  return {
    criteria(market) {
      const jobOf = (contract: ContractId): JobId => (contract === NONE ? NONE : market.jobOfContract[contract]);
      const share: Criterion['share'] = (person, option) =>
        Number(isMoved(earlier, person, jobOf(contractIn(market, person, option))));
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
  return value(criteria(judgement.market).map((criterion) => lossOf(criterion, judgement)));
}
