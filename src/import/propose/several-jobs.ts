// Stops at tables that give a person several jobs, or a row several, which a market cannot hold.
import { groupedBy, keyOf, shareOf, type Column } from './column';
import { DecisionIds, labelsOf, placeOf } from './inquiry';
import { speaksOfPast, speaksOfSeveral } from './rule-words';
import { ALL_BUT_SOME, CLEARLY_MOST, MOST } from './shares';
import type { Sketch } from './sketch';

const [COLUMNS_TRIED, MOST_PERIODS] = [60, 20];
const ONE_EACH = 'Matchwright gives each person one job';

function stop({ inquiry, table }: Sketch, column: Column, question: string, reason: string, goOn: string): void {
  inquiry.stopUnlessTold({ id: DecisionIds.severalJobs(table.index), question, reason, at: placeOf([column]) }, goOn);
}

/** `repeated` has the first rows of each person's entries, for those with several. */
export function stopAtPeriods(sketch: Sketch, repeated: readonly (readonly number[])[]): void {
  const { owners } = sketch;
  if (repeated.length < Math.max(2, Math.min(MOST * owners.size, 1000))) return;
  const isPeriod = (column: Column): boolean =>
    new Set(column.values.map(({ text }) => text)).size <= Math.min(MOST_PERIODS, column.values.length / 2) &&
    shareOf(repeated, (rows) => new Set(rows.map((row) => column.at(row))).size === rows.length) > ALL_BUT_SOME;
  const period = sketch.unused.slice(0, COLUMNS_TRIED).find(isPeriod);
  if (!period) return;
  const reason = `People have a list for each ${period.label} (${period.examples}), which looks like several jobs a person. ${ONE_EACH}, so make a table and a match for each.`;
  stop(sketch, period, 'Should just one list of each person count?', reason, 'Yes, go on');
}

/** "P1_1" to "P2_2" are two lists, though their titles are one series. */
export function stopAtSecondList(sketch: Sketch): void {
  const choices = sketch.with('choice').slice(0, COLUMNS_TRIED);
  const numbers = choices.map(({ text }) => text.replace(/\.\d+$|^q?\d+[.):]\s/i, '').match(/\d+/g) ?? []);
  const repeatsAndVaries = (at: number): boolean =>
    ![1, choices.length].includes(new Set(numbers.map((each) => each[at])).size);
  if (numbers.length === 0 || numbers.some(({ length }) => length !== 2) || ![0, 1].every(repeatsAndVaries)) return;
  // A form with a section for each group has several too, of which each row fills one.
  const starts = choices.filter((_, at) => numbers[at][1] === numbers[0][1]);
  if (starts.some(({ filledShare }) => filledShare <= CLEARLY_MOST)) return;
  const reason = `People fill in more than one list (${labelsOf(choices)}), which looks like several jobs a person. ${ONE_EACH}, so make a table and a match for each list.`;
  stop(sketch, choices[0], 'Should each person have one list?', reason, 'Yes, go on');
}

export function stopAtNumberWanted(sketch: Sketch): void {
  const isNumber = ({ text, title }: Column): boolean =>
    speaksOfSeveral(text) ||
    (sketch.holds !== 'applicants' && (title.role === 'positions' || /max\w*\W?_?load/i.test(text)));
  const column = sketch.unused
    .slice(0, COLUMNS_TRIED)
    .find(
      (each) =>
        isNumber(each) &&
        each.numbers.some((number) => number > 1) &&
        !speaksOfPast(each.text) &&
        !sketch.inquiry.roleOf(each),
    );
  if (!column) return;
  const reason = `${column.label} looks like a number of jobs that each person wants (${column.examples}). ${ONE_EACH}; for more, run a round for each.`;
  stop(sketch, column, 'Should each person get just one job?', reason, 'Yes, go on without that column');
  sketch.setAside(column);
}

/** A form for supervisors may repeat its questions for each of their projects. */
export function stopAtFurtherJobs(jobs: Sketch, applicants: Sketch): void {
  const chosen = applicants
    .with('choice')
    .slice(0, COLUMNS_TRIED)
    .flatMap(({ values }) => values.map(({ text }) => keyOf(text)));
  const unknown = groupedBy(
    chosen.filter((key) => !jobs.owners.has(key)),
    (key) => key,
  );
  const column =
    unknown.size > 0 &&
    jobs.unused
      .slice(0, COLUMNS_TRIED)
      .find(
        ({ kind, values, numbering, text }) =>
          kind === 'text' &&
          shareOf(values, (cell) => unknown.has(keyOf(cell.text))) >= MOST &&
          (text === jobs.owners.columns[0].text || numbering.stem === jobs.owners.columns[0].numbering.stem),
      );
  if (!column) return;
  const reason = `A row has several jobs: people also choose those in ${column.label} (${column.examples}). Give each job a row of its own, with a column for whose it is.`;
  stop(jobs, column, `Are the jobs only those in ${jobs.owners.columns[0].label}?`, reason, 'Yes, go on');
}
