import { expect, test } from 'vitest';
import { couplesOf, range } from '../../src/model/market/market';
import { judge } from '../../src/model/market/stability';
import { assignmentJson } from '../../src/model/words/assignment';
import { optionJobNames } from '../../src/model/words/names';
import { runPi } from '../../src/paper/algorithms/pi';
import {
  breachOfFirstCondition,
  breachOfSecondCondition,
  reservationPairs,
  unresponsiveness,
} from '../../src/paper/theory/conditions';
import { classKey, joinAndMeet, Lattice } from '../../src/paper/theory/lattice';
import { caseOf, forSmallMarkets, marketOf, matchingFrom } from '../support/markets';
import { bruteForce, heldBy, holders, naivePi, standing } from '../support/naive';

/** Random lists rarely give a class more than one matching. Jobs that prefer those who like them least often do. */
function contrary({ draft, random }) {
  const names = draft.jobs.map(({ name }) => name);
  const applicants = draft.applicants.map((each) =>
    each.members ? each : { ...each, ranks: random.shuffle([...names]) },
  );
  const liking = (person, job) =>
    applicants.find(({ name }) => name === person)?.ranks.indexOf(job) ?? random.below(3) - 1;
  const jobs = draft.jobs.map((job) => {
    const scored = job.ranks.map((person) => [person, liking(person, job.name)]);
    return { ...job, ranks: scored.sort((one, other) => other[1] - one[1]).map(([person]) => person) };
  });
  return caseOf({ ...draft, jobs, applicants });
}

test('Theorems 3.2, 5.1 and 5.2: each class is a lattice with the ends, joins, meets and diagram that we give', async () => {
  const sizes = [];
  await forSmallMarkets(
    500,
    (small) => {
      const { market, naive } = contrary(small);
      const classes = new Map();
      for (const { assignment } of bruteForce(naive)) {
        const key = classKey(market, matchingFrom(market, assignment));
        classes.set(key, [...(classes.get(key) ?? []), assignment]);
      }
      const ranks = (assignment) => naive.applicants.map((each) => standing(each, heldBy(assignment, each)));
      const isAtLeast = (one, other) => ranks(one).every((rank, index) => rank <= ranks(other)[index]);
      const jobRanks = (assignment) =>
        [...naive.jobs.values()].flatMap((job) =>
          job.ranks.flatMap((who, rank) => (assignment[who] === job.name ? [rank] : [])),
        );
      const named = (matching) => assignmentJson(market, matching);
      const judged = (assignment) => judge(market, matchingFrom(market, assignment));
      const unmatched = (assignment) => [
        holders(assignment, null),
        market.jobNames.map((job) => holders(assignment, job).length),
      ];
      for (const members of classes.values()) {
        sizes.push(members.length);
        const lattice = new Lattice(judged(members.at(-1)));
        expect(named(lattice.optimalFor('people'))).toEqual(
          members.find((one) => members.every((other) => isAtLeast(one, other))),
        );
        expect(named(lattice.optimalFor('jobs'))).toEqual(
          members.find((one) => members.every((other) => isAtLeast(other, one))),
        );
        const covers = [];
        for (const one of members) {
          expect(unmatched(one)).toEqual(unmatched(members[0]));
          for (const other of members) {
            const { join, meet } = joinAndMeet(judged(one), judged(other));
            expect(members).toEqual(expect.arrayContaining([named(join), named(meet)]));
            expect(ranks(named(join))).toEqual(ranks(one).map((rank, index) => Math.min(rank, ranks(other)[index])));
            if (isAtLeast(one, other))
              expect(jobRanks(other).every((rank, seat) => rank <= jobRanks(one)[seat])).toBe(true);
            if (members.filter((each) => isAtLeast(one, each) && isAtLeast(each, other)).length === 2)
              covers.push(JSON.stringify([one, other]));
          }
        }
        const { matchings, edges, complete } = lattice.hasse(1000);
        expect([matchings.length, complete]).toEqual([members.length, true]);
        expect(edges.map((edge) => JSON.stringify(edge.map((node) => named(matchings[node])))).sort()).toEqual(
          covers.sort(),
        );
        expect(lattice.hasse(1).complete).toBe(members.length === 1);
      }
      const { matching } = runPi(market);
      expect(new Lattice(judge(market, matching)).optimalFor('jobs')).toEqual(matching);
    },
    { singles: [3, 4], couples: [0, 1], jobs: [3, 4] },
  );
  expect(sizes.filter((size) => size > 2).length).toBeGreaterThan(20);
});

