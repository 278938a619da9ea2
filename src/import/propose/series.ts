// Finds the columns of choices in a table with a row for each list.
import { splitNames } from '../cells';
import { isVeto, likingOf } from './clues';
import { bestBy, groupedBy, keyOf, shareOf, type Column } from './column';
import { fitOf, holdsNames, isNearlyName } from './fit';
import { DecisionIds, labelsOf, placeOf } from './inquiry';
import { isTitledOtherwise } from './links';
import { askAboutNamedPeople } from './named-people';
import { spread } from './sampling';
import { HARDLY_ANY, MANY, MOST } from './shares';
import type { Sketch } from './sketch';

export const numberOf = ({ title, numbering }: Column): number | undefined =>
  title.role === 'choice' && title.number !== undefined ? title.number : numbering.number;

const isExplicit = ({ title }: Column): boolean => title.role === 'choice' && title.isExplicit;
const inTableOrder = (columns: Iterable<Column>): Column[] =>
  [...new Set(columns)].sort((one, other) => one.index - other.index);

/** How often a column names what the others name in the same row, which a further choice would seldom do. */
function overlap(column: Column, others: readonly Column[]): number {
  const some = others.slice(0, 100).filter((other) => other !== column);
  return shareOf(spread(column.values, 60), ({ row, text }) =>
    some.some((other) => keyOf(other.at(row)) === keyOf(text)),
  );
}

export function findChoices(sketch: Sketch): Column[] {
  const open = sketch.openTo('choice');
  const answered = sketch.answered('choice');
  const found =
    open.length === answered.length ? open : (numberedSeries(sketch, open) ?? unnumberedSeries(sketch, open));
  return inTableOrder([...found, ...answered]);
}

function fits({ rankable }: Sketch, column: Column): boolean {
  if (!holdsNames(column, rankable) || column.title.role === 'matching') return false;
  return !fitOf(column, rankable).isNumeric || !(isTitledOtherwise(column) || column.title.role === 'aside');
}

