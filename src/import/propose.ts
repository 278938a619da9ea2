// Proposes how tables become a market, from what their cells hold. Titles are further evidence.
import { isRulesTable } from '../formats/tables/rules-table';
import type { Sheet } from '../formats/tables/sheet';
import { AnswerIds, withdrawnIn, type Answers, type Proposal } from './decision';
import type { Table } from './propose/column';
import { tablesOf } from './propose/header';
import { Inquiry } from './propose/inquiry';
import { emptyTable, misfitOf } from './propose/misfit';
import { readOneTable } from './propose/one-table';
import { possibleOwners, type Owners } from './propose/owners';
import { likeliestOwners, pairingsOf } from './propose/pairing';
import { positionsIn } from './propose/positions';
import { sheetLabel } from './propose/sampling';
import { Sketch } from './propose/sketch';
import { readTwoTables } from './propose/two-tables';
import { versioned, withWithdrawn, type Reading, type TableReading } from './reading';

export { answersOf } from './propose/answers-of';

export interface ProposeOptions {
  readonly answers?: Answers;
  /** For each job that states none. */
  readonly positions?: number;
}

/** Every two sheets are compared, so a workbook's later sheets are read only if an answer or their name asks for it. */
const MOST_SHEETS = 12;

export function proposeReading(sheets: readonly Sheet[], options: ProposeOptions = {}): Proposal {
  const answers: Answers = {
    ...(options.positions !== undefined && { [AnswerIds.positions]: String(options.positions) }),
    ...options.answers,
  };
  // Applying finds a table of rules by its titles, so it needs no reading.
  const stated = (index: number): string | undefined =>
    isRulesTable(sheets[index]) ? 'nothing' : answers[AnswerIds.holds(index)];
  const isWanted = (index: number): boolean =>
    stated(index) !== undefined || /^(?:applicants|jobs)$/i.test(sheets[index].name ?? '');
  const filled = [...sheets.keys()].filter((index) => sheets[index].rows.filledRows(1).length > 0);
  const blank = [...sheets.keys()].filter(
    (index) =>
      stated(index) !== 'nothing' && !filled.some((other) => sheets[other].fileIndex === sheets[index].fileIndex),
  );
  const usable = filled
    .filter((index) => stated(index) !== 'nothing')
    .filter((index, at) => at < MOST_SHEETS || isWanted(index));
  if (blank.length > 0 || usable.length === 0)
    return { reading: readingOf([], answers), decisions: [], misfit: (blank.length > 0 ? blank : [0]).map(emptyTable) };
  const visible = usable.filter((index) => !sheets[index].isHidden || stated(index) !== undefined);
  if (visible.length === usable.length || visible.length === 0) return proposeFrom(sheets, usable, answers);
  // A hidden sheet is read only where the visible ones lack a side.
  const proposal = proposeFrom(sheets, visible, answers);
  if (proposal.reading.tables.length > 1 && !proposal.misfit) return proposal;
  const withHidden = proposeFrom(sheets, usable, answers);
  if (withHidden.reading.tables.length < 2 || withHidden.misfit) return proposal;
  const [lone] = proposal.reading.tables;
  const agrees =
    !!lone && lone.holds !== 'both' && withHidden.reading.tables.some((table) => namesOf(table) === namesOf(lone));
  return proposal.misfit || agrees ? withHidden : proposal;
}

const namesOf = ({ file, sheet, transposed, columns }: TableReading): string =>
  JSON.stringify([file, sheet, transposed, columns.map(({ role }) => role === 'name')]);

function readingOf(tables: Reading['tables'], answers: Answers): Reading {
  return versioned({ tables, positions: positionsIn(answers[AnswerIds.positions]) ?? 1, emptyJobLists: 'anyone' });
}

function proposeFrom(sheets: readonly Sheet[], indices: readonly number[], answers: Answers): Proposal {
  const inquiry = new Inquiry(answers);
  const othersOf = (index: number): Sheet[] => indices.filter((other) => other !== index).map((other) => sheets[other]);
  const tables = indices.flatMap((index) => tablesOf(sheets[index], index, othersOf(index), answers));
  const candidates = tables.flatMap((table) => possibleOwners(table, othersOf(table.index), inquiry));
  const stated = ({ table }: Owners): string | undefined => answers[AnswerIds.holds(table.index)];
  const sides = candidates.filter((owners) => !['positions', 'grades'].includes(stated(owners) ?? ''));
  const whole = sides.filter((owners) => stated(owners) === 'both');
  const pairings = whole.length > 0 ? [] : pairingsOf(sides, inquiry);
  const isOneFile = new Set(indices.map((index) => sheets[index].fileIndex)).size === 1;
  let reading: Reading | undefined;
  if (pairings.length > 0) reading = readTwoTables(pairings, candidates, inquiry);
  else {
    const lone =
      whole.length > 0 ? whole : candidates.filter((owners) => !['jobs', 'positions'].includes(stated(owners) ?? ''));
    reading = readOneTable(lone, inquiry);
    // A second file that fits nothing is sooner the jobs' table, with its names spelt otherwise.
    if (whole.length === 0 && !isOneFile && reading?.tables.length === 1) reading = undefined;
  }
  if (!reading) return misfitProposal(tables, candidates, inquiry, pairings.length > 0 || indices.length === 1);
  for (const index of indices) askAboutUnread(sheets[index], index, reading, inquiry);
  return { reading: withWithdrawn(reading, withdrawnIn(answers)), decisions: inquiry.decisions };
}

/** A file is given to be read, and beside a lone table another sheet may be the jobs' with its names spelt otherwise. */
function askAboutUnread(sheet: Sheet, index: number, { tables }: Reading, inquiry: Inquiry): void {
  const ofFile = tables.filter(({ file }) => file === sheet.fileIndex);
  if (ofFile.some((table) => table.sheet === sheet.name)) return;
  const mayBeJobs =
    tables.length === 1 &&
    tables[0].holds === 'applicants' &&
    sheet.rows.width > 1 &&
    sheet.rows.filledRows(3).length > 2;
  if (ofFile.length > 0 && !mayBeJobs) return;
  inquiry.decide({
    id: AnswerIds.holds(index),
    question: `What does ${sheetLabel(sheet)} hold?`,
    choices: [
      ['nothing', 'Nothing that is needed'],
      ['applicants', 'The applicants'],
      ['jobs', 'The jobs'],
      ['positions', "The jobs' positions"],
      ['grades', "The applicants' grades or lottery numbers"],
    ],
    guess: 'nothing',
    reason: 'Nothing in it fits what the other tables lack.',
    at: { table: index },
  });
}

/** Its reading has the tables' likeliest names, from which a person can go on. */
function misfitProposal(
  tables: readonly Table[],
  candidates: readonly Owners[],
  inquiry: Inquiry,
  areLinked: boolean,
): Proposal {
  const shown = tables.filter((table) => table === tables.find(({ index }) => index === table.index));
  const owners = shown.map((table) => likeliestOwners(candidates.filter((each) => each.table === table)));
  const cause = areLinked
    ? "the applicants' choices were not found"
    : 'no column of this table holds the names of another';
  const sketches = owners
    .flatMap((each) => each ?? [])
    .slice(0, 2)
    .map((each, at) => new Sketch(each, at === 0 ? 'applicants' : 'jobs', each, inquiry));
  return {
    reading: readingOf(
      sketches.map(({ reading }) => reading),
      inquiry.answers,
    ),
    decisions: [],
    misfit: misfitOf(shown, owners, cause),
  };
}
