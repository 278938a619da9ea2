// The things that can be taken out of a market's draft, kind by kind.
import type { ApplicantDraft, GroupDraft, JobDraft, ListDraft, MarketDraft, SizeDraft } from '../../model/input/draft';
import type { JobId, PersonId } from '../../model/market/ids';
import { NONE, range, type Market } from '../../model/market/market';
import { runPi } from '../algorithms/pi';

/** A draft's things of one kind, numbered from 0. Those from `start` up to `end` go together. */
export interface Removable {
  readonly count: number;
  readonly without: (start: number, end: number) => MarketDraft;
}

/** The list with only the entries that pass, in their tiers. */
export function keeping<List extends ListDraft<unknown>>(
  list: List,
  isKept: (entry: List['ranks'][number], at: number) => boolean,
): List {
  const tiers = list.tiers?.filter((_, at) => isKept(list.ranks[at], at));
  return { ...list, ranks: list.ranks.filter(isKept), ...(tiers && { tiers }) };
}

function withoutNames<List extends ListDraft<unknown>>(list: List, gone: ReadonlySet<unknown>): List {
  const kept = keeping(list, (entry) => ![entry].flat().some((name) => gone.has(name)));
  return list.except ? { ...kept, except: list.except.filter((name) => !gone.has(name)) } : kept;
}

function withoutPeople(draft: MarketDraft, people: readonly string[], applicants: ApplicantDraft[]): MarketDraft {
  const gone = new Set(people);
  return {
    ...draft,
    applicants,
    jobs: draft.jobs.map((job) => withoutNames(job, gone)),
    commonOrder: draft.commonOrder && withoutNames(draft.commonOrder, gone),
    groups: draft.groups?.map((group) => ({ ...group, list: group.list && withoutNames(group.list, gone) })),
  };
}

export function withoutApplicants(draft: MarketDraft, start: number, end: number): MarketDraft {
  const people = draft.applicants.slice(start, end).flatMap(({ name, members }) => members ?? name);
  return withoutPeople(draft, people, draft.applicants.toSpliced(start, end - start));
}

/** A place that was fixed at one of them is free again, and a group goes with its last job. */
export function withoutJobs(draft: MarketDraft, start: number, end: number): MarketDraft {
  const gone = new Set<unknown>(draft.jobs.slice(start, end).map(({ name }) => name));
  const freed = (each: ApplicantDraft): ApplicantDraft =>
    [each.fixed].flat().some((job) => gone.has(job)) ? { ...each, fixed: undefined } : each;
  return {
    ...draft,
    jobs: draft.jobs.toSpliced(start, end - start),
    applicants: draft.applicants.map((each) => withoutNames(freed(each), gone)),
    groups: draft.groups
      ?.map((group) => ({ ...group, jobs: group.jobs.filter((job) => !gone.has(job)) }))
      .filter(({ jobs }) => jobs.length > 0),
  };
}

/** Someone who only fills a position can go with it, though neither can go alone. */
function applicantsWithPositions(draft: MarketDraft, market: Market, jobOf: (person: PersonId) => JobId): Removable {
  return {
    count: draft.applicants.length,
    without(start, end) {
      const held = range(market.memberStart[start], market.memberStart[end]).map(jobOf);
      const taken = new Map<string, number>();
      for (const name of held.flatMap((job) => (job === NONE ? [] : market.jobNames[job])))
        taken.set(name, (taken.get(name) ?? 0) + 1);
      const smaller = <Size extends SizeDraft>(size: Size, jobs: readonly string[]): Size => {
        const fewer = jobs.reduce((total, job) => total + (taken.get(job) ?? 0), 0);
        const less = (number?: number): number | undefined => number && Math.max(0, number - fewer);
        return { ...size, positions: less(size.positions), minimum: less(size.minimum) };
      };
      const rest = withoutApplicants(draft, start, end);
      return {
        ...rest,
        jobs: rest.jobs.map((job) => smaller(job, [job.name])),
        groups: rest.groups?.map((group) => smaller(group, group.jobs)),
      };
    },
  };
}

function firstChoiceOf({ applicantOfPerson, memberStart, optionStart, optionJobs }: Market, person: PersonId): JobId {
  const applicant = applicantOfPerson[person];
  if (optionStart[applicant] === optionStart[applicant + 1]) return NONE;
  return optionJobs[2 * optionStart[applicant] + person - memberStart[applicant]];
}

