// Applies corrections to a draft. This is the one place that does so, whatever the market was read from.
import type { ApplicantDraft, EntryDraft, JobDraft, JobPair, MarketDraft, Spot } from '../../model/input/draft';
import { leftAlone } from '../../model/input/left-alone';
import { loadDraft, type LoadedMarket, type Note, type Renames } from '../../model/input/loaded-market';
import type { Place } from '../../model/input/problems';
import { toShortDraft } from '../../model/input/short-draft';
import { listed } from '../../model/words/english';
import { shownName } from '../../model/words/names';
import type { Correction, CorrectionOf } from './correction';
import { joinCouple } from './couples';
import { membersOfDraft, respellList, TracedDraft, type Respelling } from './traced-draft';
import { idleNote } from './words';

export interface LocatedDraft {
  readonly draft: MarketDraft;
  readonly locate: (spot: Spot) => Place;
}

export interface Corrected extends LocatedDraft {
  /** For each person, which person of the given draft they are. Absent if there is no correction. */
  readonly formerPeople?: readonly number[];
  readonly renames?: Renames;
}

export interface Correcting {
  /** Where to report what has no place of its own. */
  readonly whole: Place;
  readonly note: Note;
  /** Matchings go on naming those who have withdrawn, since they are wanted as earlier results. */
  readonly keepsOutdated?: boolean;
}

/** A correction that fits nothing, as in a later export, is passed over with a note. */
export function applyCorrections(given: LocatedDraft, all: readonly Correction[] = [], how: Correcting): Corrected {
  if (all.length === 0) return given;
  const corrector = new Corrector(given.draft, how.keepsOutdated);
  const causes = all.map((correction) => corrector.apply(correction));
  corrector.finishGroups();
  all.forEach((correction, index) => {
    const cause = causes[index] ?? corrector.finish(correction);
    if (cause !== undefined) how.note(how.whole, idleNote(correction, cause));
  });
  const { market, renames } = corrector;
  const locate = (spot: Spot): Place => {
    const origin = market.origin(spot);
    return origin ? given.locate(origin) : how.whole;
  };
  return { draft: market.draft, locate, formerPeople: market.formerPeople, renames };
}

/** For a market that did not come from tables. */
export function correctedMarket(loaded: LoadedMarket, all: readonly Correction[], how: Correcting): LoadedMarket {
  if (all.length === 0) return loaded;
  const blocks = [...loaded.matchings, ...(loaded.outdated ?? [])];
  const whole = toShortDraft(loaded);
  const given = { ...whole, matchings: [...whole.matchings, ...(loaded.outdated ?? [])] };
  const place = (spot: Spot): Place => (spot.side === 'matching' ? how.whole : loaded.locate(spot));
  const { draft, locate, renames } = applyCorrections({ draft: given, locate: place }, all, how);
  const corrected = loadDraft(draft, locate, [], how.keepsOutdated);
  const recorded = <Block extends { name: string }>(block: Block): Block => ({
    ...block,
    record: blocks.find(({ name }) => name === block.name)?.record,
  });
  const { matchings, outdated } = corrected;
  return { ...corrected, matchings: matchings.map(recorded), outdated: outdated?.map(recorded), renames };
}

const noJob = (name: string): string => `there is no job named ${shownName(name)}`;
const noPerson = (name: string): string => `there is no person named ${shownName(name)}`;
const changing =
  (name: string, to?: string): Respelling =>
  (each) =>
    each === name ? to : each;

class Corrector {
  readonly market: TracedDraft;
  readonly renames = { people: new Map<string, string>(), jobs: new Map<string, string>() };
  /** A couple's place is fixed once both partners' are. */
  private readonly fixedHalves = new Map<Spot, string>();

  /** They are joined last, so that their lists and groups are final. */
  private readonly partners = new Map<Correction, TracedDraft['applicants']>();

  constructor(
    draft: MarketDraft,
    private readonly keepsOutdated = false,
  ) {
    this.market = new TracedDraft(draft);
    const couples = new Map(draft.applicants.flatMap(({ name, members }) => (members ? [[name, members]] : [])));
    // Couples may part or be renamed, so matchings go by people.
    this.mapEntries((entry) =>
      entry.jobs.length === 2 && couples.has(entry.who)
        ? entry.jobs.map((job, half) => ({ who: couples.get(entry.who)?.[half] as string, jobs: [job] }))
        : [entry],
    );
  }

