// The parts of a market that cannot affect each other.
import { groupIndices, groupOf } from '../../model/market/groups';
import type { ApplicantId, JobId, PersonId } from '../../model/market/ids';
import { limitsOf, type Limits } from '../../model/market/limits';
import { membersOf, NONE, range, type Market } from '../../model/market/market';
import { withRoomForAll } from '../../model/market/positions';
import { rearranged } from '../../model/market/rearrange';
import { jobsOfGroup } from '../../model/market/rules';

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
  const limits = limitsOf(market);
  for (const group of limits?.groups ?? []) {
    const [first, ...others] = jobsOfGroup((limits as Limits).rules, group);
    for (const job of others) parent[find(applicants + job)] = find(applicants + first);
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
  const groups = [...new Set(jobs.flatMap((job) => limitsOf(market)?.groupsOfJob[job] ?? []))];
  return { market: rearranged(market, { applicants, jobs, people, groups }).market, people };
}
