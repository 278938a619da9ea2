// Finds the texts that several jobs share, such as a supervisor, and the caps that go with them.
import { amountOfCell } from '../cells';
import { bestBy, groupedBy, keyOf, saysNothing, shareOf, type Column } from './column';
import { LEAVING_OUT } from './inquiry';
import { mayBePositions } from './positions';
import {
  shareWord,
  speaksOfGroup,
  speaksOfLeast,
  speaksOfMost,
  speaksOfOtherAmount,
  speaksOfPlace,
} from './rule-words';
import { CLEARLY_MOST, MOST, NEARLY_ALL } from './shares';
import type { Sketch } from './sketch';

const [COLUMNS_TRIED, JOBS_TRIED] = [40, 2000];
/** So many jobs that have the number of another in their group are no chance. */
const AGREEING = 3;

interface Grouping {
  readonly column: Column;
  /** Each group's jobs, by their first rows. */
  readonly groups: readonly (readonly number[])[];
  /** How many jobs are not the first of their group. */
  readonly sharing: number;
}

function groupingsIn(sketch: Sketch): Grouping[] {
  const { owners, inquiry } = sketch;
  const rows = [...owners.rowsOf.values()]
    .slice(0, JOBS_TRIED)
    .map(([row]) => row)
    .filter((row) => sketch.isJob?.(row) ?? true);
  const mayName = (column: Column): boolean =>
    column.kind === 'number'
      ? speaksOfGroup(column.text) && !speaksOfMost(column.text)
      : column.kind !== 'time' && !column.isYesOrNo && !mayBePositions(column, owners, 0);
  const open = sketch
    .openTo('group')
    .slice(0, COLUMNS_TRIED)
    .filter((column) => inquiry.roleOf(column) ?? mayName(column));
  return [...new Set([...sketch.with('group'), ...open])].flatMap((column) => {
    const named = rows.filter(
      (row) => column.at(row) !== '' && (!saysNothing(column.at(row)) || column.at(row) === '0'),
    );
    const groups = [...groupedBy(named, (row) => keyOf(column.at(row))).values()];
    return named.length >= MOST * rows.length && !owners.differIn(column)
      ? [{ column, groups, sharing: named.length - groups.length }]
      : [];
  });
}

const amountsAt = (column: Column, rows: readonly number[]): number[] =>
  rows.flatMap((row) => amountOfCell(column.at(row)) ?? []);
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** How much the numbers look like the groups' caps: above 0 they are in doubt, and above 1 that is the guess. */
function likenessToCaps(
  column: Column,
  { column: names, groups, sharing }: Grouping,
  others: readonly Column[],
  people: number,
): number {
  const shared = groups.filter(({ length }) => length > 1);
  const agreeing = shared.length === 0 ? 1 : shareOf(shared, (rows) => new Set(amountsAt(column, rows)).size <= 1);
  const isTitled = shareWord(column, names) || (speaksOfGroup(column.text) && speaksOfGroup(names.text));
  if (isTitled) return agreeing >= MOST && (sharing > 0 || others.length > 0) ? 3 + agreeing : 0;
  if (agreeing < 1 || sharing === 0 || groups.length < 2) return 0;

  const caps = groups.map((rows) => amountsAt(column, rows).at(0) ?? 0);
  const isEvident =
    new Set(caps).size > 1 &&
    sharing >=
      (speaksOfGroup(names.text) ||
      (column.title.role !== 'positions' && speaksOfMost(column.text) && column.text.includes(' '))
        ? 2
        : AGREEING);
  const seatsAll = sum(caps) >= NEARLY_ALL * people;
  if (others.length === 0) return isEvident ? (seatsAll ? 2 : 0.5) : 0;
  // Beside each job's own number, a cap is at least one job's, and less than all of them together somewhere.
  const isAbove = (own: Column): boolean =>
    shareOf([...groups.keys()], (at) => caps[at] >= Math.max(...amountsAt(own, groups[at]))) > CLEARLY_MOST &&
    groups.some((rows, at) => caps[at] > Math.min(...amountsAt(own, rows)));
  const isOwn = (own: Column): boolean => own.title.role === 'positions' || speaksOfMost(own.text);
  const varies = (own: Column): boolean => shared.some((rows) => new Set(amountsAt(own, rows)).size > 1);
  const below = others.filter(isAbove);
  if (below.some(isOwn)) return speaksOfMost(column.text) || new Set(caps).size > 1 || below.some(varies) ? 2 : 0.5;
  return below.some(varies) && new Set(caps).size > 1 ? 2 : 0;
}

