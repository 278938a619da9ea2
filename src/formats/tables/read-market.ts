import type { ApplicantDraft, JobDraft, JobPair, MatchingDraft, Spot } from '../../input/draft';
import { Findings } from '../../input/findings';
import { loadDraft, type LoadedMarket, type Note } from '../../input/loaded-market';
import { MarketError, type Place, problemsOf } from '../../input/problems';
import { checkName, parsePositions } from '../../input/values';
import { count } from '../../wording/english';
import { spell } from '../../wording/names';
import { nameOfCell, numberOfCell } from './cells';
import { layOut, type Reading, type Table } from './columns';
import { type Choice, detailOf, type RankList, readLists, reportCaseTwins } from './lists';
import { findHouseholds, type Household } from './partners';
import { placeIn, type Sheet } from './sheet';
import { chooseTables } from './sides';
import { drawLotteries, settleTies } from './ties';

/** Reads a market from the sheets of one workbook or of two files. */
export function loadTables(files: readonly (readonly Sheet[])[], note: Note, breakTies?: number): LoadedMarket {
  const reading: Reading = { errors: new Findings<Place>(), note };
  const headed = chooseTables(files, note);
  const applicants = layOut(headed.applicant, 'applicant', headed.job.sheet, reading);
  const jobs = layOut(headed.job, 'job', headed.applicant.sheet, reading);
  if (!applicants || !jobs) throw new MarketError(problemsOf(reading.errors.list()));

  const [people, jobsByName] = [readLists(applicants, reading), readLists(jobs, reading)];
  reportCaseTwins(applicants, people, jobsByName, reading);
  reportCaseTwins(jobs, jobsByName, people, reading);
  const [personLists, jobLists] = [[...people.values()], [...jobsByName.values()]];
  const households = findHouseholds(applicants, people, reading);
  const [overPeople, overJobs] =
    breakTies === undefined ? [] : drawLotteries(breakTies, people.keys(), jobsByName.keys());
  const tied = [
    ...households.flatMap(({ lists }) =>
      lists.filter((list) => settleTies(applicants, list, overJobs, reading, lists.length > 1)),
    ),
    ...jobLists.filter((list) => settleTies(jobs, list, overPeople, reading)),
  ];

  const draft = {
    jobs: jobDrafts(jobs, jobLists, reading),
    applicants: households.map((household) => applicantDraft(applicants, household, reading)),
    matchings: matchingDrafts(applicants, personLists, reading),
  };
  const locate = ({ side, index, entry, half = 0 }: Spot): Place => {
    if (side === 'matching') {
      const row = entry === undefined ? applicants.headerRow : personLists[entry].rows[0];
      return placeIn(applicants.sheet, row, applicants.matchings[index].column);
    }
    const [table, list] = side === 'job' ? [jobs, jobLists[index]] : [applicants, households[index].lists[half]];
    const { row, column } = entry === undefined ? { row: list.rows[0], column: table.name } : list.choices[entry];
    return placeIn(table.sheet, row, column);
  };
  const lottery = `Ties in ${count(tied.length, 'list')} were broken by one lottery over people and one over jobs, with seed ${breakTies}.`;
  return { ...loadDraft(draft, locate, reading.errors.list()), notes: tied.length > 0 ? [lottery] : [] };
}

/** Drops the entries at which all the lists say `none`; they may only stand at the end. */
function dropNones({ sheet }: Table, lists: readonly RankList[], { errors }: Reading): void {
  const isPlaced = (_: Choice, index: number): boolean => lists.some(({ choices }) => choices[index].name !== null);
  if (lists[0].choices.every(isPlaced)) return;
  const misplaced = lists[0].choices
    .slice(0, Math.max(0, lists[0].choices.findLastIndex(isPlaced)))
    .find((each, index) => !isPlaced(each, index));
  if (misplaced) {
    const what = lists.length === 1 ? 'none' : 'none for both partners';
    errors.add('misplaced-none', placeIn(sheet, misplaced.row, misplaced.column), `${what} can only end a list`);
  }
  lists.map(({ choices }) => choices.filter(isPlaced)).forEach((kept, index) => (lists[index].choices = kept));
}

function namesIn({ choices }: RankList): string[] {
  return choices.map(({ name }) => name as string);
}

function jobDrafts(table: Table, lists: readonly RankList[], reading: Reading): JobDraft[] {
  return lists.map((list) => {
    dropNones(table, [list], reading);
    const given = detailOf(table, list, table.positions, reading, numberOfCell);
    const at = (): Place => placeIn(table.sheet, given?.row ?? list.rows[0], table.positions);
    if (!given && table.positions !== undefined)
      reading.note(at(), `${spell(list.name)} has no number of positions, so it has one`);
    const positions = given ? parsePositions(String(numberOfCell(given.text) ?? given.text)) : 1;
    if (typeof positions !== 'number') reading.errors.add('invalid-positions', at(), positions.fault);
    return { name: list.name, positions: typeof positions === 'number' ? positions : 1, ranks: namesIn(list) };
  });
}

function applicantDraft(table: Table, { name, lists, isFaulty }: Household, reading: Reading): ApplicantDraft {
  if (!isFaulty) dropNones(table, lists, reading);
  const [first, second] = lists;
  if (lists.length === 1) return { name, ranks: isFaulty ? [] : namesIn(first) };
  const ranks = isFaulty
    ? []
    : first.choices.map((choice, index): JobPair => [choice.name, second.choices[index].name]);
  return { name, members: [first.name, second.name], ranks };
}

function matchingDrafts(table: Table, people: readonly RankList[], reading: Reading): MatchingDraft[] {
  return table.matchings.map(({ name, column }) => {
    const fault = checkName(name);
    if (fault) reading.errors.add('invalid-name', placeIn(table.sheet, table.headerRow, column), fault);
    const entries = people.map((list) => {
      const given = detailOf(table, list, column, reading);
      return { who: list.name, jobs: [given ? nameOfCell(given.text) : null] };
    });
    return { name, entries };
  });
}
