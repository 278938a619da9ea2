// Reads a market from its two tables.
import type { ApplicantDraft, JobPair, MatchingDraft, Spot } from '../../input/draft';
import { Findings } from '../../input/findings';
import { loadDraft, type LoadedMarket, type Note } from '../../input/loaded-market';
import { MarketError, type Place, problemsOf } from '../../input/problems';
import { checkName, parsePositions } from '../../input/values';
import { count, listed } from '../../wording/english';
import { spell } from '../../wording/names';
import { nameOfCell, numberOfCell } from './cells';
import { layOut, type Remarks, type Table } from './columns';
import { detailOf, type RankList, readLists, reportCaseTwins } from './lists';
import { withNames } from './name-column';
import { findHouseholds, type Household } from './partners';
import { placeIn, type Sheet } from './sheet';
import { chooseTables } from './sides';
import { StrictLists } from './strict-lists';
import { drawLotteries } from './ties';

/** Reads a market from the sheets of one workbook or of two files. */
export function loadTables(files: readonly (readonly Sheet[])[], note: Note, breakTies?: number): LoadedMarket {
  const remarks: Remarks = { errors: new Findings<Place>(), note };
  const headed = chooseTables(files, note);
  const [one, other] = [
    withNames(headed.applicant, 'applicant', headed.job),
    withNames(headed.job, 'job', headed.applicant),
  ];
  const [applicants, jobs] = [layOut(one, other, remarks), layOut(other, one, remarks)];
  if (!applicants || !jobs) throw new MarketError(problemsOf(remarks.errors.list()));

  const [people, jobsByName] = [readLists(applicants, remarks), readLists(jobs, remarks)];
  const [personLists, jobLists] = [[...people.values()], [...jobsByName.values()]];
  const households = findHouseholds(applicants, people, remarks);
  const [overPeople, overJobs] =
    breakTies === undefined ? [] : drawLotteries(breakTies, people.keys(), jobsByName.keys());
  const [ofPeople, ofJobs] = [
    new StrictLists(applicants, overJobs, remarks),
    new StrictLists(jobs, overPeople, remarks),
  ];
  const draft = {
    applicants: households.map((household) => applicantDraft(household, ofPeople)),
    jobs: jobLists.map((list) => ({
      name: list.name,
      positions: positionsOf(jobs, list, remarks),
      ranks: ofJobs.read([list])[0] as string[],
    })),
    matchings: matchingDrafts(applicants, personLists, remarks),
  };
  reportCaseTwins(applicants, people, draft.jobs, remarks);
  reportCaseTwins(jobs, jobsByName, draft.applicants, remarks);

  const locate = ({ side, index, entry, half = 0 }: Spot): Place => {
    if (side === 'job') return ofJobs.placeOf(jobLists[index], entry);
    if (side === 'applicant') return ofPeople.placeOf(households[index].lists[half], entry);
    const row = entry === undefined ? applicants.headerRow : personLists[entry].rows[0];
    return placeIn(applicants.sheet, row, applicants.matchings[index].column);
  };
  const tied = [...ofPeople.tied, ...ofJobs.tied];
  const lottery = `Ties in ${count(tied.length, 'list')} (${listed(tied.map(spell))}) were broken by one lottery over people and one over jobs, with seed ${breakTies}.`;
  return { ...loadDraft(draft, locate, remarks.errors.list()), notes: tied.length > 0 ? [lottery] : [] };
}

function positionsOf(table: Table, list: RankList, remarks: Remarks): number {
  if (table.positions === undefined) return 1;
  const given = detailOf(table, list, table.positions, remarks, numberOfCell);
  const at = placeIn(table.sheet, given?.row ?? list.rows[0], table.positions);
  if (!given) remarks.note(at, `${spell(list.name)} has no number of positions, so it has one`);
  const positions = given ? parsePositions(String(numberOfCell(given.text) ?? given.text)) : 1;
  if (typeof positions === 'number') return positions;
  remarks.errors.add('invalid-positions', at, positions.fault);
  return 1;
}

function applicantDraft({ name, lists, isFaulty }: Household, strict: StrictLists): ApplicantDraft {
  const [first = [], second] = isFaulty ? [] : strict.read(lists);
  if (lists.length === 1) return { name, ranks: first as string[] };
  return {
    name,
    members: [lists[0].name, lists[1].name],
    ranks: first.map((job, index): JobPair => [job, second[index]]),
  };
}

function matchingDrafts(table: Table, people: readonly RankList[], remarks: Remarks): MatchingDraft[] {
  return table.matchings.map(({ name, column }) => {
    const fault = checkName(name);
    if (fault) remarks.errors.add('invalid-name', placeIn(table.sheet, table.headerRow, column), fault);
    const entries = people.map((list) => {
      const given = detailOf(table, list, column, remarks);
      return { who: list.name, jobs: [given ? nameOfCell(given.text) : null] };
    });
    return { name, entries };
  });
}
