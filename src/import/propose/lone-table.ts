// Makes out the jobs where there is no table of jobs: they are what the one table's cells or titles name.
import { splitNames } from '../cells';
import { likingOf, rulesOut } from './clues';
import { bestBy, groupedBy, keyOf, kindOf, saysNothing, shareOf, type Column } from './column';
import { endingsOf, fitOf, type Rankable } from './fit';
import type { Inquiry } from './inquiry';
import { isTitledOtherwise } from './links';
import { likenessToRanks, type Owners } from './owners';
import { speaksOfWish } from './rule-words';
import { spread } from './sampling';
import { numberOf } from './series';
import { MANY, MOST, NEARLY_ALL, SOME, WELL_OVER_HALF } from './shares';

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
    ) > WELL_OVER_HALF;
  return areLists ? parts : texts;
}

/** Titles are jobs if their columns share a small scale. */
function jobsInTitles(open: readonly Column[], inquiry: Inquiry): NamedJobs | undefined {
  const answered = open.filter((column) => inquiry.roleOf(column) === 'grid');
  const partOf = ({ text }: Column): string =>
    (text.endsWith(']') ? endingsOf(text)[0] : /(?:(?:\s[-–—]|[:?])\s|:(?=\p{L}))(.+)$/u.exec(text)?.[1]) ?? text;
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
      (column) => column.text.replace(partOf(column), '').trim(),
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
  const worded = open.filter(
    (column) =>
      column.text !== '' &&
      column.values.length > 0 &&
      column.values.every(({ text }) => text.length < 40 && (likingOf(text) !== undefined || rulesOut(text))),
  );
  const wishes = worded.flatMap(({ values }) => values.map(({ text }) => text));
  // A question that all the titles repeat is no part of the jobs' names.
  const isFramed = new Set(worded.map((column) => column.text.replace(partOf(column), ''))).size === 1;
  if (worded.length > 2 && wishes.some((text) => speaksOfWish(text) || /avail|interest|choice/i.test(text)))
    return jobsOf(
      worded.map((column) => (isFramed ? partOf(column) : column.text)),
      worded,
      true,
    );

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
  const grid = jobsInTitles(open, inquiry);
  // "Rank these - Lab 2" is no second choice.
  const isInGrid =
    grid?.isSure && numbered?.every(({ numbers }) => numbers.length > 0) && grid.columns.length > numbered.length;
  // "Rank of site 1" stands beside "Site 1".
  const areBeside = numbered?.every(
    ({ kind, index, table }) =>
      kind === 'number' &&
      table.columns[index - 1]?.title.role === 'choice' &&
      table.columns[index - 1].kind === 'text',
  );
  if (numbered && !isInGrid && !areBeside) return jobsOf(namesIn([...numbered, ...answered]), numbered, true);

  const possible = open
    .slice(0, 300)
    .filter(
      (column) =>
        column.values.length > 0 &&
        (['text', 'number'].includes(column.kind) || numberOf(column) !== undefined) &&
        !isTitledOtherwise(column) &&
        !column.holdsYears &&
        !column.countsRows &&
        (column.kind === 'number' || fitOf(column, owners).share < MOST),
    );
  const namesOf = new Map(possible.map((column) => [column, new Set(namesIn([column]).map(keyOf))]));
  const keysOf = (column: Column): Set<string> => namesOf.get(column) as Set<string>;
  const goTogether = (one: Column, other: Column): boolean => {
    const isSeries =
      numberOf(one) !== undefined && numberOf(other) !== undefined && one.numbering.stem === other.numbering.stem;
    const areEqual = shareOf(other.values, ({ row, text }) => one.at(row) === text) > SOME;
    return (
      one === other || (!areEqual && (isSeries || shareOf([...keysOf(other)], (key) => keysOf(one).has(key)) >= MANY))
    );
  };
  const weight = (columns: readonly Column[]): number => {
    const [first] = columns;
    const names = new Set(columns.flatMap((column) => [...keysOf(column)]));
    const isList = first.values.some(({ text }) => !keysOf(first).has(keyOf(text)));
    const isRanked =
      owners.haveManyRows && owners.differIn(first) && likenessToRanks(owners.numbersIn(first)) < NEARLY_ALL;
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
  // Under "Project 1" to "Project 4", the numbers 1 to 4 are sooner ranks than names.
  const areRanks = ({ title, numbers }: Column): boolean =>
    title.role === 'choice' && numbers.length > 0 && numbers.every((number) => number <= best.length);
  if (grid && best.every(areRanks)) return grid;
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
