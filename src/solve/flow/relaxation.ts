// The best matching of a domain if no one could block and partners could part, which bounds the best stable one.
import type { Matching } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import type { Budget } from '../budget';
import type { Criterion } from '../goals/criterion';
import { criteriaOf } from '../goals/goals';
import type { Method } from '../method';
import { Placements } from './placements';

export interface Relaxed {
  /** Each criterion's least loss, given the least of those before it. With couples it may end in a half. */
  readonly losses: readonly number[];
  readonly matching: Matching;
}

export function relax(placements: Placements, criteria: readonly Criterion[], budget: Budget): Relaxed {
  const { market, domain } = placements;
  const network = placements.newNetwork();
  placements.optionOfEdge.forEach((_, edge) => network.setEdge(edge, 1, 0));
  market.applicantOfPerson.forEach((applicant, person) =>
    network.setEdge(placements.unmatchedEdge(person), domain.mayBeUnmatched[applicant], 0),
  );
  market.positions.forEach((positions, job) => network.setEdge(placements.jobEdge(job), positions, 0));
  const losses = criteria.map((criterion) => {
    const costs = placements.costs(criterion);
    network.refine((edge) => costs[edge]);
    network.settle(budget);
    return criterion.offset + network.total / criterion.scale;
  });
  return { losses, matching: placements.matchingOf(network) };
}

export const RELAXATION: Method = {
  handles: ({ market }) => hasTies(market),
  *steps({ market, gate, budget, reduced }) {
    const placements = new Placements(market, reduced().domain);
    const { criteria } = gate;
    // With the applicants' ranks last no one prefers a vacancy, which is all of stability where no job ranks anyone.
    const { matching, losses } = relax(placements, [...criteria, ...criteriaOf(market, ['applicants'])], budget);
    gate.offer(matching);
    for (let turn = 0; ; turn++) {
      for (let at = 0; at < criteria.length && (at === 0 || gate.losses[at - 1] === losses[at - 1]); at++)
        gate.raiseBound(at, losses[at]);
      if (turn === 0 && !gate.isOptimal)
        criteria.forEach((each, at) => at > 0 && gate.raiseBound(at, relax(placements, [each], budget).losses[0]));
      gate.tell();
      yield;
    }
  },
};
