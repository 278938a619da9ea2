// Makes out the jobs where there is no table of jobs: they are rows of the same table, or what its cells or titles name.
import { excerpt } from '../../../input/values';
import { sideNamedBy } from '../../tables/titles';
import { splitNames } from '../cells';
import { bestBy, type Column, groupedBy, keyOf, kindOf, saysNothing, shareOf } from './column';
import { endingsOf, fitOf, type Rankable } from './fit';
import { textsIn } from './levels';
import { DecisionIds, type Inquiry, placeOf } from './inquiry';
import { likenessToRanks, type Owners } from './owners';
import { isTitledOtherwise } from './links';
import { numberOf } from './series';
import { spread } from './table';

export interface BothSides {
  readonly column: Column;
  readonly jobs: readonly string[];
  readonly rankable: Rankable;
  readonly jobCount: number;
}

/** Pairs of rows of which the first names the second, without partners. */
function referencesIn(owners: Owners): [number, number][] {
  const columns = owners.table.columns
    .slice(0, 60)
    .filter((column) => !owners.columns.includes(column) && !isTitledOtherwise(column));
  const isKnown = (name: string): boolean => owners.has(keyOf(name));
  return columns
    .filter((column) => fitOf(column, owners).share > 0.7)
    .flatMap((column) =>
      column.values.flatMap(({ row, text }) =>
        splitNames(text.slice(0, 500), isKnown).flatMap((name): [number, number][] =>
          isKnown(name) ? [[row, (owners.rowsOf.get(keyOf(name)) as number[])[0]]] : [],
        ),
      ),
    );
}

/** The column that parts the rows into two kinds, which name each other and not their own. */
export function sideColumn(owners: Owners, inquiry: Inquiry): Column | undefined {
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
  return best && crossing(best) > 0.8 ? best : undefined;
}

export const ranksItself = (owners: Owners): boolean =>
  owners.columns[0].kind !== 'number' && referencesIn(owners).length > 1.5 * owners.table.sample.length;

