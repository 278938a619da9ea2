// Proposes how tables become a market, from what their cells hold. Titles are further evidence. It decides in this order:
//   1. Which tables to look at: not a blank grid, an older copy or, where the others do, a hidden sheet (spare-tables).
//   2. Each table's header, its way round, and the columns that may hold its names (header, owners).
//   3. The two tables that rank each other and which is which (pairing, sides), or else the one that has it all (one-table).
//   4. Each side's lists (roles): a grid, a row for each rank, or columns of choices.
//   5. Further tables, sizes, rules, grades and repeated names (complete).
//   6. Whether the market is plausible (plausible). If not, 2 to 5 again with one thing read otherwise (rivals).
// An answer overrules the step that it is about. The shares that count as evidence are named in shares.
import { isRulesTable } from '../formats/tables/rules-table';
import type { Sheet } from '../formats/tables/sheet';
import { AnswerIds, STOP, withdrawnIn, type Answers, type Proposal } from './decision';
import type { Table } from './propose/column';
import { withCoupleQuestion } from './propose/couple-question';
import { FURTHER, withoutGroups } from './propose/further-tables';
import { tablesOf } from './propose/header';
import { Inquiry } from './propose/inquiry';
import { emptyTable, misfitOf, unheededHoldings } from './propose/misfit';
import { readOneTable } from './propose/one-table';
import { possibleOwners, type Owners } from './propose/owners';
import { likeliestOwners, pairingsOf, type Pairing } from './propose/pairing';
import { positionsIn } from './propose/positions';
import { mostPlausible } from './propose/rivals';
import { Sketch } from './propose/sketch';
import { askAboutUnread, isBlankGrid, withoutCopies, withTwins } from './propose/spare-tables';
import { readTwoTables } from './propose/two-tables';
import {
  HOLDINGS,
  statesPositions,
  versioned,
  withPositions,
  withWithdrawn,
  type Positions,
  type Reading,
  type TableReading,
} from './reading';

export interface ProposeOptions {
  readonly answers?: Answers;
  /** For each job that states none. */
  readonly positions?: Positions;
  readonly lastResort?: Reading['lastResort'];
  readonly couples?: string;
}

/** Every two sheets are compared, so a workbook's later sheets are read only if an answer or their name asks for it. */
const MOST_SHEETS = 12;

export function proposeReading(sheets: readonly Sheet[], options: ProposeOptions = {}): Proposal {
  const answers: Answers = {
    ...(options.positions !== undefined && { [AnswerIds.positions]: String(options.positions) }),
    ...(options.lastResort && { [AnswerIds.lastResort]: options.lastResort }),
    ...(options.couples && { [AnswerIds.couples]: options.couples }),
    ...options.answers,
  };
  const propose = (all: Answers): Proposal =>
    mostPlausible(sheets, all, (given) => withIgnoredFiles(sheets, likeliestReading(sheets, given)));
  const proposal = withCoupleQuestion(sheets, propose(answers), answers, propose);
  const stops = proposal.decisions.filter(({ chosen }) => chosen === STOP);
  const misfit = proposal.misfit ?? [
    ...unheededHoldings(sheets, proposal.reading, answers),
    ...stops.map(({ at, reason }) => ({ table: at.table, found: reason, example: [] })),
  ];
  const decisions = [...stops, ...proposal.decisions.filter((decision) => !stops.includes(decision))];
  return misfit.length > 0 ? { ...proposal, decisions, misfit } : proposal;
}

function withIgnoredFiles(sheets: readonly Sheet[], proposal: Proposal): Proposal {
  const { reading, misfit } = proposal;
  const unread = sheets.filter(
    (sheet) => !isRulesTable(sheet) && reading.tables.every(({ file }) => file !== sheet.fileIndex),
  );
  const ignoredFiles = [...new Set(unread.map(({ fileIndex }) => fileIndex))];
  return misfit || statesPositions(reading)
    ? proposal
    : { ...proposal, reading: versioned({ ...reading, ignoredFiles }) };
}

function likeliestReading(sheets: readonly Sheet[], answers: Answers): Proposal {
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
  return withPositions(
    versioned({ tables, positions: 1, emptyJobLists: 'anyone' }),
    positionsIn(answers[AnswerIds.positions]),
  );
}

