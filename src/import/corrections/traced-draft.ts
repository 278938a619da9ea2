// A draft under correction, which remembers where each of its parts was read.
import {
  asEntryOfOwnList,
  jobsAskedFor,
  OWN_LISTS,
  type ApplicantDraft,
  type CoupleDraft,
  type GroupDraft,
  type JobDraft,
  type JobPair,
  type ListDraft,
  type MarketDraft,
  type MatchingDraft,
  type Spot,
} from '../../model/input/draft';
import { range } from '../../model/market/market';

export interface Traced<Draft> {
  draft: Draft;
  /** Its declaration, and for each member of a couple theirs. Empty for what a correction made. */
  from: readonly Spot[];
  /** For each entry of its list, which entry it was. Absent while they are the same. */
  entries?: readonly (number | undefined)[];
}

/** Gives a name's new form, or `undefined` to take it out. */
export type Respelling = (name: string) => string | undefined;

export const membersOfDraft = ({ name, members }: ApplicantDraft): readonly string[] => members ?? [name];

export class TracedDraft {
  jobs: Traced<JobDraft>[];
  applicants: Traced<ApplicantDraft>[];
  groups: Traced<GroupDraft>[];
  readonly common?: Traced<ListDraft<string>>;
  readonly matchings: Traced<MatchingDraft>[];

  constructor(readonly given: MarketDraft) {
    const traced = <Draft>(side: Spot['side'], drafts: readonly Draft[]): Traced<Draft>[] =>
      drafts.map((draft, index) => ({ draft, from: [{ side, index }] }));
    this.jobs = traced('job', given.jobs);
    this.groups = traced('group', given.groups ?? []);
    this.matchings = traced('matching', given.matchings);
    [this.common] = traced('common', given.commonOrder ? [given.commonOrder] : []);
    this.applicants = given.applicants.map((draft, index) => ({
      draft,
      from: draft.members ? [0, 1].map((half) => ({ side: 'applicant', index, half })) : [{ side: 'applicant', index }],
    }));
  }

  get draft(): MarketDraft {
    const drafts = <Draft>(all: readonly Traced<Draft>[]): Draft[] => all.map(({ draft }) => draft);
    return {
      jobs: drafts(this.jobs),
      applicants: drafts(this.applicants),
      matchings: drafts(this.matchings),
      commonOrder: this.common?.draft,
      ...(this.groups.length > 0 && { groups: drafts(this.groups) }),
    };
  }

  job(name: string): Traced<JobDraft> | undefined {
    return this.jobs.find(({ draft }) => draft.name === name);
  }

  group(name: string): Traced<GroupDraft> | undefined {
    return this.groups.find(({ draft }) => draft.name === name);
  }

  /** The single or couple that a person belongs to. */
  household(person: string): Traced<ApplicantDraft> | undefined {
    return this.applicants.find(({ draft }) => draft.members?.includes(person) ?? draft.name === person);
  }

  /** Where a spot of the corrected draft was in the given one. */
  origin(spot: Spot): Spot | undefined {
    const { side, index, entry, half, star, who } = asEntryOfOwnList(spot);
    if (spot.half !== half) return this.originInOwnList(index, half as number, entry);
    const { jobs: job, applicants: applicant, groups: group, matchings: matching, common } = this;
    const traced: Traced<unknown> | undefined = { job, applicant, group, matching, common: [common] }[side][index];
    const from = traced?.from[half ?? 0] ?? traced?.from[0];
    return (
      from && { ...from, star, who, entry: entry !== undefined && traced?.entries ? traced.entries[entry] : entry }
    );
  }

  /** The partner may have been a single. */
  private originInOwnList(index: number, half: number, item?: number): Spot | undefined {
    const { draft, from } = this.applicants[index];
    const given = this.given.applicants[from[half].index];
    const at = item === undefined ? -1 : jobsAskedFor(given, half).indexOf(jobsAskedFor(draft, half)[item]);
    if (at < 0) return from[half];
    return given.members
      ? { ...from[half], half: undefined, part: OWN_LISTS[half], item: at }
      : { ...from[half], entry: at };
  }

