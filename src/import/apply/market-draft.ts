// Puts the sides' lists, sizes and rules together as a draft.
import { nameOfCell } from '../../formats/tables/cells';
import { columnIn, placeIn } from '../../formats/tables/sheet';
import {
  asEntryOfOwnList,
  type ApplicantDraft,
  type JobDraft,
  type ListDraft,
  type MatchingDraft,
  type Spot,
} from '../../model/input/draft';
import type { Place } from '../../model/input/problems';
import { checkName } from '../../model/input/values';
import { spell } from '../../model/words/names';
import type { LocatedDraft } from '../corrections/apply-corrections';
import type { Reading } from '../reading';
import { withdrawals } from './absent';
import { Choices } from './choices';
import { gradedOrder, isOverruled } from './common-order';
import { listOfPartners } from './couple-lists';
import { readGroups } from './groups';
import { ListDrafts, THE_COMMON_ORDER } from './list-drafts';
import { detailOf } from './lists';
import type { Roster } from './names';
import { applicantWithPairs, jobWithPairs, readPairs } from './pairs';
import type { Household } from './partners';
import { readSizes, rowsOfJobs } from './positions';
import type { Sides } from './sides';
import { withRole, type Choice, type RankList, type Remarks } from './table';

export function draftOf(
  sides: Sides,
  households: readonly Household[],
  reading: Reading,
  remarks: Remarks,
): LocatedDraft {
  const { people, jobs, commonRow } = sides;
  const { lastResort = '' } = reading;
  const drafts = new ListDrafts(remarks);
  const ofPeople = new Choices(jobs.names, remarks);
  const ofJobs = new Choices(people.names, remarks, withdrawals(reading.withdrawn ?? [], people, remarks));
  const [byPeople, byJobs] = [
    receivedLists(jobs, ofJobs, people, remarks),
    receivedLists(people, ofPeople, jobs, remarks),
  ];
  const draftOfLists = (
    lists: readonly RankList[],
    own: Choices,
    received: typeof byJobs,
  ): ListDraft<string | null>[] =>
    drafts.read(
      lists.map((list) => received.get(list)?.list ?? list),
      lists.map((list) => received.get(list)?.choices ?? own.of(list)),
    );

  const listed = households.map(({ name, lists, isFaulty }): ApplicantDraft => {
    if (isFaulty) return { name, ranks: [] };
    if (lists.length === 1) {
      const own = draftOfLists(lists, ofPeople, byPeople)[0] as ListDraft<string>;
      return { name, ...own, ...((lastResort === 'applicants' || lastResort === 'both') && { open: true }) };
    }
    const rows = lists.map((list) => byPeople.get(list)?.list ?? list);
    const choices = lists.map((list) => byPeople.get(list)?.choices ?? ofPeople.of(list));
    return {
      name,
      members: [lists[0].name, lists[1].name],
      ...listOfPartners(rows, choices, reading.couples, drafts, remarks),
    };
  });

  const graded = gradedOrder(people, sides.aboutPeople, remarks);
  if (graded && commonRow) {
    const at = placeIn(commonRow.table.sheet, commonRow.rows[0], commonRow.table.names[0]);
    remarks.errors.add('invalid-table', at, 'this row and a column of the applicants both give the common order');
  }
  const jobRows = rowsOfJobs(sides, remarks);
  const sizes = readSizes(jobRows, people.lists.length, reading, remarks);
  const pairs = readPairs(sides, jobRows, listed, reading, remarks);
  const applicants = listed.map((applicant) => applicantWithPairs(applicant, pairs, remarks));
  const endsOpen = !!graded || lastResort === 'jobs' || lastResort === 'both';
  // A job that ranked only people who have withdrawn does not now take anyone.
  const asWritten = reading.withdrawn ? new Choices(people.names, remarks) : ofJobs;
  const areScored = people.lists.some(({ table }) => table.received);
  const jobDrafts = jobs.lists.map((list, index): JobDraft => {
    const own = draftOfLists([list], ofJobs, byJobs)[0] as ListDraft<string>;
    const couldRank = areScored || list.table.choices.length + list.table.grid.length > 0;
    const takesAnyone =
      own.ranks.length === 0 && (!couldRank || (reading.emptyJobLists === 'anyone' && asWritten.of(list).length === 0));
    return jobWithPairs(
      { name: list.name, ...sizes[index], ...own, ...((endsOpen || takesAnyone) && { open: true }) },
      pairs,
    );
  });
  const listOfGroup = (own: RankList): ListDraft<string> => {
    const list = drafts.read([own], [ofJobs.of(own)])[0] as ListDraft<string>;
    const isBlank = asWritten.of(own).length === 0;
    return endsOpen || isBlank ? { ...list, open: true } : list;
  };
  const groups = readGroups(sides, jobRows, jobDrafts, listOfGroup, remarks);
  const common = graded ?? (commonRow && { list: commonRow, choices: ofJobs.of(commonRow) });
  const commonOrder =
    common && (drafts.read([common.list], [common.choices], THE_COMMON_ORDER)[0] as ListDraft<string>);
  const matchings = matchingsOf(sides, remarks);

  const locate = (given: Spot): Place => {
    const spot = asEntryOfOwnList(given);
    const { side, index, entry, half = 0 } = spot;
    if (side === 'matching') return matchings[index].placeOf(entry);
    if (side === 'common') return drafts.placeOf(common?.list as RankList, spot);
    if (side === 'group')
      return entry === undefined ? groups[index].at : drafts.placeOf(groups[index].own as RankList, spot);
    const [list, received] = side === 'job' ? [jobs.lists[index], byJobs] : [households[index].lists[half], byPeople];
    return drafts.placeOf((entry !== undefined && received.get(list)?.list) || list, spot);
  };
  const draft = {
    applicants,
    jobs: jobDrafts,
    commonOrder,
    matchings,
    ...(groups.length > 0 && { groups: groups.map((each) => each.draft) }),
  };
  if (graded && isOverruled(draft)) {
    const { sheet, names, headerRow } = graded.list.table;
    const cause = 'since the jobs rank everyone who applies to them';
    remarks.note(placeIn(sheet, Math.max(0, headerRow), names[0]), `this grade has no effect, ${cause}`);
    remarks.leftOut.push(`the grade in ${columnIn(sheet, names[0])}, ${cause}`);
  }
  return { draft, locate };
}

