// The paper's family of markets on which Gale–Shapley is slow.
import { startsOf } from '../../model/market/groups';
import { indexMarket } from '../../model/market/index-market';
import { type Market, NONE, range } from '../../model/market/market';

/** The paper's Example 4.3 with `n` singles, on which Gale–Shapley needs n(n − 1) + 1 rounds. */
export function example43(n: number): Market {
  const jobLists = range(0, n).map((job) => [job, ...range(2, n).map((step) => (job + step) % n), (job + 1) % n]);
  jobLists.push([0]);
  const singleLists = range(0, n).map((single) => range(0, n + 1).map((step) => (single + n + step) % (n + 1)));
  const names = range(1, n + 1).map((number) => `s${number}`);
  return indexMarket({
    jobNames: range(1, n + 2).map((number) => `h${number}`),
    positions: new Int32Array(n + 1).fill(1),
    contractStart: startsOf(jobLists, ({ length }) => length),
    contractPerson: Int32Array.from(jobLists.flat()),
    personNames: names,
    applicantNames: names,
    memberStart: Int32Array.from(range(0, n + 1)),
    optionStart: startsOf(singleLists, ({ length }) => length),
    optionJobs: Int32Array.from(singleLists.flatMap((list) => list.flatMap((job) => [job, NONE]))),
  });
}
