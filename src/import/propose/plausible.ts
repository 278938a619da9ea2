// Judges a whole reading by the market that it makes.
import { Grid } from '../../formats/tables/grid';
import type { Sheet } from '../../formats/tables/sheet';
import { titlesOf } from '../../formats/tables/titles';
import { jobsAskedFor, type MarketDraft } from '../../model/input/draft';
import { MarketError } from '../../model/input/problems';
import { excerpt } from '../../model/input/values';
import { range } from '../../model/market/market';
import { count, figure, listed } from '../../model/words/english';
import { draftTables, type DraftedTables } from '../apply';
import { newRemarks, type RankList, type Table } from '../apply/table';
import { foldName, saysNo, saysYes } from '../cells';
import type { Reading, TableReading } from '../reading';
import { numberingOf } from './clues';
import { kindOf, shareOf } from './column';
import { CLEARLY_MOST, HARDLY_ANY, MOST, SOME } from './shares';

export interface Plausibility {
  /** Each in words. A plausible market has none. */
  readonly signs: readonly string[];
  /** Applying would refuse it anyway. */
  readonly hasErrors: boolean;
  /** How many entries of the lists make sense. */
  readonly entries: number;
}

/** A larger table is judged by its first rows. */
const MOST_CELLS = 60_000;
/** With fewer people, jobs or entries than these, any share may be chance. */
const [FEW_PEOPLE, FEW_JOBS, FEW_ENTRIES] = [5, 8, 10];
/** So many jobs for each person suggest that the sides are swapped. */
const JOBS_A_PERSON = 10;

const isLarge = ({ rows }: Sheet): boolean => rows.length * rows.width > MOST_CELLS;
const head = (sheet: Sheet): Sheet =>
  isLarge(sheet)
    ? {
        ...sheet,
        rows: new Grid(
          range(0, Math.min(sheet.rows.length, 5 + Math.ceil(MOST_CELLS / sheet.rows.width))).map((row) =>
            sheet.rows.row(row),
          ),
        ),
      }
    : sheet;

/** Its titles say that it holds choices, so that odd names and unpopular jobs are the organiser's own. */
export function isPlainlyTitled({ columns, transposed }: TableReading): boolean {
  const titles = titlesOf(columns.slice(0, 200).map(({ title = '' }) => title));
  const roles = (role: string): typeof titles => titles.filter((_, at) => columns[at].role === role);
  const hasRank = roles('rank').some(({ role }) => role === 'rank');
  return (
    !transposed &&
    (hasRank ||
      (roles('choice').length > 0 && roles('choice').every((title) => title.role === 'choice' && title.isExplicit)))
  );
}

/** On its side, any table has titles. Those of choices count from 1, where people's numbers do not. */
function hasRowsForTitles({ transposed, columns }: TableReading): boolean {
  const numbers = columns.flatMap(({ role, title = '' }) =>
    role === 'choice' ? (numberingOf(title).number ?? []) : [],
  );
  return transposed === true && numbers.length > 0 && Math.min(...numbers.slice(0, 1000)) > columns.length;
}

const examples = (names: readonly string[]): string =>
  listed(
    names.map((name) => `'${excerpt(name)}'`),
    3,
  );
const isMeasure = (name: string): boolean =>
  kindOf(name) === 'time' || (/^[-+$€£]?\d*[.,]\d+ ?[%€]?$|^[$€£]\d|%$/.test(name) && !/^\d\d?\.\d\d?$/.test(name));
/** The title of a question or a mark. */
const MEASURED =
  /^(?:q|question|item|frage|quiz|test|exam|hw|homework|assignment|week|day|var|col(?:umn)?|x|v)[ _]?\d+$|\?$|^(?:total|sum|average|mean|final|midterm|age|year|height|weight|width|length|price|cost|quantity|qty|amount|stock|score|count|salary|sales|revenue|temp\w*|humidity)\b|[ _](?:score|count|total|price|length|width)$/i;

