// Turns markets, matchings and assignments into drafts.
import type { ApplicantId } from '../market/ids';
import {
  applicantsOf,
  contractsOf,
  isCouple,
  type Market,
  type Matching,
  membersOf,
  optionsOf,
} from '../market/market';
import type { Assignment } from '../wording/json';
import { heldJobNames, optionJobNames } from '../wording/names';
import type { ApplicantDraft, JobPair, EntryDraft, MarketDraft, MatchingDraft } from './draft';
import type { NamedMatching } from './resolve-matching';
import { normalName } from './values';

/** A market back in names, which is what writers work from. */
export function toDraft({ market, matchings }: { market: Market; matchings: readonly NamedMatching[] }): MarketDraft {
  return {
    jobs: market.jobNames.map((name, job) => ({
      name,
      positions: market.positions[job],
      ranks: contractsOf(market, job).map((contract) => market.personNames[market.contractPerson[contract]]),
    })),
    applicants: applicantsOf(market).map((applicant) => applicantDraft(market, applicant)),
    matchings: matchings.map(({ name, matching }) => matchingDraft(market, matching, name)),
  };
}

function applicantDraft(market: Market, applicant: ApplicantId): ApplicantDraft {
  const name = market.applicantNames[applicant];
  const options = optionsOf(market, applicant).map((option) => optionJobNames(market, option));
  if (!isCouple(market, applicant)) return { name, ranks: options.map(([job]) => job as string) };
  const [first, second] = membersOf(market, applicant).map((person) => market.personNames[person]);
  return { name, members: [first, second], ranks: options.map(([one, other]): JobPair => [one, other]) };
}

/** Names every applicant, the unmatched too. */
export function matchingDraft(market: Market, matching: Matching, name: string): MatchingDraft {
  const entries = market.applicantNames.map((who, applicant) => ({
    who,
    jobs: heldJobNames(market, matching, applicant),
  }));
  return { name, entries };
}

export function entriesOf(assignment: Assignment): EntryDraft[] {
  return Object.entries(assignment).map(([who, job]) => ({
    who: normalName(who),
    jobs: [job === null ? null : normalName(job)],
  }));
}
