// Turns a saved reading into answers, so that a person can go on changing it.
import { canTurn, cellText, turned, type Sheet } from '../../formats/tables/sheet';
import { foldName } from '../cells';
import { AnswerIds, type Answers } from '../decision';
import { statesPositions, type ColumnReading, type Reading, type TableReading } from '../reading';
import { groupedBy } from './column';
import { DecisionIds } from './inquiry';

/** Each saved column with its place in this export. */
function located({ columns, headerRow }: TableReading, sheet: Sheet): [number, ColumnReading][] {
  if (headerRow === null || headerRow >= sheet.rows.length) return [...columns.entries()];
  const places = groupedBy([...Array(sheet.rows.width).keys()].reverse(), (column) =>
    foldName(cellText(sheet, headerRow, column)),
  );
  return columns.flatMap((column, at): [number, ColumnReading][] => {
    // A column that is new since the reading has no title in it, and no answer.
    if (column.title === undefined && column.role === 'unused') return [];
    const place = column.title === undefined ? at : places.get(foldName(column.title))?.pop();
    return place === undefined ? [] : [[place, column]];
  });
}

function answersOfTable(saved: TableReading, table: number, sheet: Sheet): [string, string][] {
  const columns = located(saved, saved.transposed && canTurn(sheet) ? turned(sheet) : sheet);
  const tiersOf = (role: 'name' | 'choice'): number[][] => {
    const ordered = columns.flatMap(([place, column]) =>
      column.role === role ? [{ place, order: column.order ?? 0 }] : [],
    );
    return [...groupedBy(ordered, ({ order }) => order)]
      .sort(([one], [other]) => one - other)
      .map(([, tier]) => tier.map(({ place }) => place));
  };
  const answers: [string, string | undefined][] = [
    [AnswerIds.holds(table), saved.holds],
    [AnswerIds.header(table), String(saved.headerRow ?? 'none')],
    [AnswerIds.transposed(table), saved.transposed ? 'yes' : 'no'],
    [AnswerIds.names(table), tiersOf('name').flat().join('+')],
    [
      DecisionIds.order(table),
      tiersOf('choice')
        .map((tier) => tier.join('~'))
        .join('>'),
    ],
    [DecisionIds.repeats(table), saved.repeats],
    [DecisionIds.namesakes(table), saved.namesakes && 'different'],
    [DecisionIds.severalJobs(table), 'go-on'],
    [DecisionIds.implausible(table), 'go-on'],
    [DecisionIds.minimums(table), 'none'],
    [DecisionIds.choiceRows(table), saved.choiceRows],
    [DecisionIds.footer(table), saved.skippedRows ? 'yes' : 'no'],
    [DecisionIds.positionsRow(table), saved.positionsRow === undefined ? 'no' : 'yes'],
    [DecisionIds.unacceptable(table), saved.unacceptable ? 'out' : 'last'],
  ];
  for (const [place, column] of columns) {
    answers.push([AnswerIds.role(table, place), column.role]);
    if ('best' in column) answers.push([DecisionIds.best(table, column.role === 'grid' ? 'grid' : place), column.best]);
    if (column.role === 'choice') answers.push([DecisionIds.split(table), column.split]);
    if (column.role === 'grid')
      answers.push([DecisionIds.levels(table), column.levels && JSON.stringify(column.levels)]);
    if (column.role === 'grid' && column.tick === 1)
      answers.push([
        DecisionIds.ticks(table),
        columns.some(([before, other]) => before < place && 'tick' in other && other.tick !== 1) ? 'last' : 'first',
      ]);
    if (column.role === 'common-order')
      answers.push([DecisionIds.grades(table, place), column.levels && JSON.stringify(column.levels)]);
    if (column.role === 'positions') answers.push([DecisionIds.minimums(table), column.range]);
    if (column.role === 'minimum') answers.push([DecisionIds.minimums(table), column.shortfall]);
    if (column.role === 'side') answers.push([DecisionIds.jobRows(table), JSON.stringify(column.jobs)]);
  }
  return answers.filter((answer): answer is [string, string] => !!answer[1]);
}

/** The answers with which proposing gives this reading again. A file that it does not know has none. */
export function answersOf(reading: Reading, tables: readonly Sheet[]): Answers {
  const isKnown = ({ fileIndex }: Sheet): boolean =>
    [...reading.tables.map(({ file }) => file), ...(reading.ignoredFiles ?? [])].includes(fileIndex);
  const isGiven = statesPositions(reading);
  const answers = tables.flatMap((sheet, table): [string, string][] => {
    const saved = reading.tables.find(({ file, sheet: name }) => file === sheet.fileIndex && name === sheet.name);
    return saved ? answersOfTable(saved, table, sheet) : isKnown(sheet) ? [[AnswerIds.holds(table), 'nothing']] : [];
  });
  return {
    ...Object.fromEntries(answers),
    ...Object.fromEntries((reading.withdrawn ?? []).map((name) => [AnswerIds.withdrawn(name), 'yes'])),
    ...Object.fromEntries(
      Object.entries(reading.aliases ?? {}).map(([name, meant]) => [
        DecisionIds.alias(name),
        name === meant ? 'no' : 'yes',
      ]),
    ),
    ...((!isGiven || reading.positions !== 1 || reading.autoPositions) && {
      [AnswerIds.positions]: reading.autoPositions ? 'auto' : String(reading.positions),
    }),
    ...(reading.lastResort && { [AnswerIds.lastResort]: reading.lastResort }),
    ...(reading.couples && { [AnswerIds.couples]: reading.couples }),
    [DecisionIds.emptyJobLists]: reading.emptyJobLists,
  };
}
