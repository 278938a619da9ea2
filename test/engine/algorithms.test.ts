import { expect, test } from 'vitest';
import { matchingOfOptions } from '../../src/model/market/market';
import { isSameMarket } from '../../src/model/market/same-market';
import { assignmentJson } from '../../src/model/words/assignment';
import { optionJobNames } from '../../src/model/words/names';
import { runAlgorithm } from '../../src/paper/algorithms/catalogue';
import { deferredAcceptance, traceProposals } from '../../src/paper/algorithms/deferred-acceptance';
import { runPi, tracePi } from '../../src/paper/algorithms/pi';
import { piOutcomes } from '../../src/paper/algorithms/pi-outcomes';
import { replayRound } from '../../src/paper/algorithms/pi-trace';
import { estimateMean, estimateShare } from '../../src/paper/experiments/intervals';
import { example43 } from '../../src/paper/experiments/slow-market';
import { proposalsJson } from '../../src/results/paper/proposals';
import { example, forSmallMarkets } from '../support/markets';
import { blocks, bruteForce, heldBy, holders, naiveJudge, naivePi, standing } from '../support/naive';

test("Theorems 4.2 and 4.3: among singles, both algorithms give the proposing side's best stable matching", () =>
  forSmallMarkets(
    1500,
    ({ market, naive }) => {
      const total = (assignment) =>
        naive.applicants.reduce((sum, each) => sum + standing(each, heldBy(assignment, each)), 0);
      const stable = bruteForce(naive)
        .map(({ assignment }) => assignment)
        .sort((one, other) => total(one) - total(other));
      for (const algorithm of ['pi', 'gale-shapley']) {
        const result = (proposing) => assignmentJson(market, runAlgorithm(market, { algorithm, proposing }).matching);
        expect([result('people'), result('jobs')]).toEqual([stable[0], stable.at(-1)]);
      }
      expect(deferredAcceptance(market, 'jobs', true).rounds + 1).toBe(runPi(market).rounds);
    },
    { singles: [2, 5], couples: [0, 0] },
  ));

test('Theorem 4.1: after stage one, no coalition blocks with full jobs alone, though after stage two one may', async () => {
  const seen = { blockedAfterStageOne: 0, brokenByStageTwo: 0 };
  await forSmallMarkets(2000, ({ market, naive }) => {
    const blockingOf = (matching) => {
      const assignment = assignmentJson(market, matching);
      const isFull = (job) => job === null || holders(assignment, job).length === naive.jobs.get(job).positions;
      const { blocking } = naiveJudge(naive, assignment);
      return { all: blocking, withFullJobs: blocking.filter(({ jobs }) => jobs.every(isFull)) };
    };
    const { matching, rounds, trace } = tracePi(market);
    const stageOne = blockingOf(matchingOfOptions(market, replayRound(market, trace, rounds).held));
    expect(stageOne.withFullJobs).toEqual([]);
    seen.blockedAfterStageOne += Number(stageOne.all.length > 0);
    seen.brokenByStageTwo += Number(blockingOf(matching).withFullJobs.length > 0);
  });
  expect(seen.blockedAfterStageOne).toBeGreaterThan(100);
  expect(seen.brokenByStageTwo).toBeGreaterThan(0);
});

test.each([3, 5, 10, 40])('Example 4.3 with n = %i takes n + 1 rounds, against n(n − 1) + 1', (n) => {
  const rounds = ['pi', 'gale-shapley'].map((algorithm) => runAlgorithm(example43(n), { algorithm }).rounds);
  expect(rounds).toEqual([n + 1, n * (n - 1) + 1]);
  expect(isSameMarket(example43(n), example('example-4-3'))).toBe(n === 5);
});

