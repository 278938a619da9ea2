// Words a reading and its decisions for a terminal.
import { columnLetters, placeIn, rowIn, type Sheet } from '../../formats/tables/sheet';
import { findSheet } from '../../import/apply';
import { AnswerIds, ROLE_LABELS, type Decision, type Proposal } from '../../import/decision';
import type { ColumnReading, Reading, TableReading } from '../../import/reading';
import { refusal } from '../../model/input/problems';
import { capitalized, count, figure, listed, ordinal } from '../../model/words/english';
import { printable, spell } from '../../model/words/names';
import { tableLines } from '../../results/table';
import { wrapped } from './output';
import { shellWord } from './shell-word';

const MOST_LINES = 20;
const LONGEST_TITLE = 34;

const HOLDINGS: Readonly<Record<TableReading['holds'], string>> = {
  applicants: 'the applicants',
  jobs: 'the jobs',
  both: 'the applicants and the jobs',
  positions: "the jobs' positions",
  grades: "the applicants' grades or lottery numbers",
  people: 'everyone who takes part',
  groups: 'groups of jobs',
  pairs: 'fixed or barred pairs',
};

export function tableTitle({ file, name }: Sheet): string {
  return printable(file) + (name === undefined ? '' : `, ${spell(name)}`);
}

/** For each table that is used: which side it holds, and what each column is. A saved reading's columns may have moved. */
export function readingLines(tables: readonly Sheet[], reading: Reading, isSaved = false): string[] {
  return reading.tables.flatMap((table) => {
    const sheet = findSheet(tables, reading, table);
    if (!sheet) return [];
    const { transposed: isTurned, headerRow } = table;
    const layout = [
      isTurned ? ', a column each' : '',
      headerRow === null ? ', with no titles' : '',
      headerRow && !isSaved ? `, with titles in ${rowIn({ file: '', isTurned }, headerRow)}` : '',
    ];
    const heading = `${tableTitle(sheet)} holds ${HOLDINGS[table.holds]}${layout.join('')}:`;
    return [heading, ...columnLines(table, isSaved).map((line) => `  ${line}`), ''];
  });
}

function columnLines({ columns, transposed, headerRow }: TableReading, isSaved: boolean): string[] {
  const label = (column: number): string => (transposed ? figure(column + 1) : columnLetters(column));
  const orders = [...new Set(columns.flatMap((column) => (column.role === 'choice' ? [column.order] : [])))];
  const places = new Map(orders.sort((one, other) => one - other).map((order, place) => [order, place + 1]));
  const isBlank = ({ role, title }: ColumnReading): boolean => role === 'unused' && headerRow !== null && !title;
  const runs = runsOf(columns, places).filter(({ from }) => !isBlank(columns[from]));
  const rows = runs.slice(0, MOST_LINES).map(({ from, to }) => {
    const ends = from === to ? [from] : [from, to];
    const titles = titlesOf(ends.map((column) => columns[column].title ?? ''));
    return [ends.map(label).join('–'), titles, meaningOf(columns[from], columns[to], places)];
  });
  const shown = (cells: string[]): string[] =>
    headerRow === null ? [cells[0], cells[2]] : cells.slice(isSaved ? 1 : 0);
  const [header, , ...lines] = tableLines(shown([transposed ? 'Row' : 'Column', 'Title', 'Read as']), rows.map(shown));
  const more = runs.length > MOST_LINES ? [`and ${count(columns.length - runs[MOST_LINES].from, 'more column')}`] : [];
  return [header, ...lines, ...more];
}

type Places = ReadonlyMap<number, number>;

/** Neighbouring choices that follow each other, and the columns of a grid, take one line. */
function runsOf(columns: readonly ColumnReading[], places: Places): { from: number; to: number }[] {
  const runs: { from: number; to: number }[] = [];
  const stepTo = (index: number): number | undefined => {
    const [before, column] = [columns[index - 1], columns[index]];
    if (before.role === 'grid' && column.role === 'grid' && before.best === column.best && before.tick === column.tick)
      return 1;
    if (before.role !== 'choice' || column.role !== 'choice' || before.split !== column.split) return undefined;
    return (places.get(column.order) ?? 0) - (places.get(before.order) ?? 0);
  };
  columns.forEach((_, index) => {
    const run = runs.at(-1);
    const step = run && stepTo(index);
    if (run && step && Math.abs(step) === 1 && (run.from === run.to || step === stepTo(run.to))) run.to = index;
    else runs.push({ from: index, to: index });
  });
  return runs;
}

