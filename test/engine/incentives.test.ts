import { expect, test } from 'vitest';
import { range } from '../../src/model/market/market';
import { assignmentJson } from '../../src/model/words/assignment';
import { runPi } from '../../src/paper/algorithms/pi';
import { classKey } from '../../src/paper/theory/lattice';
import { manipulate } from '../../src/paper/theory/manipulate';
import { forSmallMarkets } from '../support/markets';
import { heldBy, holders, naiveMarket, naivePi, standing } from '../support/naive';

const listsOf = (items) => [
  [],
  ...items.flatMap((first) => listsOf(items.filter((each) => each !== first)).map((rest) => [first, ...rest])),
];
const search = (market, subject, limit = 1e6) => manipulate({ market, subject, limit, deadline: Infinity }, () => {});

function gains(naive, { side, index }, honest, lying) {
  const applicant = naive.applicants[index];
  if (side === 'applicant')
    return standing(applicant, heldBy(lying, applicant)) < standing(applicant, heldBy(honest, applicant));
  const job = [...naive.jobs.values()][index];
  if (holders(lying, job.name).some((who) => !job.ranks.includes(who))) return false;
  const amongTop = (assignment) =>
    job.ranks.map((_, rank) => job.ranks.slice(0, rank + 1).filter((who) => assignment[who] === job.name).length);
  const [before, after] = [amongTop(honest), amongTop(lying)];
  return after.every((each, rank) => each >= before[rank]) && after.some((each, rank) => each > before[rank]);
}

test.each([
  ['job', { singles: [0, 2], couples: [1, 1], jobs: [2, 3] }],
  ['applicant', { singles: [3, 3], couples: [0, 1], jobs: [3, 3], positions: [1] }],
  ['applicant', { singles: [0, 1], couples: [2, 2], jobs: [2, 2], positions: [1] }],
])('a lie by a %s is found exactly when trying every list finds one (%#)', async (side, shape) => {
  const answers = new Set();
  await forSmallMarkets(
    side === 'job' || shape.jobs[0] === 3 ? 600 : 60,
    ({ market, naive, draft, random }) => {
      const index = random.below(draft[`${side}s`].length);
      const subject = { side, index };
      const [own, jobs] = [draft[`${side}s`][index], market.jobNames];
      const pairs = [...jobs, null].flatMap((one) =>
        [...jobs, null].filter((other) => other !== one).map((other) => [one, other]),
      );
      if (own.members && pairs.length > 6) return;
      const honest = naivePi(naive).result.assignment;
      const isProfitable = listsOf(side === 'job' ? market.personNames : own.members ? pairs : jobs).some((ranks) => {
        const lying = naiveMarket({ ...draft, [`${side}s`]: draft[`${side}s`].with(index, { ...own, ranks }) });
        return gains(naive, subject, honest, naivePi(lying).result.assignment);
      });
      const { profitable, lie } = search(market, subject);
      expect(profitable).toBe(isProfitable);
      if (lie) expect(gains(naive, subject, honest, assignmentJson(market, lie.matching))).toBe(true);
      if (profitable) expect(search(market, subject, 0).profitable).toBeNull();
      answers.add(profitable);
    },
    shape,
  );
  expect(answers.size).toBe(2);
});

test('Theorem 5.4: among singles, no job with one position gains by lying', () =>
  forSmallMarkets(
    500,
    ({ market }) => {
      for (const index of range(0, market.jobNames.length))
        expect(search(market, { side: 'job', index }).profitable).toBe(false);
    },
    { singles: [2, 4], couples: [0, 0], positions: [1] },
  ));

test('Theorem 5.4: with couples, a job with one position gains only by moving a couple', async () => {
  let lies = 0;
  await forSmallMarkets(
    1500,
    ({ market }) => {
      const { lie } = search(market, { side: 'job', index: 0 });
      if (lie) expect(classKey(market, lie.matching)).not.toBe(classKey(market, runPi(market).matching));
      lies += Number(lie !== undefined);
    },
    { singles: [1, 2], couples: [1, 1], positions: [1] },
  );
  expect(lies).toBeGreaterThan(10);
});
