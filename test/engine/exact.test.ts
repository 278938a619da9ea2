import { describe, expect, test } from 'vitest';
import { toDraft } from '../../src/model/input/to-draft';
import { applicantsOf, couplesOf, STABILITIES } from '../../src/model/market/market';
import { inWrittenOrder } from '../../src/model/market/ranks';
import { judge } from '../../src/model/market/stability';
import { assignmentJson } from '../../src/model/words/assignment';
import { runPi } from '../../src/paper/algorithms/pi';
import { generateMarket, RESIDENCY } from '../../src/paper/experiments/generate';
import { enumerate } from '../../src/solve/enumerate';
import { objectiveValue } from '../../src/solve/goals/goals';
import { contentCouples, everyoneContent, undecidedApplicants } from '../../src/solve/reduction/domain';
import { reduce } from '../../src/solve/reduction/reduce';
import { caseOf, example, forSmallMarkets, matchingFrom, paperExpected, smallDraft } from '../support/markets';
import { bruteForce, heldBy, holders, naiveJudge, naiveMarket, standing } from '../support/naive';
import { solveHere } from '../support/solving';

const solved = (market, objective?, deadline = Infinity) => solveHere({ market, objective, deadline }, () => {});

async function listed(market, semiStable = false, limit = Infinity) {
  const found = [];
  const complete = await enumerate({ market, semiStable, limit, deadline: Infinity }, (each) => found.push(each));
  return { complete, found: found.map((matching) => JSON.stringify(assignmentJson(market, matching))).sort() };
}

const keys = (matchings) => matchings.map(({ assignment }) => JSON.stringify(assignment)).sort();
const stableOf = (matchings) => matchings.filter(({ verdict }) => verdict === 'stable');
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const RANK_GOALS = ['placed', 'applicants', 'jobs'];
const COMPETITIVE = { singles: [1, 3], couples: [2, 3], jobs: [3, 4], positions: [1, 1, 1, 2] };

test.each(Object.keys(paperExpected))('%s has the expected numbers of matchings', async (name) => {
  const counts = [await listed(example(name)), await listed(example(name), true)].map(({ found }) => found.length);
  expect(counts).toEqual([paperExpected[name].stable, paperExpected[name].semiStable]);
});

test('the reduction keeps every matching that the content applicants do not block', () =>
  forSmallMarkets(1500, ({ market, naive, random }) => {
    const content = contentCouples(
      market,
      couplesOf(market).filter(() => random.below(3) > 0),
    );
    const domain = reduce(market, content);
    for (const { assignment } of bruteForce(naive)) {
      const { blocking, heldOption } = judge(market, matchingFrom(market, assignment));
      if (blocking.some((option) => content[market.applicantOfOption[option]])) continue;
      const isKept = (each) => (heldOption[each] < 0 ? domain.mayBeUnmatched[each] : domain.live[heldOption[each]]);
      expect(applicantsOf(market).filter((each) => !isKept(each))).toEqual([]);
    }
  }));

/** Few jobs with several positions, where the definitions differ. */
const ROOMY = { singles: [0, 2], couples: [2, 3], jobs: [1, 2], positions: [2, 2, 3, 4] };

describe.each(STABILITIES)('with ties and open lists, under %s', (tied) => {
  test.each([{}, COMPETITIVE, ROOMY])('existence and both enumerations agree with brute force: %j', (shape) =>
    forSmallMarkets(
      500,
      async ({ market, naive }) => {
        const all = bruteForce(naive);
        expect(await listed(market)).toEqual({ complete: true, found: keys(stableOf(all)) });
        if (all.length < 40) expect(await listed(market, true)).toEqual({ complete: true, found: keys(all) });
        const { exists, matching, optimal, blame } = await solved(market);
        const { blocking } = judge(market, matching);
        expect([exists, optimal, blocking.length]).toEqual([
          stableOf(all).length > 0,
          true,
          Math.min(...all.map((each) => each.blocking.length)),
        ]);
        const blamed = blame?.couples.map((couple) => market.applicantNames[couple]);
        if (!exists)
          expect(all.filter((each) => !each.blocking.some(({ applicant }) => blamed.includes(applicant)))).toEqual([]);
      },
      { ...shape, tied },
    ),
  );
});

test('some markets have a stable matching thanks to a tie, and none in their written order', async () => {
  let thanksToATie = 0;
  await forSmallMarkets(
    3000,
    async ({ market, naive }) => {
      if ((await solved(inWrittenOrder(market))).exists) return;
      const exists = stableOf(bruteForce(naive)).length > 0;
      expect((await solved(market)).exists).toBe(exists);
      thanksToATie += Number(exists);
    },
    { ...COMPETITIVE, tied: true },
  );
  expect(thanksToATie).toBeGreaterThan(20);
});

test('existence and both enumerations agree with brute force', () =>
  forSmallMarkets(2000, async ({ market, naive }) => {
    const all = bruteForce(naive);
    expect(await listed(market)).toEqual({ complete: true, found: keys(stableOf(all)) });
    expect(await listed(market, true)).toEqual({ complete: true, found: keys(all) });
    const { exists, matching } = await solved(market);
    expect([exists, judge(market, matching).verdict === 'stable']).toEqual(Array(2).fill(stableOf(all).length > 0));
  }));

