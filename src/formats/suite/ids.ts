import type { SuiteIds } from '../../input/loaded-market';
import { isCouple, type Market, range } from '../../market/market';

export const PREFIXES = { job: 'p', person: 'r', couple: 'c' } as const;

/** The numbers in names like `r3`, if all names of the kind are like that; otherwise 0, 1, 2, … */
function idsOf(names: readonly string[], prefix: string): number[] {
  const pattern = new RegExp(`^${prefix}(?:0|[1-9]\\d{0,8})$`);
  return names.every((name) => pattern.test(name))
    ? names.map((name) => Number(name.slice(1)))
    : range(0, names.length);
}

export function suiteIdsOf(market: Market): SuiteIds {
  return { jobs: idsOf(market.jobNames, PREFIXES.job), people: idsOf(market.personNames, PREFIXES.person) };
}

export function coupleIdsOf(market: Market): number[] {
  const names = market.applicantNames.filter((_, applicant) => isCouple(market, applicant));
  return idsOf(names, PREFIXES.couple);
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
