// Makes seeded random markets from a shape and a model of preferences.
import { Random } from '../../model/lottery/random';
import { groupIndices, groupOf } from '../../model/market/groups';
import { indexMarket } from '../../model/market/index-market';
import { NONE, range, type Market } from '../../model/market/market';
import { withOwnLists } from './own-lists-market';
import { residencyPreferences, type MarketShape, type Preferences } from './residency-market';
import { uniformPreferences } from './uniform-market';

export const RESIDENCY: MarketShape = {
  people: 400,
  coupleShare: 0.055,
  positionsPerJob: 6,
  positionsPerPerson: 1,
  singleRanks: 12,
  coupleRanks: 100,
};

export const PRESETS = {
  /** The paper's Table 1: 3,010 singles who rank about 8 jobs, and 19 couples who rank 81 pairs. */
  psychology: {
    people: 3048,
    coupleShare: 38 / 3048,
    positionsPerJob: 2.5,
    positionsPerPerson: 0.9,
    singleRanks: 8,
    coupleRanks: 81,
  },
  /** About 47,000 applicants and 6,600 programs. */
  us: { ...RESIDENCY, people: 47_000, positionsPerJob: 6.5, positionsPerPerson: 0.913 },
} as const satisfies Record<string, MarketShape>;

export const MODELS = ['residency', 'uniform'] as const;
export type Model = (typeof MODELS)[number];

/** A seeded market in which each job ranks exactly those who apply to it. */
export function generateMarket(shape: MarketShape, seed: number, model: Model = 'residency'): Market {
  const random = new Random(seed);
  const jobs = Math.max(1, Math.round((shape.people * shape.positionsPerPerson) / shape.positionsPerJob));
  const preferences = (model === 'uniform' ? uniformPreferences : residencyPreferences)(shape, jobs, random);
  const fill = (given: Preferences): Market => fillMarket(shape, jobs, given);
  return shape.ownLists ? withOwnLists(shape, preferences, fill) : fill(preferences);
}

function fillMarket(shape: MarketShape, jobs: number, preferences: Preferences): Market {
  const couples = Math.min(Math.round((shape.people * shape.coupleShare) / 2), Math.floor(shape.people / 2));
  const singles = shape.people - 2 * couples;
  const [optionStart, optionJobs]: number[][] = [[0], []];
  const [appliedTo, appliedBy]: number[][] = [[], []];
  const memberStart = range(0, singles + couples + 1).map((each) => each + Math.max(0, each - singles));
  for (let applicant = 0; applicant < singles + couples; applicant++) {
    const list =
      applicant < singles
        ? preferences.singleList(shape.singleRanks).map((job) => [job, NONE])
        : preferences.coupleList(shape.coupleRanks);
    for (const [first, second] of list) optionJobs.push(first, second);
    optionStart.push(optionJobs.length / 2);
    for (const half of [0, 1]) {
      for (const job of new Set(list.map((pair) => pair[half]))) {
        appliedTo.push(job);
        appliedBy.push(memberStart[applicant] + half);
      }
    }
  }
  const applications = groupIndices(Int32Array.from(appliedTo), jobs);
  const contractPerson = new Int32Array(applications.items.length);
  for (let job = 0; job < jobs; job++) {
    const scored = groupOf(applications, job).map((each) => [appliedBy[each], preferences.score(appliedBy[each])]);
    const ranked = scored.sort((one, other) => other[1] - one[1]).map(([person]) => person);
    contractPerson.set(ranked, applications.start[job]);
  }
  const named = (prefix: string, count: number): string[] => range(0, count).map((number) => prefix + number);
  return indexMarket({
    jobNames: named('p', jobs),
    positions: Int32Array.from(range(0, jobs), () => preferences.positions()),
    contractStart: applications.start,
    contractPerson,
    personNames: named('r', shape.people),
    applicantNames: [...named('r', singles), ...named('c', couples)],
    memberStart: Int32Array.from(memberStart),
    optionStart: Int32Array.from(optionStart),
    optionJobs: Int32Array.from(optionJobs),
  });
}
