// How well cells and titles fit the names of the other side.
import { nearestName } from '../../model/input/suggest';
import { splitNames } from '../cells';
import { type Column, keyOf, kindOf, saysNothing } from './column';

/** The names that a table may rank. Where both sides share a table, they depend on the row. */
export interface Rankable {
  has(key: string, row?: number): boolean;
  readonly rowsOf: ReadonlyMap<string, unknown>;
}

export interface Fit {
  readonly hits: number;
  readonly misses: number;
  readonly share: number;
  /** The keys of the names that were found. */
  readonly named: ReadonlySet<string>;
  /** A number fits by chance too easily to count alone. */
  readonly isNumeric: boolean;
  /** Some cell holds several names. */
  readonly isSplit: boolean;
}

const CELLS_TRIED = 80;
const LONGEST_TRIED = 2000;
const fits = new WeakMap<Rankable, Map<Column, Fit>>();

export function fitOf(column: Column, names: Rankable): Fit {
  if (!fits.has(names)) fits.set(names, new Map());
  const cache = fits.get(names) as Map<Column, Fit>;
  const known = cache.get(column);
  if (known) return known;
  const named = new Set<string>();
  let [hits, misses, isNumeric, isSplit] = [0, 0, true, false];
  for (const { text, row } of column.cells) {
    const isKnown = (name: string): boolean => names.has(keyOf(name), row);
    const isWhole = isKnown(text);
    if (!isWhole && saysNothing(text)) continue;
    if (hits === 0 && misses >= CELLS_TRIED) break;
    // "3,4" may be a decimal, and prose may hold a name.
    const parts = isWhole
      ? [text]
      : splitNames(text.slice(0, LONGEST_TRIED), isKnown).filter((part) => isKnown(part) || !saysNothing(part));
    const found = isWhole ? parts : parts.filter(isKnown);
    if (found.length === 0 || found.length < parts.length / 2) {
      misses++;
      continue;
    }
    hits++;
    isSplit ||= !isWhole;
    isNumeric &&= kindOf(text) === 'number';
    for (const name of found) named.add(keyOf(name));
  }
  const fit = {
    hits,
    misses,
    share: hits / Math.max(1, hits + misses),
    named,
    isNumeric: isNumeric && hits > 0,
    isSplit,
  };
  cache.set(column, fit);
  return fit;
}

export function holdsNames(column: Column, names: Rankable): boolean {
  const { share, isNumeric } = fitOf(column, names);
  return share >= (isNumeric ? 0.75 : 0.5);
}

const MOST_COMPARED = 5000;

export function isNearlyName(text: string, names: Rankable): boolean {
  if (names.rowsOf.size > MOST_COMPARED || text.length < 4 || kindOf(text) !== 'text') return false;
  return nearestName(keyOf(text), names.rowsOf.keys()) !== undefined;
}

/** What a form may have put after its question: "Rank these [North]", "Rank these - North", "Rank (North)". */
export function endingsOf(title: string): string[] {
  if (title.length > 1200) return [];
  const isClosed = /[\])]$/.test(title);
  const starts = [
    ...title.matchAll(isClosed ? (title.endsWith(']') ? /\[/g : /\(/g) : /\s[-–—]\s|[:?_.]\s*|\s/g),
  ].slice(-30);
  return starts.map((found) => title.slice(found.index + found[0].length, isClosed ? -1 : undefined).trim());
}

/** The name that a title is, or ends or starts with. */
export function nameInTitle({ text, isNumberedChoice, table }: Column, names: Rankable): string | undefined {
  if (text === '') return undefined;
  if (names.has(keyOf(text))) return text;
  const start = /^(.+?)\s*(?:\(|\[|:|\s[-–—]\s)/.exec(text.slice(0, 300))?.[1] ?? '';
  const isName = (part: string): boolean => part !== '' && names.has(keyOf(part));
  const name = [...endingsOf(text), start].find(isName);
  // The 2 in "Choice 2" is no job.
  const isPlace = isNumberedChoice && !text.endsWith(']') && Number(name) <= table.columns.length;
  return isPlace ? undefined : name;
}
