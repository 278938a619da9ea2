import { afterEach, expect, test, vi } from 'vitest';
import { Random } from '../../src/model/lottery/random';
import { range } from '../../src/model/market/market';
import { judge } from '../../src/model/market/stability';
import { assignmentJson } from '../../src/model/words/assignment';
import { Annealing } from '../../src/solve/annealing/annealing';
import { Placements } from '../../src/solve/flow/placements';
import { relax } from '../../src/solve/flow/relaxation';
import { Gate } from '../../src/solve/gate';
import { criteriaOf } from '../../src/solve/goals/goals';
import { everyoneContent } from '../../src/solve/reduction/domain';
import { reduce } from '../../src/solve/reduction/reduce';
import { Solver } from '../../src/solve/sat/solver';
import { caseOf, forSmallMarkets, matchingFrom } from '../support/markets';
import { bruteForce, heldBy, holders, rankAt, standing } from '../support/naive';
import { solveHere } from '../support/solving';

const RANK_GOALS = ['placed', 'applicants', 'jobs'];
const COMPETITIVE = { singles: [1, 3], couples: [2, 3], jobs: [3, 4], positions: [1, 1, 1, 2] };
const TIED = { singles: [1, 3], couples: [0, 3], jobs: [2, 4], positions: [1, 1, 1, 2, 2, 3, 0], tied: true };
const SINGLES = { singles: [3, 6], couples: [0, 0], jobs: [2, 4], positions: [1, 1, 1, 2, 0], tied: true };
const UNLIMITED = { deadline: Infinity };

afterEach(() => vi.restoreAllMocks());

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const signed = (goal, value) => (goal === 'placed' ? 0 - value : value);
const inOrder = (one, other) => one.map((loss, goal) => loss - other[goal]).find(Boolean) ?? 0;
const someGoals = (random) => random.shuffle([...RANK_GOALS]).slice(random.below(3));
const stableOf = (naive) => bruteForce(naive).flatMap((each) => (each.verdict === 'stable' ? [each.assignment] : []));
const solved = (market, goals, listen = () => {}, deadline = Infinity) =>
  solveHere({ market, objective: goals, deadline }, listen);

function naiveLosses(naive, assignment, goals) {
  const jobRanks = (job) => {
    const held = holders(assignment, job.name);
    return sum(range(0, job.positions).map((position) => rankAt(job, held[position])));
  };
  const values = {
    placed: Object.values(assignment).filter((job) => job !== null).length,
    applicants: sum(naive.applicants.map((each) => standing(each, heldBy(assignment, each)) + 1)),
    jobs: sum([...naive.jobs.values()].map(jobRanks)),
  };
  return goals.map((goal) => signed(goal, values[goal]));
}

const leastOf = (naive, stable, goals) => stable.map((each) => naiveLosses(naive, each, goals)).sort(inOrder)[0];

async function expectOptimum({ market, naive }, stable, goals) {
  const { optimal, matching, bounds } = await solved(market, goals);
  const [assignment, least] = [assignmentJson(market, matching), leastOf(naive, stable, goals)];
  expect({ goals, optimal, losses: naiveLosses(naive, assignment, goals), bounds }).toEqual({
    goals,
    optimal: true,
    losses: least,
    bounds: goals.map((goal, index) => signed(goal, least[index])),
  });
  expect(stable).toContainEqual(assignment);
}

test.each([
  ['strict lists', 1200, COMPETITIVE],
  ['ties and couples', 700, TIED],
  ['ties and singles', 300, SINGLES],
])('each optimum, and goals in order, agree with brute force: %s', async (_, runs, shape) => {
  let withAChoice = 0;
  await forSmallMarkets(
    runs,
    async (sample) => {
      const stable = stableOf(sample.naive);
      if (stable.length < 2) return;
      withAChoice++;
      for (const goals of [...RANK_GOALS.map((goal) => [goal]), sample.random.shuffle([...RANK_GOALS])])
        await expectOptimum(sample, stable, goals);
    },
    shape,
  );
  expect(withAChoice).toBeGreaterThan(100);
});

test('with ties, the solver reaches the optimum without the local search', async () => {
  vi.spyOn(Annealing.prototype, 'run').mockImplementation(() => {});
  await forSmallMarkets(
    600,
    async (sample) => {
      const stable = stableOf(sample.naive);
      if (stable.length > 1) await expectOptimum(sample, stable, someGoals(sample.random));
    },
    TIED,
  );
});

test('where no job ranks anyone, the flow alone proves any goals', async () => {
  const others = [vi.spyOn(Annealing.prototype, 'run'), vi.spyOn(Solver.prototype, 'solve')];
  await forSmallMarkets(
    400,
    async ({ draft, random }) => {
      const jobs = draft.jobs.map(({ name, positions }) => ({ name, positions, ranks: [], open: true }));
      const sample = caseOf({ ...draft, jobs, commonOrder: undefined });
      await expectOptimum(sample, stableOf(sample.naive), someGoals(random));
      for (const other of others) expect(other).not.toHaveBeenCalled();
    },
    SINGLES,
  );
});

