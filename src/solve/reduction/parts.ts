// The parts of a market that cannot affect each other.
import { groupIndices, groupOf, startsOf } from '../../model/market/groups';
import type { ApplicantId, JobId, PersonId } from '../../model/market/ids';
import { indexMarket } from '../../model/market/index-market';
import { contractsOf, type Market, membersOf, NONE, optionsOf, range } from '../../model/market/market';
import { withRoomForAll } from '../../model/market/positions';

/** For each applicant, and then each job: a number that those share whom any chain of effective options connects. */
function partNumbers(market: Market): Int32Array {
  const { effective, optionJobs, applicantOfOption } = market;
  const applicants = market.applicantNames.length;
  const parent = Int32Array.from(range(0, applicants + market.jobNames.length));
  const find = (start: number): number => {
    let node = start;
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (let half = 0; half < optionJobs.length; half++) {
    if (!effective[half >> 1] || optionJobs[half] === NONE) continue;
    parent[find(applicantOfOption[half >> 1])] = find(applicants + optionJobs[half]);
  }
  return parent.map((_, node) => find(node));
}

/** The market with only those options effective that are in an applicant's part. */
export function independentPart(market: Market, applicant: ApplicantId): Market {
  const parts = partNumbers(market);
  const effective = market.effective.map((each, option) =>
    parts[market.applicantOfOption[option]] === parts[applicant] ? each : 0,
  );
  return { ...market, effective, effectiveCount: effective.reduce((sum, each) => sum + each, 0) };
}

/** Applicants and jobs that no number of extra positions would connect to any others. */
export interface Part {
  readonly applicants: readonly ApplicantId[];
  readonly jobs: readonly JobId[];
}

export function partsWithJobs(market: Market, jobs: readonly JobId[]): Part[] {
  const parts = partNumbers(withRoomForAll(market));
  const [groups, applicants] = [groupIndices(parts, parts.length), market.applicantNames.length];
  return [...new Set(jobs.map((job) => parts[applicants + job]))].map((part) => {
    const nodes = groupOf(groups, part);
    return {
      applicants: nodes.filter((node) => node < applicants),
      jobs: nodes.filter((node) => node >= applicants).map((node) => node - applicants),
    };
  });
}

/** A part as a market of its own, good for judging and searching. Its ids are places in `jobs` and `people`. */
export function marketOfPart(market: Market, { applicants, jobs }: Part): { market: Market; people: PersonId[] } {
  const people = applicants.flatMap((applicant) => membersOf(market, applicant));
  const [personAt, jobAt] = [people, jobs].map((ids) => new Map(ids.map((id, place) => [id, place])));
  const isInside = (job: JobId): boolean => job === NONE || jobAt.has(job);
  const options = applicants.map((applicant) =>
    optionsOf(market, applicant).filter(
      (each) => isInside(market.optionJobs[2 * each]) && isInside(market.optionJobs[2 * each + 1]),
    ),
  );
  const contracts = jobs.map((job) =>
    contractsOf(market, job).filter((each) => personAt.has(market.contractPerson[each])),
  );
  const ranksOf = (ranks: Int32Array | undefined, lists: number[][]): Int32Array | undefined =>
    ranks && Int32Array.from(lists.flat(), (entry) => ranks[entry]);
  const halves = options.flat().flatMap((option) => [2 * option, 2 * option + 1]);
  const lists = {
    jobNames: jobs.map((job) => market.jobNames[job]),
    personNames: people.map((person) => market.personNames[person]),
    applicantNames: applicants.map((applicant) => market.applicantNames[applicant]),
    positions: Int32Array.from(jobs, (job) => market.positions[job]),
    memberStart: startsOf(applicants, (applicant) => membersOf(market, applicant).length),
    optionStart: startsOf(options, ({ length }) => length),
    optionJobs: Int32Array.from(halves, (half) => jobAt.get(market.optionJobs[half]) ?? NONE),
    optionRanks: ranksOf(market.optionRanks, options),
    contractStart: startsOf(contracts, ({ length }) => length),
    contractPerson: Int32Array.from(
      contracts.flat(),
      (contract) => personAt.get(market.contractPerson[contract]) as number,
    ),
    contractRanks: ranksOf(market.contractRanks, contracts),
    stability: market.stability,
  };
  return { market: indexMarket(lists), people };
}
