// Measures how plainly one table ranks the names of another.
import { numberOfCell } from '../cells';
import { groupedBy, keyOf, kindOf, shareOf, type Column } from './column';
import { fitOf, holdsNames, nameInTitle } from './fit';
import { likenessToRanks, type Owners } from './owners';
import { spread } from './sampling';
import { CLEARLY_MOST, MOST, NEARLY_ALL } from './shares';

const COLUMNS_TRIED = 40;

export const isTitledOtherwise = ({ title, beliesTitle }: Column): boolean =>
  !beliesTitle &&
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
  const areNumbers = fits.every((fit) => fit.isNumeric);
  const areApart =
    !from.isLong &&
    fitting.every(
      ({ text, numbering, title }) => text !== '' && numbering.number === undefined && title.role === 'unknown',
    );
  const weight = isTitled ? 1 : isLone ? loneWeight : areNumbers ? (areApart ? 0.3 : 0.8) : 1;
  const cells = sum(columns.map(({ values }) => values.length));
  const named = new Set(fits.flatMap((fit) => [...fit.named])).size;
  // A misspelling is likelier in a word than in a number.
  const fit = (hits / (hits + misses)) ** (areNumbers ? 5 : 2);
  return weight * fit * (isTitled ? 1 : variety(from, fitting, to)) * (1 + Math.min(1, hits / cells) + named / to.size);
}

/** A list names each job once, where a row of many people's first choices names the same few again and again. */
function variety({ table }: Owners, fitting: readonly Column[], to: Owners): number {
  const series = groupedBy(
    fitting.filter(({ numbering }) => numbering.number !== undefined),
    ({ numbering }) => numbering.stem,
  );
  const columns = [...series.values()].find(({ length }) => length > 1) ?? fitting;
  const lists = spread(table.sample, 20).map((row) =>
    columns.map((column) => keyOf(column.at(row))).filter((key) => to.has(key)),
  );
  const distinct = lists.flatMap((list) => [...new Set(list)]).length;
  return Math.max(0.3, ((distinct + 1) / (lists.flat().length + 1)) ** 2);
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
  const isScale =
    numbers > NEARLY_ALL || (numbers < 0.1 && new Set(cells).size <= Math.min(7, Math.max(2, cells.length / 3)));
  // Any table on its side has names for titles.
  if (from.table.sheet.isTurned && (!isScale || from.size < 3)) return 0;
  // "Choice 2" and "2" are titles in any table.
  const isPlace = (name: string): boolean => (numberOfCell(name) ?? Infinity) <= rest.length;
  const arePlaces = shareOf([...names], isPlace) > CLEARLY_MOST;
  const weight = !arePlaces
    ? 1
    : numbers > NEARLY_ALL || (cells.length > 0 && [...names].every((name) => kindOf(name) === 'number'))
      ? 0.7
      : 0.2;
  return weight * (1 + names.size / tried.length + names.size / to.size);
}

export function linkOf(from: Owners, to: Owners): number {
  const rest = from.table.columns.filter((column) => !from.columns.includes(column) && !column.isToolOwn);
  return (
    plausibilityOf(to) *
    Math.sqrt(plausibilityOf(from)) *
    Math.max(linkByCells(from, to, rest), linkByTitles(from, to, rest))
  );
}

/** What many rows share is a name only in a table with a row for each rank. */
function plausibilityOf(owners: Owners): number {
  const { table, size, rowCount, columns } = owners;
  const distinct = size / Math.max(1, rowCount);
  // A job may have a row for each of its positions.
  if (
    owners.haveManyRows &&
    owners.runs === size &&
    size > 2 &&
    !table.columns.slice(0, 40).some((column) => owners.differIn(column))
  )
    return 0.8;
  if (!owners.isLong) return columns[0].kind === 'number' ? distinct ** 2 : Math.min(1, 1.3 * distinct);
  const isRanked = table.columns.some(
    (column) =>
      !columns.includes(column) &&
      column.numbers.length > 0 &&
      (['rank', 'score'].includes(column.title.role) || likenessToRanks(owners.numbersIn(column)) > MOST),
  );
  return owners.mayBeYesOrNo ? 0.3 : isRanked ? 1 : 0.8;
}
