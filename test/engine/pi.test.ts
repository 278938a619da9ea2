import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { range } from '../../src/model/market/market';
import { judge } from '../../src/model/market/stability';
import { runPi, tracePi } from '../../src/paper/algorithms/pi';
import { piJson } from '../../src/results/json';
import { traceJson } from '../../src/results/paper/trace';
import { caseOf, example, forSmallMarkets, hasSuite, marketOf, paperExpected, suiteFolder } from '../support/markets';
import { naivePi } from '../support/naive';

function pi(market, seed?) {
  const result = runPi(market, seed);
  return { ...piJson(judge(market, result.matching), result), stability: undefined };
}

test.each(Object.keys(paperExpected))('%s gives the expected result', (name) => {
  expect(pi(example(name))).toEqual(paperExpected[name].pi);
});

const CROWDED = { singles: [2, 8], couples: [1, 5], jobs: [3, 6] };

test('every round agrees with a literal reading of the paper, and the end is semi-stable (Theorem 3.1)', async () => {
  let severalReleases = 0;
  await forSmallMarkets(
    2000,
    ({ market, naive }) => {
      const { result, history } = naivePi(naive);
      expect(pi(market)).toEqual(result);
      expect(traceJson(market, tracePi(market).trace).trace.slice(1)).toMatchObject(history);
      expect(result.verdict).toMatch(/^(semi-)?stable$/);
      if (result.released.length > 1) severalReleases++;
    },
    CROWDED,
  );
  expect(severalReleases).toBeGreaterThan(50);
});

test('a seeded run releases only jobs with which a single blocks', () =>
  forSmallMarkets(
    500,
    ({ market, naive, random }) => {
      const seeded = pi(market, random.below(1000));
      const replay = naivePi(naive, (singles, step) => singles.find(({ jobs }) => jobs[0] === seeded.released[step]));
      expect(seeded).toEqual(replay.result);
    },
    CROWDED,
  ));

test("Example 4.1's trace is Table 3", () => {
  const market = example('example-4-1');
  const pairs = (contracts) =>
    contracts
      .map(({ person, job }) => person + job)
      .sort()
      .join(' ');
  const rounds = traceJson(market, tracePi(market).trace).trace.map(({ lists, offers, chosen, assignment }) => ({
    lists: Object.values(lists).map((list) => list.map((jobs) => jobs.map((job) => job ?? 'φ').join('')).join(' ')),
    offers: pairs(offers),
    chosen: pairs(chosen),
    taken: Object.values(assignment)
      .map((job) => job ?? 'φ')
      .join(' '),
  }));
  const whole = ['h1h2 h3h4 h1φ h3φ φh2 φh4', 'h1h2 h3h5 h1φ h3φ φh2 φh5', 'h1 h3 h5', 'h2 h4'];
  const later = {
    offers: 's1h1 s2h2 s3h1 s3h3 s4h2 s4h5 s5h1 s5h3 s5h5 s6h2 s6h4',
    chosen: 's1h1 s2h2 s3h3 s4h5 s6h4',
    taken: 'h1 h2 h3 h5 φ h4',
  };
  expect(rounds).toEqual([
    { lists: whole, offers: '', chosen: '', taken: 'φ φ φ φ φ φ' },
    {
      lists: whole,
      offers: 's1h1 s1h3 s2h2 s2h4 s3h1 s3h3 s4h2 s4h5 s5h1 s5h3 s5h5 s6h2 s6h4',
      chosen: 's1h1 s1h3 s2h2 s2h4 s4h5',
      taken: 'h1 h2 φ h5 φ φ',
    },
    { lists: ['h1h2', ...whole.slice(1)], ...later },
    { lists: ['h1h2', 'h1h2 h3h5', ...whole.slice(2)], ...later },
  ]);
});

test('an empty market is stable after one round', () => {
  expect(pi(marketOf(''))).toEqual({
    verdict: 'stable',
    assignment: {},
    blocking: [],
    instability: 0,
    rounds: 1,
    released: [],
  });
});

test('a chain of 50,000 rounds needs no recursion', () => {
  const size = 50_000;
  const { market } = caseOf({
    jobs: range(0, size).map((i) => ({
      name: `h${i}`,
      positions: 1,
      ranks: i === 0 ? ['s0'] : [`s${i - 1}`, `s${i}`],
    })),
    applicants: range(0, size).map((i) => ({
      name: `s${i}`,
      ranks: i + 1 < size ? [`h${i}`, `h${i + 1}`] : [`h${i}`],
    })),
    matchings: [],
  });
  expect(runPi(market)).toMatchObject({ rounds: size + 1, matching: Int32Array.from(range(0, size)) });
});

test.skipIf(!hasSuite)("try1 gives the Stable Matching Suite's answer", () => {
  const read = (file) => readFileSync(join(suiteFolder, file), 'utf8');
  const answer = [...read('try1.answer').matchAll(/^r (\d+) (-?\d+)/gm)];
  const result = pi(marketOf(read('try1.match')));
  expect(result.assignment).toEqual(
    Object.fromEntries(answer.map(([, r, p]) => [`r${r}`, p === '-1' ? null : `p${p}`])),
  );
  expect([result.rounds, result.released.length]).toEqual([82, 2]);
});
