import { limitsOf } from '../../model/market/limits';
import { hasCouples } from '../../model/market/market';
import { hasRankedPeople, hasTies } from '../../model/market/ranks';
import { hasMinimums } from '../../model/market/rules';
import { judge, type Judgement } from '../../model/market/stability';
import type { Gate } from '../gate';
import { criteriaOf } from '../goals/goals';
import { isOpenEnded, type Method, type Search } from '../method';
import { settled } from '../moves/settle';
import { likeThis } from './like-this';
import { Placements } from './placements';
import { countsSizes, relax, type Relaxed } from './relaxation';

// The flow as a method: for a start that keeps the rules, for bounds, and for the best among matchings like the one in hand.

/** Where the flow's matching cannot be stable, a draw among this many options is not worth its time. */
const MOST_DRAWN_OPTIONS = 20_000;

type Relaxation = Relaxed & { readonly isDrawn: boolean };

const relaxations = new WeakMap<Gate, Relaxation | undefined>();

/** After the draw, or with the applicants' ranks last, no one prefers a vacancy, which is all of stability where no job ranks anyone. */
function relaxation({ market, gate, budget, reduced }: Search): Relaxation | undefined {
  if (relaxations.has(gate)) return relaxations.get(gate);
  const mayBeStable = market.effectiveCount <= MOST_DRAWN_OPTIONS || (!hasRankedPeople(market) && !hasCouples(market));
  const isDrawn = mayBeStable && gate.isDrawn;
  // Such a market has a weak bound, and is far from a proof.
  const isLoose = limitsOf(market) && hasCouples(market) && market.effectiveCount > 5 * MOST_DRAWN_OPTIONS;
  const criteria = gate.criteria
    .slice(0, isLoose ? 1 : Infinity)
    .concat(mayBeStable && !isDrawn ? criteriaOf(market, ['applicants']) : []);
  const found = relax(
    new Placements(market, reduced().domain, undefined, countsSizes(criteria)),
    criteria,
    budget,
    isDrawn,
  );
  const relaxed = found && { ...found, isDrawn };
  relaxations.set(gate, relaxed);
  return relaxed;
}

/** Minimums are the flow's lower bounds, so it keeps them or proves that nothing does. */
export const SETTLED_FLOW: Method = {
  handles: ({ market, gate }) => hasMinimums(market) && !gate.repair,
  steps(search) {
    const { market, gate, budget } = search;
    const relaxed = relaxation(search);
    if (!relaxed) gate.learn({ isRefuted: true, breaksRules: true });
    else if (!gate.offer(relaxed.matching) && judge(market, relaxed.matching).breaches.length === 0)
      gate.offer(settled(market, relaxed.matching, budget).matching);
  },
};

export const RELAXATION: Method = {
  handles: ({ market }) => isOpenEnded(market),
  followsOthers: true,
  *steps(search) {
    const { market, gate, budget, reduced } = search;
    const { criteria } = gate;
    const { matching, losses, isDrawn } = relaxation(search) as Relaxation;
    if (gate.offer(matching) && isDrawn) gate.learn({ isDrawSettled: true });
    for (let turn = 0; ; turn++) {
      for (
        let at = 0;
        at < Math.min(criteria.length, losses.length) && (at === 0 || gate.losses[at - 1] === losses[at - 1]);
        at++
      )
        gate.raiseBound(at, losses[at]);
      if (turn === 0) gate.tell();
      const later = gate.firstOpen + 1;
      if (turn === 0 && later > 0 && later < criteria.length && market.effectiveCount <= 5 * MOST_DRAWN_OPTIONS) {
        const placements = new Placements(market, reduced().domain, undefined, countsSizes([criteria[later]]));
        gate.raiseBound(later, (relax(placements, [criteria[later]], budget) as Relaxed).losses[0]);
      }
      yield;
    }
  },
};

function reshuffle({ gate, budget }: Search, isDrawn: boolean): void {
  const { criteria } = gate;
  const { domain, sizes } = likeThis(gate.stable as Judgement);
  const placements = new Placements((gate.stable as Judgement).market, domain, sizes, countsSizes(criteria));
  const relaxed = relax(placements, criteria, budget, isDrawn);
  if (relaxed) gate.offer(relaxed.matching);
}

/** Annealing does this and more, but knows neither limits nor sizes. */
export const RESHUFFLING: Method = {
  handles: ({ market, gate }) => hasTies(market) && (limitsOf(market) !== undefined || countsSizes(gate.criteria)),
  followsOthers: true,
  *steps(search) {
    for (let last: Judgement | undefined; ; yield) {
      if (search.gate.stable !== last) reshuffle(search, false);
      last = search.gate.stable;
    }
  },
};

/** No single is then left behind one with a later ticket, where changing places would keep the cut-offs and every goal. */
export const LAST_RESHUFFLE: Method = {
  handles: ({ market }) => hasTies(market),
  steps: (search) => reshuffle(search, true),
};
