// The draw among equals, the goals that count people, and the integer program's proofs.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { findStable } from '../../src/app/tasks/find-stable';
import { range } from '../../src/model/market/market';
import { solutionJson } from '../../src/results/solve-outcome';
import { Gate } from '../../src/solve/gate';
import { OBJECTIVES } from '../../src/solve/goals/goals';
import { INTEGER_OPTIMUM } from '../../src/solve/integer/methods';
import { isOpenEnded } from '../../src/solve/method';
import { everyoneContent } from '../../src/solve/reduction/domain';
import { reduced } from '../../src/solve/sat/search';
import { faultText } from '../support/faults';
import { caseOf, forSmallMarkets, marketOf, matchingFrom } from '../support/markets';
import { bruteForce } from '../support/naive';
import { bestScores, inOrder, naiveChoices, naiveScores } from '../support/naive-goals';
import { threadsHere } from '../support/solving';
import { RULE_KINDS } from '../support/some-rules';

const TIED = { singles: [1, 4], couples: [0, 2], jobs: [2, 4], positions: [1, 1, 1, 2, 2, 3], tied: true };
const STRICT = { singles: [1, 3], couples: [2, 3], jobs: [3, 4], positions: [1, 1, 1, 2] };
const stableOf = (naive) => bruteForce(naive).flatMap((each) => (each.verdict === 'stable' ? [each.assignment] : []));
const someGoals = (random) => random.shuffle([...OBJECTIVES]).slice(0, 1 + random.below(3));
const drawn = async (market, optimize, draw) =>
  solutionJson(await findStable(market, { optimize, draw }, { threads: threadsHere }));

test.each([TIED, STRICT])('each goal agrees with brute force, and the draw costs none anything: %j', (shape) =>
  forSmallMarkets(
    shape.tied ? 500 : 1000,
    async ({ market, naive, random }) => {
      const stable = stableOf(naive);
      if (stable.length < 2) return;
      const goals = someGoals(random);
      const { assignment, optimal, objectives } = await drawn(market, goals, 'seed');
      expect([goals, optimal, naiveScores(naive, assignment, goals)]).toEqual([
        goals,
        true,
        bestScores(naive, stable, goals),
      ]);
      const { profile, choices } = naiveChoices(naive, assignment);
      const values = { worst: Math.max(...choices), firsts: profile.length > 2 ? profile[0] : 0 };
      for (const goal of objectives.filter(({ name }) => name in values))
        expect(goal).toEqual({
          name: goal.name,
          value: values[goal.name],
          bound: values[goal.name],
          profile,
          proven: true,
        });
    },
    shape,
  ),
);

/** The same market in another order of rows, partners and ties. */
function shuffled(draft, random) {
  const withinTiers = (list) => {
    const order = random
      .shuffle([...list.ranks.keys()])
      .sort((one, other) => (list.tiers?.[one] ?? one) - (list.tiers?.[other] ?? other));
    return { ...list, ranks: order.map((entry) => list.ranks[entry]) };
  };
  const swapped = (each) =>
    each.members && random.below(2) === 0
      ? {
          ...each,
          members: each.members.toReversed(),
          ranks: each.ranks.map((pair) => pair.toReversed()),
          fixed: each.fixed?.toReversed(),
        }
      : each;
  const regrouped = (group) => ({
    ...group,
    jobs: random.shuffle([...group.jobs]),
    list: group.list && withinTiers(group.list),
  });
  return {
    ...draft,
    jobs: random.shuffle(draft.jobs.map(withinTiers)),
    applicants: random.shuffle(draft.applicants.map(withinTiers).map(swapped)),
    groups: draft.groups && random.shuffle(draft.groups.map(regrouped)),
  };
}

test.each([TIED, STRICT, { ...TIED, rules: RULE_KINDS }])('shuffling the rows changes nothing: %j', (shape) =>
  forSmallMarkets(
    150,
    async ({ draft, market, random }) => {
      const goals = someGoals(random);
      const [one, other] = [
        await drawn(market, goals, 'seed'),
        await drawn(caseOf(shuffled(draft, random)).market, goals, 'seed'),
      ];
      if (one.exists) expect(other.assignment).toEqual(one.assignment);
    },
    shape,
  ),
);

test('among people with the same lists, the lower tickets win, as anyone can work out', async () => {
  const names = range(0, 30).map((each) => `s${each}`);
  const market = marketOf(
    `job A positions 5: *\njob B positions 10: *\n${names.map((name) => `single ${name}: A > B\n`).join('')}`,
  );
  const ticket = (name) => createHash('sha256').update(`spring\n${name}`).digest('hex');
  const { assignment } = await drawn(market, ['placed', 'choices'], 'spring');
  const byTicket = names.toSorted((one, other) => (ticket(one) < ticket(other) ? -1 : 1));
  expect(byTicket.map((name) => assignment[name] ?? '-').join('')).toBe(
    'A'.repeat(5) + 'B'.repeat(10) + '-'.repeat(15),
  );
});

