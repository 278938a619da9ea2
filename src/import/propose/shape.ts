// Records how a chosen table lies: which way round, its header, and its column of names.
import { rowIn } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { capitalized, listed } from '../../model/words/english';
import { AnswerIds } from '../decision';
import { labelsOf, placeOf, type Inquiry } from './inquiry';
import type { Owners } from './owners';

/** Answers have shaped the table already. `rivals` are other columns of names that fit about as well. */
export function recordShape(owners: Owners, rivals: readonly Owners[], inquiry: Inquiry): void {
  const { index, sheet, heading, label } = owners.table;
  if (sheet.isTurned) {
    inquiry.decide({
      id: AnswerIds.transposed(index),
      question: `Does each list in ${label} run down a column?`,
      choices: [
        ['yes', 'Yes, a column for each list'],
        ['no', 'No, a row for each list'],
      ],
      guess: 'yes',
      isSure: heading.isTitled,
      reason: `The names (${owners.columns[0].examples}) stand side by side in one row.`,
      at: { table: index },
    });
  }
  const row = heading.row ?? sheet.rows.filledRows(1)[0];
  if (!heading.isSure || AnswerIds.header(index) in inquiry.answers) {
    const cells = sheet.rows.row(row).filter((text) => text.trim() !== '');
    inquiry.decide({
      id: AnswerIds.header(index),
      question: `Does ${rowIn(sheet, row)} of ${label} (${listed(cells.slice(0, 50).map(excerpt), 3)}) hold titles?`,
      choices: [
        [String(row), 'Yes, titles'],
        ['none', 'No, the table has no titles'],
      ],
      guess: heading.row === null ? 'none' : String(row),
      reason:
        heading.row === null
          ? 'Its cells are like those that follow.'
          : 'Its cells are unlike those that follow, but not plainly.',
      at: { table: index, rows: [row] },
    });
  }
  if (rivals.length === 0 && !(AnswerIds.names(index) in inquiry.answers)) return;
  inquiry.decide({
    id: AnswerIds.names(index),
    question: `Which column of ${label} says whose row it is?`,
    choices: [owners, ...rivals].map(({ id, columns }) => [
      id,
      `${capitalized(labelsOf(columns))} (${columns[0].examples})`,
    ]),
    guess: owners.id,
    reason: `${capitalized(labelsOf(owners.columns))} fits best, but not by much.`,
    at: placeOf([owners, ...rivals].flatMap(({ columns }) => columns)),
  });
}
