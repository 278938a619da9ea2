// Searches for a lie that pays under the PI-Algorithm.
import { type Market, type Matching, membersOf, NONE, range } from '../../model/market/market';
import type { Subject } from '../../model/market/subject';
import { runPi } from '../algorithms/pi';
import { allLists, type ListEntry, nearLists, trueList, usefulEntries, withList } from './lies';

export interface ManipulateRequest {
  readonly market: Market;
  readonly subject: Subject;
  /** How many lists to try. */
  readonly limit: number;
  readonly deadline: number;
}

export interface Manipulation {
  /** `false` only when no list at all can do better. */
  readonly profitable: boolean | null;
  readonly tried: number;
  /** The widest search that ended: the `near` lists, all lists of `own` entries, or `all`. Or none was needed. */
  readonly covered?: 'needless' | 'near' | 'own' | 'all';
  readonly lie?: { readonly list: readonly ListEntry[]; readonly matching: Matching };
}

/** Looks for a list with which the PI-Algorithm gives the subject what it truly prefers, while all others stay honest. */
export function manipulate(
  { market, subject, limit, deadline }: ManipulateRequest,
  onProgress: (soFar: Manipulation) => void,
): Manipulation {
  const useful = new Map(usefulEntries(market, subject).map((entry) => [entry.join(), entry]));
  const own = trueList(market, subject).filter((entry) => useful.delete(entry.join()));
  const entries = [...own, ...useful.values()];
  const standing = standingOf(market, subject, own);
  const honest = standing(runPi(market).matching);
  if (honest.every((rank, seat) => rank === Math.min(seat, own.length)))
    return { profitable: false, tried: 0, covered: 'needless' };

  const searches = {
    near: nearLists(range(0, own.length), entries.length),
    own: allLists(own.length),
    all: allLists(entries.length),
  };
  const seen = new Set<string>();
  let covered: Manipulation['covered'];
  for (const search of ['near', 'own', 'all'] as const) {
    for (const indices of searches[search]) {
      if (seen.has(indices.join())) continue;
      const soFar = { profitable: null, tried: seen.size, covered };
      if (seen.size >= limit || Date.now() >= deadline) return soFar;
      onProgress(soFar);
      seen.add(indices.join());
      const list = indices.map((index) => entries[index]);
      const { matching } = runPi(withList(market, subject, list));
      const lying = standing(matching);
      const isBetter =
        lying.every((rank, seat) => rank <= honest[seat]) && lying.some((rank, seat) => rank < honest[seat]);
      if (isBetter) return { profitable: true, tried: seen.size, lie: { list, matching } };
    }
    covered = search;
  }
  return { profitable: false, tried: seen.size, covered };
}

/**
 * The true ranks of what a matching gives the subject, best first: one for an applicant, and one a position for a job.
 * Having nothing comes after the list, and anything unlisted after that.
 */
function standingOf(
  market: Market,
  { side, index }: Subject,
  own: readonly ListEntry[],
): (matching: Matching) => number[] {
  const ranks = new Map([...own, [NONE, NONE]].map((entry, rank) => [entry.join(), rank]));
  const rankOf = (entry: ListEntry): number => ranks.get(entry.join()) ?? Infinity;
  if (side === 'applicant') {
    const [first, second] = membersOf(market, index);
    return (matching) => [rankOf([matching[first], matching[second] ?? NONE])];
  }
  const seats = Math.min(market.positions[index], market.personNames.length);
  return (matching) => {
    const held: number[] = [];
    for (let person = matching.indexOf(index); person >= 0; person = matching.indexOf(index, person + 1))
      held.push(rankOf([person]));
    return [...held, ...range(held.length, seats).map(() => own.length)].sort((one, other) => one - other);
  };
}
