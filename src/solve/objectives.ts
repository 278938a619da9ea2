// What makes one stable matching better than another, as a value and as costs for a flow and for the solver.
import { type EarlierJobs, isMoved, movedCount, NEWCOMER } from '../model/market/earlier';
import type { ContractId, JobId, OptionId, PersonId } from '../model/market/ids';
import {
  applicantsOf,
  contractsOf,
  halvesOf,
  isCouple,
  type Market,
  membersOf,
  NONE,
  optionsOf,
} from '../model/market/market';
import {
  contractRank,
  contractTiers,
  optionRank,
  optionTiers,
  unmatchedRank,
  vacancyRank,
} from '../model/market/ranks';
import { type Judgement, placedCount, vacanciesOf } from '../model/market/stability';
import type { Domain } from './reduction/domain';
import type { Encoding } from './sat/encoding';
import { Costs } from './sat/minimize';
import { FALSE, TRUE } from './sat/solver';

export const OBJECTIVES = ['placed', 'applicants', 'jobs'] as const;
export type NamedObjective = (typeof OBJECTIVES)[number];
/** The last is the number of people whose outcome differs from an earlier one. */
export type Objective = NamedObjective | { readonly earlier: EarlierJobs };

export function objectiveName(objective: Objective): NamedObjective | 'moved' {
  return typeof objective === 'string' ? objective : 'moved';
}

/**
 * People placed, or a side's total rank, in a rational matching. A couple counts once, with the rank of its pair.
 * An unmatched applicant, and each vacant position, counts one more than the last tier of its list.
 */
export function objectiveValue(judgement: Judgement, objective: Objective): number {
  const { market, heldOption, heldContract } = judgement;
  if (typeof objective === 'object') return movedCount(objective.earlier, judgement.matching);
  if (objective === 'placed') return placedCount(judgement);
  if (objective === 'applicants') {
    return heldOption.reduce(
      (sum, held, each) => sum + (held === NONE ? unmatchedRank(market, each) : optionRank(market, held)),
      0,
    );
  }
  const held = heldContract.reduce((sum, each) => sum + (each === NONE ? 0 : contractRank(market, each)), 0);
  return market.jobNames.reduce((sum, _, job) => sum + vacanciesOf(judgement, job) * vacancyRank(market, job), held);
}

/** The objective as something to make small. */
export function objectiveLoss(judgement: Judgement, objective: Objective): number {
  return lossToValue(objectiveValue(judgement, objective), objective);
}

/** Its own inverse. It never gives -0. */
export function lossToValue(loss: number, objective: Objective): number {
  return objective === 'placed' ? 0 - loss : loss + 0;
}

/** A loss as a sum over people. */
export interface Loss {
  /** A whole number, never negative, for a person whose applicant holds this option or NONE. */
  readonly share: (person: PersonId, option: OptionId) => number;
  readonly ofShares: (sum: number) => number;
}

export function lossOf(market: Market, objective: Objective): Loss {
  const { applicantOfPerson, memberStart, optionContracts, jobOfContract, positions } = market;
  const people = applicantOfPerson.length;
  const contractOf = (person: PersonId, option: OptionId): number =>
    option === NONE ? NONE : optionContracts[2 * option + person - memberStart[applicantOfPerson[person]]];
  if (typeof objective === 'object') {
    const jobOf = (contract: ContractId): JobId => (contract === NONE ? NONE : jobOfContract[contract]);
    const share: Loss['share'] = (person, option) =>
      Number(isMoved(objective.earlier, person, jobOf(contractOf(person, option))));
    return { share, ofShares: (sum) => sum };
  }
  if (objective === 'placed')
    return { share: (person, option) => Number(contractOf(person, option) === NONE), ofShares: (sum) => sum - people };
  if (objective === 'applicants') {
    // Counted in halves, since partners share their rank.
    const share: Loss['share'] = (person, option) => {
      const applicant = applicantOfPerson[person];
      const rank = option === NONE ? unmatchedRank(market, applicant) : optionRank(market, option);
      return isCouple(market, applicant) ? rank : 2 * rank;
    };
    return { share, ofShares: (sum) => sum / 2 };
  }
  // A person saves a job the difference from a vacancy, which is at most `longest`.
  const longest = positions.reduce((most, _, job) => Math.max(most, vacancyRank(market, job)), 0);
  const allVacant = positions.reduce((sum, each, job) => sum + each * vacancyRank(market, job), 0);
  const share: Loss['share'] = (person, option) => {
    const contract = contractOf(person, option);
    if (contract === NONE) return longest;
    return longest + contractRank(market, contract) - vacancyRank(market, jobOfContract[contract]);
  };
  return { share, ofShares: (sum) => allVacant + sum - people * longest };
}