test('Theorems 3.3 and 3.5, with several positions: where a condition holds, the PI-Algorithm is stable', async () => {
  const held = { first: 0, onlySecond: 0 };
  await forSmallMarkets(
    20_000,
    ({ market, naive }) => {
      const couples = couplesOf(market);
      for (const couple of couples) {
        const { people, options } = naive.applicants[couple];
        const isSure = (job, half) =>
          job === null || naive.jobs.get(job).ranks.slice(0, naive.jobs.get(job).positions).includes(people[half]);
        expect(reservationPairs(market, couple).map((option) => optionJobNames(market, option))).toEqual(
          options.filter((pair) => pair.every(isSure)),
        );
      }
      const [first, second] = [breachOfFirstCondition, breachOfSecondCondition].map((breach) =>
        couples.every((couple) => breach(market, couple) === undefined),
      );
      if (first) expect(second).toBe(true);
      if (second) expect(naivePi(naive).result.verdict).toBe('stable');
      if (second) held[first ? 'first' : 'onlySecond']++;
    },
    { singles: [1, 3], couples: [1, 2] },
  );
  expect(Math.min(held.first, held.onlySecond)).toBeGreaterThan(100);
});

test('footnote 7: a list that adds up personal scores is weakly responsive, and a witness is true of any other', async () => {
  await forSmallMarkets(500, ({ draft, random }) => {
    const names = [...draft.jobs.map(({ name }) => name), null];
    const scores = range(0, 2).map(
      () => new Map(names.map((job) => [job, job === null ? 0 : random.fraction() - 0.3])),
    );
    const worth = ([one, other]) => scores[0].get(one) + scores[1].get(other);
    const pairs = names.flatMap((one) => names.map((other) => [one, other]));
    const ranks = pairs.filter((pair) => worth(pair) > 0 && pair.every((job, half) => scores[half].get(job) >= 0));
    const applicants = [
      { name: 'sum', members: ['x', 'y'], ranks: ranks.sort((one, other) => worth(other) - worth(one)) },
      ...draft.applicants,
    ];
    const { market, naive } = caseOf({ ...draft, applicants });
    expect(unresponsiveness(market, 0)).toBeUndefined();
    for (const couple of couplesOf(market)) {
      const witness = unresponsiveness(market, couple);
      const end = naive.applicants[couple].options.length;
      const rank = (pair) =>
        pair.every((job) => job < 0)
          ? end - 0.5
          : standing(
              naive.applicants[couple],
              pair.map((job) => market.jobNames[job] ?? null),
            );
      const prefers = ([one, other]) => rank(one) < rank(other);
      if (witness?.kind === 'not-alone') expect([rank(witness.pair) < end, rank(witness.alone)]).toEqual([true, end]);
      if (witness?.kind === 'reversal')
        expect([prefers(witness.personal), prefers(witness.joint)]).toEqual([true, false]);
    }
  });
  const solo = '(a, none) > (b, none) > (none, k)';
  const kindOf = (list) => unresponsiveness(marketOf(`job a: job b: job k: couple c (x, y): ${list}`), 0)?.kind;
  expect([`(a, k) > (b, k) > ${solo}`, `(b, k) > (a, k) > ${solo}`, '(a, k)'].map(kindOf)).toEqual([
    undefined,
    'reversal',
    'not-alone',
  ]);
});
