// The lists that an applicant or a job could submit in place of its true one.
import { indexMarket } from '../../model/market/index-market';
import { contractsOf, membersOf, NONE, optionsOf, range, type Market } from '../../model/market/market';
import type { Subject } from '../../model/market/subject';

/** An entry of a list: a person for a job, and two jobs for an applicant, of which a single's second is NONE. */
export type ListEntry = readonly number[];

export function trueList(market: Market, { side, index }: Subject): ListEntry[] {
  if (side === 'job') return contractsOf(market, index).map((contract) => [market.contractPerson[contract]]);
  return optionsOf(market, index).map((option) => [market.optionJobs[2 * option], market.optionJobs[2 * option + 1]]);
}

/** The market in which the subject submits another list. */
export function withList(market: Market, { side, index }: Subject, list: readonly ListEntry[]): Market {
  const [start, items, width]: [Int32Array, Int32Array, number] =
    side === 'job' ? [market.contractStart, market.contractPerson, 1] : [market.optionStart, market.optionJobs, 2];
  const growth = list.length - (start[index + 1] - start[index]);
  const newStart = start.map((at, owner) => (owner > index ? at + growth : at));
  const newItems = new Int32Array(items.length + width * growth);
  newItems.set(items.subarray(0, width * start[index]));
  list.forEach((entry, rank) => newItems.set(entry, width * (start[index] + rank)));
  newItems.set(items.subarray(width * start[index + 1]), width * newStart[index + 1]);
  return indexMarket(
    side === 'job'
      ? { ...market, contractStart: newStart, contractPerson: newItems }
      : { ...market, optionStart: newStart, optionJobs: newItems, shortForms: undefined },
  );
}

/** Every entry that could have an effect, given the other side's lists. Round 0 drops any other. */
export function usefulEntries(market: Market, subject: Subject): ListEntry[] {
  const { side, index } = subject;
  if (side === 'job') {
    const everyone = range(0, market.personNames.length).map((person) => [person]);
    const { effective, optionJobs, optionContracts, contractPerson } = withList(market, subject, everyone);
    const halves = range(0, optionJobs.length).filter((half) => optionJobs[half] === index && effective[half >> 1]);
    return [...new Set(halves.map((half) => contractPerson[optionContracts[half]]))].map((person) => [person]);
  }
  const [firsts, seconds = [NONE]] = membersOf(market, index).map((person) => {
    const ranking = range(0, market.contractPerson.length).filter(
      (contract) => market.contractPerson[contract] === person,
    );
    return [
      ...ranking.map((contract) => market.jobOfContract[contract]).filter((job) => market.positions[job] > 0),
      NONE,
    ];
  });
  return firsts.flatMap((first) =>
    seconds.filter((second) => first !== second || market.positions[first] > 1).map((second) => [first, second]),
  );
}

/** Lists one change away from `own`: cut short, one entry alone, one left out, one moved or added to the top. */
export function* nearLists(own: readonly number[], candidates: number): Generator<number[]> {
  for (const entry of own.toReversed()) yield [entry];
  for (let length = 2; length < own.length; length++) yield own.slice(0, length);
  for (const entry of own) yield own.filter((each) => each !== entry);
  for (let entry = 0; entry < candidates; entry++) yield [entry, ...own.filter((each) => each !== entry)];
}

/** Every list of distinct numbers below `count`, the short ones first. */
export function* allLists(count: number): Generator<number[]> {
  function* extended(list: number[], length: number): Generator<number[]> {
    if (list.length === length) yield list;
    else
      for (let entry = 0; entry < count; entry++) if (!list.includes(entry)) yield* extended([...list, entry], length);
  }
  for (let length = 1; length <= count; length++) yield* extended([], length);
}
