// Verdicts, stable matchings, clashes, goals and repairs under each rule and under all at once, against brute force.
import { describe, expect, test } from 'vitest';
import { findStable } from '../../src/app/tasks/find-stable';
import { earlierResult } from '../../src/model/input/earlier-result';
import { entriesOf } from '../../src/model/input/to-draft';
import { judge } from '../../src/model/market/stability';
import { assignmentJson } from '../../src/model/words/assignment';
import { judgementJson } from '../../src/results/json';
import { solutionJson } from '../../src/results/solve-outcome';
import { enumerate } from '../../src/solve/enumerate';
import { OBJECTIVES } from '../../src/solve/goals/goals';
import { forSmallMarkets, matchingFrom } from '../support/markets';
import { allMatchings, bruteForce, isEffective, keepsRules, naiveJudge, naiveMarket, same } from '../support/naive';
import { bestScores, naiveScores } from '../support/naive-goals';
import { threadsHere } from '../support/solving';
import { RULE_KINDS } from '../support/some-rules';

const SHAPE = { singles: [1, 3], couples: [0, 2], jobs: [2, 4], positions: [1, 1, 2, 2, 3], tied: true };
const COMPETITIVE = { singles: [1, 2], couples: [2, 3], jobs: [3, 4], positions: [1, 1, 1, 2] };
const ROOMY = { singles: [0, 2], couples: [2, 3], jobs: [2, 2], positions: [2, 3, 4], tied: true };
const KINDS = [...RULE_KINDS.map((kind) => [[kind]]), [['caps', 'minimums', 'closing']], [RULE_KINDS]];
const stableOf = (naive) => bruteForce(naive).flatMap((each) => (each.verdict === 'stable' ? [each.assignment] : []));
const keys = (assignments) => assignments.map((each) => JSON.stringify(each)).sort();
const canBeKept = (naive) =>
  allMatchings(naive).some((each) => keepsRules(naive, each) && naiveJudge(naive, each).verdict !== 'irrational');

describe.each(KINDS)('%j', (rules) => {
  test.each([SHAPE, ROOMY])('verdicts and the stable matchings agree with the definitions: %j', (shape) =>
    forSmallMarkets(
      120,
      async ({ market, naive, random }) => {
        for (const assignment of random.shuffle(allMatchings(naive)).slice(0, 12)) {
          const { verdict, blocking } = judgementJson(judge(market, matchingFrom(market, assignment)));
          const expected = naiveJudge(naive, assignment);
          expect(verdict).toBe(expected.verdict);
          if (verdict !== 'against-rules') expect(keys(blocking)).toEqual(keys(expected.blocking));
        }
        const found = [];
        await enumerate({ market, limit: Infinity, deadline: Infinity }, (each) =>
          found.push(assignmentJson(market, each)),
        );
        expect(keys(found)).toEqual(keys(stableOf(naive)));
      },
      { ...shape, rules },
    ),
  );

  test('each goal reaches its optimum with the draw, and a clash is reported just if the rules cannot be kept', () =>
    forSmallMarkets(
      100,
      async ({ market, naive, random }) => {
        const goals = random.shuffle([...OBJECTIVES]).slice(0, 1 + random.below(2));
        const outcome = await findStable(market, { optimize: goals, draw: 'seed' }, { threads: threadsHere });
        const { exists, optimal, assignment, clash, verdict, stopped } = solutionJson(outcome);
        const stable = stableOf(naive);
        expect([exists, stopped, clash === undefined]).toEqual([stable.length > 0, undefined, canBeKept(naive)]);
        if (clash)
          expect(clash).toMatchObject({
            minimal: true,
            least: true,
            change: expect.arrayContaining([expect.anything()]),
          });
        else expect(verdict).not.toBe('against-rules');
        if (!exists) return;
        expect(stable).toContainEqual(assignment);
        expect([goals, optimal, naiveScores(naive, assignment, goals)]).toEqual([
          goals,
          true,
          bestScores(naive, stable, goals),
        ]);
      },
      { ...SHAPE, rules },
    ));
});

