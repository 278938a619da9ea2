// Gives the columns of the chosen tables their roles, and settles what the tables leave unsaid.
import { normalName } from '../../model/input/values';
import { AnswerIds } from '../decision';
import { versioned, type Reading } from '../reading';
import { bestBy, groupedBy } from './column';
import { Draft } from './draft';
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
export function readLists(draft: Draft): void {
  for (const role of ['positions', 'couple', 'couple-name', 'time', 'identity'] as const)
    for (const column of draft.answered(role)) draft.give(column, { role });
  if (draft.holds !== 'jobs') {
    for (const column of draft.openTo('matching')) {
      const { title, text, index } = column;
      if (title.role === 'matching') draft.give(column, { role: 'matching', name: title.name });
      else if (draft.inquiry.roleOf(column))
        draft.give(column, { role: 'matching', name: normalName(text) || `column ${index + 1}` });
    }
  }
  if (draft.holds === 'applicants') findPartners(draft);
  if (!readGrid(draft) && !readLong(draft)) {
    const choices = findChoices(draft);
    if (choices.length > 0) orderChoices(draft, choices);
    if (choices.length === 1 && draft.owners.areListed) decideChoiceRows(draft, choices[0]);
  }
  if (draft.holds === 'both') findPartners(draft);
  if (draft.holds !== 'jobs') findCouples(draft);
}

const hasLists = (draft: Draft): boolean => draft.with('choice', 'grid').some(({ cells }) => cells.length > 0);

function decideEmptyLists(applicants: Draft, jobs: Draft): Reading['emptyJobLists'] {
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
function jobsRankIn(draft: Draft): boolean {
  const choices = draft.with('choice', 'grid').slice(0, 50);
  return [...draft.owners.rowsOf.values()].some(
    ([row]) => draft.isJob?.(row) && choices.some((each) => each.at(row) !== ''),
  );
}

export interface Parts {
  readonly applicants: Draft;
  /** The same as `applicants` where one table holds both sides. */
  readonly jobs?: Draft;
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
): Draft[] {
  const fit = (owners: Owners): number =>
    overlapOf(owners, names) + overlapOf(names, owners) - (owners.table.sheet.isTurned ? 0.1 : 0);
  return [...groupedBy(further, ({ table }) => table.index)].flatMap(([index, candidates]) => {
    const owners = bestBy(candidates, fit) as Owners;
    const stated = inquiry.answers[AnswerIds.holds(index)] as string | undefined;
    return (stated ? stated === holds : fit(owners) > 1) ? [new Draft(owners, holds, names, inquiry)] : [];
  });
}

/** For tables whose lists are read. */
export function completeReading({ applicants, jobs, further, counts }: Parts): Reading {
  const { inquiry } = applicants;
  const sizes = jobs && jobs !== applicants ? tablesAbout(jobs.owners, 'positions', further, inquiry) : [];
  const emptyJobLists = jobs ? decideEmptyLists(applicants, jobs) : 'anyone';
  const jobsHaveLists = !!jobs && (jobs === applicants ? jobsRankIn(jobs) : hasLists(jobs));
  const isStated = (draft: Draft): boolean =>
    draft.table.titled('positions').length + draft.answered('positions').length > 0;
  const sources = jobs && isStated(jobs) ? [jobs, ...sizes] : [...sizes, ...(jobs ? [jobs] : [])];
  const source = sources.find((draft) => findPositions(draft, counts.jobs, counts.people));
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
  const drafts = [...new Set([applicants, jobs, source, graded].filter((draft) => draft !== undefined))];
  for (const draft of drafts) {
    if (draft !== applicants && draft !== jobs) recordShape(draft.owners, [], inquiry);
    findStrayRows(draft, draft === applicants ? jobs : applicants);
    findRepeats(draft);
  }
  return versioned({ tables: drafts.map(({ reading }) => reading), positions, emptyJobLists });
}