/** The lists of `givers` that stand in the rows of those whom they rank, each with the table that it stands in. */
function receivedLists(
  ranked: Roster,
  choices: Choices,
  givers: Roster,
  { errors }: Remarks,
): Map<RankList, { list: RankList; choices: Choice[] }> {
  const lists = new Map<RankList, { list: RankList; choices: Choice[] }>();
  for (const owner of ranked.lists.filter(({ table }) => table.received)) {
    const { table } = owner;
    for (const choice of choices.received(owner)) {
      const giver = givers.byName.get(choice.name ?? '');
      if (!giver) {
        if (choice.name !== null && !choice.isStar && !choices.of(owner).some(({ name }) => name === choice.name))
          errors.add(
            'unknown-name',
            placeIn(table.sheet, choice.row, choice.column),
            `no row declares ${spell(choice.name)}`,
          );
        continue;
      }
      let given = lists.get(giver);
      if (!given) {
        const rank = table.received && { ...table.received, role: 'rank' as const };
        lists.set(
          giver,
          (given = { list: { name: giver.name, table: { ...table, rank }, rows: [choice.row] }, choices: [] }),
        );
        if (giver.table.choices.length + giver.table.grid.length > 0)
          errors.add(
            'invalid-table',
            placeIn(table.sheet, choice.row, rank?.column),
            `${spell(giver.name)} ranks here and in its own table; only one can count`,
          );
      }
      given.choices.push({ ...choice, name: owner.name, column: table.names[0] });
    }
  }
  for (const given of lists.values()) given.choices.sort((one, other) => one.rank - other.rank);
  return lists;
}

function matchingsOf(
  { people, jobs, tables }: Sides,
  remarks: Remarks,
): (MatchingDraft & { placeOf: (entry?: number) => Place })[] {
  return tables.flatMap((table) =>
    withRole(table.columns, 'matching').map(({ name, column }) => {
      const lists = people.lists.filter((list) => list.table === table);
      const placeOf = (entry?: number): Place =>
        placeIn(table.sheet, entry === undefined ? Math.max(0, table.headerRow) : lists[entry].rows[0], column);
      const fault = checkName(name);
      if (fault) remarks.errors.add('invalid-name', placeOf(), fault);
      const entries = lists.map((list) => {
        const given = detailOf(list, column, remarks);
        const job = given && nameOfCell(given.text);
        return {
          who: list.name,
          jobs: [(given && job && jobs.names.find(job, table.sheet, given.row, column, remarks)) ?? null],
        };
      });
      return { name, entries, placeOf };
    }),
  );
}
