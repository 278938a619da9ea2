// Finds two names for one person, by their address, and a job's name misspelt where no table declares the jobs.
import { distance } from 'fastest-levenshtein';
import { cellText } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { bareName, splitNames } from '../cells';
import { keyOf, saysNothing, shareOf, type Column } from './column';
import { ALL_BUT_SOME, SOME } from './shares';
import type { Sketch } from './sketch';

const MOST_ASKED = 20;
/** Comparing each name with every other is for a market that a person could check. */
const MOST_COMPARED = 500;

/** One letter more, less or other, or two swapped. */
function isOneSlip(one: string, other: string): boolean {
  const at = [...one].findIndex((letter, index) => letter !== other[index]);
  return distance(one, other) <= 1 || one.slice(0, at) + one[at + 1] + one[at] + one.slice(at + 2) === other;
}

/** Each word of the shorter is one of the longer, or starts it. Siblings share an address and a surname, and no more. */
function mayBeOnePerson(...names: string[]): boolean {
  const [few, many] = names
    .map((name) => bareName(name).match(/\p{L}+/gu) ?? [])
    .sort((one, other) => one.length - other.length);
  const isLike = (one: string, other: string): boolean =>
    one.startsWith(other) || other.startsWith(one) || (one.length > 3 && isOneSlip(one, other));
  return few.join('') === many.join('') || few.every((word) => many.some((other) => isLike(word, other)));
}

/** Each person's rows, with those that they sent under another name. `personal` are addresses or numbers. */
export function rowsByPerson({ owners, inquiry, table }: Sketch, personal: readonly Column[]): (readonly number[])[] {
  const groups = [...owners.rowsOf.values()];
  const column = personal.find(({ kind }) => kind === 'address') ?? personal.at(0);
  if (!column) return groups;
  const firsts = new Map<string, number>();
  const again: [first: number, later: number][] = [];
  groups.forEach(([row], at) => {
    const key = column.at(row).toLowerCase();
    if (!firsts.has(key)) firsts.set(key, at);
    else if (key !== '' && !saysNothing(key)) again.push([firsts.get(key) as number, at]);
  });
  // Otherwise it is a tutor's address, or a family's.
  if (firsts.size < Math.min(ALL_BUT_SOME * groups.length, groups.length - 1) || again.length > MOST_ASKED)
    return groups;
  for (const [first, later] of again) {
    const [meant, typed] = [first, later].map((at) => owners.at(groups[at][0]));
    const guess = mayBeOnePerson(meant, typed);
    const isOne = inquiry.isAlias(typed, meant, {
      question: `Are '${excerpt(typed)}' and '${excerpt(meant)}' one person?`,
      reason: `Both have ${excerpt(column.at(groups[first][0]))} in ${column.label}${guess ? '' : ', but their names are unlike'}.`,
      guess,
      at: { table: table.index, columns: [owners.columns[0].index], rows: [groups[later][0], groups[first][0]] },
    });
    if (isOne)
      [groups[first], groups[later]] = [[...groups[first], ...groups[later]].sort((one, other) => one - other), []];
  }
  return groups.filter(({ length }) => length > 0);
}

interface Mentioned {
  readonly name: string;
  readonly bare: string;
  readonly column: number;
  readonly rows: number[];
}

function mentionedIn(sketch: Sketch): Mentioned[] {
  const {
    table: { sheet, firstRow, strayRows },
  } = sketch;
  const jobs = new Map<string, Mentioned>();
  for (const column of sketch.with('choice')) {
    const reading = sketch.readingOf(column);
    for (let row = firstRow; row < sheet.rows.length && jobs.size <= MOST_COMPARED; row++) {
      const text = strayRows.has(row) ? '' : cellText(sheet, row, column.index);
      for (const name of reading?.role === 'choice' && reading.split ? splitNames(text) : text ? [text] : [])
        if (!jobs.get(keyOf(name))?.rows.push(row))
          jobs.set(keyOf(name), { name, bare: bareName(name), column: column.index, rows: [row] });
    }
  }
  return jobs.size > MOST_COMPARED ? [] : [...jobs.values()].filter(({ name }) => !saysNothing(name));
}

/** "Ward A" and "Ward B", or "Lab 1" and "Lab 2", are meant to differ. */
const marksOf = (name: string): string => (name.match(/\d+|(?<!\p{L})(?:\p{L}|[ivx]+)(?!\p{L})/gu) ?? []).join();

export function findMisspeltJobs(sketch: Sketch): void {
  const jobs = mentionedIn(sketch).sort((one, other) => other.rows.length - one.rows.length);
  const areManyRare = shareOf(jobs, ({ rows }) => rows.length === 1) > SOME && jobs.length > 10;
  let asked = 0;
  for (const { name, bare, column, rows } of jobs) {
    const meant = jobs.find(
      (other) =>
        other.rows.length > (rows.length === 1 ? 1 : 4 * rows.length) &&
        (other.bare === bare ||
          (bare.length > 4 && isOneSlip(bare, other.bare) && marksOf(bare) === marksOf(other.bare))) &&
        !rows.some((row) => other.rows.includes(row)),
    );
    if (!meant || ++asked > MOST_ASKED) continue;
    // "Zambia" is one letter from "Gambia".
    const isOtherLetter = bare.length === meant.bare.length && distance(bare, meant.bare) === 1;
    sketch.inquiry.isAlias(name, meant.name, {
      question: `Is '${excerpt(name)}' a slip for '${excerpt(meant.name)}'?`,
      reason: `It is named ${rows.length === 1 ? 'once' : `${rows.length} times`}, and the other ${meant.rows.length} times.`,
      guess: !isOtherLetter || (bare[0] === meant.bare[0] && !areManyRare),
      at: { table: sketch.table.index, columns: [column], rows },
    });
  }
}
