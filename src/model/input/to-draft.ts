// Turns markets, matchings and assignments into drafts.
import { groupOf } from '../market/groups';
import type { ApplicantId, GroupId } from '../market/ids';
import { applicantsOf, isCouple, membersOf, NONE, range, type Market, type Matching } from '../market/market';
import type { Rules } from '../market/rule-columns';
import { FREE, jobsExcepted, jobsOfGroup } from '../market/rules';
import type { Assignment } from '../words/assignment';
import { heldJobNames, jobNameOrNull, optionJobNames } from '../words/names';
import type {
  ApplicantDraft,
  EntryDraft,
  GroupDraft,
  JobPair,
  ListDraft,
  MarketDraft,
  MatchingDraft,
  SizeDraft,
} from './draft';
import type { NamedMatching } from './resolve-matching';
import { normalName } from './values';

/** A market back in names, which is what writers work from. With `spelledOut`, no list is open but to its group's. */
export function toDraft(
  { market: given, matchings }: { market: Market; matchings: readonly NamedMatching[] },
  spelledOut = false,
): MarketDraft {
  const market = spelledOut ? withListsClosed(given) : given;
  const { personNames, contractPerson, commonPeople, rules } = market;
  const personAt = (contract: number): string => personNames[contractPerson[contract]];
  return {
    jobs: market.jobNames.map((name, job) => ({
      name,
      positions: market.positions[job],
      ...minimumDraft(rules?.minimums[job], rules?.mayClose[job]),
      ...excepting(
        (rules?.rankingGroup[job] ?? NONE) === NONE
          ? listDraft(market.contractStart, job, personAt, market.contractRanks, market.writtenContracts)
          : { ranks: [], open: true },
        rules?.jobExcept && groupOf(rules.jobExcept, job).map((person) => personNames[person]),
      ),
    })),
    ...(rules?.groupNames.length && { groups: rules.groupNames.map((_, group) => groupDraft(market, rules, group)) }),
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

function withListsClosed(market: Market): Market {
  const { rules } = market;
  const closed = { ...market, writtenOptions: undefined, writtenContracts: undefined, commonPeople: undefined };
  if (!rules?.groupLists) return closed;
  const groupLists = { ...rules.groupLists, written: rules.groupLists.written.map(() => NONE) };
  return { ...closed, rules: { ...rules, groupLists } };
}

function minimumDraft(minimum = 0, mayClose = 0): SizeDraft {
  return minimum > 0 ? { minimum, ...(mayClose && { mayClose: true }) } : {};
}

function excepting(list: ListDraft<string>, except: readonly string[] = []): ListDraft<string> {
  return list.open && except.length > 0 ? { ...list, except } : list;
}

function groupDraft({ jobNames, personNames }: Market, rules: Rules, group: GroupId): GroupDraft {
  const { groupLists: lists, groupExcept, groupPositions } = rules;
  return {
    name: rules.groupNames[group],
    jobs: jobsOfGroup(rules, group).map((job) => jobNames[job]),
    ...(groupPositions[group] !== NONE && { positions: groupPositions[group] }),
    ...minimumDraft(rules.groupMinimums[group], rules.groupMayClose[group]),
    ...(lists?.isRanking[group] && {
      list: excepting(
        listDraft(lists.start, group, (entry) => personNames[lists.items[entry]], lists.ranks, lists.written),
        groupExcept && groupOf(groupExcept, group).map((person) => personNames[person]),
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
  const fixedJobs = membersOf(market, applicant).map((person) => market.rules?.fixedJobs[person] ?? FREE);
  const fixed = fixedJobs[0] === FREE ? undefined : fixedJobs.map((job) => jobNameOrNull(market, job));
  if (!isCouple(market, applicant)) {
    const except = jobsExcepted(market, applicant).map((job) => market.jobNames[job]);
    return {
      name,
      ...(fixed && { fixed: fixed[0] as string }),
      ...excepting(
        list(([job]) => job as string),
        except,
      ),
    };
  }
  const [first, second] = membersOf(market, applicant).map((person) => market.personNames[person]);
  const pairOf = ([one, other]: (string | null)[]): JobPair => [one, other];
  return { name, members: [first, second], ...(fixed && { fixed: pairOf(fixed) }), ...list(pairOf) };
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
