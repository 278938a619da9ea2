// Finds the two tables that rank each other, and the columns with their names.
import { AnswerIds } from '../decision';
import { bestBy, type Column, kindOf, shareOf } from './column';
import { fitOf, holdsNames, nameInTitle } from './fit';
import type { Inquiry } from './inquiry';
import { likenessToNames, type Owners } from './owners';
import { spread } from './table';

export interface Pairing {
  readonly sides: readonly [Owners, Owners];
  /** How plainly each ranks the other. */
  readonly links: readonly [number, number];
  readonly score: number;
}

const COLUMNS_TRIED = 40;
/** A link that is weaker may be chance. */
export const LINKED = 0.5;

export const isTitledOtherwise = ({ title }: Column): boolean =>
  ['positions', 'rank', 'score', 'partner', 'couple', 'couple-name', 'matching', 'id'].includes(title.role);

/** From 0 to 3, by how many of a table's cells name the others, and how many of the others they name. */
function linkOf(from: Owners, to: Owners): number {
  const rest = from.table.columns.filter((column) => !from.columns.includes(column));
  const columns = [...new Set([...rest.slice(0, COLUMNS_TRIED / 2), ...spread(rest, COLUMNS_TRIED / 2)])];
  const fitting = columns.filter((column) => holdsNames(column, to) && !(fitOf(column, to).isNumeric && isTitledOtherwise(column)));
  const fits = fitting.map((column) => fitOf(column, to));
  const [hits, misses] = [fits.reduce((sum, fit) => sum + fit.hits, 0), fits.reduce((sum, fit) => sum + fit.misses, 0)];
  const isTelling = fits.some((fit) => !fit.isNumeric) || fitting.some(({ title }) => title.role === 'choice' && title.isExplicit);
  const weight = isTelling ? 1 : fits.length > 1 || from.haveManyRows ? 0.8 : 0.1;
  const cells = columns.reduce((sum, column) => sum + column.values.length, 0);
  const named = new Set(fits.flatMap((fit) => [...fit.named])).size;
  const byCells = hits === 0 ? 0 : weight * (hits / (hits + misses)) ** 2 * (1 + Math.min(1, hits / cells) + named / to.size);

  const rated = spread(rest, 400).flatMap((column) => (fitOf(column, to).isNumeric || !holdsNames(column, to) ? (nameInTitle(column, to) ?? []) : []));
  const isWords = rated.some((name) => kindOf(name) !== 'number');
  const byTitles = rated.length < Math.min(2, to.size) || rated.length === 0 ? 0 : (isWords ? 1 : 0.7) * (1 + rated.length / Math.min(400, rest.length) + rated.length / to.size);
  return Math.max(byCells, byTitles);
}

/** The share of one table's names that the other declares too. */
export function overlapOf(one: Owners, other: Owners): number {
  const keys: string[] = [];
  for (const key of one.rowsOf.keys()) if (keys.push(key) >= 200) break;
  return shareOf(keys, (key) => other.has(key));
}

/** Every way to take two of the tables as the two sides, best first. */
export function pairingsOf(candidates: readonly Owners[], inquiry: Inquiry): Pairing[] {
  const likeness = new Map(candidates.map((owners) => [owners, likenessToNames(owners)]));
  const stated = (owners: Owners): string | undefined => inquiry.answers[AnswerIds.holds(owners.table.index)];
  const ownScore = (owners: Owners): number => {
    const { sheet, index, heading } = owners.table;
    const isNamedSheet = /^(?:applicants|jobs)$/i.test(sheet.name ?? '');
    const isStated = ['applicants', 'jobs'].includes(stated(owners) ?? '');
    return (likeness.get(owners) as number) + (sheet.isTurned ? -0.4 + 0.01 * index : 0) + (isNamedSheet ? 0.3 : 0) + (isStated ? 20 : 0) + (heading.isTitled ? 0.2 : 0);
  };
  const pairings = candidates.flatMap((one) =>
    candidates.flatMap((other): Pairing[] => {
      if (one.table.index >= other.table.index || (stated(one) && stated(one) === stated(other))) return [];
      const links = [linkOf(one, other), linkOf(other, one)] as const;
      const areAlike = one.columns[0].kind !== 'number' && Math.min(overlapOf(one, other), overlapOf(other, one)) > 0.5;
      const isAcross = one.table.sheet.fileIndex !== other.table.sheet.fileIndex;
      const score = links[0] + links[1] + ownScore(one) + ownScore(other) - (areAlike ? 2 : 0) + (isAcross ? 0.5 : 0);
      const isStated = [one, other].every((owners) => stated(owners) !== undefined);
      const isTitled = [one, other].every(({ table }) => table.heading.isTitled);
      return Math.max(...links) >= LINKED || isTitled || isStated ? [{ sides: [one, other], links, score }] : [];
    }),
  );
  return pairings.sort((one, other) => other.score - one.score);
}

export const likeliestOwners = (candidates: readonly Owners[]): Owners | undefined => bestBy(candidates, likenessToNames);
