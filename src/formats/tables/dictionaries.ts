// Lays out JSON dictionaries, as the Python package `matching` takes them, as tables.
import { refusal, type Place } from '../../model/input/problems';
import { excerpt } from '../../model/input/values';
import { range } from '../../model/market/market';
import { isRecord, parseJson, type JsonDocument, type JsonPath } from '../json/document';
import { guarded, nameCell } from './cells';
import { Grid } from './grid';
import type { ParsedSheet } from './sheet';

type Dictionary = Record<string, unknown>;

/** A row, and where in the dictionary the cell of each column is. */
interface Line {
  readonly cells: readonly string[];
  readonly pathOf: (column: number) => JsonPath;
}

/** The file is one dictionary, or an object of several. One gives each name a list, a number, or numbers by name. */
export function parseDictionaries(file: string, text: string): ParsedSheet[] {
  const document = parseJson(file, text);
  const { value } = document;
  if (!isRecord(value)) {
    const cause = 'lists in JSON are a dictionary, like {"Ada": ["North", "South"]}';
    throw refusal('syntax-error', document.placeOf([]), cause);
  }
  const inner = Object.entries(value).filter((entry): entry is [string, Dictionary] => isRecord(entry[1]));
  const holdsLists = inner.some(([, each]) => Object.values(each).some((entry) => typeof entry === 'object' && entry));
  if (!holdsLists) return [sheetOf(file, document, value)];
  const stray = Object.keys(value).find((key) => Array.isArray(value[key]));
  if (stray !== undefined) {
    const cause = `${excerpt(stray)} is a list beside dictionaries, and it is not clear what it means; take it out`;
    throw refusal('syntax-error', document.placeOf([stray]), cause);
  }
  return inner.map(([name, dictionary]) => sheetOf(file, document, dictionary, name));
}

function sheetOf(file: string, document: JsonDocument, dictionary: Dictionary, name?: string): ParsedSheet {
  const placeOf = (path: JsonPath): Place => document.placeOf(name === undefined ? path : [name, ...path]);
  const refuse = (path: JsonPath, what: string): never => {
    throw refusal('syntax-error', placeOf(path), `this must be ${what}, to go with the rest of its dictionary`);
  };
  const cellOf = (entry: unknown, path: JsonPath): string => {
    if (typeof entry === 'number') return String(entry);
    if (entry === null) return '';
    return typeof entry === 'string' ? cellOfName(entry) : refuse(path, 'a name or a number');
  };
  const { titles, lines } = layOut(Object.entries(dictionary), cellOf, refuse);
  return {
    file,
    ...(name !== undefined && { name }),
    rows: new Grid([titles, ...lines.map(({ cells }) => cells)]),
    placeOfCell: (row, column) => placeOf(row && lines[row - 1] ? lines[row - 1].pathOf(column ?? 0) : []),
  };
}

function layOut(
  entries: readonly [string, unknown][],
  cellOf: (entry: unknown, path: JsonPath) => string,
  refuse: (path: JsonPath, what: string) => never,
): { titles: string[]; lines: Line[] } {
  const lineOf = (key: string, path: JsonPath, ...cells: string[]): Line => ({
    cells: [cellOfName(key), ...cells],
    pathOf: (column) => (column === 0 ? [key] : path),
  });
  const orName = (key: string, lines: Line[]): Line[] => (lines.length > 0 ? lines : [lineOf(key, [key])]);
  if (entries.some(([, value]) => isRecord(value))) {
    const lines = entries.flatMap(([key, value]) => {
      const numbers = Object.entries(isRecord(value) ? value : refuse([key], 'a dictionary'));
      return orName(
        key,
        numbers.map(([of, number]) => lineOf(key, [key, of], cellOfName(of), cellOf(number, [key, of]))),
      );
    });
    return { titles: ['name', 'choice', 'value'], lines };
  }
  if (entries.length > 0 && !entries.some(([, value]) => Array.isArray(value)))
    return {
      titles: ['name', 'positions'],
      lines: entries.map(([key, each]) => lineOf(key, [key], cellOf(each, [key]))),
    };

  const lists = entries.map(([key, value]): [string, unknown[]] => [
    key,
    Array.isArray(value) ? value : value === null ? [] : refuse([key], 'a list'),
  ]);
  // A list inside a list is a tie.
  if (lists.some(([, list]) => list.some((entry) => Array.isArray(entry)))) {
    const lines = lists.flatMap(([key, list]) => {
      const ranked = list.flatMap((tier, rank) =>
        [tier].flat().map((entry) => lineOf(key, [key, rank], String(rank + 1), cellOf(entry, [key, rank]))),
      );
      return orName(key, ranked);
    });
    return { titles: ['name', 'rank', 'choice'], lines };
  }
  const longest = lists.reduce((most, [, { length }]) => Math.max(most, length), 1);
  return {
    titles: ['name', ...range(1, longest + 1).map((rank) => `choice ${rank}`)],
    lines: lists.map(([key, list]) => ({
      cells: [cellOfName(key), ...list.map((entry, rank) => cellOf(entry, [key, rank]))],
      pathOf: (column) => (column === 0 || column > list.length ? [key] : [key, column - 1]),
    })),
  };
}

/** Guarded, since a JSON string such as "-" is a name and never padding. */
function cellOfName(name: string): string {
  return guarded(nameCell(name));
}