  /** For each person, which person of the given draft they are. */
  get formerPeople(): number[] {
    let people = 0;
    const starts = this.given.applicants.map(({ members }) => (people += members ? 2 : 1) - (members ? 2 : 1));
    return this.applicants.flatMap(({ from }) => from.map(({ index, half = 0 }) => starts[index] + half));
  }

  /** In every list that ranks people. Gives whether any changed. */
  respellPeople(respell: Respelling): boolean {
    let isChanged = false;
    for (const each of [...this.jobs, ...(this.common ? [this.common] : [])])
      isChanged = respellList(each, respell) || isChanged;
    for (const group of this.groups) {
      const list = group.draft.list && { ...group, draft: group.draft.list };
      if (!list || !respellList(list, respell)) continue;
      Object.assign(group, { draft: { ...group.draft, list: list.draft }, entries: list.entries });
      isChanged = true;
    }
    return isChanged;
  }

  /** In every list, fixed place and group. Gives whether any list changed. */
  respellJobs(respell: Respelling): boolean {
    let isChanged = false;
    for (const each of this.applicants) {
      isChanged = respellList(each, respell) || isChanged;
      isChanged = respellOwnLists(each, respell) || isChanged;
      const { draft } = each;
      if (draft.fixed !== undefined)
        each.draft = { ...draft, fixed: respelled(draft.fixed, respell) } as ApplicantDraft;
    }
    for (const group of this.groups) group.draft = { ...group.draft, jobs: respelledSet(group.draft.jobs, respell) };
    return isChanged;
  }
}

/** A pair goes as a whole, since no one asked for half of it. */
function respelled(entry: string | JobPair, respell: Respelling): string | JobPair | undefined {
  if (typeof entry === 'string') return respell(entry);
  const [first, second] = entry.map((job) => job && respell(job));
  if (first === undefined || second === undefined) return undefined;
  return first === entry[0] && second === entry[1] ? entry : [first, second];
}

const respelledSet = (names: readonly string[], respell: Respelling): string[] => [
  ...new Set(names.flatMap((name) => respell(name) ?? [])),
];

function respellOwnLists(traced: Traced<ApplicantDraft>, respell: Respelling): boolean {
  const { draft } = traced;
  if (!draft.members || !draft.own) return false;
  const lists = draft.own.map((list) => ({ draft: list, from: [] }));
  const changes = lists.map((list) => respellList(list, respell));
  traced.draft = { ...draft, own: [lists[0].draft, lists[1].draft] as const };
  return changes.includes(true);
}

/** Of two entries that become one, the better stays. Gives whether the list changed. */
export function respellList(traced: Traced<ListDraft<string | JobPair>>, respell: Respelling): boolean {
  const { ranks, tiers, except, words } = traced.draft as typeof traced.draft & Pick<CoupleDraft, 'words'>;
  const isSame = (entry: string | JobPair): boolean => respelled(entry, respell) === entry;
  if (ranks.every(isSame) && (except?.every(isSame) ?? true)) return false;
  const now = ranks.map((entry) => respelled(entry, respell));
  const seen = new Set<string | undefined>([undefined]);
  const kept = range(0, ranks.length).filter((entry) => seen.size < seen.add(JSON.stringify(now[entry])).size);
  traced.draft = {
    ...traced.draft,
    ranks: kept.map((entry) => now[entry] as string | JobPair),
    ...(tiers && { tiers: kept.map((entry) => tiers[entry]) }),
    ...(words && {
      words: words.map(({ word, after }) => ({ word, after: kept.filter((entry) => entry < after).length })),
    }),
    ...(except && { except: respelledSet(except, respell).filter((name) => !now.includes(name)) }),
  };
  traced.entries = kept.map((entry) => (traced.entries ? traced.entries[entry] : entry));
  return true;
}
