// Minimises a weighted sum of literals with the SAT solver.
import { Counter } from './counter';
import { FALSE, type Literal, type Solver } from './solver';

/** By literal: what it costs when it holds. */
export class Costs extends Map<Literal, number> {
  add(literal: Literal, cost: number): void {
    if (literal !== FALSE && cost > 0) this.set(literal, (this.get(literal) ?? 0) + cost);
  }
}

/** "At least `count` of a conflict's literals hold". */
interface Tally {
  readonly counter: Counter;
  readonly count: number;
}

/**
 * Finds a solution of least cost by the OLL method (Andres, Kaufmann, Matheis and Schaub, 2012): assume that nothing
 * costly holds; each conflict raises the lower bound and is replaced by a cost on holding two, three, … of its
 * literals. `onSolution` sees solutions on the way. It returns once one of them is optimal, or no solution costs
 * less than `upperBound()`. Calling what it returns rules out every solution that costs more than the least.
 */
export function minimize(
  solver: Solver,
  costs: Costs,
  onSolution: () => void,
  upperBound = (): number => Infinity,
  onLowerBound?: (lowerBound: number) => void,
): () => void {
  const tallies = new Map<Literal, Tally>();
  // Put off until the assumptions can hold, which yields solutions early and keeps conflicts small.
  let postponed: (Tally & { readonly cost: number })[] = [];
  let lowerBound = 0;

  const pay = (conflict: readonly Literal[]): void => {
    const cost = conflict.reduce((least, literal) => Math.min(least, costs.get(literal) as number), Infinity);
    lowerBound += cost;
    for (const literal of conflict) {
      const left = (costs.get(literal) as number) - cost;
      if (left > 0) costs.set(literal, left);
      else costs.delete(literal);
      const tally = tallies.get(literal);
      if (tally) postponed.push({ counter: tally.counter, count: tally.count + 1, cost });
    }
    solver.require(conflict);
    if (conflict.length > 1) postponed.push({ counter: new Counter(solver, conflict), count: 2, cost });
  };

  const takeUpPostponed = (): void => {
    for (const { counter, count, cost } of postponed) {
      const literal = counter.atLeast(count);
      costs.add(literal, cost);
      tallies.set(literal, { counter, count });
    }
    postponed = [];
  };

  const keepOptimal = (): void => {
    takeUpPostponed();
    for (const literal of costs.keys()) solver.require([-literal]);
  };

  for (;;) {
    for (const literal of costs.keys()) {
      if (solver.isForced(literal)) pay([literal]);
      else if (solver.isForced(-literal)) costs.delete(literal);
    }
    onLowerBound?.(lowerBound);
    if (lowerBound >= upperBound()) return keepOptimal;
    if (!solver.solve([...costs.keys()].map((literal) => -literal))) {
      const conflict = solver.conflict().map((assumption) => -assumption);
      if (conflict.length === 0) return keepOptimal;
      pay(conflict);
      continue;
    }
    onSolution();
    if (postponed.length === 0) return keepOptimal;
    takeUpPostponed();
  }
}
