import { Random } from '../algorithms/random';
import { groupIndices, groupOf } from '../market/groups';
import { indexMarket } from '../market/index-market';
import { type Market, NONE, range } from '../market/market';
import { type MarketShape, type Preferences, residencyPreferences } from './residency-market';

export const RESIDENCY: MarketShape = {
  people: 400,
  coupleShare: 0.055,
  positionsPerJob: 6,
  positionsPerPerson: 1,
  singleRanks: 12,
  coupleRanks: 100,
};

/** A seeded market in which each job ranks exactly those who apply to it. */
export function generateMarket(shape: MarketShape, seed: number): Market {
  const random = new Random(seed);
  const jobs = Math.max(1, Math.round((shape.people * shape.positionsPerPerson) / shape.positionsPerJob));
  return fillMarket(shape, jobs, residencyPreferences(shape, jobs, random));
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