function proposeFrom(sheets: readonly Sheet[], usable: readonly number[], answers: Answers): Proposal {
  const besides = (all: readonly number[], index: number): Sheet[] =>
    all.filter((other) => other !== index).map((other) => sheets[other]);
  const inquiry = new Inquiry(answers);
  const filled = usable.filter(
    (index) => AnswerIds.holds(index) in answers || !isBlankGrid(sheets[index], besides(usable, index)),
  );
  const { kept: indices, twins } = withoutCopies(sheets, filled.length > 0 ? filled : usable, inquiry);
  const tables = indices.flatMap((index) => tablesOf(sheets[index], index, besides(indices, index), answers));
  const candidates = tables.flatMap((table) => possibleOwners(table, besides(indices, table.index), inquiry));
  const stated = ({ table }: Owners): string => answers[AnswerIds.holds(table.index)] ?? '';
  const whole = candidates.filter((owners) => stated(owners) === 'both');
  const pairingsAmong = (mayBeSide: (holds: string) => boolean): Pairing[] =>
    whole.length > 0
      ? []
      : withoutGroups(
          pairingsOf(
            candidates.filter((owners) => mayBeSide(stated(owners))),
            inquiry,
          ),
          candidates,
          inquiry,
        );
  let pairings = pairingsAmong((holds) => !FURTHER.includes(holds));
  // With no other table of jobs, that of positions says which there are.
  if (pairings.length === 0 && candidates.some((owners) => stated(owners) === 'positions'))
    pairings = pairingsAmong((holds) => holds === 'positions' || !FURTHER.includes(holds));

  const readLone = (own: Inquiry): Reading | undefined =>
    readOneTable(
      whole.length > 0
        ? whole
        : candidates.filter((owners) => stated(owners) !== 'jobs' && !FURTHER.includes(stated(owners))),
      candidates,
      own,
    );
  const filesOf = (reading?: Reading): number => new Set(reading?.tables.map(({ file }) => file)).size;
  const files = new Set(indices.map((index) => sheets[index].fileIndex)).size;
  // On its side, a class list seems to rank the people whom it lists.
  const isWeak =
    pairings.length > 0 &&
    pairings[0].sides.some(({ table }) => table.sheet.isTurned && !table.heading.isTitled) &&
    !pairings[0].sides.some(stated);
  let reading: Reading | undefined;
  if (pairings.length > 0 && !(isWeak && readLone(new Inquiry(answers))?.tables.length === indices.length))
    reading = readTwoTables(pairings, candidates, inquiry);
  else {
    reading = readLone(inquiry);
    // A second file that fits nothing is sooner the jobs' table, with its names spelt otherwise.
    if (
      whole.length === 0 &&
      files > 1 &&
      filesOf(reading) === 1 &&
      !inquiry.decisions.some(({ chosen }) => chosen === STOP)
    )
      reading = undefined;
  }
  if (!reading) return misfitProposal(tables, candidates, inquiry, pairings.length > 0 || indices.length === 1);

  for (const index of indices) askAboutUnread(sheets[index], index, reading, inquiry);
  return {
    reading: withWithdrawn(withTwins(reading, sheets, twins), withdrawnIn(answers)),
    decisions: inquiry.decisions,
  };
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
  const isBoth = shown.some(({ index }) => inquiry.answers[AnswerIds.holds(index)] === 'both');
  const cause = isBoth
    ? 'no column tells applicants from jobs who rank each other'
    : areLinked
      ? "the applicants' choices were not found"
      : 'no column of this table holds the names of another';
  const sketches = owners
    .flatMap((each) => each ?? [])
    .flatMap((each, at) => {
      const holds =
        HOLDINGS.find((own) => own === inquiry.answers[AnswerIds.holds(each.table.index)]) ??
        (['applicants', 'jobs'] as const).at(at);
      return holds ? new Sketch(each, holds, each, inquiry) : [];
    });
  return {
    reading: readingOf(
      sketches.map(({ reading }) => reading),
      inquiry.answers,
    ),
    decisions: [],
    misfit: misfitOf(shown, owners, cause),
  };
}
