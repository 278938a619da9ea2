// Finds the two tables that rank each other, and the columns with their names.
import { AnswerIds } from '../decision';
import { bestBy, shareOf } from './column';
import type { Inquiry } from './inquiry';
import { linkOf } from './links';
import { likenessToNames, type Owners } from './owners';
import { MOST } from './shares';

export interface Pairing {
  readonly sides: readonly [Owners, Owners];
  /** How plainly each ranks the other. */
  readonly links: readonly [number, number];
  readonly score: number;
}

/** A link that is weaker may be chance. */
export const LINKED = 0.5;

/** The share of one table's names that the other declares too. */
export function overlapOf(one: Owners, other: Owners): number {
  const keys: string[] = [];
  for (const key of one.rowsOf.keys()) if (keys.push(key) >= 200) break;
  return shareOf(keys, (key) => other.has(key));
}

/** Its titles say that it holds lists, and its cells that they rank the other side. */
const hasTitledLists = ({ table }: Owners, link: number): boolean =>
  link >= 2 * LINKED &&
  table.heading.isTitled &&
  table.columns.some(({ title }) => title.role === 'rank' || (title.role === 'choice' && title.isExplicit));

/** Every way to take two of the tables as the two sides, best first. */
export function pairingsOf(candidates: readonly Owners[], inquiry: Inquiry): Pairing[] {
  const likeness = new Map(candidates.map((owners) => [owners, likenessToNames(owners)]));
  const stated = (owners: Owners): string | undefined => inquiry.answers[AnswerIds.holds(owners.table.index)];
  const ownScore = (owners: Owners): number => {
    const { sheet, index, heading } = owners.table;
    const isNamedSheet = /^(?:applicants|jobs)$/i.test(sheet.name ?? '');
    const isStated = ['applicants', 'jobs'].includes(stated(owners) ?? '');
    return (
      (likeness.get(owners) as number) +
      (sheet.isTurned ? -1 + 0.01 * index : 0) +
      (isNamedSheet ? 0.3 : 0) +
      (isStated ? 20 : 0) +
      (heading.isTitled ? 0.2 : 0)
    );
  };
  const pairings = candidates.flatMap((one) =>
    candidates.flatMap((other): Pairing[] => {
      if (one.table.index >= other.table.index || (stated(one) && stated(one) === stated(other))) return [];
      const links = [linkOf(one, other), linkOf(other, one)] as const;
      const areAlike =
        one.columns[0].kind !== 'number' && Math.min(overlapOf(one, other), overlapOf(other, one)) > MOST;
      const isAcross = one.table.sheet.fileIndex !== other.table.sheet.fileIndex;
      const score =
        links[0] +
        links[1] +
        ownScore(one) +
        ownScore(other) -
        (areAlike ? 2 : 0) +
        (hasTitledLists(one, links[0]) || hasTitledLists(other, links[1]) ? 1 : 0) +
        (isAcross ? 0.5 : 0);
      const isStated = [one, other].every((owners) => stated(owners) !== undefined);
      const isTitled = [one, other].every(({ table }) => table.heading.isTitled);
      return Math.max(...links) >= LINKED || isTitled || isStated ? [{ sides: [one, other], links, score }] : [];
    }),
  );
  return pairings.sort((one, other) => other.score - one.score);
}

export const likeliestOwners = (candidates: readonly Owners[]): Owners | undefined =>
  bestBy(candidates, likenessToNames);
