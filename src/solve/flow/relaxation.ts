import type { Matching } from '../../model/market/market';
import type { Budget } from '../budget';
import type { Criterion } from '../goals/criterion';
import { chooseInTurn } from './in-turn';
import type { Placements } from './placements';

// The best matching of a domain if no one could block, partners could part and no job closed, which bounds the best stable one.

export interface Relaxed {
  /** Each criterion's least loss, given the least of those before it. With couples it may end in a half. */
  readonly losses: readonly number[];
  readonly matching: Matching;
}

export function countsSizes(criteria: readonly Criterion[]): boolean {
  return criteria.some(({ growth }) => growth !== undefined);
}

/** Nothing if the owed positions cannot all be filled. The domain must leave everyone a place, or let them have none. */
export function relax(
  placements: Placements,
  criteria: readonly Criterion[],
  budget: Budget,
  isDrawn = false,
): Relaxed | undefined {
  const { market, domain, outlets } = placements;
  const network = placements.newNetwork();
  placements.optionOfEdge.forEach((_, edge) => network.setEdge(edge, 1, 0));
  market.applicantOfPerson.forEach((applicant, person) =>
    network.setEdge(placements.unmatchedEdge(person), domain.mayBeUnmatched[applicant], 0),
  );
  outlets.forEach(({ capacity, isOwed }, at) => network.setEdge(placements.outletEdge(at), capacity, isOwed ? -1 : 0));
  if (outlets.some(({ isOwed }) => isOwed)) {
    network.settle(budget);
    if (outlets.some(({ capacity, isOwed }, at) => isOwed && network.flow(placements.outletEdge(at)) < capacity))
      return undefined;
  }
  const losses = criteria.map((criterion) => {
    const costs = placements.costs(criterion);
    network.refine((edge) => costs[edge]);
    network.settle(budget);
    return criterion.offset + network.total / criterion.scale;
  });
  if (isDrawn) {
    if (criteria.length === 0) network.settle(budget);
    chooseInTurn(placements, network, budget);
  }
  return { losses, matching: placements.matchingOf(network) };
}