function meaningOf(first: ColumnReading, last: ColumnReading, places: Places): string {
  if (first.role === 'choice' && last.role === 'choice') {
    if (places.size === 1)
      return { list: 'Choices, best first', tier: 'Choices, all tied', one: 'Choice' }[first.split ?? 'one'];
    const ends = (first === last ? [first] : [first, last]).map(({ order }) => ordinal(places.get(order) ?? 0));
    return `${ends.join(' to ')} choice${first.split === 'tier' ? ', tied within a cell' : ''}`;
  }
  if (first.role === 'grid' && first.tick !== undefined) return `Ticks for the ${ordinal(first.tick)} choice`;
  if (first.role === 'common-order' && first.levels)
    return `Common order, from best: ${listed(first.levels.map(printable), 4, 'then')}`;
  if (first.role === 'grid' && first.levels)
    return `Ratings, from best: ${listed(first.levels.map(printable), 4, 'then')}`;
  const label = { ...ROLE_LABELS, grid: 'Ranks or scores', 'common-order': 'Common order' }[first.role];
  return 'best' in first ? `${label}, ${first.best} is best` : label;
}

/** One title, or a run's first and last. Long ones lose the words that they share, as a form's questions do. */
function titlesOf(titles: readonly string[]): string {
  const [first, last] = titles.map((title) => title.split(/\s+/));
  if (!last || titles.join(' … ').length <= LONGEST_TITLE) return shortened(titles.join(' … '), LONGEST_TITLE);
  for (const end of [0, -1])
    while (first.length > 1 && last.length > 1 && first.at(end) === last.at(end))
      for (const words of [first, last]) words.splice(end, 1);
  return [first, last].map((words) => shortened(words.join(' '), LONGEST_TITLE / 2 - 1)).join(' … ');
}

/** The end of a form's question often tells more than its start. */
function shortened(title: string, room: number): string {
  const letters = [...printable(title.replace(/\s+/g, ' '))];
  const half = Math.floor((room - 1) / 2);
  return (letters.length > room ? [...letters.slice(0, half), '…', ...letters.slice(-half)] : letters).join('');
}

export function reasonOf({ reason }: Decision): string {
  return capitalized(printable(reason)).replace(/(?<![.?!])$/, '.');
}

/** A guess that was accepted, and how to change it. */
export function guessLines(doubt: Decision): string[] {
  return [wrapped(`Guessed: ${printable(doubt.question)}`), ...choiceLines(doubt), ''];
}

/** The reason for a doubt's guess, and its choices, each with the option that picks it. */
export function choiceLines(doubt: Decision): string[] {
  const { id, choices, chosen } = doubt;
  const rows =
    id === AnswerIds.positions
      ? [
          ['--positions N', `N for each job (best guess: ${printable(chosen)})`],
          ['--positions auto', 'As few as make room for everyone'],
        ]
      : choices.map(({ value, label }) => [answerOption(id, value), choiceLabel(label, value === chosen)]);
  return [wrapped(`  ${reasonOf(doubt)}`), ...indented(rows)];
}

export function choiceLabel(label: string, isGuess: boolean): string {
  return printable(label) + (isGuess ? ' (best guess)' : '');
}

/** As a shell takes it. */
function answerOption(id: string, value: string): string {
  const answer = printable(`${id}=${value}`);
  return `--answer ${shellWord(answer)}`;
}

export function misfitLines(tables: readonly Sheet[], misfit: NonNullable<Proposal['misfit']>): string[] {
  return misfit.flatMap(({ table, found, example }) => [
    wrapped(refusal('invalid-table', placeIn(tables[table]), printable(found)).message),
    ...(example.length > 0 ? ['  The nearest layout that works:'] : []),
    ...indented(example.map((cells) => cells.map((cell) => shortened(cell, LONGEST_TITLE)))),
  ]);
}

function indented(rows: readonly (readonly string[])[]): string[] {
  const blank = Array<string>(Math.max(0, ...rows.map(({ length }) => length))).fill('');
  const filled = rows.map((cells) => blank.map((_, column) => cells[column] ?? ''));
  return tableLines(blank, filled)
    .slice(2)
    .map((line) => `    ${line}`);
}
