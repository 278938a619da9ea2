// Decides which of two tables holds the applicants.
import { sideNamedBy } from '../../formats/tables/titles';
import { count } from '../../model/words/english';
import { AnswerIds } from '../decision';
import { holdsNames } from './fit';
import type { Inquiry } from './inquiry';
import type { Owners } from './owners';
import { LINKED, overlapOf, type Pairing } from './pairing';
import { mayBePositions } from './positions';
import { MOST } from './shares';

const sign = (side: string | undefined): number => (side === 'applicant' ? 1 : side === 'job' ? -1 : 0);

/** Positive for a table of applicants, and negative for one of jobs. From 3 on, it overrules the order of the files. */
function leaningOfTitles({ table, columns }: Owners): number {
  const has = (...roles: Parameters<typeof table.titled>): number => Math.sign(table.titled(...roles).length);
  const { name, file } = table.sheet;
  return (
    16 * (has('partner', 'couple', 'couple-name', 'matching') - has('positions')) +
    6 * sign(columns[0].title.role) +
    (name === undefined ? sign(sideNamedBy(file.replace(/^.*[/\\]/, ''))) : 3 * sign(sideNamedBy(name)))
  );
}

/** A further table that gives each of these names a number says that they are jobs, surely so under a plain title. */
function leaningOfSizes(own: Owners, other: Owners, further: readonly Owners[]): number {
  const sizes = further.filter(
    (each) => overlapOf(each, own) + overlapOf(own, each) > 1.5 && overlapOf(each, other) < MOST,
  );
  if (sizes.some(({ table }) => table.titled('positions').length > 0)) return -16;
  const isBare = (each: Owners): boolean =>
    each.table.columns.length === 2 &&
    each.table.columns.some((column) => !each.columns.includes(column) && mayBePositions(column, each, other.size));
  return sizes.some(isBare) ? -2 : 0;
}

/** Applicants first. `further` are the possible names of the other tables. */
export function decideSides(
  { sides: [first, second], links }: Pairing,
  further: readonly Owners[],
  inquiry: Inquiry,
): readonly [Owners, Owners] {
  const sized = [first, second].findIndex(({ table }) => inquiry.answers[AnswerIds.holds(table.index)] === 'positions');
  if (sized >= 0) return sized === 0 ? [second, first] : [first, second];
  const hasNumbers = (own: Owners, other: Owners): number =>
    Number(
      own.table.columns
        .slice(0, 60)
        .some(
          (column) =>
            !own.columns.includes(column) &&
            column.numbering.number === undefined &&
            !['choice', 'rank', 'score'].includes(column.title.role) &&
            !column.countsRows &&
            !other.has(column.text.toLowerCase()) &&
            !column.text.endsWith(']') &&
            (column.text !== '' || !holdsNames(column, other)) &&
            mayBePositions(column, own, other.size),
        ),
    );
  const byTitles =
    leaningOfTitles(first) -
    leaningOfTitles(second) +
    leaningOfSizes(first, second, further) -
    leaningOfSizes(second, first, further);
  const byLists = Math.sign(Number(links[0] >= LINKED) - Number(links[1] >= LINKED));
  const bySize = Math.log2((first.size + 1) / (second.size + 1));
  const byNumbers = Math.abs(byTitles) >= 6 ? 0 : hasNumbers(second, first) - hasNumbers(first, second);
  const byCells = 4 * byLists + 2 * Math.max(-1.5, Math.min(1.5, 2 * bySize)) + 1.5 * byNumbers;
  // A dictionary's titles are Matchwright's own, and its place in an object means nothing.
  const areTitled = [first, second].every(({ table }) => table.heading.isTitled && !table.sheet.placeOfCell);
  const isTold = Math.abs(byTitles) >= 3 && (areTitled || Math.abs(byTitles) >= 12 || byTitles * byCells >= 0);
  // Two tables with plain titles go by their order, unless much speaks against it.
  const isUsual = areTitled && byTitles >= 0 && byNumbers >= 0 && (bySize > -1 || second.size < 8);
  const leaning = isTold ? byTitles : isUsual ? 1 : byTitles + byCells + 0.75;
  const areAlike = leaningOfTitles(first) * leaningOfTitles(second) > 200;
  const isSure = !areAlike && (isTold || isUsual || Math.abs(byTitles + byCells) >= (leaning > 0 ? 2.5 : 4));
  const stated = inquiry.answers[AnswerIds.holds(second.table.index)];
  const isStated = stated === 'applicants' || stated === 'jobs';
  const holds = inquiry.decide({
    id: AnswerIds.holds(first.table.index),
    question: `Does ${first.table.label} hold the applicants, who each get one place, or the jobs?`,
    choices: [
      ['applicants', `The applicants; ${second.table.label} holds the jobs`],
      ['jobs', `The jobs; ${second.table.label} holds the applicants`],
    ],
    guess: (isStated ? stated === 'jobs' : leaning > 0) ? 'applicants' : 'jobs',
    isSure: isSure || isStated,
    reason: areAlike
      ? 'By their titles, both tables are of the same side.'
      : isTold
        ? 'The titles say so.'
        : `It has ${count(first.size, 'name')} (${first.columns[0].examples}), and ${second.table.label} has ${second.size} (${second.columns[0].examples}).`,
    at: { table: first.table.index },
  });
  return holds === 'applicants' ? [first, second] : [second, first];
}