/** The draft with each rule eased by so many people, or without it. */
function eased(draft, changes) {
  const by = (rule, name) => changes.find((each) => each.rule === rule && each.name === name)?.by ?? 0;
  const size = (unit, rule) => ({
    ...unit,
    minimum: unit.minimum && Math.max(0, unit.minimum - by('minimum', unit.name)),
    positions: unit.positions + by(rule, unit.name),
  });
  return naiveMarket({
    ...draft,
    jobs: draft.jobs.map((job) => size(job, 'positions')),
    groups: draft.groups.map((group) => size(group, 'cap')),
    applicants: draft.applicants.map((each) => (by('fixed', each.name) ? { ...each, fixed: undefined } : each)),
  });
}

test("a clash's change lets the rules be kept, and its rules cannot be kept even alone", async () => {
  let clashes = 0;
  await forSmallMarkets(
    250,
    async ({ draft, market, naive }) => {
      // Such a place can help a minimum, so that to free it is no easing.
      const isOffList = (each) =>
        !each.options.some((option) => same(option, each.fixed) && isEffective(naive, each, option));
      if (naive.applicants.some((each) => each.fixed && isOffList(each))) return;
      const { clash } = solutionJson(await findStable(market, {}, { threads: threadsHere }));
      if (!clash) return;
      clashes++;
      expect(canBeKept(eased(draft, clash.change))).toBe(true);
      const isOverfilled = ({ name, positions }) =>
        draft.applicants.flatMap(({ fixed }) => fixed).filter((job) => job === name).length > positions;
      const all = [
        ...draft.jobs.map(({ name }) => ['minimum', name]),
        ...draft.jobs.filter(isOverfilled).map(({ name }) => ['positions', name]),
        ...draft.groups.flatMap(({ name }) => [
          ['minimum', name],
          ['cap', name],
        ]),
        ...draft.applicants.map(({ name }) => ['fixed', name]),
      ].map(([rule, name]) => ({ rule, name, by: 9 }));
      const others = all.filter(
        ({ rule, name }) => !clash.rules.some((each) => each.rule === rule && each.name === name),
      );
      expect(canBeKept(eased(draft, others))).toBe(false);
      for (const rule of clash.rules) expect(canBeKept(eased(draft, [...others, { ...rule, by: 9 }]))).toBe(true);
    },
    { ...SHAPE, rules: RULE_KINDS },
  );
  expect(clashes).toBeGreaterThan(20);
});

test.each([[['ranking']], [['caps']], [['closing']], [['ranking', 'caps', 'closing', 'except']]])(
  'where nothing is stable, the repair has the fewest positions: %j',
  async (rules) => {
    const enlarged = (draft, names) => {
      const added = (jobs) => names.filter((name) => jobs.includes(name)).length;
      const grown = (unit) => ({ ...unit, positions: unit.positions + added(unit.jobs ?? [unit.name]) });
      return naiveMarket({ ...draft, jobs: draft.jobs.map(grown), groups: draft.groups.map(grown) });
    };
    let repairs = 0;
    await forSmallMarkets(
      900,
      async ({ draft, market, naive }) => {
        const outcome = await findStable(market, { extraPositions: true }, { threads: threadsHere });
        if (outcome.result.kind === 'stable' || outcome.result.kind === 'clash') return;
        repairs++;
        const { extraPositions, assignment, optimal, exists } = solutionJson(outcome);
        const names = Object.entries(extraPositions).flatMap(([name, added]) => Array(added).fill(name));
        expect([exists, optimal, stableOf(naive), naiveJudge(enlarged(draft, names), assignment).verdict]).toEqual([
          false,
          true,
          [],
          'stable',
        ]);
        if (names.length > 1) for (const { name } of draft.jobs) expect(stableOf(enlarged(draft, [name]))).toEqual([]);
      },
      { ...COMPETITIVE, rules },
    );
    expect(repairs).toBeGreaterThan(0);
  },
);

test('no stable matching under the rules moves fewer people', () =>
  forSmallMarkets(
    200,
    async ({ market, naive, random }) => {
      const stable = stableOf(naive);
      if (stable.length < 2) return;
      const [before] = random.shuffle(allMatchings(naive));
      const movers = (assignment) =>
        Object.keys(before).filter((person) => before[person] !== assignment[person]).length;
      const earlier = earlierResult({ market }, { name: 'earlier', entries: entriesOf(before) });
      const { assignment, optimal } = solutionJson(
        await findStable(market, { earlier, draw: 'seed' }, { threads: threadsHere }),
      );
      expect([movers(assignment), optimal]).toEqual([Math.min(...stable.map(movers)), true]);
    },
    { ...SHAPE, rules: RULE_KINDS },
  ));
