// Turns markets, matchings and assignments into drafts.
import type { ApplicantId } from '../market/ids';
import { applicantsOf, isCouple, type Market, type Matching, membersOf, NONE, range } from '../market/market';
import type { Assignment } from '../words/assignment';
import { heldJobNames, optionJobNames } from '../words/names';
import type { ApplicantDraft, EntryDraft, JobPair, ListDraft, MarketDraft, MatchingDraft } from './draft';
import type { NamedMatching } from './resolve-matching';
import { normalName } from './values';

/** A market back in names, which is what writers work from. With `spelledOut`, no list is open. */
export function toDraft(
  { market: given, matchings }: { market: Market; matchings: readonly NamedMatching[] },
  spelledOut = false,
): MarketDraft {
  const market = spelledOut
    ? { ...given, writtenOptions: undefined, writtenContracts: undefined, commonPeople: undefined }
    : given;
  const { personNames, contractPerson, commonPeople } = market;
  const personAt = (contract: number): string => personNames[contractPerson[contract]];
  return {
    jobs: market.jobNames.map((name, job) => ({
      name,
      positions: market.positions[job],
      ...listDraft(market.contractStart, job, personAt, market.contractRanks, market.writtenContracts),
    })),
    applicants: applicantsOf(market).map((applicant) => applicantDraft(market, applicant)),
    matchings: matchings.map(({ name, matching }) => matchingDraft(market, matching, name)),
    ...(commonPeople && {
      commonOrder: listDraft(
        [0, commonPeople.length],
        0,
        (entry) => personNames[commonPeople[entry]],
        market.commonRanks,
      ),
    }),
  };
}

function listDraft<Entry>(
  start: ArrayLike<number>,
  owner: number,
  entryAt: (id: number) => Entry,
  ranks?: Int32Array,
  writtenCounts?: Int32Array,
): ListDraft<Entry> {
  const written = writtenCounts?.[owner] ?? NONE;
  const ids = range(start[owner], written === NONE ? start[owner + 1] : start[owner] + written);
  const hasTie = ranks && ids.length > 0 && ranks[ids[ids.length - 1]] < ids.length;
  return {
    ranks: ids.map(entryAt),
    ...(hasTie && { tiers: ids.map((id) => ranks[id]) }),
    ...(written !== NONE && { open: true }),
  };
}

function applicantDraft(market: Market, applicant: ApplicantId): ApplicantDraft {
  const name = market.applicantNames[applicant];
  const list = <Entry>(entryOf: (jobs: (string | null)[]) => Entry): ListDraft<Entry> =>
    listDraft(
      market.optionStart,
      applicant,
      (option) => entryOf(optionJobNames(market, option)),
      market.optionRanks,
      market.writtenOptions,
    );
  if (!isCouple(market, applicant)) return { name, ...list(([job]) => job as string) };
  const [first, second] = membersOf(market, applicant).map((person) => market.personNames[person]);
  return { name, members: [first, second], ...list(([one, other]): JobPair => [one, other]) };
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
