// Reads a market from tables without asking: by a given reading, or by the proposed one if nothing is in doubt.
import type { NamedBytes } from '../formats/named-bytes';
import { openTables } from '../formats/tables/open';
import { placeIn, type Sheet } from '../formats/tables/sheet';
import type { Finding } from '../model/input/findings';
import type { LoadedMarket, Note } from '../model/input/loaded-market';
import { MarketError, problemsOf, type Place } from '../model/input/problems';
import { excerpt } from '../model/input/values';
import { capitalized } from '../model/words/english';
import { printable, quote } from '../model/words/names';
import { applyReading, findSheet } from './apply';
import type { Correction } from './corrections/correction';
import { PAIRS } from './couple-rows';
import { AnswerIds, type Answers, type Decision, type Proposal } from './decision';
import { proposeReading } from './propose';
import { corrected, withCouples, withPositions, withWithdrawn, type Positions, type Reading } from './reading';
import { additionsTo, resumeReading } from './resume';

export interface TableOptions {
  /** Takes the best guess wherever the reading is in doubt. */
  readonly accept?: boolean;
  /** For each job that states none. */
  readonly positions?: Positions;
  /** It decides what a job's barred people and a person's refusals mean. */
  readonly lastResort?: Reading['lastResort'];
  /** How to read partners' rows. */
  readonly couples?: string;
  /** Applied with no guessing. */
  readonly reading?: Reading;
  readonly answers?: Answers;
  /** People who no longer have a row, to leave out of the jobs' lists. */
  readonly withdraw?: readonly string[];
  /** After those of the reading. A whole market takes them too. */
  readonly corrections?: readonly Correction[];
  /** A matching that no longer fits the market is no error, since it is wanted as an earlier result. */
  readonly keepsOutdated?: boolean;
}

export async function readTables(
  files: readonly NamedBytes[],
  options: TableOptions,
  note: Note,
): Promise<LoadedMarket> {
  const { accept = false, positions, reading: saved, withdraw, keepsOutdated } = options;
  const sheets = await openTables(files, note);
  const additions = saved && accept ? additionsTo(sheets, saved) : [];
  const reading =
    saved && additions.length === 0
      ? withCouples(withPositions(saved, positions), options.couples)
      : settledReading(
          sheets,
          saved ? resumeReading(sheets, saved, additions, options) : proposeReading(sheets, options),
          accept,
          note,
        );
  return applyReading(
    sheets,
    corrected(withWithdrawn(reading, withdraw), options.corrections ?? []),
    note,
    keepsOutdated,
  );
}

/** Refuses tables that nothing fits and, unless the guesses are accepted, a reading with a doubt. */
export function settledReading(sheets: readonly Sheet[], proposal: Proposal, accept: boolean, note: Note): Reading {
  const { reading, decisions, misfit } = proposal;
  if (misfit?.length) throw new MarketError(problemsOf(misfit.map((each) => misfitFinding(sheets, each, decisions))));
  const doubts = decisions.filter(({ status }) => status === 'doubtful');
  const advice =
    'Take the guess with --accept, or settle it with matchwright import --save-reading FILE and then give --reading FILE';
  const findings = doubts.map((doubt): Finding<Place> => ({
    code: 'doubtful-reading',
    at: placeOfDecision(sheets, reading, doubt),
    message: guessText(doubt, accept ? 'Accepted' : 'Best guess') + (accept ? '' : ` ${advice}`),
  }));
  if (findings.length > 0 && !accept) throw new MarketError(problemsOf(findings));
  for (const { at, message } of findings) note(at, message);
  noteWarnings(sheets, proposal, note);
  return reading;
}

/** Of the questions that no one was asked, where the usual reading may be wrong. */
export function noteWarnings(sheets: readonly Sheet[], { reading, decisions }: Proposal, note: Note): void {
  for (const decision of decisions)
    if (decision.warning)
      note(placeOfDecision(sheets, reading, decision), `${decision.warning}; ${optionFor(decision)}`);
}

/** The first answer other than the guess. */
function optionFor({ id, choices, chosen }: Decision): string {
  if (id === AnswerIds.couples)
    return `say how to read them with --couples ${PAIRS}, or with words such as --couples together,alone`;
  const { value, label } = choices.find((choice) => choice.value !== chosen) ?? choices[0];
  return printable(
    `for "${label}", give matchwright import --answer ${/^[\w:-]+$/.test(id) ? `${id}=${value}` : quote(`${id}=${value}`)}`,
  );
}

const sentence = (text: string): string => printable(/[.?!]$/.test(text) ? text : `${text}.`);

function guessText({ question, choices, chosen, reason }: Decision, lead: string): string {
  const guess = choices.find(({ value }) => value === chosen)?.label ?? chosen;
  return [question, `${lead}: ${guess}`, reason.charAt(0).toUpperCase() + reason.slice(1)].map(sentence).join(' ');
}

/** Its first row and column, or else the title of its first column. */
export function placeOfDecision(sheets: readonly Sheet[], reading: Reading, { at }: Decision): Place {
  const sheet = sheets[at.table];
  const table = reading.tables.find((each) => findSheet(sheets, reading, each) === sheet);
  const column = at.columns?.[0] ?? 0;
  return placeIn({ ...sheet, isTurned: table?.transposed }, at.rows?.[0] ?? table?.headerRow ?? 0, column);
}

function misfitFinding(
  sheets: readonly Sheet[],
  { table, found, example }: NonNullable<Proposal['misfit']>[number],
  decisions: readonly Decision[],
): Finding<Place> {
  const stop = decisions.find(({ reason }) => reason === found);
  const sheet = sheets[table];
  const rows = example.map((cells) => `[${cells.map(excerpt).join(', ')}]`).join(' ');
  const layout = rows && ` The nearest layout that works has these rows: ${rows}`;
  return {
    code: 'invalid-table',
    at: placeIn(sheet, ...sheet.rows.filledRows(1).flatMap((row) => [row, 0])),
    message:
      sentence(found) + (stop ? ` ${sentence(stop.question)} ${sentence(capitalized(optionFor(stop)))}` : layout),
  };
}