  /** Gives why it has no effect, if so. */
  apply(correction: Correction): string | undefined {
    switch (correction.kind) {
      case 'spelling':
        return undefined;
      case 'rename':
        return this.rename(correction);
      case 'withdraw':
        return correction.side === 'job' ? this.withdrawJob(correction.name) : this.withdrawPerson(correction.name);
      case 'add-job':
        if (this.market.job(correction.job)) return 'it is one already';
        return void this.market.jobs.push({
          draft: { name: correction.job, positions: 1, ranks: [], open: true },
          from: [],
        });
      case 'merge':
        return this.merge(correction);
      case 'positions':
        return this.changeJob(correction.job, { positions: correction.positions });
      case 'minimum':
        return this.changeJob(correction.job, {
          minimum: correction.minimum || undefined,
          mayClose: (correction.minimum > 0 && correction.mayClose) || undefined,
        });
      case 'group':
        return this.regroup(correction);
      case 'cap': {
        const group = this.groupNamed(correction.group);
        return void (group.draft = { ...group.draft, positions: correction.positions ?? undefined });
      }
      case 'group-minimum': {
        const group = this.groupNamed(correction.group);
        return void (group.draft = { ...group.draft, minimum: correction.minimum || undefined });
      }
      case 'free': {
        const household = this.market.household(correction.person);
        if (!household) return noPerson(correction.person);
        for (const spot of household.from) this.fixedHalves.delete(spot);
        return void (household.draft = { ...household.draft, fixed: undefined });
      }
      case 'fix':
        return this.fix(correction.person, correction.job);
      case 'couple': {
        const [one, other] = [correction.person, correction.partner].map((name) => this.market.household(name));
        if (!one || !other) return noPerson(one ? correction.partner : correction.person);
        return void this.partners.set(correction, [one, other]);
      }
      case 'keep':
        return this.keep(correction);
      case 'bar':
        return this.bar(correction.person, correction.job);
    }
  }

  finishGroups(): void {
    const { market } = this;
    market.groups = market.groups.filter(({ draft }) => draft.jobs.length > 0);
    const ranked = new Set(market.groups.flatMap(({ draft }) => (draft.list ? draft.jobs : [])));
    const takesAnyone = (name: string): boolean => {
      const job = market.job(name)?.draft;
      return job?.open === true && job.ranks.length === 0 && !ranked.has(name);
    };
    // As a bare cap, a supervisor could keep a weaker student and turn a stronger one away.
    for (const group of market.groups) {
      const { draft, from } = group;
      const wasBareCap = from.length > 0 && market.given.groups?.[from[0].index].positions !== undefined;
      if (draft.list || wasBareCap || draft.positions === undefined || !draft.jobs.every(takesAnyone)) continue;
      group.draft = { ...draft, list: { ranks: [], open: true } };
      for (const job of draft.jobs) ranked.add(job);
    }
  }

  /** What must wait for all other corrections. Gives why it has no effect, if so. */
  finish(correction: Correction): string | undefined {
    if (correction.kind === 'couple')
      return joinCouple(this.market, this.partners.get(correction) ?? [], correction.words);
    if (correction.kind === 'cap' && !this.market.group(correction.group)) return 'no job is in that group';
    if (correction.kind !== 'fix') return undefined;
    const { draft, from = [] } = this.market.household(correction.person) ?? {};
    return draft?.members && !draft.fixed && from.some((spot) => this.fixedHalves.has(spot))
      ? 'they are in a couple, so fix their partner to a job too'
      : undefined;
  }

  private changeJob(name: string, change: Partial<JobDraft>): string | undefined {
    const job = this.market.job(name);
    return job ? void (job.draft = { ...job.draft, ...change }) : noJob(name);
  }

  private rename({ side, name, to }: CorrectionOf<'rename'>): string | undefined {
    const { market } = this;
    if (side === 'person') return this.renamePerson(name, to);
    const couple = market.applicants.find(({ draft }) => draft.members && draft.name === name);
    const declared = { job: market.job(name), group: market.group(name), couple }[side];
    if (declared) Object.assign(declared, { draft: { ...declared.draft, name: to } });
    const isMentioned = side === 'job' && this.redirectJob(name, to);
    return declared || isMentioned ? undefined : `there is no ${side} named ${shownName(name)}`;
  }

  private renamePerson(name: string, to: string): string | undefined {
    const household = this.market.household(name);
    if (household) {
      const { draft } = household;
      const members = draft.members?.map((each) => (each === name ? to : each));
      household.draft = (members ? { ...draft, members } : { ...draft, name: to }) as ApplicantDraft;
    }
    this.mapEntries((entry) => [entry.who === name ? { ...entry, who: to } : entry]);
    remember(this.renames.people, name, to);
    return this.market.respellPeople(changing(name, to)) || household ? undefined : noPerson(name);
  }

  private redirectJob(name: string, to: string): boolean {
    this.mapEntries((entry) => [{ ...entry, jobs: entry.jobs.map((job) => (job === name ? to : job)) }]);
    remember(this.renames.jobs, name, to);
    return this.market.respellJobs(changing(name, to));
  }

