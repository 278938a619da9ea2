import { spend } from '../budget';
import { leastLossAlone } from '../goals/criterion';
import type { Method } from '../method';

// What the reduction settles by itself.

export const REDUCTION: Method = {
  steps({ gate, reduced, budget }) {
    spend(budget);
    const { atHand, undecided } = reduced();
    if (atHand) gate.offer(atHand.matching);
    else if (undecided === 0) gate.learn({ isRefuted: true });
  },
};

/** The first bounds. With no one undecided, the stable matching is the only one. */
export const REDUCED_BOUNDS: Method = {
  steps({ market, gate, reduced }) {
    const { domain, undecided } = reduced();
    if (undecided === 0) gate.learn({ isDrawSettled: true });
    gate.criteria.forEach((criterion, at) =>
      gate.raiseBound(at, undecided > 0 ? leastLossAlone(market, criterion, domain.live) : gate.losses[at]),
    );
    gate.tell();
  },
};
