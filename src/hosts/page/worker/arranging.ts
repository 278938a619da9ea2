// Gives each added file its place: among the market's, as its reading, as an earlier result, or as a saved match.
import type { NamedBytes } from '../../../formats/named-bytes';
import { RESULT_TITLES } from '../../../formats/tables/cells';
import { openTables } from '../../../formats/tables/open';
import { foldName } from '../../../import/cells';
import { areTables } from '../../../import/read';
import { isSavedMatch } from '../../../import/saved/recognise';
import { readSavedMatch } from '../../../import/saved/saved-match';
import { MarketError } from '../../../model/input/problems';
import { range } from '../../../model/market/market';
import type { Arranged, CallRequest } from '../calls';
import { kindOf } from './file-kinds';

export async function arrange({ present, added }: CallRequest<'arrange'>): Promise<Arranged> {
  const saved = added.findLast(isSavedMatch);
  if (saved) {
    const rest = added.filter((file) => !isSavedMatch(file));
    return { replaced: [], saved: { match: readSavedMatch(saved), name: saved.name, rest } };
  }
  const kinds = await Promise.all(added.map(kindOf));
  const ofKind = (...wanted: string[]): NamedBytes[] => added.filter((_, file) => wanted.includes(kinds[file]));
  const market = [...present];
  const replaced: Arranged['replaced'][number][] = [];
  const areAlike = likeness();
  const placeOf = async (file: NamedBytes, among: readonly NamedBytes[]): Promise<number> => {
    const namesake = market.findIndex(({ name }) => name === file.name);
    for (const other of namesake < 0 ? among : []) if (await areAlike(other, file)) return market.indexOf(other);
    return namesake;
  };
  for (const file of ofKind('market')) {
    const place = await placeOf(
      file,
      market.filter((each) => present.includes(each)),
    );
    if (place >= 0 && market[place].name !== file.name) replaced.push({ file: market[place], by: file.name });
    market[place < 0 ? market.length : place] = file;
  }
  // Beside the table that it was made from, or a later export of that, it is there for the result alone.
  for (const file of ofKind('ownTable')) {
    const place = await placeOf(file, market);
    const hasWhole = market.length === 1 && (await outlineOf(market[0])) === 'whole';
    if (place < 0 && !hasWhole) market.push(file);
    else if (place >= 0 && (await kindOf(market[place])) === 'ownTable') market[place] = file;
  }
  const isSame = market.length === present.length && market.every((file, place) => file === present[place]);
  return {
    market: isSame ? undefined : market,
    replaced,
    reading: ofKind('reading').at(-1),
    result: ofKind('result').at(-1) ?? ofKind('ownTable').at(-1),
  };
}

interface Outline {
  readonly titles: ReadonlySet<string>;
  /** The different texts of each column. */
  readonly columns: readonly ReadonlySet<string>[];
}

const [ROWS_ABOVE_TITLES, MOST_ROWS, MOST_COLUMNS] = [30, 50_000, 12];

/** Of its first sheet with cells. Nothing if it cannot be opened, which its reader then says. */
async function outlineOf(file: NamedBytes): Promise<Outline | 'whole' | undefined> {
  try {
    if (!(await areTables([file]))) return 'whole';
    const rows = (await openTables([file], () => {})).find((sheet) => sheet.rows.filledRows(1).length > 0)?.rows;
    if (!rows) return undefined;
    const textsOf = (cells: readonly string[]): Set<string> => new Set(cells.map(foldName).filter(Boolean));
    const top = rows.filledRows(ROWS_ABOVE_TITLES).map((row) => ({ row, texts: textsOf(rows.row(row)) }));
    const widest = Math.max(...top.map(({ texts }) => texts.size));
    const { row: header, texts: titles } = top.find(({ texts }) => 2 * texts.size > widest) ?? top[0];
    for (const title of Object.values(RESULT_TITLES)) titles.delete(title);
    const body = rows.filledRows(MOST_ROWS).filter((row) => row > header);
    const columns = range(0, Math.min(rows.width, MOST_COLUMNS));
    return { titles, columns: columns.map((column) => textsOf(body.map((row) => rows.cell(row, column)))) };
  } catch (error) {
    if (error instanceof MarketError) return undefined;
    throw error;
  }
}

const shared = (one: ReadonlySet<string>, other: ReadonlySet<string>): number =>
  [...one].filter((text) => other.has(text)).length;

/** Two exports of one table have most titles in common, and most of what tells their rows apart. */
function likeness(): (one: NamedBytes, other: NamedBytes) => Promise<boolean> {
  const known = new Map<NamedBytes, ReturnType<typeof outlineOf>>();
  const outline = (file: NamedBytes): ReturnType<typeof outlineOf> =>
    known.get(file) ?? known.set(file, outlineOf(file)).get(file)!;
  return async (first, second) => {
    const [one, other] = [await outline(first), await outline(second)];
    if (typeof one !== 'object' || typeof other !== 'object') return one === 'whole' && other === 'whole';
    if (shared(one.titles, other.titles) < 0.7 * Math.max(one.titles.size, other.titles.size)) return false;
    const telling = ({ columns }: Outline): Outline['columns'] => {
      const most = Math.max(1, ...columns.map(({ size }) => size));
      return columns.filter(({ size }) => size >= 0.9 * most);
    };
    return telling(one).some((own) =>
      telling(other).some((its) => 2 * shared(own, its) >= Math.min(own.size, its.size)),
    );
  };
}
