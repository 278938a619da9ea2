// Finds the names of which a spreadsheet may have made a cell: 01 becomes 1, 3-4 a date, and José becomes JosÃ©.
import { normalName } from './values';

/** A way in which a spreadsheet changes names. A name may have become the cell if `keyOf` gives it one of `keys`. */
interface Change {
  readonly id: string;
  readonly keys: readonly string[];
  readonly keyOf: (name: string) => string | undefined;
}

const NUMBER = /^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
const SCIENTIFIC = /^-?\d(?:[.,](\d{1,14}))?e\+\d+$/i;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** A spreadsheet keeps 15 digits and cuts off the others. */
function numberIn(text: string): number | undefined {
  if (!NUMBER.test(text)) return undefined;
  return Number(
    text
      .replace(',', '.')
      .replace(/^(\+?0*[1-9]\d{14})(\d+)$/, (_, kept: string, lost: string) => `${kept}e${lost.length}`),
  );
}

/** A long one is shown, and saved as CSV, with a few digits: 1.23457E+11. */
function asNumber(cell: string): Change | undefined {
  if (!NUMBER.test(cell)) return undefined;
  const scientific = SCIENTIFIC.exec(cell);
  const decimals = scientific ? (scientific[1]?.length ?? 0) : 14;
  const keyOf = (name: string): string | undefined => numberIn(name)?.toExponential(decimals);
  return { id: `number ${decimals}`, keys: [keyOf(cell) as string], keyOf };
}

/** The numbers of 3-4, SEPT2 or 4 Mar 2027, with a year's last two digits. */
function dateParts(text: string): number[] | undefined {
  if (!/^[a-z\d]+(?:[-/. ]+[a-z\d]+){0,2}$/i.test(text)) return undefined;
  const parts = (text.toLowerCase().match(/\d+|[a-z]+/g) as string[]).map((part) => {
    if (/^(?:\d\d?|(?:19|20)\d\d)$/.test(part)) return Number(part) % 100;
    return (part.length >= 3 && MONTHS.findIndex((month) => month.startsWith(part)) + 1) || NaN;
  });
  return [2, 3].includes(parts.length) && !parts.some(Number.isNaN) ? parts : undefined;
}

/** Countries order the parts differently, and a spreadsheet adds this year to a day, or the first day to a month. */
function asDate(cell: string): Change | undefined {
  const parts = dateParts(cell);
  if (!parts || (parts.length === 2 && !/[a-z]/i.test(cell))) return undefined;
  const sorted = (some?: readonly number[]): string | undefined => some?.toSorted((one, other) => one - other).join();
  const year = /^\d{4}/.test(cell) ? 0 : 2;
  const typed = parts.flatMap((part, at) =>
    parts.length === 3 && (at === year || part === 1) ? [parts.toSpliced(at, 1)] : [],
  );
  const keyOf = (name: string): string | undefined => sorted(dateParts(name));
  return { id: 'date', keys: [parts, ...typed].map(sorted) as string[], keyOf };
}

/** 9:30 becomes 09:30:00, or 9:30:00 AM. */
function asTime(cell: string): Change | undefined {
  const keyOf = (name: string): string | undefined => {
    const [, hours, minutes, half] = /^(\d\d?):(\d\d)(?::00)? ?([ap]m)?$/i.exec(name) ?? [];
    return hours && `${half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)}:${minutes}`;
  };
  const key = keyOf(cell);
  return key ? { id: 'time', keys: [key], keyOf } : undefined;
}

/** UTF-8 that was opened as Windows-1252, which has letters of its own for the bytes 128 to 159. */
function asWindowsText(cell: string): Change | undefined {
  if (!/[Â-ô]/.test(cell)) return undefined;
  const blurred = (text: string): string => text.replace(/[\x80-\x9f\u0100-\uffff]/g, '?');
  const keyOf = (name: string): string => blurred(String.fromCharCode(...new TextEncoder().encode(name)));
  return { id: 'encoding', keys: [blurred(normalName(cell))], keyOf };
}

/** A file that is saved in a code page has a question mark for each letter that the page lacks. */
function asLostLetters(cell: string): Change | undefined {
  // With no letter left, any name of that length would fit.
  if (!/[?\ufffd]/.test(cell) || !/[a-z]/i.test(cell)) return undefined;
  const keyOf = (name: string): string => name.replace(/[^ -~]/gu, '?');
  return { id: 'letters', keys: [keyOf(cell)], keyOf };
}

/** A function that gives those of `names` that a cell may have been. */
export function retypedAmong(names: readonly string[]): (cell: string) => string[] {
  const indexes = new Map<string, Map<string | undefined, string[]>>();
  const fitting = ({ id, keys, keyOf }: Change): string[] => {
    const index = indexes.get(id) ?? new Map<string | undefined, string[]>();
    if (!indexes.has(id))
      for (const name of names) if (!index.get(keyOf(name))?.push(name)) index.set(keyOf(name), [name]);
    indexes.set(id, index);
    return keys.flatMap((key) => index.get(key) ?? []);
  };
  return (cell) => {
    const changes = [asNumber, asDate, asTime, asWindowsText, asLostLetters].flatMap((as) => as(cell) ?? []);
    return [...new Set(changes.flatMap(fitting))];
  };
}
