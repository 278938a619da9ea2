// Finds the best stable matching for several goals in order, with bounds on the way.
import { Random } from '../../model/lottery/random';
import { hasTies } from '../../model/market/ranks';
import type { Judgement } from '../../model/market/stability';
import { CutoffSearch } from '../annealing/annealing';
import { tiesBrokenToward } from '../annealing/toward-earlier';
import { Placements } from '../flow/placements';
import { relax } from '../flow/relaxation';
import { leastLossAlone, lossOf, type Objective, objectiveCosts, objectiveLoss } from '../objectives';
import { type Domain, everyoneContent } from '../reduction/domain';
import { minimize } from '../sat/minimize';
import { findContented, type Reduced, reduced, verified, withEncoding, withinBudget } from '../sat/search';
import type { Budget } from '../sat/solver';
import { type Best, BestSoFar } from './record';

/** With ties a proof is often out of reach, so without a deadline the search gets this long. */
export const TIED_SECONDS = 10;
/** The first turn of the local search. Each later turn is twice as long as the one before. */
const FIRST_STEPS_PER_JOB = 8;
/** The solver's first turn. It has another, twice as long, once the local search has had twice that. */
const FIRST_PROVING_MS = 300;
/** This share of the time is kept for the later goals, which each gain for the first goal may set back. */
const LATER_GOALS_SHARE = 0.2;
/** Beyond this, the solver would need gigabytes. */
const PROVING_VARIABLES = 1_500_000;
const START_CONFLICTS = 20_000;

/** Improves on a stable matching until it is proven best or the budget ends. The last news is the result. */
export async function optimize(
  stable: Judgement,
  goals: readonly Objective[],
  { domain, undecided }: Reduced,
  budget: Budget,
  onNews: (best: Best) => void,
): Promise<void> {
  const { market } = stable;
  const least = goals.map((goal) =>
    undecided > 0 ? leastLossAlone(market, goal, domain) : objectiveLoss(stable, goal),
  );
  const best = new BestSoFar(stable, goals, least, onNews);
  if (!best.isOptimal) {
    best.tell();
    await withinBudget(() => (hasTies(market) ? searchWithTies(best, domain, budget) : prove(best, domain, budget)));
  }
  best.tell();
}

async function searchWithTies(best: BestSoFar, domain: Domain, given: Budget): Promise<void> {
  const { goals } = best;
  if (typeof goals[0] === 'object') await startNear(goals[0], best, given);
  if (best.isOptimal) return;
  const placements = new Placements(best.judgement.market, domain);
  // With the applicants among the goals no one prefers a vacancy, which is all of stability where no job ranks anyone.
  const relaxed = relax(placements, [...new Set([...goals, 'applicants' as const])], given);
  const applyRelaxation = (): void => {
    for (let goal = 0; goal < goals.length; goal++) {
      best.raiseBound(goal, relaxed.losses[goal]);
      if (best.losses[goal] !== relaxed.losses[goal]) break;
    }
  };
  best.offer(relaxed.matching);
  applyRelaxation();
  if (best.isOptimal) return;
  best.tell();

  const budget = given.deadline < Infinity ? given : { deadline: Date.now() + 1000 * TIED_SECONDS };
  goals.forEach((goal, index) => index > 0 && best.raiseBound(index, relax(placements, [goal], budget).losses[0]));
  best.tell();
  const random = new Random(1);
  const search = (goal: number, steps: number, turn: Budget): void => {
    if (best.isProven(goal)) return;
    new CutoffSearch(placements, searchCosts(placements, goals, goal), random, turn).run(best, goal, steps);
    applyRelaxation();
  };
  await withinBudget(async () => {
    const turns = shareOf(budget, goals.length > 1 ? 1 - LATER_GOALS_SHARE : 1);
    let [provingMs, nextProof] = [FIRST_PROVING_MS, 0];
    for (let steps = FIRST_STEPS_PER_JOB * placements.market.jobNames.length; !best.isOptimal; steps *= 2) {
      goals.forEach((_, goal) => search(goal, steps, turns));
      if (best.isOptimal || Date.now() < nextProof) continue;
      const deadline = Math.min(turns.deadline, Date.now() + provingMs);
      await withinBudget(() => prove(best, domain, { deadline, mostVariables: PROVING_VARIABLES }));
      applyRelaxation();
      best.tell();
      provingMs *= 2;
      nextProof = Date.now() + 2 * provingMs;
    }
  });
  for (let goal = 1; goal < goals.length; goal++)
    await withinBudget(() => Promise.resolve(search(goal, Infinity, shareOf(budget, 1 / (goals.length - goal)))));
  applyRelaxation();
}

/** A stable matching of one way to break the ties is stable with them. */
async function startNear(goal: Exclude<Objective, string>, best: BestSoFar, { deadline }: Budget): Promise<void> {
  const strict = tiesBrokenToward(best.judgement.market, goal.earlier);
  const everyone = everyoneContent(strict);
  const budget = { deadline, mostConflicts: START_CONFLICTS, mostVariables: PROVING_VARIABLES };
  await withinBudget(async () => {
    const remainder = reduced(strict, everyone, budget);
    const stable = await findContented(strict, everyone, budget, remainder);
    if (stable) await optimize(stable, [goal], remainder, budget, ({ matching }) => void best.offer(matching));
  });
}

function shareOf({ deadline }: Budget, share: number): Budget {
  return { deadline: Date.now() + share * (deadline - Date.now()) };
}

/** One goal's costs, outweighed by those of the goals before it. This only steers; the record compares exactly. */
function searchCosts(placements: Placements, goals: readonly Objective[], goal: number): Float64Array {
  const costsOf = (objective: Objective): Float64Array => placements.costs(lossOf(placements.market, objective));
  const costs = costsOf(goals[goal]);
  const weight = 16 * costs.reduce((most, cost) => Math.max(most, cost), 1);
  for (const earlier of goals.slice(0, goal)) costsOf(earlier).forEach((cost, edge) => (costs[edge] += weight * cost));
  return costs;
}

/** Has the solver settle one goal after another. */
function prove(best: BestSoFar, domain: Domain, budget: Budget): Promise<void> {
  const { market } = best.judgement;
  const everyone = everyoneContent(market);
  return withEncoding(market, domain, everyone, budget, (encoding) => {
    for (let goal = 0; goal < best.goals.length && !best.isOptimal; goal++) {
      const { costs, constant } = objectiveCosts(encoding, best.goals[goal]);
      const keepOptimal = minimize(
        encoding.solver,
        costs,
        () => best.offerStable(verified(market, encoding.solution(), everyone)),
        () => best.losses[goal] - constant,
        (lowerBound) => best.raiseBound(goal, lowerBound + constant),
      );
      if (!best.isOptimal) keepOptimal();
    }
  });
}
