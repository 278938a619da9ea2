// The handle by which a program holds a market.
import { fieldsOf, readOptions } from '../../app/operations/parameters';
import { READING, underDefinition } from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import type { GroupDraft, JobDraft } from '../../model/input/draft';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { toShortDraft } from '../../model/input/short-draft';
import { toDraft } from '../../model/input/to-draft';
import { assignmentJson, type Assignment } from '../../model/words/assignment';

/** A market that has been read and has no errors. */
export interface Market {
  readonly jobs: readonly string[];
  readonly people: readonly string[];
  /** The matchings written in the market's file. */
  readonly matchings: readonly { readonly name: string; readonly assignment: Assignment }[];
  /** Only if it has a group, a minimum, a fixed place or an `except`. */
  readonly rules?: {
    readonly groups: readonly (Size & { readonly jobs: readonly string[]; readonly isRanking: boolean })[];
    /** The jobs that have one. */
    readonly minimums: readonly Size[];
    /** Each fixed person's job. */
    readonly fixed: Assignment;
  };
  /** Only if couples have them: each partner's own jobs, best first, and the words of the couple's list. */
  readonly ownLists?: readonly {
    readonly couple: string;
    readonly lists: Readonly<Record<string, readonly string[]>>;
    readonly words: readonly ('together' | 'apart' | 'alone')[];
  }[];
  /** How its files were read: what was assumed, and what was left out. */
  readonly notes: readonly string[];
  /** From tables: how many people, jobs and positions, one list in words, and what was left out. A sentence a line. */
  readonly account?: readonly string[];
}

/** Of a job or a group. With `mayClose` it may have no one instead of its minimum. */
interface Size {
  readonly name: string;
  /** `null` for a group without a cap. */
  readonly positions: number | null;
  readonly minimum: number;
  readonly mayClose: boolean;
}

function rulesOf(loaded: LoadedMarket): Market['rules'] {
  const { jobs, groups = [], applicants } = toDraft({ ...loaded, matchings: [] });
  const sizeOf = ({ name, positions, minimum = 0, mayClose }: JobDraft | GroupDraft): Size => ({
    name,
    positions: positions ?? null,
    minimum,
    mayClose: mayClose ?? false,
  });
  const places = applicants.flatMap(({ name, members, fixed }) =>
    [fixed ?? []].flat().map((job, half) => [members?.[half] ?? name, job] as const),
  );
  return {
    groups: groups.map((group) => ({ ...sizeOf(group), jobs: group.jobs, isRanking: group.list !== undefined })),
    minimums: jobs.filter(({ minimum }) => minimum).map(sizeOf),
    fixed: Object.fromEntries(places),
  };
}

function ownListsOf(loaded: LoadedMarket): Market['ownLists'] {
  return toShortDraft({ ...loaded, matchings: [] }).applicants.flatMap((each) => {
    if (!each.members || !each.own) return [];
    const lists = Object.fromEntries(each.own.map(({ ranks }, half) => [each.members[half], ranks]));
    return { couple: each.name, lists, words: each.words?.map(({ word }) => word) ?? [] };
  });
}

/** The compact arrays stay behind the handle, so that they are free to change. */
const loadedMarkets = new WeakMap<Market, LoadedMarket>();

export function handleOf(loaded: LoadedMarket, notes = loaded.notes ?? []): Market {
  const { market } = loaded;
  const handle: Market = {
    jobs: [...market.jobNames],
    people: [...market.personNames],
    matchings: loaded.matchings.map(({ name, matching }) => ({ name, assignment: assignmentJson(market, matching) })),
    ...(market.rules && { rules: rulesOf(loaded) }),
    ...(market.shortForms && { ownLists: ownListsOf(loaded) }),
    notes: [...notes],
    ...(loaded.account && { account: [...loaded.account] }),
  };
  loadedMarkets.set(handle, loaded);
  return handle;
}

export function loadedOf(handle: Market): LoadedMarket {
  const loaded = loadedMarkets.get(handle);
  if (!loaded)
    throw new Refusal('expected a market from parseMarket, readMarket, applyReading, marketFromJson or generate');
  return loaded;
}

export function marketUnder(market: Market, options: unknown): LoadedMarket {
  const { stability } = fieldsOf(options);
  return underDefinition(loadedOf(market), readOptions(READING, { stability }).stability);
}
