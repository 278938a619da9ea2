// Finds the two tables that rank each other, and the columns with their names.
import { numberOfCell } from '../cells';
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
function linkByCells(from: Owners, to: Owners, rest: readonly Column[]): number {
  const columns = [...new Set([...rest.slice(0, COLUMNS_TRIED / 2), ...spread(rest, COLUMNS_TRIED / 2)])];
  const fitting = columns.filter(
    (column) => holdsNames(column, to) && !(fitOf(column, to).isNumeric && isTitledOtherwise(column)),
  );
  const fits = fitting.map((column) => fitOf(column, to));
  const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
  const [hits, misses] = [sum(fits.map((fit) => fit.hits)), sum(fits.map((fit) => fit.misses))];
  if (hits === 0) return 0;
  const isTitled = fitting.some(({ title }) => title.role === 'choice' && title.isExplicit);
  const isLone = fits.length === 1 && !fits[0].isSplit && !from.isLong;
  // One column that both tables have, such as a supervisor's address or "yes", ranks nothing.
  const isShared = fits[0].isNumeric || fitting[0].text === to.columns[0].text || fitting[0].kind === 'address';
  const loneWeight = isShared ? 0.02 : 0.5;
  const weight = isTitled ? 1 : isLone ? loneWeight : fits.every((fit) => fit.isNumeric) ? 0.8 : 1;
  const cells = sum(columns.map(({ values }) => values.length));
  const named = new Set(fits.flatMap((fit) => [...fit.named])).size;
  return weight * (hits / (hits + misses)) ** 2 * (1 + Math.min(1, hits / cells) + named / to.size);
}

/** Likewise for a grid, whose titles name the others. */
function linkByTitles(from: Owners, to: Owners, rest: readonly Column[]): number {
  const tried = spread(rest, 400);
  const rated = tried.filter(
    (column) => nameInTitle(column, to) !== undefined && (fitOf(column, to).isNumeric || !holdsNames(column, to)),
  );
  const names = new Set(rated.map((column) => nameInTitle(column, to) as string));
  if (names.size < Math.max(1, Math.min(2, to.size), rated.length / 3)) return 0;
  const cells = spread(rated, 30).flatMap(({ values }) => values.map(({ text }) => text));
  const numbers = shareOf(cells, (text) => numberOfCell(text) !== undefined);
  const isScale = numbers > 0.9 || (numbers < 0.1 && new Set(cells).size <= Math.min(7, Math.max(2, cells.length / 3)));
  // Any table on its side has names for titles.
  if (from.table.sheet.isTurned && (!isScale || from.size < 3)) return 0;
  const weight = [...names].some((name) => kindOf(name) !== 'number') ? 1 : 0.7;
  return weight * (1 + names.size / tried.length + names.size / to.size);
}

function linkOf(from: Owners, to: Owners): number {
  const rest = from.table.columns.filter((column) => !from.columns.includes(column));
  // What many rows share is a name only in a table with a row for each rank.
  const plausibility = to.isLong ? 1 : Math.min(1, (1.3 * to.size) / Math.max(1, to.rowCount));
  return plausibility * Math.max(linkByCells(from, to, rest), linkByTitles(from, to, rest));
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

export const likeliestOwners = (candidates: readonly Owners[]): Owners | undefined =>
  bestBy(candidates, likenessToNames);
