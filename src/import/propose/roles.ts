// Gives the columns of the chosen tables their roles, and settles what the tables leave unsaid.
import { normalName } from '../../model/input/values';
import { AnswerIds } from '../decision';
import { versioned, type Reading } from '../reading';
import { bestBy, groupedBy } from './column';
import { Sketch } from './sketch';
import { readGrid } from './grid';
import { DecisionIds, labelsOf, placeOf, type Inquiry } from './inquiry';
import { decideChoiceRows, readLong } from './long';
import { orderChoices } from './order';
import type { Owners } from './owners';
import { overlapOf } from './pairing';
import { findCouples, findPartners } from './partners';
import { decidePositions, findPositions, positionsIn } from './positions';
import { findPriorities } from './priorities';
import { findRepeats } from './repeats';
import { findChoices } from './series';
import { recordShape } from './shape';
import { findPositionsRow, findStrayRows } from './stray-rows';

/** The roles that need no more than a title or an answer, and then the lists. */
export function readLists(sketch: Sketch): void {
  for (const role of ['positions', 'couple', 'couple-name', 'time', 'identity'] as const)
    for (const column of sketch.answered(role)) sketch.give(column, { role });
  if (sketch.holds !== 'jobs') {
    for (const column of sketch.openTo('matching')) {
      const { title, text, index } = column;
      if (title.role === 'matching') sketch.give(column, { role: 'matching', name: title.name });
      else if (sketch.inquiry.roleOf(column))
        sketch.give(column, { role: 'matching', name: normalName(text) || `column ${index + 1}` });
    }
  }
  if (sketch.holds === 'applicants') findPartners(sketch);
  if (!readGrid(sketch) && !readLong(sketch)) {
    const choices = findChoices(sketch);
    if (choices.length > 0) orderChoices(sketch, choices);
    if (choices.length === 1 && sketch.owners.areListed) decideChoiceRows(sketch, choices[0]);
  }
  if (sketch.holds === 'both') findPartners(sketch);
  if (sketch.holds !== 'jobs') findCouples(sketch);
}

const hasLists = (sketch: Sketch): boolean => sketch.with('choice', 'grid').some(({ cells }) => cells.length > 0);

function decideEmptyLists(applicants: Sketch, jobs: Sketch): Reading['emptyJobLists'] {
  const { inquiry, table, owners } = jobs;
  const columns = jobs.with('choice', 'grid');
  if (columns.length === 0) return 'anyone';
  const isFilled = jobs === applicants ? jobsRankIn(jobs) : hasLists(jobs);
  if (isFilled && !(DecisionIds.emptyJobLists in inquiry.answers)) return 'no-one';
  const isOwn = /^name,positions,(?:choice 1|rank,choice)$/.test(table.columns.map(({ text }) => text).join());
  const isSure = isOwn || owners.size === 0 || !hasLists(applicants);
  return inquiry.decide({
    id: DecisionIds.emptyJobLists,
    question: 'Does a job with an empty list take anyone, or no one?',
    choices: [
      ['anyone', 'Anyone who applies'],
      ['no-one', 'No one'],
    ],
    guess: isSure ? 'no-one' : 'anyone',
    isSure,
    reason: `No job names anyone in ${labelsOf(columns)}${isSure ? '' : ', so that no one would be placed'}.`,
    at: placeOf(columns),
  });
}

/** Where both sides share a table, the jobs rank if their rows have choices. */
function jobsRankIn(sketch: Sketch): boolean {
  const choices = sketch.with('choice', 'grid').slice(0, 50);
  return [...sketch.owners.rowsOf.values()].some(
    ([row]) => sketch.isJob?.(row) && choices.some((each) => each.at(row) !== ''),
  );
}

export interface Parts {
  readonly applicants: Sketch;
  /** The same as `applicants` where one table holds both sides. */
  readonly jobs?: Sketch;
  /** The possible names of the other tables, which may give positions or grades. */
  readonly further: readonly Owners[];
  readonly counts: { readonly people: number; readonly jobs: number };
}

/** The further tables that have a row for each of these names, or that an answer says hold this. */
function tablesAbout(
  names: Owners,
  holds: 'positions' | 'grades',
  further: readonly Owners[],
  inquiry: Inquiry,
): Sketch[] {
  const fit = (owners: Owners): number =>
    overlapOf(owners, names) + overlapOf(names, owners) - (owners.table.sheet.isTurned ? 0.1 : 0);
  return [...groupedBy(further, ({ table }) => table.index)].flatMap(([index, candidates]) => {
    const owners = bestBy(candidates, fit) as Owners;
    const stated = inquiry.answers[AnswerIds.holds(index)] as string | undefined;
    return (stated ? stated === holds : fit(owners) > 1) ? [new Sketch(owners, holds, names, inquiry)] : [];
  });
}

/** For tables whose lists are read. */
export function completeReading({ applicants, jobs, further, counts }: Parts): Reading {
  const { inquiry } = applicants;
  const sizes = jobs && jobs !== applicants ? tablesAbout(jobs.owners, 'positions', further, inquiry) : [];
  const emptyJobLists = jobs ? decideEmptyLists(applicants, jobs) : 'anyone';
  const jobsHaveLists = !!jobs && (jobs === applicants ? jobsRankIn(jobs) : hasLists(jobs));
  const isStated = (sketch: Sketch): boolean =>
    sketch.table.titled('positions').length + sketch.answered('positions').length > 0;
  const sources = jobs && isStated(jobs) ? [jobs, ...sizes] : [...sizes, ...(jobs ? [jobs] : [])];
  const source = sources.find((sketch) => findPositions(sketch, counts.jobs, counts.people));
  // With plain titles and lists on both sides, one each is what such a market usually means.
  const isUsual =
    !!jobs && jobs.with('choice').length > 0 && [applicants, jobs].every(({ table }) => table.heading.isTitled);
  const isRoomy =
    (jobsHaveLists ? 3 : 2) * counts.jobs >= counts.people || (!!jobs && !jobsHaveLists && jobs.owners.haveManyRows);
  const positions =
    source || findPositionsRow(applicants, counts.people)
      ? (positionsIn(inquiry.answers[AnswerIds.positions]) ?? 1)
      : decidePositions(inquiry, (jobs ?? applicants).table.index, counts.jobs, counts.people, isUsual || isRoomy);
  const grades = tablesAbout(applicants.owners, 'grades', further, inquiry).filter(
    ({ table }) => table.index !== source?.table.index,
  );
  const graded = findPriorities(applicants, grades, jobsHaveLists || emptyJobLists === 'no-one');
  const sketches = [...new Set([applicants, jobs, source, graded].filter((sketch) => sketch !== undefined))];
  for (const sketch of sketches) {
    if (sketch !== applicants && sketch !== jobs) recordShape(sketch.owners, [], inquiry);
    findStrayRows(sketch, sketch === applicants ? jobs : applicants);
    findRepeats(sketch);
  }
  return versioned({ tables: sketches.map(({ reading }) => reading), positions, emptyJobLists });
}
