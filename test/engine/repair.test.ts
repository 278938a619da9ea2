// Extra positions, loops and withdrawn pairs, against brute force.
import { describe, expect, test } from 'vitest';
import { NONE } from '../../src/model/market/market';
import { totalOf, withExtraPositions } from '../../src/model/market/positions';
import { judge } from '../../src/model/market/stability';
import { assignmentJson } from '../../src/model/words/assignment';
import { generateMarket, RESIDENCY } from '../../src/paper/experiments/generate';
import { trimmed } from '../../src/solve/moves/settle';
import { loopsOf } from '../../src/solve/overflow/loops';
import { RepairSearch } from '../../src/solve/overflow/search';
import { withoutExtraPositions } from '../../src/solve/overflow/withdrawals';
import { example, forSmallMarkets, marketOf } from '../support/markets';
import { bruteForce, holders, naiveJudge, naiveMarket } from '../support/naive';
import { solveHere } from '../support/solving';

const COMPETITIVE = { singles: [1, 3], couples: [2, 3], jobs: [3, 4], positions: [1, 1, 1, 1, 1, 2, 0] };
const ROOMY = { singles: [0, 3], couples: [2, 3], jobs: [1, 2], positions: [1, 2, 2, 3] };
const SHAPES = [COMPETITIVE, ROOMY].flatMap((shape) => [shape, { ...shape, tied: true }]);

/** `jobs` has a job's index for each extra position. */
const enlarged = (draft, jobs) =>
  naiveMarket({
    ...draft,
    jobs: draft.jobs.map((job, index) => ({
      ...job,
      positions: job.positions + jobs.filter((each) => each === index).length,
    })),
  });
const hasStable = (naive) => bruteForce(naive).some(({ verdict }) => verdict === 'stable');

/** Infinity if three are not enough. */
function fewestByBruteForce(draft, growing) {
  for (let [total, ways] = [0, [[]]]; total <= 3; total++) {
    if (ways.some((jobs) => hasStable(enlarged(draft, jobs)))) return total;
    ways = ways.flatMap((jobs) => growing.filter((job) => job >= (jobs.at(-1) ?? 0)).map((job) => [...jobs, job]));
  }
  return Infinity;
}

function expectStable(draft, market, { extra, matching }) {
  const naive = enlarged(
    draft,
    extra.flatMap(([job, count]) => Array(count).fill(job)),
  );
  const assignment = assignmentJson(market, matching);
  expect(naiveJudge(naive, assignment).verdict).toBe('stable');
  expect([...naive.jobs.values()].filter((job) => holders(assignment, job.name).length > job.positions)).toEqual([]);
}

describe.each(SHAPES)('%j', (shape) => {
  test('the search has a stable matching of the changed market at every moment, and withdrawing leaves a semi-stable one', async () => {
    let givenUp = 0;
    await forSmallMarkets(
      1500,
      ({ draft, market, naive }) => {
        const search = new RepairSearch(market);
        for (const effort of [0, 50, 500]) {
          search.improve(effort, Infinity);
          expectStable(draft, market, search.repair());
        }
        const matching = withoutExtraPositions(search, 200_000);
        if (!matching) return void givenUp++;
        expect(naiveJudge(naive, assignmentJson(market, matching)).verdict).toMatch(/^(semi-)?stable$/);
        expectFits(market, matching);
      },
      shape,
    );
    expect(givenUp).toBeLessThan(5);
  });

  test('what follows from a repair without its positions is semi-stable', async () => {
    let repairs = 0;
    await forSmallMarkets(
      1500,
      ({ market, naive }) => {
        const repair = new RepairSearch(market).repair();
        if (repair.extra.length === 0) return;
        repairs++;
        const { matching } = trimmed(market, repair, { deadline: Infinity });
        expect(naiveJudge(naive, assignmentJson(market, matching)).verdict).toMatch(/^(semi-)?stable$/);
        expectFits(market, matching);
      },
      shape,
    );
    expect(repairs).toBeGreaterThan(20);
  });

  test('existence and the fewest extra positions agree with brute force, also with jobs ruled out', async () => {
    let repaired = 0;
    await forSmallMarkets(
      2000,
      async ({ draft, market, naive, random }) => {
        const isFixed =
          random.below(2) === 0 ? Uint8Array.from(draft.jobs, () => Number(random.below(3) === 0)) : undefined;
        const { exists, matching, repair } = await solveHere(
          { market, extraPositions: true, isFixed, deadline: Infinity },
          () => {},
        );
        if (exists) return expectStable(draft, market, { extra: [], matching });
        expect([exists, hasStable(naive)]).toEqual([false, false]);
        const fewest = fewestByBruteForce(
          draft,
          [...draft.jobs.keys()].filter((job) => !isFixed?.[job]),
        );
        if (!repair) return expect(fewest).toBe(Infinity);
        expectStable(draft, market, repair);
        expect(repair.extra.filter(([job]) => isFixed?.[job])).toEqual([]);
        expect([repair.isFewest, totalOf(repair.extra)]).toEqual([true, fewest]);
        repaired++;
      },
      shape,
    );
    expect(repaired).toBeGreaterThan(5);
  });
});

function expectFits(market, matching) {
  expect([...market.positions].filter((room, job) => matching.filter((each) => each === job).length > room)).toEqual(
    [],
  );
}

test('independent circles each need a position, which is proven', async () => {
  const circle = (n) =>
    `job h${n}: a${n} > s${n}  job k${n}: s${n} > b${n}  couple c${n} (a${n}, b${n}): (h${n}, k${n})  single s${n}: h${n} > k${n}\n`;
  const market = marketOf(Array.from({ length: 40 }, (_, n) => circle(n)).join(''));
  const { exists, repair, matching } = await solveHere({ market, deadline: Infinity }, () => {});
  expect([exists, totalOf(repair.extra), repair.isFewest, judge(market, matching).blocking.length]).toEqual([
    false,
    40,
    true,
    40,
  ]);
});

test('each step of a loop is set off by the one before it', () => {
  for (const market of [example('no-stable'), generateMarket({ ...RESIDENCY, people: 4200, coupleShare: 0.2 }, 2)]) {
    const search = new RepairSearch(market);
    search.improve(500_000, Infinity);
    const loops = loopsOf(search, 10);
    expect(loops.length).toBe(search.state.granted);
    const jobsOf = (option) => (option === NONE ? [] : [...market.optionJobs.subarray(2 * option, 2 * option + 2)]);
    for (const loop of loops) {
      loop.forEach(({ job, isPushed, from, to }, index) => {
        const before = loop.at(index - 1);
        expect(jobsOf(isPushed ? before.to : before.from)).toContain(job);
        expect(jobsOf(isPushed ? from : to)).toContain(job);
      });
    }
  }
});

test('a hard market gets the same few positions and few coalitions on every run', async () => {
  const market = generateMarket({ ...RESIDENCY, people: 4200, coupleShare: 0.2 }, 2);
  const [one, other] = [
    await solveHere({ market, deadline: Infinity }, () => {}),
    await solveHere({ market, deadline: Infinity }, () => {}),
  ];
  expect(one).toEqual(other);
  expect(judge(withExtraPositions(market, one.repair.extra), one.repair.matching).verdict).toBe('stable');
  expect([one.exists, totalOf(one.repair.extra), judge(market, one.matching).blocking.length]).toEqual([false, 1, 2]);
});
