// Cuts out a part of a market that the rest cannot affect.
import type { ApplicantId } from '../market/ids';
import { type Market, NONE, range } from '../market/market';

/**
 * The market with only those options effective that are connected to an applicant, through any chain of applicants
 * and jobs. Nothing outside such a part can affect what happens inside it.
 */
export function independentPart(market: Market, applicant: ApplicantId): Market {
  const { effective, optionJobs, applicantOfOption } = market;
  const applicants = market.applicantNames.length;
  // Union-find over applicants, then jobs.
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
  const part = find(applicant);
  const inPart = effective.map((each, option) => (find(applicantOfOption[option]) === part ? each : 0));
  return { ...market, effective: inPart, effectiveCount: inPart.reduce((sum, each) => sum + each, 0) };
}