test('Roth–Peranson and the sequential algorithm are stable when they end, and a cycle really is one', async () => {
  const endings = new Set();
  await forSmallMarkets(6000, ({ market, naive, random }) => {
    for (const algorithm of ['roth-peranson', 'sequential']) {
      const {
        matching,
        ending,
        cycle = [],
      } = runAlgorithm(market, { algorithm, seed: random.below(2) ? undefined : 7 });
      const assignment = assignmentJson(market, matching);
      endings.add(`${algorithm} ${ending}`);
      if (ending === 'done') expect(naiveJudge(naive, assignment).verdict).toBe('stable');
      const replayed = { ...assignment };
      for (const { option, displaced } of cycle) {
        const [applicant, jobs] = [naive.applicants[market.applicantOfOption[option]], optionJobNames(market, option)];
        expect(blocks(naive, replayed, applicant, jobs)).toBe(true);
        applicant.people.forEach((person, half) => (replayed[person] = jobs[half]));
        for (const person of displaced.flatMap((each) => naive.applicants[each].people)) replayed[person] = null;
      }
      expect(replayed).toEqual(assignment);
    }
  });
  expect([...endings].sort()).toEqual([
    'roth-peranson done',
    'roth-peranson loop',
    'sequential done',
    'sequential failed',
  ]);
});

test('the outcomes of stage two are those of trying every order literally', async () => {
  let several = 0;
  await forSmallMarkets(
    4000,
    ({ market, naive }) => {
      const expected = new Set();
      const explore = (path) => {
        const pick = (coalitions, depth) => {
          if (depth >= path.length)
            coalitions
              .slice(1)
              .forEach((_, other) => later.push([...path, ...Array(depth - path.length).fill(0), other + 1]));
          return coalitions[path[depth] ?? 0];
        };
        expected.add(JSON.stringify(naivePi(naive, pick).result.assignment));
      };
      const later = [[]];
      while (later.length > 0) explore(later.pop());
      const found = [];
      const list = (limit) =>
        piOutcomes({ market, limit, deadline: Infinity }, ({ matching }) =>
          found.push(JSON.stringify(assignmentJson(market, matching))),
        );
      expect(list(100)).toBe(true);
      expect(found.toSorted()).toEqual([...expected].sort());
      expect(list(1)).toBe(expected.size === 1);
      several += Number(expected.size > 1);
    },
    { singles: [1, 3], couples: [2, 3] },
  );
  expect(several).toBeGreaterThan(5);
});

test('confidence intervals agree with tables', () => {
  const near = (value, low, high) => ({ value, low: expect.closeTo(low, 3), high: expect.closeTo(high, 3) });
  expect(estimateShare([1, 1, 1, 1, 1, 1, 1, 1, 0, 0])).toEqual(near(0.8, 0.4902, 0.9433));
  expect(estimateShare([0, 0, 0, 0, 0])).toEqual(near(0, 0, 0.4345));
  expect(estimateMean([0.3, 0.4, 0.5, 0.6, 0.7])).toEqual(near(0.5, 0.3037, 0.6963));
});

test("Gale–Shapley's rounds are those of the textbook, proposal by proposal", () =>
  forSmallMarkets(
    400,
    ({ market, draft }) => {
      for (const proposing of ['jobs', 'people']) {
        const [from, to] = proposing === 'jobs' ? [draft.jobs, draft.applicants] : [draft.applicants, draft.jobs];
        const named = (name) => to.find((each) => each.name === name);
        const isOpen = (one, other) => other.ranks.includes(one.name) && one.positions !== 0 && other.positions !== 0;
        const left = from.map((each) => each.ranks.filter((name) => isOpen(each, named(name))));
        const words = (pairs) => pairs.map((pair) => (proposing === 'jobs' ? pair : pair.toReversed()).join()).sort();
        const expected = [];
        for (let held = []; ;) {
          const room = ({ name, positions = 1 }) => positions - held.filter(([one]) => one === name).length;
          const made = from.flatMap((each, at) => left[at].splice(0, room(each)).map((name) => [each.name, name]));
          if (made.length === 0) break;
          const all = [...held, ...made];
          held = to.flatMap(({ name, ranks, positions = 1 }) =>
            ranks.flatMap((one) => all.filter((pair) => pair.join() === `${one},${name}`)).slice(0, positions),
          );
          expected.push([made, all.filter((pair) => !held.includes(pair)), held].map(words));
        }
        const pairs = (list) => list.map(({ job, person }) => `${job},${person}`).sort();
        const placed = (jobs) => Object.entries(jobs).flatMap(([person, job]) => (job ? { job, person } : []));
        const { trace } = proposalsJson(market, traceProposals(market, proposing)) as { trace };
        expect(trace.map((each) => [each.proposals, each.rejected, placed(each.assignment)].map(pairs))).toEqual(
          expected,
        );
      }
    },
    { singles: [2, 5], couples: [0, 0] },
  ));
