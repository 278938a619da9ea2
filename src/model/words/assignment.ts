// A matching in names, as programs give and get it.
import type { Market, Matching } from '../market/market';
import { jobNameOrNull } from './names';

/** Each person's job, or `null`. */
export type Assignment = Record<string, string | null>;

export function assignmentJson(market: Market, matching: Matching): Assignment {
  // fromEntries defines properties, so `__proto__` is a name like any other.
  return Object.fromEntries(market.personNames.map((name, person) => [name, jobNameOrNull(market, matching[person])]));
}
