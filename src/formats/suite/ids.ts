// Numbers people, couples and jobs for the Stable Matching Suite.
import type { LoadedMarket, SuiteIds } from '../../model/input/loaded-market';
import { isCouple, type Market, range } from '../../model/market/market';

export const PREFIXES = { job: 'p', person: 'r', couple: 'c' } as const;

/** The numbers in names like `r3`, if all names of the kind are like that; otherwise 0, 1, 2, … */
function idsOf(names: readonly string[], prefix: string): number[] {
  const pattern = new RegExp(`^${prefix}(?:0|[1-9]\\d{0,8})$`);
  return names.every((name) => pattern.test(name))
    ? names.map((name) => Number(name.slice(1)))
    : range(0, names.length);
}

/**
 * The suite needs the ids 0 to n - 1. Larger ones move into the holes and the rest stay, so a number never stands for
 * one person before and another after. Stored answers depend on this order of moves.
 */
function withoutHoles(ids: readonly number[]): readonly number[] {
  const beyond = ids.filter((id) => id >= ids.length).sort((one, other) => one - other);
  if (beyond.length === 0) return ids;
  const taken = new Set(ids);
  const holes = range(0, ids.length).filter((id) => !taken.has(id));
  const moved = new Map(beyond.map((id, index) => [id, holes[index]]));
  return ids.map((id) => moved.get(id) ?? id);
}

type Numbered = Pick<LoadedMarket, 'market' | 'suiteIds'>;

function idsFromNames(market: Market): SuiteIds {
  return { jobs: idsOf(market.jobNames, PREFIXES.job), people: idsOf(market.personNames, PREFIXES.person) };
}

/** The ids that a market is written with. */
export function writtenIdsOf({ market, suiteIds = idsFromNames(market) }: Numbered): SuiteIds {
  return { jobs: withoutHoles(suiteIds.jobs), people: withoutHoles(suiteIds.people) };
}

/** The ids that an answer may use: with holes or without. Where two of them have a number, it means the same. */
export function numberingsOf(loaded: Numbered): SuiteIds[] {
  const { market, suiteIds } = loaded;
  const [named, written] = [idsFromNames(market), writtenIdsOf(loaded)];
  if (!suiteIds) return [named, written];
  // A file that got its ids by closing the holes in its names also takes answers to the file with the holes.
  const closed = writtenIdsOf({ market, suiteIds: named });
  const isClosed = (['jobs', 'people'] as const).every((kind) =>
    closed[kind].every((id, index) => id === suiteIds[kind][index]),
  );
  return [suiteIds, isClosed ? named : written];
}

export function coupleIdsOf(market: Market): readonly number[] {
  const names = market.applicantNames.filter((_, applicant) => isCouple(market, applicant));
  return withoutHoles(idsOf(names, PREFIXES.couple));
}

/** Finds an id's index: in an array when ids are about as few as they could be, as they nearly always are. */
export function indexOfIds(ids: readonly number[]): (id: number) => number | undefined {
  if (ids.some((id) => id > 8 * ids.length)) {
    const sparse = new Map(ids.map((id, index) => [id, index]));
    return (id) => sparse.get(id);
  }
  const dense = new Int32Array(8 * ids.length + 1);
  ids.forEach((id, index) => (dense[id] = index + 1));
  return (id) => (dense[id] ? dense[id] - 1 : undefined);
}
