// Reads a market from its two tables.
import type { ApplicantDraft, JobPair, ListDraft, MatchingDraft, Spot } from '../../input/draft';
import { Findings } from '../../input/findings';
import { loadDraft, type LoadedMarket, type Note } from '../../input/loaded-market';
import { MarketError, type Place, problemsOf } from '../../input/problems';
import { checkName, parsePositions } from '../../input/values';
import { spell } from '../../wording/names';
import { nameOfCell, STAR } from './cells';
import { numberOfCell } from '../reading/cells';
import { layOut, type Remarks, type Table } from './columns';
import { ListDrafts } from './list-drafts';
import { detailOf, isCommonOrder, type RankList, readLists, reportCaseTwins } from './lists';
import { withNames } from './name-column';
import { findHouseholds, type Household } from './partners';
import { placeIn, type Sheet } from './sheet';
import { chooseTables } from './sides';

/** Reads a market from the sheets of one workbook or of two files. */
export function loadTables(files: readonly (readonly Sheet[])[], note: Note): LoadedMarket {
  const remarks: Remarks = { errors: new Findings<Place>(), note };
  const headed = chooseTables(files, note);
  const [one, other] = [
    withNames(headed.applicant, 'applicant', headed.job),
    withNames(headed.job, 'job', headed.applicant),
  ];
  const [applicants, jobs] = [layOut(one, other, remarks), layOut(other, one, remarks)];
  if (!applicants || !jobs) throw new MarketError(problemsOf(remarks.errors.list()));

  const [people, jobsByName] = [readLists(applicants, remarks), readLists(jobs, remarks)];
  const common = takeCommonOrder(jobs, jobsByName, remarks);
  const [personLists, jobLists] = [[...people.values()], [...jobsByName.values()]];
  const households = findHouseholds(applicants, people, remarks);
  const ties = new Findings<Place>();
  const [ofPeople, ofJobs] = [
    new ListDrafts({ ...applicants, rankable: new Set(jobsByName.keys()) }, remarks, ties),
    new ListDrafts(jobs, remarks, ties),
  ];
  const draft = {
    applicants: households.map((household) => applicantDraft(household, ofPeople)),
    jobs: jobLists.map((list) => ({
      name: list.name,
      positions: positionsOf(jobs, list, remarks),
      ...(ofJobs.read([list])[0] as ListDraft<string>),
    })),
    commonOrder: common && (ofJobs.read([common], 'the common order')[0] as ListDraft<string>),
    matchings: matchingDrafts(applicants, personLists, remarks),
  };
  reportCaseTwins(applicants, people, [...draft.jobs, draft.commonOrder ?? { ranks: [] }], remarks);
  reportCaseTwins(jobs, jobsByName, draft.applicants, remarks);

  const locate = (spot: Spot): Place => {
    const { side, index, entry, half = 0 } = spot;
    if (side === 'common') return ofJobs.placeOf(common as RankList, spot);
    if (side === 'job') return ofJobs.placeOf(jobLists[index], spot);
    if (side === 'applicant') return ofPeople.placeOf(households[index].lists[half], spot);
    const row = entry === undefined ? applicants.headerRow : personLists[entry].rows[0];
    return placeIn(applicants.sheet, row, applicants.matchings[index].column);
  };
  const loaded = loadDraft(draft, locate, remarks.errors.list());
  return { ...loaded, notes: [], equalRanks: { lists: ties.countOf('tie'), warnings: ties.list() } };
}

/** Takes its row out of the jobs, since it declares none. */
function takeCommonOrder(table: Table, jobs: Map<string, RankList>, remarks: Remarks): RankList | undefined {
  const list = jobs.get(STAR);
  if (!list?.rows.some((row) => isCommonOrder(table, row))) return undefined;
  detailOf(table, list, table.positions, remarks, (text) => text.toLowerCase());
  jobs.delete(STAR);
  return list;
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

function applicantDraft({ name, lists, isFaulty }: Household, drafts: ListDrafts): ApplicantDraft {
  if (lists.length === 1) return { name, ...(isFaulty ? { ranks: [] } : (drafts.read(lists)[0] as ListDraft<string>)) };
  const [first, second] = drafts.read(lists, "a partner's list");
  return {
    name,
    members: [lists[0].name, lists[1].name],
    ranks: first.ranks.map((job, index): JobPair => [job, second.ranks[index]]),
    tiers: first.tiers,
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