/** Applies `change` to each item, with those of its own parts that go. */
function partsOf<Item>(
  items: readonly Item[],
  countOf: (item: Item) => number,
  change: (item: Item, start: number, end: number) => Item,
  draftOf: (items: Item[]) => MarketDraft,
): Removable {
  let count = 0;
  const ends = items.map((item) => (count += countOf(item)));
  const changed = (start: number, end: number): Item[] =>
    items.map((item, index) => {
      const offset = ends[index - 1] ?? 0;
      const [from, to] = [Math.max(start, offset) - offset, Math.min(end, ends[index]) - offset];
      return from < to ? change(item, from, to) : item;
    });
  return { count, without: (start, end) => draftOf(changed(start, end)) };
}

const rankCountOf = (list?: ListDraft<unknown>): number => list?.ranks.length ?? 0;

function withoutRanks<List extends ListDraft<unknown>>(list: List, start: number, end: number): List {
  return keeping(list, (_, at) => at < start || at >= end);
}

/** The other partner stays, and ranks each job where it first comes in the couple's pairs. */
function partners(draft: MarketDraft, half: 0 | 1): Removable {
  const alone = (each: ApplicantDraft): ApplicantDraft => {
    if (!each.members) return each;
    const jobs = each.ranks.map((pair) => pair[1 - half]);
    const { ranks, tiers } = keeping(each, (_, at) => jobs[at] !== null && jobs.indexOf(jobs[at]) === at);
    const fixed = each.fixed?.[1 - half] ?? undefined;
    return { name: each.members[1 - half], ranks: ranks.map((pair) => pair[1 - half] as string), tiers, fixed };
  };
  const goneFrom = (applicants: ApplicantDraft[]): string[] =>
    draft.applicants.flatMap(({ members }, index) => (members && !applicants[index].members ? members[half] : []));
  return partsOf(
    draft.applicants,
    ({ members }) => (members ? 1 : 0),
    alone,
    (applicants) => withoutPeople(draft, goneFrom(applicants), applicants),
  );
}

function fewerPositions<Size extends SizeDraft>(size: Size, start: number, end: number): Size {
  return { ...size, positions: (size.positions as number) - (end - start) };
}

/** A job keeps one, since a closed job would read as if that mattered. */
function sparePositions({ positions = 0, minimum = 0 }: SizeDraft): number {
  return Math.max(0, positions - Math.max(1, minimum));
}

function lowerMinimum<Size extends SizeDraft>(size: Size, start: number, end: number): Size {
  return { ...size, minimum: (size.minimum as number) - (end - start) };
}

const minimumOf = ({ minimum = 0 }: SizeDraft): number => minimum;

const withJobs = (draft: MarketDraft) => (jobs: JobDraft[]) => ({ ...draft, jobs });
const withApplicants = (draft: MarketDraft) => (applicants: ApplicantDraft[]) => ({ ...draft, applicants });
const withGroups = (draft: MarketDraft) => (groups: GroupDraft[]) => ({ ...draft, groups });

/** The largest steps come first. `market` is the draft's, and the draft has its lists spelled out. */
export const REMOVALS: readonly ((draft: MarketDraft, market: Market) => Removable)[] = [
  (draft, market) => {
    const { matching } = runPi(market);
    return applicantsWithPositions(draft, market, (person) => matching[person]);
  },
  (draft) => ({ count: draft.jobs.length, without: (start, end) => withoutJobs(draft, start, end) }),
  (draft) => ({ count: draft.applicants.length, without: (start, end) => withoutApplicants(draft, start, end) }),
  ({ groups = [], ...rest }) => ({
    count: groups.length,
    without: (start, end) => ({ ...rest, groups: groups.toSpliced(start, end - start) }),
  }),
  (draft) => partsOf(draft.applicants, rankCountOf, withoutRanks, withApplicants(draft)),
  (draft) => partsOf(draft.jobs, rankCountOf, withoutRanks, withJobs(draft)),
  (draft) =>
    partsOf(
      draft.groups ?? [],
      ({ list }) => rankCountOf(list),
      (group, start, end) => ({ ...group, list: group.list && withoutRanks(group.list, start, end) }),
      withGroups(draft),
    ),
  (draft, market) => applicantsWithPositions(draft, market, (person) => firstChoiceOf(market, person)),
  (draft) => partners(draft, 0),
  (draft) => partners(draft, 1),
  (draft) => partsOf(draft.jobs, sparePositions, fewerPositions, withJobs(draft)),
  (draft) => partsOf(draft.jobs, minimumOf, lowerMinimum, withJobs(draft)),
  (draft) => partsOf(draft.groups ?? [], minimumOf, lowerMinimum, withGroups(draft)),
  (draft) =>
    partsOf(
      draft.applicants,
      ({ fixed }) => (fixed === undefined ? 0 : 1),
      (each) => ({ ...each, fixed: undefined }),
      withApplicants(draft),
    ),
];
