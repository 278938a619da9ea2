// Random preferences that resemble a residency match.
import type { Random } from '../../model/lottery/random';
import type { JobId, PersonId } from '../../model/market/ids';
import { NONE, range } from '../../model/market/market';

/** The shape of a random market. */
export interface MarketShape {
  readonly people: number;
  /** The share of people who are in a couple. */
  readonly coupleShare: number;
  readonly positionsPerJob: number;
  readonly positionsPerPerson: number;
  readonly singleRanks: number;
  readonly coupleRanks: number;
  /** With it, each partner has an own list of this length, and `coupleRanks` does not count. */
  readonly ownLists?: number;
}

/** How a model fills the lists. */
export interface Preferences {
  positions(): number;
  singleList(length: number): JobId[];
  coupleList(length: number): (readonly [JobId, JobId])[];
  /** Without it, each partner's own list is as a single's. */
  ownLists?(length: number): JobId[][];
  /** How many regions the jobs lie in, in turn. */
  readonly regions?: number;
  /** A job's opinion of an applicant; higher is better. */
  score(person: PersonId): number;
}

const JOBS_PER_REGION = 30;
const REGIONS_SEARCHED = 3;
/** What living in one region is worth to a couple, in standard deviations of a job's quality. */
const TOGETHER_BONUS = 2;
/** How much of a person's standing with a job is merit that every job sees, and how much is chance. */
const [MERIT, FIT] = [0.8, 0.6];

/** Regions, popular jobs, merit that jobs agree on, and couples who mostly stay in one region. */
export function residencyPreferences(shape: MarketShape, jobs: number, random: Random): Preferences {
  const regions = Math.max(1, Math.round(jobs / JOBS_PER_REGION));
  const quality = range(0, jobs).map(() => random.normal());
  const merit = range(0, shape.people).map(() => random.normal());
  const regionOf = (job: JobId): number => job % regions;
  const searchArea = (): number[] => range(0, REGIONS_SEARCHED).map(() => random.below(regions));

  /** Jobs to apply to, mostly in the area and the popular ones more often, with what each is worth to the person. */
  const applications = (area: readonly number[], count: number): { job: JobId; worth: number }[] => {
    const chosen = new Set<JobId>();
    for (let tries = 0; chosen.size < Math.min(count, jobs); tries++) {
      const region = tries < 4 * count ? area[random.below(area.length)] : random.below(regions);
      const job = region + regions * random.below(Math.ceil((jobs - region) / regions));
      if (random.normal() < quality[job] / 2 + 0.5) chosen.add(job);
    }
    return [...chosen].map((job) => ({ job, worth: quality[job] + random.normal() }));
  };
  const best = <T extends { worth: number }>(items: T[], length: number): T[] =>
    items.sort((one, other) => other.worth - one.worth).slice(0, length);

  return {
    positions: () => 1 + random.below(2 * shape.positionsPerJob - 1),
    singleList: (length) => best(applications(searchArea(), length), length).map(({ job }) => job),
    regions,
    ownLists(length) {
      const area = searchArea();
      return [0, 1].map(() => best(applications(area, length), length).map(({ job }) => job));
    },
    coupleList(length) {
      const area = searchArea();
      const count = Math.max(shape.singleRanks, Math.ceil(Math.sqrt(2 * length)));
      const [firsts, seconds] = [applications(area, count), applications(area, count)];
      const pairs = firsts.flatMap((first) =>
        seconds.map((second) => ({
          pair: [first.job, second.job] as const,
          worth: first.worth + second.worth + (regionOf(first.job) === regionOf(second.job) ? 2 * TOGETHER_BONUS : 0),
        })),
      );
      // The last tenth of the list places one partner only.
      const alone = [
        ...firsts.map(({ job, worth }) => ({ pair: [job, NONE] as const, worth })),
        ...seconds.map(({ job, worth }) => ({ pair: [NONE, job] as const, worth })),
      ];
      const fallbacks = best(alone, Math.floor(length / 10));
      return [...best(pairs, length - fallbacks.length), ...fallbacks].map(({ pair }) => pair);
    },
    score: (person) => MERIT * merit[person] + FIT * random.normal(),
  };
}
