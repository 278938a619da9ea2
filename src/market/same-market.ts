// Tells whether two markets have the same lists.
import type { MarketLists } from './market';

const LISTS = [
  'jobNames',
  'positions',
  'contractStart',
  'contractPerson',
  'personNames',
  'applicantNames',
  'memberStart',
  'optionStart',
  'optionJobs',
] as const satisfies readonly (keyof MarketLists)[];

export function sameItems(one: ArrayLike<unknown>, other: ArrayLike<unknown>): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

/** Whether an edit left the market as it was, ids included. */
export function isSameMarket(one: MarketLists, other: MarketLists): boolean {
  return one === other || LISTS.every((list) => sameItems(one[list], other[list]));
}