test('equals have equal chances, where jobs rank too', async () => {
  const market = marketOf(
    'job A: t > a ~ b ~ c ~ d\njob B: a ~ b ~ c ~ d\nsingle a: A > B\nsingle b: A > B\nsingle c: A > B\nsingle d: A > B\nsingle t: A',
  );
  const wins = { a: 0, b: 0, c: 0, d: 0 };
  for (let seed = 0; seed < 400; seed++) {
    const { assignment } = await drawn(market, ['placed', 'jobs'], `${seed}`);
    wins[Object.keys(wins).find((name) => assignment[name] === 'B')]++;
  }
  for (const count of Object.values(wins)) expect(Math.abs(count - 100)).toBeLessThan(30);
});

test('couples and singles who are all equal each get about half', async () => {
  const market = marketOf(faultText('siblings.match'));
  const placed = { couples: 0, singles: 0 };
  for (let seed = 0; seed < 20; seed++) {
    const { assignment, optimal } = await drawn(market, ['placed', 'choices'], `${seed}`);
    expect(optimal).toBe(true);
    for (const [name, job] of Object.entries(assignment))
      if (job) placed[name.startsWith('p') ? 'singles' : 'couples']++;
  }
  expect(Math.abs(placed.couples / (20 * 40) - 0.5)).toBeLessThan(0.07);
  expect(placed.couples + placed.singles).toBe(20 * 100);
});

test.each([
  [TIED, 1500, 0.9],
  [{ ...TIED, couples: [0, 0], singles: [3, 6], rules: ['ranking', 'caps', 'closing', 'except'] }, 700, 0.8],
  [{ ...TIED, rules: RULE_KINDS.filter((kind) => kind !== 'fixed') }, 900, 0.6],
])(
  "the integer program's bounds agree with brute force, and mostly prove the optimum alone: %j",
  async (shape, runs, share) => {
    const seen = { asked: 0, proven: 0 };
    await forSmallMarkets(
      runs,
      async ({ market, naive, random }) => {
        const goals = someGoals(random).slice(0, 2);
        const stable = stableOf(naive).sort((one, other) =>
          inOrder(naiveScores(naive, one, goals), naiveScores(naive, other, goals)),
        );
        if (stable.length < 2 || !isOpenEnded(market)) return;
        const [problem, budget] = [{ market, goals }, { deadline: Infinity }];
        const [gate, best] = [new Gate(problem), new Gate(problem)];
        gate.offer(matchingFrom(market, stable.at(-1)));
        best.offer(matchingFrom(market, stable[0]));
        const claims = [];
        const raiseBound = gate.raiseBound.bind(gate);
        gate.raiseBound = (at, bound) => (claims.push([at, bound, gate.losses.slice(0, at)]), raiseBound(at, bound));
        const remainder = reduced(market, everyoneContent(market), budget);
        await INTEGER_OPTIMUM.steps({ market, problem, gate, budget, reduced: () => remainder }).next();
        for (const [at, bound, earlier] of claims)
          if (inOrder(earlier, best.losses) === 0) expect(bound).toBeLessThanOrEqual(best.losses[at]);
        if (gate.isOptimal) expect(gate.losses).toEqual(best.losses);
        seen.asked++;
        seen.proven += Number(gate.isOptimal);
      },
      shape,
    );
    expect(seen.asked).toBeGreaterThan(runs / 5);
    expect(seen.proven / seen.asked).toBeGreaterThan(share);
  },
);

test('grades with ties and caps reach the optimum that HiGHS misses with its presolve', async () => {
  const market = marketOf(faultText('grades-caps-600.match'));
  const { objectives } = await drawn(market, ['placed', 'applicants'], '1');
  expect(objectives).toMatchObject([
    { value: 571, bound: 571 },
    { value: 1011, bound: 1011 },
  ]);
});

test('a bound that a matching belies is dropped', () => {
  const market = marketOf('job A: *\njob B: *\nsingle x: A ~ B\nsingle y: A');
  const gate = new Gate({ market, goals: ['placed'] });
  gate.offer(matchingFrom(market, { x: 'A' }));
  gate.raiseBound(0, -1);
  gate.offer(matchingFrom(market, { x: 'B', y: 'A' }));
  expect([gate.isOptimal, gate.result.bounds]).toEqual([false, undefined]);
});
