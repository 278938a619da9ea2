// Tells the jobs' rows from the applicants' where one table holds both.
import { sideNamedBy } from '../../formats/tables/titles';
import { excerpt } from '../../model/input/values';
import { splitNames } from '../cells';
import type { ColumnReading } from '../reading';
import { bestBy, groupedBy, keyOf, shareOf, type Column } from './column';
import { fitOf, type Rankable } from './fit';
import { DecisionIds, placeOf, type Inquiry } from './inquiry';
import { textsIn } from './levels';
import { isTitledOtherwise } from './links';
import type { Owners } from './owners';
import { recordShape } from './shape';
import { ALL_BUT_SOME, CLEARLY_MOST, NEARLY_ALL } from './shares';

export interface BothSides {
  readonly column: Column;
  readonly reading: ColumnReading;
  readonly isJob: (row: number) => boolean;
  readonly rankable: Rankable;
}

/** Pairs of rows of which the first names the second, without partners. */
function referencesIn(owners: Owners): [number, number][] {
  const columns = owners.table.columns
    .slice(0, 60)
    .filter((column) => !owners.columns.includes(column) && !isTitledOtherwise(column));
  const isKnown = (name: string): boolean => owners.has(keyOf(name));
  return columns
    .filter((column) => fitOf(column, owners).share > CLEARLY_MOST)
    .flatMap((column) =>
      column.values.flatMap(({ row, text }) =>
        splitNames(text.slice(0, 500), isKnown).flatMap((name): [number, number][] =>
          isKnown(name) ? [[row, (owners.rowsOf.get(keyOf(name)) as number[])[0]]] : [],
        ),
      ),
    );
}

/** The column that parts the rows into two kinds, which name each other and not their own. */
function sideColumn(owners: Owners, inquiry: Inquiry): Column | undefined {
  const { columns, sample } = owners.table;
  const answered = columns.find((column) => inquiry.roleOf(column) === 'side');
  if (answered) return answered;
  const references = referencesIn(owners);
  if (references.length < sample.length * 0.8 || references.length === 0) return undefined;
  const possible = columns
    .slice(0, 200)
    .filter(
      (column) =>
        !inquiry.roleOf(column) &&
        !owners.columns.includes(column) &&
        new Set(sample.map((row) => keyOf(column.at(row)))).size <= 2,
    );
  const crossing = (column: Column): number =>
    shareOf(references, ([from, to]) => keyOf(column.at(from)) !== keyOf(column.at(to)));
  const best = bestBy(possible, (column) => crossing(column) + (column.kind === 'text' ? 0.01 : 0));
  return best && crossing(best) > ALL_BUT_SOME ? best : undefined;
}

export const ranksItself = (owners: Owners): boolean =>
  owners.columns[0].kind !== 'number' && referencesIn(owners).length > 1.5 * owners.table.sample.length;

/** Numbers that only the rows of one kind have, where the kinds name each other. */
function positionsColumn(owners: Owners, inquiry: Inquiry): Column | undefined {
  const references = referencesIn(owners);
  const parts = (column: Column): boolean =>
    shareOf(references, ([from, to]) => !column.at(from) !== !column.at(to)) > NEARLY_ALL;
  if (references.length < owners.table.sample.length * 0.8) return undefined;
  return owners.table.columns
    .slice(0, 200)
    .find(
      (column) =>
        column.kind === 'number' &&
        (inquiry.roleOf(column) ?? 'positions') === 'positions' &&
        !column.isNumberedChoice &&
        parts(column),
    );
}

export function findBothSides(owners: Owners, inquiry: Inquiry): BothSides | undefined {
  const side = sideColumn(owners, inquiry);
  const isMarked = side && (side.kind !== 'number' || side.filledShare === 1 || inquiry.roleOf(side));
  const column = isMarked ? side : positionsColumn(owners, inquiry);
  if (!column) return undefined;
  recordShape(owners, [], inquiry);
  const question = `Are the jobs the rows with a number in ${column.label}, and is that their positions?`;
  const reason = 'Rows with a number rank those without, and the other way round.';
  if (
    !isMarked &&
    column.title.role !== 'positions' &&
    !inquiry.hasRole(column, 'positions', { question, reason, guess: true })
  )
    return undefined;
  const jobs = isMarked ? decideJobMarks(owners, column, inquiry) : undefined;
  const isJob = (row: number): boolean => jobs?.includes(column.at(row)) ?? column.at(row) !== '';
  const has = (key: string, row?: number): boolean => {
    const rows = owners.rowsOf.get(key);
    return !!rows && (row === undefined || rows.some((each) => isJob(each) !== isJob(row)));
  };
  return {
    column,
    reading: jobs ? { role: 'side', jobs } : { role: 'positions' },
    isJob,
    rankable: { has, rowsOf: owners.rowsOf },
  };
}

function decideJobMarks(owners: Owners, column: Column, inquiry: Inquiry): string[] {
  const kinds = [...groupedBy([...owners.rowsOf.values()], ([row]) => keyOf(column.at(row))).values()]
    .slice(0, 10)
    .map((groups) => ({
      texts: [...new Set(groups.map(([row]) => column.at(row)))],
      rows: groups.map(([row]) => row),
    }));
  const positions = owners.table.titled('positions').at(0);
  const signs = ({ texts, rows }: (typeof kinds)[number]): number =>
    ({ job: 1, applicant: -1, none: 0 })[sideNamedBy(texts[0]) ?? 'none'] +
    (positions ? shareOf(rows, (row) => positions.at(row) !== '') : 0);
  const guess = bestBy(kinds, (kind) => signs(kind) - kind.rows.length / owners.size / 2) ?? { texts: [], rows: [] };
  const label = (texts: readonly string[]): string =>
    texts[0] ? `Those with '${excerpt(texts[0])}'` : 'Those where it is empty';
  return textsIn(
    inquiry.decide({
      id: DecisionIds.jobRows(owners.table.index),
      question: `Which rows are jobs, by ${column.label}?`,
      choices: kinds.map(({ texts }) => [JSON.stringify(texts), label(texts)]),
      labelOf: (answer) => (textsIn(answer) ? label(textsIn(answer) as string[]) : undefined),
      guess: JSON.stringify(guess.texts),
      isSure: kinds.length === 2 && Math.abs(signs(kinds[0]) - signs(kinds[1])) >= 2,
      reason: `Rows of each kind rank those of the other, and ${guess.rows.length} of the ${owners.size} look like jobs.`,
      at: placeOf([column]),
    }),
  ) as string[];
}
