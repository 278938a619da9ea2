// Settles what organisers decide and their tables do not say.
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { splitNames } from '../cells';
import { AnswerIds } from '../decision';
import type { Reading } from '../reading';
import { keyOf } from './column';
import { mentionsIn } from './header';
import { DecisionIds, labelsOf, placeOf } from './inquiry';
import type { Sketch } from './sketch';

export const hasLists = (sketch: Sketch): boolean =>
  sketch.with('choice', 'grid').some(({ cells }) => cells.length > 0);

/** The first rows of the jobs, where they have a choice or where they have none. */
function jobRows(sketch: Sketch, haveChoice: boolean): number[] {
  const choices = sketch.with('choice', 'grid');
  const hasChoice = (rows: readonly number[]): boolean =>
    rows.some((row) => choices.some((each) => each.at(row) !== ''));
  return [...sketch.owners.rowsOf.values()].flatMap((rows) =>
    (sketch.isJob?.(rows[0]) ?? true) && hasChoice(rows) === haveChoice ? rows[0] : [],
  );
}

export const jobsRank = (jobs: Sketch): boolean =>
  jobs.holds === 'both' ? jobRows(jobs, true).length > 0 : hasLists(jobs);

/** As `convert` writes it. */
const isOwnLayout = ({ table }: Sketch): boolean =>
  /^name,(?:positions,(?:choice 1|rank,choice)|partner,)/.test(
    table.columns
      .slice(0, 4)
      .map(({ text }) => text)
      .join(),
  );

export function decideEmptyLists(applicants: Sketch, jobs: Sketch): Reading['emptyJobLists'] {
  const { inquiry, table, owners } = jobs;
  const columns = jobs.with('choice', 'grid');
  if (columns.length === 0) return 'anyone';
  const isFilled = jobsRank(jobs);
  const { sheet, isSampled } = applicants.table;
  const isChosen = (row: number): boolean =>
    isSampled || applicants.with('grid').length > 0 || mentionsIn(sheet).has(keyOf(owners.at(row)));
  const blank = isFilled && !isOwnLayout(jobs) ? jobRows(jobs, false).filter(isChosen) : [];
  if (isFilled && blank.length === 0 && !(DecisionIds.emptyJobLists in inquiry.answers)) return 'no-one';
  const isOwn = /^name,positions,(?:choice 1|rank,choice)$/.test(table.columns.map(({ text }) => text).join());
  const isSure = isOwn || owners.size === 0 || !hasLists(applicants);
  const who = listed(
    blank.map((row) => `'${excerpt(owners.at(row))}'`),
    3,
  );
  return inquiry.decide({
    id: DecisionIds.emptyJobLists,
    question: 'Does a job with an empty list take anyone, or no one?',
    choices: [
      ['anyone', 'Anyone who applies'],
      ['no-one', 'No one'],
    ],
    guess: isSure || isFilled ? 'no-one' : 'anyone',
    isSure,
    isOpen: isFilled,
    warning: `a job with an empty list (${who}) is read as taking no one`,
    reason: isFilled
      ? `Other jobs rank people, but not ${who}.`
      : `No job names anyone in ${labelsOf(columns)}${isSure ? '' : ', so that no one would be placed'}.`,
    at: { ...placeOf(columns), ...(isFilled && { rows: blank.slice(0, 20) }) },
  });
}

export function decideLastResort(
  applicants: Sketch,
  jobCount: number,
  jobsHaveLists: boolean,
  hasClassList: boolean,
): Reading['lastResort'] {
  const { inquiry, owners, table, rankable } = applicants;
  const columns = applicants.with('choice', 'grid').slice(0, 200);
  const isKnown = (name: string): boolean => rankable.has(keyOf(name));
  const lengthOf = (rows: readonly number[]): number =>
    rows.flatMap((row) => columns.flatMap((column) => splitNames(column.at(row).slice(0, 500), isKnown))).length;
  const mayMatter = hasClassList || owners.groups.slice(0, 20).some((rows) => lengthOf(rows) < jobCount);
  if (!(AnswerIds.lastResort in inquiry.answers) && (!mayMatter || isOwnLayout(applicants))) return undefined;
  const labels = {
    no: 'No, they stay unplaced',
    applicants: jobsHaveLists ? 'Yes, if that job ranks them' : 'Yes',
    both: 'Yes, and jobs take those whom they did not rank',
    jobs: 'No, but their choices take them even unranked',
  };
  const values = jobsHaveLists ? (['no', 'applicants', 'both', 'jobs'] as const) : (['no', 'applicants'] as const);
  const chosen = inquiry.decide<keyof typeof labels>({
    id: AnswerIds.lastResort,
    question: 'Does someone who gets none of their choices go anywhere that has room?',
    choices: values.map((value) => [value, labels[value]]),
    labelOf: (answer) => (Object.hasOwn(labels, answer) ? labels[answer as keyof typeof labels] : undefined),
    guess: 'no',
    isOpen: true,
    reason: 'Not everyone ranks every job.',
    at: { table: table.index },
  });
  return chosen === 'no' ? undefined : chosen;
}
