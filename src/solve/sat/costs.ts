import type { ApplicantId } from '../../model/market/ids';
import { applicantsOf, contractsOf, NONE, optionsOf } from '../../model/market/market';
import { contractTiers } from '../../model/market/ranks';
import { costOfOption, type Criterion } from '../goals/criterion';
import type { Encoding } from './encoding';
import { Costs } from './minimize';
import { FALSE } from './solver';

// A criterion as costs on the solver's literals.

/** The loss is `constant` and the costs of the literals that hold. */
export function costsOf(encoding: Encoding, criterion: Criterion): { costs: Costs; constant: number } {
  if (criterion.isJobsRanks) return costsByJob(encoding);
  const { market } = encoding;
  const { growth, offset } = criterion;
  const costs = new Costs();
  let constant = offset;
  for (const applicant of applicantsOf(market)) constant += addSteps(encoding, criterion, applicant, costs);
  if (growth) {
    market.positions.forEach((positions, job) => {
      const most = Math.min(positions, market.contractStart[job + 1] - market.contractStart[job]);
      for (let size = 1; size <= most; size++) costs.add(encoding.holdsPeople(job, size), growth(job, size));
    });
  }
  return { costs, constant };
}

/** A literal for each step from one of the applicant's costs to the next, which keeps conflicts small. Returns the least. */
function addSteps(encoding: Encoding, criterion: Criterion, applicant: ApplicantId, costs: Costs): number {
  const { market, holds, holdsAtLeast, unmatched, solver } = encoding;
  const values = [...optionsOf(market, applicant), NONE]
    .map((option) => ({ option, literal: option === NONE ? unmatched[applicant] : holds[option] }))
    .filter(({ literal }) => literal !== FALSE)
    .map((value) => ({ ...value, cost: costOfOption(market, criterion, applicant, value.option) }));
  const levels = [...new Set(values.map(({ cost }) => cost))].sort((one, other) => one - other);
  for (let level = 1; level < levels.length; level++) {
    const cheaper = values.filter(({ cost }) => cost < levels[level]);
    const last = cheaper[cheaper.length - 1];
    const isTopOfList = last === values[cheaper.length - 1];
    const isCheaper = isTopOfList ? holdsAtLeast[last.option] : solver.any(cheaper.map(({ literal }) => literal));
    costs.add(-isCheaper, levels[level] - levels[level - 1]);
  }
  return levels[0] ?? 0;
}

/** A rank is one more than the number of tiers above it: for a job's best holder, its second best, and so on. */
function costsByJob(encoding: Encoding): { costs: Costs; constant: number } {
  const { market } = encoding;
  const [costs, tiers] = [new Costs(), contractTiers(market)];
  let constant = 0;
  market.positions.forEach((positions, job) => {
    constant += positions;
    contractsOf(market, job).forEach((contract, earlier) => {
      if (tiers.end(contract) !== contract + 1) return;
      const fillable = Math.min(positions, earlier + 1);
      for (let count = 1; count <= fillable; count++) costs.add(-encoding.holdsBetter(contract, count, true), 1);
      constant += positions - fillable;
    });
  });
  return { costs, constant };
}
