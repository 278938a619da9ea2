// Small random markets as textbooks have them: complete lists, and one position a job.
import { Random } from '../../model/lottery/random';
import { startsOf } from '../../model/market/groups';
import { indexMarket } from '../../model/market/index-market';
import { NONE, range, type Market } from '../../model/market/market';

export interface TextbookSize {
  readonly jobs: number;
  readonly singles: number;
  readonly coupleCount: number;
}

/** As in the paper's examples, couples come first, and each prefers two jobs to one. */
export function textbookMarket({ jobs, singles, coupleCount }: TextbookSize, seed: number): Market {
  const random = new Random(seed);
  const [jobIds, people] = [range(0, jobs), range(0, 2 * coupleCount + singles)];
  const coupleList = (): number[][] => [
    ...random.shuffle(jobIds.flatMap((one) => jobIds.filter((other) => other !== one).map((other) => [one, other]))),
    ...random.shuffle([...jobIds.map((job) => [job, NONE]), ...jobIds.map((job) => [NONE, job])]),
  ];
  const lists = [
    ...range(0, coupleCount).map(coupleList),
    ...range(0, singles).map(() => random.shuffle(jobIds.map((job) => [job, NONE]))),
  ];
  const named = (letter: string, length: number): string[] => range(0, length).map((each) => letter + (each + 1));
  const personNames = named('s', people.length);
  return indexMarket({
    jobNames: named('h', jobs),
    positions: new Int32Array(jobs).fill(1),
    contractStart: startsOf(jobIds, () => people.length),
    contractPerson: Int32Array.from(jobIds.flatMap(() => random.shuffle([...people]))),
    personNames,
    applicantNames: [...named('c', coupleCount), ...personNames.slice(2 * coupleCount)],
    memberStart: startsOf(range(0, lists.length), (applicant) => (applicant < coupleCount ? 2 : 1)),
    optionStart: startsOf(lists, ({ length }) => length),
    optionJobs: Int32Array.from(lists.flat(2)),
  });
}