  private merge({ job, into }: CorrectionOf<'merge'>): string | undefined {
    const { market } = this;
    if (!market.job(into) || job === into) return noJob(into);
    const merged = market.job(job);
    market.jobs = market.jobs.filter((each) => each !== merged);
    return this.redirectJob(job, into) || merged ? undefined : noJob(job);
  }

  private withdrawJob(name: string): string | undefined {
    const { market } = this;
    const job = market.job(name);
    market.jobs = market.jobs.filter((each) => each !== job);
    if (!this.keepsOutdated)
      this.mapEntries((entry) => [{ ...entry, jobs: entry.jobs.map((each) => (each === name ? null : each)) }]);
    return market.respellJobs(changing(name)) || job ? undefined : noJob(name);
  }

  private withdrawPerson(name: string): string | undefined {
    const { market } = this;
    const household = market.household(name);
    if (household?.draft.members) {
      const half = 1 - household.draft.members.indexOf(name);
      const fixed = household.draft.fixed?.[half] ?? this.fixedHalves.get(household.from[half]);
      const draft = { ...leftAlone(household.draft, half), fixed };
      Object.assign(household, { draft, from: [household.from[half]], entries: [] });
    } else market.applicants = market.applicants.filter((each) => each !== household);
    if (!this.keepsOutdated) this.mapEntries((entry) => (entry.who === name ? [] : [entry]));
    return market.respellPeople(changing(name)) || household ? undefined : noPerson(name);
  }

  private groupNamed(name: string): TracedDraft['groups'][number] {
    const { groups } = this.market;
    return this.market.group(name) ?? groups[groups.push({ draft: { name, jobs: [] }, from: [] }) - 1];
  }

  private regroup({ job, group }: CorrectionOf<'group'>): string | undefined {
    if (!this.market.job(job)) return noJob(job);
    const left = this.market.groups.find(({ draft }) => draft.jobs.includes(job));
    if (left) left.draft = { ...left.draft, jobs: left.draft.jobs.filter((each) => each !== job) };
    const joined = group === null ? undefined : this.groupNamed(group);
    if (joined) joined.draft = { ...joined.draft, jobs: [...new Set([...joined.draft.jobs, job])] };
    return undefined;
  }

  private fix(person: string, job: string): string | undefined {
    const household = this.market.household(person);
    if (!household) return noPerson(person);
    if (!this.market.job(job)) return noJob(job);
    const { draft, from } = household;
    if (!draft.members) return void (household.draft = { ...draft, fixed: job });
    const own = membersOfDraft(draft).indexOf(person);
    this.fixedHalves.set(from[own], job);
    const pair = from.map((spot, half) => (half === own ? job : (draft.fixed?.[half] ?? this.fixedHalves.get(spot))));
    if (!pair.includes(undefined)) household.draft = { ...draft, fixed: pair as unknown as JobPair };
    return undefined;
  }

  private keep({ places }: CorrectionOf<'keep'>): string | undefined {
    const jobs = new Set(this.market.jobs.map(({ draft }) => draft.name));
    const left = new Map(places);
    for (const household of this.market.applicants) {
      const { draft } = household;
      const held = membersOfDraft(draft).map((person) => left.get(person) ?? null);
      if (held.every((job) => job === null) || held.some((job) => job !== null && !jobs.has(job))) continue;
      for (const person of membersOfDraft(draft)) left.delete(person);
      household.draft = { ...draft, fixed: draft.members ? held : held[0] } as ApplicantDraft;
    }
    if (left.size === 0) return undefined;
    return `for ${listed([...left.keys()].map(shownName), 5)}, the person or the job is gone, and the position counts as free`;
  }

  /** On the job's side, so that the person's other choices keep their numbers. */
  private bar(person: string, name: string): string | undefined {
    const job = this.market.job(name);
    const household = this.market.household(person)?.draft;
    if (!household) return noPerson(person);
    if (!job) return noJob(name);
    respellList(job, changing(person));
    if (job.draft.open) job.draft = { ...job.draft, except: [...(job.draft.except ?? []), person] };
    const fixed = [household.fixed].flat()[membersOfDraft(household).indexOf(person)];
    return fixed === name ? 'they are fixed to that job' : undefined;
  }

  private mapEntries(map: (entry: EntryDraft) => EntryDraft[]): void {
    for (const matching of this.market.matchings) {
      const mapped = matching.draft.entries.map(map);
      const { entries } = matching;
      matching.entries = mapped.flatMap((each, entry) => each.map(() => (entries ? entries[entry] : entry)));
      matching.draft = { ...matching.draft, entries: mapped.flat() };
    }
  }
}

function remember(renames: Map<string, string>, name: string, to: string): void {
  for (const [former, present] of renames) if (present === name) renames.set(former, to);
  renames.set(name, to);
}