/** A quick bound: the loss if no one were in anyone's way. */
export function leastLossAlone(market: Market, objective: Objective, domain?: Domain): number {
  const { share, ofShares } = lossOf(market, objective);
  const live = domain?.live ?? market.effective;
  let sum = 0;
  market.applicantOfPerson.forEach((applicant, person) => {
    let least = share(person, NONE);
    for (let option = market.optionStart[applicant]; option < market.optionStart[applicant + 1]; option++)
      if (live[option]) least = Math.min(least, share(person, option));
    sum += least;
  });
  const positions = market.positions.reduce((total, each) => total + each, 0);
  const floor = { placed: -positions, applicants: 0, jobs: positions, moved: 0 }[objectiveName(objective)];
  return Math.max(floor, Math.ceil(ofShares(sum)));
}

/** The same loss for the solver: `constant` and the costs of the literals that hold. */
export function objectiveCosts(encoding: Encoding, objective: Objective): { costs: Costs; constant: number } {
  const { market } = encoding;
  const costs = new Costs();
  let constant = 0;
  if (typeof objective === 'object') {
    // "Moved" is one literal for each person, however many other options they have.
    market.applicantOfPerson.forEach((applicant, person) => {
      if (objective.earlier[person] === NEWCOMER) return;
      const half = person - market.memberStart[applicant];
      const stays = optionsOf(market, applicant)
        .filter((option) => market.optionJobs[2 * option + half] === objective.earlier[person])
        .map((option) => encoding.holds[option]);
      if (objective.earlier[person] === NONE) stays.push(encoding.unmatched[applicant]);
      const moved = -encoding.solver.any(stays);
      if (moved === TRUE) constant++;
      else costs.add(moved, 1);
    });
  } else if (objective === 'placed') {
    constant = -market.personNames.length;
    for (const each of applicantsOf(market)) costs.add(encoding.unmatched[each], membersOf(market, each).length);
    encoding.holds.forEach((holds, option) => {
      if (holds !== FALSE) costs.add(holds, halvesOf(market, option).filter(({ job }) => job === NONE).length);
    });
  } else if (objective === 'applicants') {
    // A rank is one more than the number of tiers that the applicant does worse than.
    const tiers = optionTiers(market);
    for (const applicant of applicantsOf(market)) {
      const lasts = optionsOf(market, applicant).filter((option) => tiers.end(option) === option + 1);
      for (const last of lasts) costs.add(-encoding.holdsAtLeast[last], 1);
      costs.add(encoding.unmatched[applicant], unmatchedRank(market, applicant) - lasts.length - 1);
      constant++;
    }
  } else {
    // Likewise for a job's best holder, its second best, and so on.
    const tiers = contractTiers(market);
    market.positions.forEach((positions, job) => {
      constant += positions;
      contractsOf(market, job).forEach((contract, earlier) => {
        if (tiers.end(contract) !== contract + 1) return;
        const fillable = Math.min(positions, earlier + 1);
        for (let count = 1; count <= fillable; count++) costs.add(-encoding.holdsBetter(contract, count, true), 1);
        constant += positions - fillable;
      });
    });
  }
  return { costs, constant };
}