/** Before the positions are looked for, since a cap would be taken for them. */
export function findGroupCaps(sketch: Sketch, people: number): void {
  const { inquiry, owners } = sketch;
  const answered = sketch.answered('group-positions');
  const isSize = (column: Column): boolean =>
    mayBePositions(column, owners, people) &&
    !speaksOfLeast(column.text) &&
    (speaksOfMost(column.text) || !speaksOfOtherAmount(column.text));
  const numbers = [...sketch.with('positions'), ...sketch.openTo('positions').slice(0, COLUMNS_TRIED)].filter(isSize);
  const open = [...answered, ...numbers.filter((column) => !inquiry.roleOf(column))];
  const groupings = open.length > 0 ? groupingsIn(sketch) : [];
  for (const column of open) {
    const others = numbers.filter(
      (other) =>
        other !== column &&
        !groupings.some((each) => each.column === other) &&
        !sketch.with('group-positions').includes(other),
    );
    const likeness = (each: Grouping): number =>
      likenessToCaps(column, each, others, people) + (answered.includes(column) && inquiry.roleOf(each.column) ? 1 : 0);
    const grouping = bestBy(
      groupings.filter((each) => each.column !== column),
      likeness,
    );
    if (answered.includes(column) && !grouping) sketch.give(column, { role: 'group-positions' });
    if (!grouping || sketch.with('group').includes(column) || (!answered.includes(column) && likeness(grouping) === 0))
      continue;
    const names = grouping.column;
    const isCap = likeness(grouping) > 1;
    const role = inquiry.whichRole(column, {
      question: `What does ${column.label} limit?`,
      choices: [
        ['group-positions', `All jobs with the same ${names.label} together`],
        ['positions', 'Each job by itself'],
        LEAVING_OUT,
      ],
      guess: isCap ? 'group-positions' : others.length === 0 ? 'positions' : 'unused',
      isOpen: !isCap && others.length === 0 && column.title.role === 'positions' && !speaksOfGroup(names.text),
      warning: `${column.label} is read as each job's own positions, though it is the same for all with one ${names.label}`,
      reason: `Jobs that share ${names.label} (${names.examples}) have the same number in it.`,
    });
    if (role === 'positions') sketch.give(column, { role });
    if (role === 'unused') sketch.setAside(column);
    if (role !== 'group-positions') continue;
    const linked = { link: names.index };
    sketch.give(names, { role: 'group', ...linked });
    sketch.give(column, { role, ...linked });
  }
  for (const column of sketch.answered('group'))
    if (!sketch.readingOf(column)) sketch.give(column, { role: 'group', link: column.index });
}

/** The column that best gives the jobs' places, such as a town: a few texts, each shared. */
export function findPlaces(sketch: Sketch): void {
  if (sketch.with('group').length > 0) return;
  const shared = groupingsIn(sketch).filter(
    ({ column, groups, sharing }) => sharing > 0 && groups.length > 1 && column.kind === 'text',
  );
  const { column } = bestBy(shared, (each) => Number(speaksOfPlace(each.column.text))) ?? {};
  const asked = column && {
    question: `Are partners together if their jobs have the same ${column.label}?`,
    reason: `Several jobs share each of its texts (${column.examples}).`,
    guess: speaksOfPlace(column.text) || shared.length === 1,
    isOpen: speaksOfPlace(column.text),
  };
  if (asked && sketch.inquiry.hasRole(column, 'group', asked)) sketch.give(column, { role: 'group' });
}