/** The signs in what has become a job or a person. */
function oddNames({ draft, sides }: DraftedTables, reading: Reading): (string | false)[] {
  const jobs = draft.jobs.map(({ name }) => name);
  const people = sides.people.lists.map(({ name }) => name);
  const areDeclared = reading.tables.some(({ holds }) => ['jobs', 'both', 'positions'].includes(holds));
  const many = (
    names: readonly string[],
    test: (name: string) => boolean,
    share: number,
    what: string,
  ): string | false => shareOf(names, test) > share && `${what}, such as ${examples(names.filter(test))}`;
  const [table] = sides.tables;
  const titles = new Set(table.columns.map(({ title = '' }) => foldName(title)));
  const isNumber = (name: string): boolean => kindOf(name) === 'number';
  const ofGrid = table.grid.length > 0;
  return [
    many(people, isMeasure, SOME, 'dates or amounts have become people'),
    ...(areDeclared
      ? []
      : [
          // Days or hours to choose among are few, and all of the jobs.
          !(jobs.length < people.length && jobs.every((name) => kindOf(name) === 'time')) &&
            many(jobs, isMeasure, HARDLY_ANY, 'dates or amounts have become jobs'),
          many(
            jobs,
            (name) => !isNumber(name) && sides.people.names.isKnown(name),
            MOST,
            "people's names have become jobs",
          ),
          many(
            jobs,
            (name) =>
              (name.length > 1 && (saysYes(name) || saysNo(name))) ||
              /^(?:strongly )?(?:dis)?agree$|^(?:present|absent)$/i.test(name),
            HARDLY_ANY,
            'answers to questions have become jobs',
          ),
          many(
            jobs,
            (name) => (ofGrid ? MEASURED.test(name) : titles.has(foldName(name))),
            HARDLY_ANY,
            'titles have become jobs',
          ),
          shareOf(jobs, (name) => !isNumber(name)) > HARDLY_ANY &&
            many(jobs, isNumber, SOME, 'numbers have become jobs beside words'),
        ]),
  ];
}

/** The signs in how the lists of a lone table go together. */
function oddLists(
  {
    draft: { jobs, applicants },
    sides: {
      tables: [table],
    },
  }: DraftedTables,
  times: ReadonlyMap<string, number>,
  repeats: number,
  isWhole: boolean,
): (string | false)[] {
  const once = [...times.values()].filter((number) => number === 1).length;
  const entries = [...times.values()].reduce((sum, number) => sum + number, 0);
  const ranks = new Map<unknown, Set<number>>();
  for (const list of applicants)
    list.ranks.forEach((job, rank) => ranks.get(job)?.add(rank) ?? ranks.set(job, new Set([rank])));
  const hasColumns =
    table.choices.length > 1 && applicants.length >= FEW_PEOPLE && applicants.every(({ members }) => !members);
  const numbers = table.grid
    .flatMap(({ column }) =>
      range(table.headerRow + 1, table.sheet.rows.length).map((row) => table.numberAt(row, column)),
    )
    .filter((number) => !Number.isNaN(number));
  const areNumbers = jobs.every(({ name }) => kindOf(name) === 'number');
  const areMarks =
    table.grid.every(({ of, title }) => of === title) &&
    new Set(numbers).size > Math.max(11, table.grid.length + 1) &&
    Math.min(...numbers) > 10;
  return [
    isWhole &&
      jobs.length >= FEW_JOBS &&
      once > CLEARLY_MOST * jobs.length &&
      `${figure(once)} of ${figure(jobs.length)} jobs are named just once`,
    hasColumns &&
      shareOf([...ranks.values()], ({ size }) => size > 1) < HARDLY_ANY &&
      "each column has names of its own, so that no one's first choice is another's second",
    entries >= FEW_ENTRIES &&
      repeats > (areNumbers ? HARDLY_ANY : SOME) * entries &&
      'people name the same job again and again',
    (areMarks || (areNumbers && table.choices.some(({ title = '' }) => MEASURED.test(title)))) &&
      'the numbers look like marks or measurements, and nothing says that they are wishes',
  ];
}

/** The share of the applicants' entries that the job's list has too. */
function returnedShare({ jobs, applicants }: MarketDraft): number {
  const lists = new Map(jobs.map(({ name, ranks, open }) => [name, open ? undefined : new Set(ranks)]));
  const entries = applicants.flatMap(({ name, members, ranks }) =>
    ranks.map((entry) => ({ job: [entry].flat()[0], person: members?.[0] ?? name })),
  );
  return shareOf(entries, ({ job, person }) => lists.get(job ?? '')?.has(person) ?? true);
}

