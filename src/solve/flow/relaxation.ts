// The best matching of a domain if no one could block and partners could part, which bounds the best stable one.
import type { Matching } from '../../model/market/market';
import { lossOf, type Objective } from '../objectives';
import type { Budget } from '../sat/solver';
import type { Placements } from './placements';

export interface Relaxed {
  /** Each goal's least loss, given the least of those before it. With couples it may end in a half. */
  readonly losses: readonly number[];
  readonly matching: Matching;
}

export function relax(placements: Placements, goals: readonly Objective[], budget: Budget): Relaxed {
  const { market, domain } = placements;
  const network = placements.newNetwork();
  placements.optionOfEdge.forEach((_, edge) => network.setEdge(edge, 1, 0));
  market.applicantOfPerson.forEach((applicant, person) =>
    network.setEdge(placements.unmatchedEdge(person), domain.mayBeUnmatched[applicant], 0),
  );
  market.positions.forEach((positions, job) => network.setEdge(placements.jobEdge(job), positions, 0));
  const losses = goals.map((goal) => {
    const loss = lossOf(market, goal);
    const costs = placements.costs(loss);
    network.refine((edge) => costs[edge]);
    network.settle(budget);
    return loss.ofShares(network.total);
  });
  return { losses, matching: placements.matchingOf(network) };
}