function numberedSeries(sketch: Sketch, open: readonly Column[]): Column[] | undefined {
  const { rankable, inquiry, table } = sketch;
  const numbered = open.filter(
    (column) =>
      numberOf(column) !== undefined &&
      (column.isNumberedChoice || (numberOf(column) as number) < 1900 || open.length > 1900),
  );
  const stemOf = (column: Column): string => (/^choice \d+$/.test(column.text) ? 'choice' : column.numbering.stem);
  const judged = [...groupedBy(numbered, stemOf).values()].flatMap((columns) => {
    const filled = columns
      .slice(0, 12)
      .filter(({ values, cells }) => values.length > 0 || cells.some(({ text }) => rankable.has(keyOf(text))));
    const share = shareOf(filled, (column) => holdsNames(column, rankable));
    const isTitled = columns.some(({ isNumberedChoice }) => isNumberedChoice);
    const isChoice =
      isTitled ||
      (filled.length === 0
        ? columns[0].title.role === 'choice' ||
          (columns.length > 1 && numberOf(columns[0]) === 1 && sketch.holds === 'jobs')
        : share >= MOST && (columns.length > 1 || fits(sketch, columns[0])));
    const isPlain = isTitled && (share >= MOST || filled.length === 0);
    const repeats = shareOf(filled.slice(0, 4), (column) => overlap(column, columns) > MANY);
    const weight =
      10 * share +
      (isPlain ? 6 : 0) +
      Math.min(4, Math.log2(columns.length)) -
      repeats +
      (columns.some((column) => numberOf(column) === 1) ? 0.5 : 0) +
      columns[0].index * 1e-7;
    return isChoice ? [{ columns, share, isTitled, weight }] : [];
  });
  const main = bestBy(judged, ({ weight }) => weight);
  if (!main) return undefined;
  const fitting = open
    .filter((column) => !column.isNumberedChoice || main.columns.length < 50)
    .filter((column) => fits(sketch, column));
  if (!main.isTitled && main.share === 0 && fitting.length > 0) return undefined;

  // Titles of one series need not be alike: "Choice 2 (full time)".
  const series = new Set(main.columns);
  const taken = new Set(main.columns.map(numberOf));
  const strays = judged
    .flatMap((group) => (group === main ? [] : [group]))
    .sort((one, other) => (numberOf(one.columns[0]) as number) - (numberOf(other.columns[0]) as number));
  for (const { columns, share, isTitled } of strays) {
    const numbers = columns.map((column) => numberOf(column) as number);
    const isFree =
      numbers.every((number) => !taken.has(number)) &&
      (isTitled || numbers.some((number) => number === 1 || taken.has(number - 1) || taken.has(number + 1)));
    // A form with a section for each group has several series, of which each row fills one.
    const isSection =
      share >= MOST &&
      columns.length > 1 &&
      columns[0].values.every(({ row }) => [...series].slice(0, 100).every((column) => column.at(row) === ''));
    if (!(isFree || isSection) || (!isTitled && share === 0)) continue;
    for (const column of columns) {
      taken.add(numberOf(column));
      series.add(column);
    }
  }
  if (!main.isTitled && series.size === 1 && fitting.length > 1) return undefined;
  const chosen = inTableOrder(series);
  const last = chosen[chosen.length - 1];
  const rest = fitting.filter((column) => !series.has(column));
  const isUntitledTail = (column: Column): boolean => column.text === '' && column.index > last.index;
  const isPlain = main.isTitled || chosen.length > 1;
  // "Choice", "Choice2" and "Choice3", as exports make equal titles differ.
  const isHead = (column: Column): boolean =>
    column === rest.findLast(({ index }) => index < chosen[0].index) &&
    overlap(column, chosen) < HARDLY_ANY &&
    ((!taken.has(1) && taken.has(2)) || (column.text !== '' && chosen[0].text.startsWith(column.text)));
  const fillsGap = (column: Column): boolean => {
    const [before, after] = [
      chosen.findLast(({ index }) => index < column.index),
      chosen.find(({ index }) => index > column.index),
    ];
    return !!before && !!after && (numberOf(after) as number) - (numberOf(before) as number) > 1;
  };
  const doubted = rest.filter((column) => {
    if (isHead(column) || fillsGap(column)) return !inquiry.roleOf(column);
    if (isExplicit(column) || isUntitledTail(column) || inquiry.roleOf(column)) return !inquiry.roleOf(column);
    if (fitOf(column, rankable).isNumeric) return !isPlain;
    return (
      !main.isTitled ||
      (column.title.role !== 'match' &&
        overlap(column, chosen) === 0 &&
        (column.index > last.index || likingOf(column.text) !== undefined))
    );
  });
  if (doubted.length === 0) return chosen;
  const isFurther = (column: Column): boolean =>
    isUntitledTail(column) ||
    isHead(column) ||
    fillsGap(column) ||
    (overlap(column, chosen) < HARDLY_ANY &&
      !taken.has(numberOf(column)) &&
      likingOf(column.text) !== -2 &&
      (isExplicit(column) || [-1, 3].includes(likingOf(column.text) ?? 0)));
  const guess = inTableOrder([...chosen, ...doubted.filter(isFurther)]);
  const rivals = strays.map(({ columns }) => columns).filter((columns) => doubted.includes(columns[0]));
  return decideColumns(
    sketch,
    [guess, chosen, inTableOrder([...chosen, ...doubted]), ...rivals],
    `In ${table.label}, there are names of ${sketch.ranked} in ${labelsOf(doubted)} too.`,
  );
}

/** One person's name beside each job is sooner its contact or its proposer than the only one whom it takes. */
function isContact(sketch: Sketch, column: Column): boolean {
  const { holds, owners, rankable } = sketch;
  if (
    holds !== 'jobs' ||
    isExplicit(column) ||
    numberOf(column) !== undefined ||
    owners.haveManyRows ||
    fitOf(column, rankable).isSplit
  )
    return false;
  return (
    askAboutNamedPeople(
      sketch,
      column,
      'unused',
      `It names applicants (${column.examples}), but just one for each job.`,
    ) !== 'choice'
  );
}

