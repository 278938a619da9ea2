// Goes on from a saved reading: it keeps what that says, and proposes only what the files have gained since.
import { columnLetters, type Sheet } from '../formats/tables/sheet';
import { MarketError } from '../model/input/problems';
import { excerpt } from '../model/input/values';
import { range } from '../model/market/market';
import { draftTables } from './apply';
import { inFileOrder } from './apply/file-order';
import { findTable } from './apply/find-table';
import { newRemarks, type Addition } from './apply/table';
import { AnswerIds, HOLDING_LABELS, ROLE_LABELS, type Answers, type Decision, type Proposal } from './decision';
import { proposeReading, type ProposeOptions } from './propose';
import { answersOf } from './propose/answers-of';
import { sheetLabel } from './propose/sampling';
import { versioned, type ColumnReading, type Reading, type TableReading } from './reading';

/** A stored reading with its files, sheets, titles and columns where these files have them. What is missing is left out. */
export function relocated(sheets: readonly Sheet[], saved: Reading): Reading {
  const stored = inFileOrder(sheets, saved);
  const tables = stored.tables.flatMap((reading): TableReading[] => {
    try {
      const { sheet, headerRow, columns: found } = findTable(sheets, stored, reading, newRemarks());
      const columns = range(0, sheet.rows.width).map((): ColumnReading => ({ role: 'unused' }));
      for (const { column, ...role } of found) columns[column] = role;
      return [{ ...reading, sheet: sheet.name, headerRow: headerRow < 0 ? null : headerRow, columns }];
    } catch (error) {
      if (error instanceof MarketError) return [];
      throw error;
    }
  });
  return { ...stored, tables };
}

/** The new columns and files that may belong to the market. Throws if the reading needs what is not there. */
export function additionsTo(sheets: readonly Sheet[], saved: Reading): Addition[] {
  const remarks = newRemarks();
  draftTables(sheets, saved, remarks);
  return remarks.additions;
}

/** `answers` are those that amount to the reading, and then the given ones. Each of the `additions` is a doubt. */
export function resumeReading(
  sheets: readonly Sheet[],
  saved: Reading,
  additions: readonly Addition[],
  options: ProposeOptions = {},
): Proposal & { readonly answers: Answers } {
  const kept = Object.entries(answersOf(relocated(sheets, saved), sheets)).filter(
    ([id]) =>
      (id !== AnswerIds.positions || options.positions === undefined) && (id !== AnswerIds.couples || !options.couples),
  );
  const answers = { ...Object.fromEntries(kept), ...options.answers };
  const proposal = proposeReading(sheets, { ...options, answers });
  const reading = versioned({ ...proposal.reading, corrections: saved.corrections });
  const doubts = additions
    .map((addition) => doubtAbout(addition, sheets, reading))
    .filter(({ id }) => !(id in answers) && !proposal.decisions.some((each) => each.id === id));
  return { ...proposal, reading, decisions: [...doubts, ...proposal.decisions], answers };
}

function doubtAbout(
  { sheet: { fileIndex, name }, column, sign }: Addition,
  sheets: readonly Sheet[],
  reading: Reading,
): Decision {
  const table = sheets.findIndex((sheet) => sheet.fileIndex === fileIndex && sheet.name === name);
  const read = reading.tables.find(({ file, sheet }) => file === fileIndex && sheet === name);
  const reason = `It is not in the saved reading, and ${sign}.`;
  const choicesOf = <Value extends string>(
    labels: Readonly<Record<Value, string>>,
    ...values: Value[]
  ): Decision['choices'] => [...new Set(values)].map((value) => ({ value, label: labels[value] }));
  if (column === undefined) {
    const chosen = read?.holds ?? 'nothing';
    const question = `What does ${sheetLabel(sheets[table])} hold?`;
    return {
      id: AnswerIds.holds(table),
      question,
      choices: choicesOf(HOLDING_LABELS, chosen, 'nothing'),
      chosen,
      reason,
      status: 'doubtful',
      at: { table },
    };
  }
  const { role: chosen = 'unused', title } = read?.columns[column] ?? {};
  return {
    id: AnswerIds.role(table, column),
    question: `What is the new column ${title ? `'${excerpt(title)}'` : columnLetters(column)}?`,
    choices: choicesOf(ROLE_LABELS, chosen, 'unused', 'choice'),
    chosen,
    reason,
    status: 'doubtful',
    at: { table, columns: [column] },
  };
}