export function decideBothSides(owners: Owners, column: Column, inquiry: Inquiry): BothSides {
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
  const jobs = textsIn(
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
  const isJob = (row: number): boolean => jobs.includes(column.at(row));
  const has = (key: string, row?: number): boolean => {
    const rows = owners.rowsOf.get(key);
    return !!rows && (row === undefined || rows.some((each) => isJob(each) !== isJob(row)));
  };
  return {
    column,
    jobs,
    rankable: { has, rowsOf: owners.rowsOf },
    jobCount: [...owners.rowsOf.values()].filter(([row]) => isJob(row)).length,
  };
}

export interface NamedJobs {
  readonly rankable: Rankable;
  readonly columns: readonly Column[];
  /** Titles or shape leave no doubt that these are the jobs. */
  readonly isSure: boolean;
}

function jobsOf(names: readonly string[], columns: readonly Column[], isSure: boolean): NamedJobs {
  const rowsOf = new Map(names.filter((name) => !saysNothing(name)).map((name) => [keyOf(name), name]));
  return { rankable: { rowsOf, has: (key) => rowsOf.has(key) }, columns, isSure };
}

/** Cells are lists if their parts come again in other company. */
function namesIn(columns: readonly Column[]): string[] {
  const texts = spread(columns, 100).flatMap(({ values }) => values.map(({ text }) => text));
  const [cells, parts] = [[...new Set(texts)], texts.flatMap((text) => splitNames(text.slice(0, 5000)))];
  const company = groupedBy(
    cells.flatMap((text) => splitNames(text.slice(0, 5000))),
    keyOf,
  );
  const several = cells.filter((text) => splitNames(text.slice(0, 5000)).length > 1);
  const areLists =
    several.length > 1 &&
    shareOf(several, (text) =>
      splitNames(text.slice(0, 5000)).every((part) => (company.get(keyOf(part))?.length ?? 0) > 1),
    ) > 0.6;
  return areLists ? parts : texts;
}

/** Titles are jobs if their columns share a small scale. */
function jobsInTitles(open: readonly Column[], inquiry: Inquiry): NamedJobs | undefined {
  const answered = open.filter((column) => inquiry.roleOf(column) === 'grid');
  const partOf = ({ text }: Column): string =>
    (text.endsWith(']') ? endingsOf(text)[0] : /(?:\s[-–—]|[:?])\s(.+)$/.exec(text)?.[1]) ?? text;
  if (answered.length > 0) return jobsOf(answered.map(partOf), answered, true);
  const isScale = (column: Column): boolean =>
    column.cells.length === 0 ||
    (column.numbers.length > 0 &&
      !column.holdsYears &&
      !column.countsRows &&
      column.numbers.every((number) => number <= Math.max(100, open.length)));
  const framed = [
    ...groupedBy(
      open.filter((column) => partOf(column) !== column.text && !column.isNumberedChoice),
      (column) => column.text.replace(partOf(column), ''),
    ).values(),
  ];
  const asked = bestBy(
    framed.filter(
      (columns) =>
        columns.length > 1 &&
        new Set(columns.flatMap(({ values }) => values.map(({ text }) => text))).size <= Math.max(101, columns.length),
    ),
    (columns) => columns.length + Number(columns.every(isScale)) * 100,
  );
  if (asked && !asked.every((column) => numberOf(column) !== undefined && !isScale(column)))
    return jobsOf(asked.map(partOf), asked, asked.every(isScale));
  const scales = open.filter(
    (column) => column.text !== '' && isScale(column) && !isTitledOtherwise(column) && column.title.role !== 'aside',
  );
  const sizes = scales
    .flatMap(({ numbers }) => (numbers.length > 0 ? [Math.max(...numbers)] : []))
    .sort((one, other) => one - other);
  const alike = scales.filter(({ numbers }) =>
    numbers.every((number) => number <= Math.max(2 * sizes[sizes.length >> 1], scales.length)),
  );
  return alike.length > 1 && sizes.length > 1
    ? jobsOf(
        alike.map(({ text }) => text),
        alike,
        false,
      )
    : undefined;
}

export function findNamedJobs(owners: Owners, inquiry: Inquiry): NamedJobs | undefined {
  const rest = owners.table.columns.filter((column) => !owners.columns.includes(column));
  const answered = rest.filter((column) => inquiry.roleOf(column) === 'choice');
  const open = rest.filter((column) => ['choice', 'grid', undefined].includes(inquiry.roleOf(column)));
  if (open.some((column) => inquiry.roleOf(column) === 'grid')) return jobsInTitles(open, inquiry);
  const titled = [
    ...groupedBy(
      open.filter(({ isNumberedChoice }) => isNumberedChoice),
      ({ kind }) => kind,
    ).values(),
  ];
  const numbered = bestBy(titled, (columns) => columns.length + Number(columns[0].kind === 'text') / 2);
  if (numbered) return jobsOf(namesIn([...numbered, ...answered]), numbered, true);

  const possible = open
    .slice(0, 300)
    .filter(
      (column) =>
        column.values.length > 0 &&
        ['text', 'number'].includes(column.kind) &&
        !isTitledOtherwise(column) &&
        !column.holdsYears &&
        !column.countsRows &&
        (column.kind === 'number' || fitOf(column, owners).share < 0.5),
    );
  const namesOf = new Map(possible.map((column) => [column, new Set(namesIn([column]).map(keyOf))]));
  const keysOf = (column: Column): Set<string> => namesOf.get(column) as Set<string>;
  const goTogether = (one: Column, other: Column): boolean => {
    const isSeries =
      numberOf(one) !== undefined && numberOf(other) !== undefined && one.numbering.stem === other.numbering.stem;
    const areEqual = shareOf(other.values, ({ row, text }) => one.at(row) === text) > 0.3;
    return (
      one === other || (!areEqual && (isSeries || shareOf([...keysOf(other)], (key) => keysOf(one).has(key)) >= 0.4))
    );
  };
  const weight = (columns: readonly Column[]): number => {
    const [first] = columns;
    const names = new Set(columns.flatMap((column) => [...keysOf(column)]));
    const isList = first.values.some(({ text }) => !keysOf(first).has(keyOf(text)));
    const isRanked = owners.haveManyRows && owners.differIn(first) && likenessToRanks(owners.numbersIn(first)) < 0.9;
    const isTitled = ['choice', 'job'].includes(first.title.role);
    if (names.size < 2 || (columns.length === 1 && !isList && !isRanked && !isTitled)) return 0;
    const isNumeric = first.numbers.length > 0;
    if (isNumeric && !isRanked && !columns.every((column) => numberOf(column) !== undefined || column.text === ''))
      return 0;
    if (isNumeric && kindOf(first.values[0].text) === 'text') return 0;
    return (
      Math.min(columns.length, 6) * (isNumeric ? 0.5 : 1) +
      (isList ? 2 : 0) +
      (isRanked ? 2 : 0) +
      (isTitled ? 1 : 0) +
      Math.min(names.size, 5) / 5
    );
  };
  const grid = jobsInTitles(open, inquiry);
  if (answered.length > 0) {
    const columns = [
      ...answered,
      ...possible.filter(
        (column) => !answered.includes(column) && possible.includes(answered[0]) && goTogether(answered[0], column),
      ),
    ];
    return jobsOf(namesIn(columns), columns, true);
  }
  if (grid?.isSure) return grid;
  const clusters = possible
    .slice(0, 40)
    .map((one) => [one, ...possible.filter((other) => other !== one && goTogether(one, other))]);
  const best = bestBy(clusters, weight);
  if (
    !best ||
    weight(best) === 0 ||
    (grid && !owners.haveManyRows && grid.columns.length > best.length + 1 && weight(best) < 3)
  )
    return owners.haveManyRows ? undefined : grid;
  const rival = clusters.some(
    (columns) =>
      !best.includes(columns[0]) &&
      weight(columns) > weight(best) * 0.6 &&
      !columns.some((column) => best.includes(column)),
  );
  return jobsOf(
    namesIn(best),
    best,
    !rival && (best[0].kind === 'text' || best[0].title.role === 'job') && weight(best) > 2.5,
  );
}