test('optima agree with brute force', async () => {
  let withAChoice = 0;
  await forSmallMarkets(
    2000,
    async ({ market, naive }) => {
      if ((await listed(market)).found.length < 2) return;
      withAChoice++;
      const stable = stableOf(bruteForce(naive)).map(({ assignment }) => assignment);
      const jobRanks = (assignment, { name, ranks, positions }) => {
        const held = holders(assignment, name).map((person) => ranks.indexOf(person) + 1);
        return sum(held) + (positions - held.length) * (ranks.length + 1);
      };
      const best = {
        placed: Math.max(...stable.map((each) => Object.values(each).filter((job) => job !== null).length)),
        applicants: Math.min(
          ...stable.map((each) => sum(naive.applicants.map((a) => standing(a, heldBy(each, a)) + 1))),
        ),
        jobs: Math.min(...stable.map((each) => sum([...naive.jobs.values()].map((job) => jobRanks(each, job))))),
      };
      for (const objective of RANK_GOALS) {
        const { optimal, matching } = await solved(market, objective);
        const judgement = judge(market, matching);
        expect([optimal, judgement.verdict, objectiveValue(judgement, objective)]).toEqual([
          true,
          'stable',
          best[objective],
        ]);
      }
    },
    COMPETITIVE,
  );
  expect(withAChoice).toBeGreaterThan(200);
});

/** Two markets as one, so that several couples and several coalitions can be needed. */
function sideBySide(one, other) {
  const renamed = JSON.parse(JSON.stringify(other).replace(/"([hsabc]\d)"/g, '"$1x"'));
  return {
    jobs: [...one.jobs, ...renamed.jobs],
    applicants: [...one.applicants, ...renamed.applicants],
    matchings: [],
  };
}

test('with none stable, the fewest coalitions and the blamed couples agree with brute force', async () => {
  const seen = { markets: 0, severalCoalitions: 0, severalCouples: 0 };
  await forSmallMarkets(
    3000,
    async ({ draft, market: first, random }) => {
      if ((await solved(first)).exists) return;
      let other = smallDraft(random, { singles: [1, 1], couples: [1, 1], jobs: [2, 2], positions: [1] });
      while (seen.markets % 4 === 0 && (await solved(caseOf(other).market)).exists) {
        other = smallDraft(random, { singles: [1, 1], couples: [1, 1], jobs: [2, 2], positions: [1] });
      }
      const { market, naive } = caseOf(sideBySide(draft, other));
      const all = bruteForce(naive);
      const { exists, optimal, matching, blame } = await solved(market, undefined, Date.now() + 3_600_000);
      const { verdict, blocking } = judge(market, matching);
      const fewest = Math.min(...all.map((each) => each.blocking.length));
      expect([exists, optimal, verdict, blocking.length, blame.minimal]).toEqual([
        false,
        true,
        'semi-stable',
        fewest,
        true,
      ]);
      const blamed = blame.couples.map((couple) => market.applicantNames[couple]);
      const explains = (couples) =>
        all.every((each) => each.blocking.some(({ applicant }) => couples.includes(applicant)));
      expect(explains(blamed)).toBe(true);
      expect(blamed.filter((couple) => explains(blamed.filter((each) => each !== couple)))).toEqual([]);
      seen.markets++;
      seen.severalCoalitions += Number(fewest > 1);
      seen.severalCouples += Number(blamed.length > 1);
    },
    COMPETITIVE,
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(15);
});

test('a limit gives undecided or incomplete, never "none exists"', async () => {
  const market = example('no-stable');
  expect(await solved(market, undefined, 0)).toEqual({
    exists: null,
    optimal: false,
  });
  expect(await listed(example('example-5-1'), false, 1)).toMatchObject({ complete: false, found: { length: 1 } });
  expect(await listed(example('example-5-1'), false, 2)).toMatchObject({ complete: true, found: { length: 2 } });
});

describe('4,000 people with 20% in couples', () => {
  const market = generateMarket({ ...RESIDENCY, people: 4000, coupleShare: 0.2 }, 4);
  const draft = toDraft({ market, matchings: [] });

  test('have a stable matching that takes a search, and the definitions confirm it', async () => {
    expect(undecidedApplicants(market, reduce(market, everyoneContent(market))).length).toBeGreaterThan(500);
    expect(judge(market, runPi(market).matching).verdict).toBe('semi-stable');
    const { exists, matching } = await solved(market);
    expect(exists).toBe(true);
    const [naive, assignment] = [naiveMarket(draft), assignmentJson(market, matching)];
    const held = new Map(draft.jobs.map(({ name }) => [name, holders(assignment, name)]));
    expect(draft.jobs.filter(({ name, positions }) => held.get(name).length > positions)).toEqual([]);
    // The naive check is quadratic, so each applicant is judged with only the holders of the jobs on its list.
    const verdicts = naive.applicants.map((applicant) => {
      const rivals = [...new Set(applicant.options.flat())].flatMap((job) => held.get(job) ?? []);
      const nearby = Object.fromEntries([...applicant.people, ...rivals].map((who) => [who, assignment[who]]));
      return naiveJudge({ ...naive, applicants: [applicant] }, nearby).verdict;
    });
    expect(new Set(verdicts)).toEqual(new Set(['stable']));
  });

  test('have none beside a market that has none, since a stable matching is stable in each part', async () => {
    const small = toDraft({ market: example('no-stable'), matchings: [] });
    expect(stableOf(bruteForce(naiveMarket(small)))).toEqual([]);
    expect((await solved(caseOf(sideBySide(draft, small)).market)).exists).toBe(false);
  });
});