/** Of columns of lists that share names in a row, the most varied. Ticked boxes come in few combinations. */
function wholeListAmong({ rankable }: Sketch, columns: readonly Column[]): Column | undefined {
  if (columns.length < 2 || columns.length > 10 || !columns.some((column) => fitOf(column, rankable).isSplit))
    return undefined;
  const isKnown = (name: string): boolean => rankable.has(keyOf(name));
  const repeatsIn = (row: number): boolean => {
    const names = columns
      .flatMap((column) => [...new Set(splitNames(column.at(row).slice(0, 2000), isKnown).map(keyOf))])
      .filter((key) => rankable.has(key));
    return new Set(names).size < names.length;
  };
  const varies = (column: Column): number => column.distinctShare + Number(fitOf(column, rankable).isSplit);
  return shareOf(spread(columns[0].table.sample, 40), repeatsIn) > MOST ? bestBy(columns, varies) : undefined;
}

function unnumberedSeries(sketch: Sketch, open: readonly Column[]): Column[] {
  const { rankable, table } = sketch;
  let fitting = open.filter((column) => fits(sketch, column));
  const isNumeric = (column: Column): boolean => fitOf(column, rankable).isNumeric;
  const titled = open
    .filter(isExplicit)
    .filter((column) => fitting.length === 0 || fitting.includes(column) || column.values.length === 0);
  if (fitting.some((column) => !isNumeric(column) && fitOf(column, rankable).isSplit))
    fitting = fitting.filter(
      (column) => !isNumeric(column) || column.text === '' || isExplicit(column) || sketch.holds === 'applicants',
    );
  // A job's lone number is sooner its positions.
  if (sketch.holds !== 'applicants' && titled.length === 0 && fitting.length === 1 && isNumeric(fitting[0])) return [];
  const all = inTableOrder([...fitting, ...titled]);
  if (all.length === 0 || (all.length === 1 && isContact(sketch, all[0]))) return [];
  const whole = wholeListAmong(sketch, all);
  if (whole)
    return decideColumns(
      sketch,
      [[whole], ...all.map((column) => [column]), all],
      `${labelsOf(all)} name the same ${sketch.ranked} again, so they are not parts of one list.`,
    );
  const isOdd = (column: Column, at: number): boolean => {
    if (column.title.role === 'match' || column.countsRows || isVeto(column.text)) return all.length > 1;
    if (!isNumeric(column) || isExplicit(column) || all.length < 2) return false;
    if (titled.length > 0 && column.text !== '') return true;
    const mayBePositions = sketch.holds !== 'applicants' && at === 0 && table.titled('positions').length === 0;
    return (
      overlap(column, column.text === '' ? all.slice(at) : all) > (mayBePositions ? 0 : 0.6) ||
      (mayBePositions && column.numbers.every((number) => number <= Math.max(3, rankable.rowsOf.size / 2)))
    );
  };
  const kept = all.filter((column, at) => !isOdd(column, at));
  const base = kept.length > 0 ? kept : all;
  // The last choices of long lists are few, so that one slip would hide their column.
  const isTail = (column: Column): boolean =>
    !all.includes(column) &&
    column.index > base[0].index &&
    !isTitledOtherwise(column) &&
    column.values.length > 0 &&
    column.values.length <= 4 &&
    column.values.some(({ text }) => isNearlyName(text, rankable));
  const chosen = inTableOrder([...base, ...open.slice(0, 2000).filter(isTail)]);
  if (base.length === all.length) return chosen;
  const left = all.filter((column) => !base.includes(column));
  if (titled.length > 0 && left.every((column) => !isExplicit(column) && !isVeto(column.text))) return chosen;
  return decideColumns(
    sketch,
    [chosen, all],
    `${labelsOf(left)} could hold ${sketch.ranked} too, but does not look like a part of the lists.`,
  );
}

/** The first option is the guess. */
function decideColumns({ inquiry, table }: Sketch, options: readonly (readonly Column[])[], reason: string): Column[] {
  const valueOf = (columns: readonly Column[]): string => columns.map(({ index }) => index).join(',');
  const chosen = inquiry.decide({
    id: DecisionIds.choices(table.index),
    question: `Which columns of ${table.label} hold the choices?`,
    choices: options.map((columns) => [valueOf(columns), labelsOf(columns, 6)]),
    guess: valueOf(options[0]),
    reason,
    at: placeOf(inTableOrder(options.flat())),
  });
  return chosen.split(',').map((index) => table.columns[Number(index)]);
}