export function judgeReading(sheets: readonly Sheet[], reading: Reading): Plausibility {
  const isWhole = !sheets.some(isLarge);
  if (!isWhole && reading.tables.some(({ transposed }) => transposed))
    return { signs: [], hasErrors: false, entries: 0 };
  const remarks = newRemarks();
  let drafted: DraftedTables;
  try {
    drafted = draftTables(sheets.map(head), reading, remarks);
  } catch (error) {
    if (error instanceof MarketError) return { signs: [], hasErrors: true, entries: 0 };
    throw error;
  }
  const { draft, sides } = drafted;
  const [table] = sides.tables;
  const people = sides.people.lists.filter((list) => list.table === table);
  const times = new Map<string, number>();
  for (const { ranks } of draft.applicants)
    for (const job of ranks.flat()) if (job !== null) times.set(job, (times.get(job) ?? 0) + 1);
  const total = (test: (job: string) => boolean): number =>
    [...times].reduce((sum, [job, number]) => sum + (test(job) ? number : 0), 0);
  const [entries, known] = [total(() => true), total((job) => sides.jobs.names.has(job))];
  const ranked = draft.jobs.flatMap(({ ranks }) => ranks);
  const strangers = ranked.filter((name) => !sides.people.names.has(name)).length;

  const leavesOutRows = (own: Table, lists: readonly RankList[]): string | false => {
    const rows = range(own.headerRow + 1, own.sheet.rows.length).filter((row) => !own.sheet.rows.isBlank(row)).length;
    const dropped =
      rows - lists.reduce((sum, list) => sum + (list.table === own ? list.rows.length * (list.copies ?? 1) : 0), 0);
    return dropped >= FEW_PEOPLE && dropped > MOST * rows && `${figure(dropped)} of ${count(rows, 'row')} are left out`;
  };
  const namesakes = sides.people.namesakes.flat().length;
  const empty =
    draft.applicants.filter((each) => jobsAskedFor(each, 0).length === 0 && !each.open && !each.fixed).length -
    (sides.people.lists.length - people.length);
  const isLone = !reading.tables.some(({ holds }) => ['jobs', 'both', 'positions'].includes(holds));
  const signs = [
    ...sides.tables
      .filter(({ reading }) => ['applicants', 'jobs'].includes(reading.holds))
      .map((each) => leavesOutRows(each, [...sides.people.lists, ...sides.jobs.lists])),
    draft.jobs.length > FEW_PEOPLE &&
      sides.jobs.namesakes.flat().length > MOST * draft.jobs.length &&
      'most jobs share their name',
    people.length > 2 &&
      namesakes > (remarks.errors.errorCount > 0 ? SOME : MOST) * people.length &&
      `${figure(namesakes)} of ${figure(people.length)} people share their name`,
    isWhole && known < MOST * entries && 'most choices name no job',
    isWhole && strangers > MOST * ranked.length && 'most of those whom the jobs rank have no row',
    ...(isPlainlyTitled(table.reading)
      ? []
      : [
          ...oddNames(drafted, reading),
          hasRowsForTitles(table.reading) && "people's names have become titles",
          ...(isLone ? oddLists(drafted, times, remarks.warnings.countOf('repeated-choice'), isWhole) : []),
          people.length >= FEW_PEOPLE && empty > CLEARLY_MOST * people.length && 'most people have no choice',
          isWhole &&
            entries >= FEW_ENTRIES &&
            returnedShare(draft) < HARDLY_ANY &&
            'hardly any job ranks those who choose it',
          isWhole &&
            (isLone || ranked.length > 0) &&
            draft.jobs.length > JOBS_A_PERSON * people.length &&
            `${count(people.length, 'person chooses', 'people choose')} among ${figure(draft.jobs.length)} jobs`,
        ]),
  ];
  return {
    signs: signs.filter((sign) => sign !== false),
    hasErrors: isWhole && (remarks.errors.errorCount > 0 || known < entries || strangers > 0),
    entries: known + ranked.length - strangers,
  };
}
