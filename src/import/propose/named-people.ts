// Finds the people whom a job's row names outside its list: wanted, barred, or fixed there.
import { splitNames } from '../cells';
import { STOP } from '../decision';
import type { Role } from '../reading';
import { likingOf } from './clues';
import { keyOf, type Column } from './column';
import { fitOf, holdsNames } from './fit';
import { labelsOf, LEAVING_OUT, STOPPING } from './inquiry';
import { speaksOfAgreement, speaksOfBar, speaksOfLeast, speaksOfMost, speaksOfPast, speaksOfWish } from './rule-words';
import { MOST } from './shares';
import type { Sketch } from './sketch';

const COLUMNS_TRIED = 100;

export function askAboutNamedPeople(sketch: Sketch, column: Column, guess: Role | typeof STOP, reason: string): Role {
  const role = sketch.inquiry.whichRole(column, {
    question: `What does it mean for a job that someone is in ${column.label}?`,
    choices: [
      ...(guess === STOP ? [STOPPING] : []),
      ['wanted', 'It takes them first, and then anyone else'],
      ['barred', 'It never takes them'],
      ['fixed', 'Their place there is agreed'],
      ['choice', 'It takes only them'],
      LEAVING_OUT,
    ],
    guess,
    reason,
  });
  if (role === 'wanted' || role === 'barred' || role === 'fixed') sketch.give(column, { role });
  return role;
}

/** How many names a side's columns hold in all, by its sample. */
function namesIn({ table, rankable, owners }: Sketch, columns: readonly Column[]): number {
  const isKnown = (name: string): boolean => rankable.has(keyOf(name));
  const names = columns.flatMap(({ values }) => values.flatMap(({ text }) => splitNames(text.slice(0, 2000), isKnown)));
  return (names.length * owners.rowCount) / Math.max(1, table.sample.length);
}

function columnsOfPeople({ rankable, owners }: Sketch, open: readonly Column[]): Column[] {
  const isTitled = ({ text }: Column): boolean => speaksOfAgreement(text) || speaksOfBar(text) || speaksOfWish(text);
  return open
    .slice(0, COLUMNS_TRIED)
    .filter(
      (column) =>
        holdsNames(column, rankable) &&
        !owners.differIn(column) &&
        (!fitOf(column, rankable).isNumeric ||
          (isTitled(column) && !speaksOfLeast(column.text) && !speaksOfMost(column.text) && column.filledShare < 1)),
    );
}

/** Before the jobs' lists are looked for, since these columns would be taken for them. */
export function findNamedPeople(jobs: Sketch, applicants: Sketch): void {
  const open = jobs
    .openTo('barred')
    .filter((column) => !jobs.inquiry.roleOf(column) && !(column.isNumberedChoice && !speaksOfBar(column.text)));
  const columns = columnsOfPeople(jobs, open).filter(({ text }) => text !== '');
  const barred = columns.filter(({ text }) => speaksOfBar(text));
  const fixed = columns.filter((column) => !barred.includes(column) && speaksOfAgreement(column.text));
  const rest = columns.filter((column) => !barred.includes(column) && !fixed.includes(column));
  const byTitle = (column: Column): string => `It names applicants (${column.examples}), and its title suggests this.`;
  for (const column of barred) askAboutNamedPeople(jobs, column, 'barred', byTitle(column));
  for (const column of fixed) askAboutNamedPeople(jobs, column, 'fixed', byTitle(column));

  const hasList = jobs.table.columns.some((column) => column.isNumberedChoice && !barred.includes(column));
  const areFew = (own: readonly Column[]): boolean =>
    namesIn(jobs, own) < MOST * namesIn(applicants, applicants.with('choice', 'grid'));
  if (rest.length === 0 || hasList) return;
  const hasBars = jobs.with('barred').length > 0;
  const wanted = rest.filter(
    (column) =>
      (speaksOfWish(column.text) && column.title.role !== 'choice') ||
      (hasBars && (rest.length === 1 || speaksOfWish(column.text))),
  );
  const others = rest.filter((column) => !wanted.includes(column) && !speaksOfPast(column.text));
  if (wanted.length > 0 && (hasBars || areFew(wanted)))
    for (const column of wanted)
      askAboutNamedPeople(jobs, column, 'wanted', `It names only some of those who apply (${column.examples}).`);

  // Under unknown titles, two short columns with gaps may be a first and a second choice, or the wanted and the barred.
  const isUnknown = ({ title, numbering, text }: Column): boolean =>
    title.role === 'unknown' && numbering.number === undefined && likingOf(text) === undefined;
  const hasGaps = rest.length === 2 && rest[1].values.some(({ row }) => rest[0].at(row) === '');
  if (rest.length === 2 && others.every(isUnknown) && (hasGaps || jobs.with('wanted').length > 0))
    for (const column of others)
      askAboutNamedPeople(
        jobs,
        column,
        STOP,
        `${labelsOf(rest)} each name some applicants, and nothing tells whether they are wanted or barred.`,
      );
}

/** After the lists. Any other column with people's names may be a rule too. */
export function askAboutOtherPeople(jobs: Sketch): void {
  const open = jobs
    .openTo('barred')
    .filter((column) => !jobs.inquiry.roleOf(column) && !jobs.inquiry.isInDoubt(column));
  for (const column of columnsOfPeople(jobs, open))
    askAboutNamedPeople(
      jobs,
      column,
      speaksOfWish(column.text) && !speaksOfPast(column.text) && jobs.with('choice', 'grid').length === 0
        ? 'wanted'
        : 'unused',
      `It names applicants (${column.examples}), and is no part of the list.`,
    );
}
