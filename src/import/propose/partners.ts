// Finds the columns that say who is in a couple.
import { AnswerIds } from '../decision';
import { bestBy, groupedBy, keyOf, saysNothing, shareOf, type Column } from './column';
import { holdsNames } from './fit';
import { Owners } from './owners';
import { MOST, NEARLY_ALL, THREE_IN_FOUR } from './shares';
import type { Sketch } from './sketch';

/** The shares of a column's cells that name another row, and that this row answers. */
function namingIn(owners: Owners, column: Column): { others: number; mutual: number } {
  const cells = column.cells.filter(({ text }) => !saysNothing(text) || owners.has(keyOf(text)));
  const rowsNamed = ({ text, row }: (typeof cells)[number]): readonly number[] =>
    keyOf(text) === keyOf(owners.at(row)) ? [] : (owners.rowsOf.get(keyOf(text)) ?? []);
  return {
    others: shareOf(cells, (cell) => rowsNamed(cell).length > 0),
    mutual: shareOf(cells, (cell) =>
      rowsNamed(cell)
        .slice(0, 50)
        .some((row) => keyOf(column.at(row)) === keyOf(owners.at(cell.row))),
    ),
  };
}

/** Whether each text in a column stands in the rows of two people. */
function marksPairs({ owners, table }: Sketch, column: Column): boolean {
  if (column.values.length < 2 || (!owners.haveManyRows && column.distinctShare < 0.02)) return false;
  const marks = new Set(column.values.slice(0, 30).map(({ text }) => text));
  const rows = [...table.sheet.rows.rowsNear(column.index)].filter(
    (row) => row >= table.firstRow && marks.has(column.at(row)),
  );
  const groups = [...groupedBy(rows, (row) => column.at(row)).values()];
  return (
    shareOf(groups, (group) => new Set(group.slice(0, 5000).map((row) => owners.at(row))).size === 2) > THREE_IN_FOUR
  );
}

const questionAbout = ({ label }: Column): string =>
  `Does ${label} name a partner, whose choices are paired with this person's?`;

export function findPartners(sketch: Sketch): void {
  const { inquiry, owners } = sketch;
  const open = sketch
    .openTo('partner')
    .filter(
      ({ title, isNumberedChoice }) =>
        !isNumberedChoice && !['matching', 'couple-name', 'rank', 'positions'].includes(title.role),
    );
  const identityOf = new Map<Column, Column>();
  const keys = open
    .slice(0, 20)
    .filter(
      (column) =>
        !owners.haveManyRows &&
        (column.kind === 'address' || (column.kind === 'number' && column.numbers.every((number) => number >= 1000))) &&
        column.filledShare > NEARLY_ALL &&
        column.distinctShare > NEARLY_ALL,
    )
    .map((column) => new Owners([column]));
  // Partners may give each other's address or number.
  const namingOf = (column: Column): ReturnType<typeof namingIn> => {
    const byName = namingIn(owners, column);
    const key = byName.mutual > 0 ? undefined : keys.find((each) => namingIn(each, column).mutual >= MOST);
    if (key) identityOf.set(column, key.columns[0]);
    return key ? namingIn(key, column) : byName;
  };
  const naming = new Map(open.slice(0, 300).map((column) => [column, namingOf(column)]));
  const mutual = (column: Column): number => naming.get(column)?.mutual ?? 0;
  const titled = open.filter(
    (column) => column.title.role === 'partner' || (column.title.role === 'couple' && mutual(column) > MOST),
  );
  const isYesOrNo = (column: Column): boolean =>
    column.values.length > 0 &&
    column.values.every(({ text }) => /^(?:yes|y|true|n)$/i.test(text) && !owners.has(keyOf(text)));
  const byTitle = bestBy(
    titled,
    (column) => mutual(column) + (naming.get(column)?.others ?? 0) - Number(isYesOrNo(column)) / 2,
  );
  const byCells = bestBy(
    [...naming.keys()].filter((column) =>
      column.kind === 'number'
        ? mutual(column) > THREE_IN_FOUR && column.numbering.number === undefined
        : mutual(column) > 0 || (naming.get(column)?.others ?? 0) >= MOST,
    ),
    mutual,
  );
  let partner =
    sketch.answered('partner').at(0) ??
    (byTitle && (mutual(byTitle) > 0 || (byCells ?? byTitle) === byTitle) ? byTitle : undefined);
  if (partner?.beliesTitle && mutual(partner) === 0 && !inquiry.roleOf(partner)) {
    const reason = `None of its cells (${partner.examples}) names another row.`;
    const isChoice = holdsNames(partner, sketch.rankable);
    if (isChoice || !inquiry.hasRole(partner, 'partner', { question: questionAbout(partner), reason, guess: false }))
      partner = undefined;
  }
  if (!partner && byCells) {
    const guess = mutual(byCells) >= MOST;
    const reason = guess
      ? `Its cells name other rows (${byCells.examples}), which name them back.`
      : `Its cells name other rows (${byCells.examples}), though few name each other.`;

    // Whoever says how to read partners' rows has some.
    const isOpen = guess && AnswerIds.couples in inquiry.answers;
    if (inquiry.hasRole(byCells, 'partner', { question: questionAbout(byCells), reason, guess, isOpen }))
      partner = byCells;
  }
  if (partner) sketch.give(partner, { role: 'partner' });
  const identity = partner && identityOf.get(partner);
  if (identity) sketch.give(identity, { role: 'identity' });
}

/** After the choices are known, since two people may well share a choice. */
export function findCouples(sketch: Sketch): void {
  const { inquiry, owners } = sketch;
  const hasPartners = sketch.with('partner').some(({ values }) => values.length > 0);
  const name = sketch.openTo('couple-name').find(({ title }) => title.role === 'couple-name');
  if (name) sketch.give(name, { role: 'couple-name' });
  const open = sketch.openTo('couple').slice(0, 100);
  const titled = open.find(({ title }) => title.role === 'couple');
  if (titled) return sketch.give(titled, { role: 'couple' });
  if (hasPartners || name || sketch.answered('couple').length > 0) return;
  const isCode = (column: Column): boolean =>
    column.values.every(({ text }) => text.length <= 24 && (/\d|[&+]/.test(text) || !text.includes(' ')));
  const isSparse = (column: Column): boolean =>
    column.filledShare < NEARLY_ALL ||
    (column.values.length < NEARLY_ALL * column.cells.length && column.values.some(({ text }) => /\d/.test(text)));
  const marking = open.find(
    (column) =>
      // Where jobs share the table, their positions are the sparse numbers.
      (column.kind === 'text' || (column.kind === 'number' && sketch.holds !== 'both')) &&
      !column.holdsYears &&
      isCode(column) &&
      isSparse(column) &&
      !owners.differIn(column) &&
      marksPairs(sketch, column),
  );
  if (!marking) return;
  const question = `Does ${marking.label} mark couples, whose choices are paired?`;
  const guess = marking.values.length > 2 || /\d|^.$/.test(marking.values[0].text);
  if (
    inquiry.hasRole(marking, 'couple', {
      question,
      reason: `Each of its texts (${marking.examples}) stands beside two people.`,
      guess,
    })
  )
    sketch.give(marking, { role: 'couple' });
}