test('on hundreds of students, no cycle of moves improves on the flow', () => {
  for (const seed of [0, 3, 6, 9, 12]) {
    const random = new Random(seed);
    const jobs = range(0, 40).map((job) => ({
      name: `h${job}`,
      positions: random.below(8 + seed),
      ranks: [],
      open: true,
    }));
    const choice = () => `h${Math.floor(40 * random.fraction() ** 2)}`;
    const applicants = range(0, 250).map((each) => ({
      name: `s${each}`,
      ranks: [...new Set(range(0, 4).map(choice))],
    }));
    const { market, naive } = caseOf({ jobs, applicants, matchings: [] });
    const placements = new Placements(market, reduce(market, everyoneContent(market)));
    const { matching, losses } = relax(placements, criteriaOf(market, ['placed', 'applicants']), UNLIMITED);
    const assignment = assignmentJson(market, matching);
    expect(judge(market, matching).verdict).toBe('stable');
    expect(losses).toEqual(naiveLosses(naive, assignment, ['placed', 'applicants']));
    // Bellman and Ford's test for a negative cycle, in which `null` is both being unmatched and a vacancy.
    const moves = applicants.flatMap(({ name, ranks }) => {
      const cost = (job) => (job === null ? 10_000 + ranks.length : ranks.indexOf(job));
      return [...ranks, null].map((job) => [assignment[name], job, cost(job) - cost(assignment[name])]);
    });
    for (const { name, positions } of jobs) {
      const held = holders(assignment, name).length;
      expect(held).toBeLessThanOrEqual(positions);
      if (held < positions) moves.push([name, null, 0]);
      if (held > 0) moves.push([null, name, 0]);
    }
    const distance = new Map([null, ...jobs.map(({ name }) => name)].map((node) => [node, 0]));
    const shortens = ([from, to, cost]) => distance.get(from) + cost < distance.get(to);
    for (let round = 0; round < distance.size; round++)
      for (const move of moves) if (shortens(move)) distance.set(move[1], distance.get(move[0]) + move[2]);
    expect(moves.filter(shortens)).toEqual([]);
  }
});

test('the local search alone nearly always gets from the worst stable matching to the best', async () => {
  const seen = { improvable: 0, reached: 0 };
  await forSmallMarkets(
    800,
    ({ market, naive, random }) => {
      const goals = someGoals(random).slice(0, 1);
      const loss = (assignment) => naiveLosses(naive, assignment, goals)[0];
      const stable = stableOf(naive).sort((one, other) => loss(one) - loss(other));
      if (stable.length === 0 || loss(stable[0]) === loss(stable.at(-1))) return;
      const best = new Gate({ market, goals });
      best.offer(matchingFrom(market, stable.at(-1)));
      const placements = new Placements(market, reduce(market, everyoneContent(market)));
      new Annealing(placements, placements.costs(best.criteria[0]), random, UNLIMITED).run(best, 0, 200);
      expect(stable).toContainEqual(assignmentJson(market, best.stable.matching));
      seen.improvable++;
      seen.reached += Number(best.losses[0] === loss(stable[0]));
    },
    TIED,
  );
  expect(seen.improvable).toBeGreaterThan(100);
  expect(seen.reached / seen.improvable).toBeGreaterThan(0.8);
});

test.each([
  ['strict lists', COMPETITIVE],
  ['ties', TIED],
])('wherever the search is cut short, its matching is stable and its bounds hold: %s', async (_, shape) => {
  // Each look at this clock takes long enough for every bound to be news.
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 200));
  let unproven = 0;
  await forSmallMarkets(
    600,
    async ({ market, naive, random }) => {
      const [stable, goals] = [stableOf(naive), someGoals(random)];
      if (stable.length < 2) return;
      const news = [];
      const last = await solved(market, goals, (_, soFar) => news.push(soFar), now + 200 * 2 ** random.below(9));
      for (const { matching, bounds, optimal } of [...news, last].filter((each) => each?.bounds)) {
        const assignment = assignmentJson(market, matching);
        expect(stable).toContainEqual(assignment);
        const losses = naiveLosses(naive, assignment, goals);
        goals.forEach((goal, index) => {
          const rivals = stable.filter(
            (each) => inOrder(naiveLosses(naive, each, goals.slice(0, index)), losses) === 0,
          );
          expect(signed(goal, bounds[index])).toBeLessThanOrEqual(leastOf(naive, rivals, [goal])[0]);
        });
        expect(optimal).toBe(goals.every((goal, index) => signed(goal, bounds[index]) === losses[index]));
      }
      unproven += Number(last.exists && !last.optimal);
    },
    shape,
  );
  expect(unproven).toBeGreaterThan(5);
});
