// Makes a market of tables as a reading says, with no guessing, and reports each problem at its cell.
import { nameOfCell } from '../formats/tables/cells';
import { isRulesTable } from '../formats/tables/rules-table';
import { placeIn, type Sheet } from '../formats/tables/sheet';
import type {
  ApplicantDraft,
  JobDraft,
  JobPair,
  ListDraft,
  MarketDraft,
  MatchingDraft,
  Spot,
} from '../model/input/draft';
import { Findings } from '../model/input/findings';
import { loadDraft, type LoadedMarket, type Note, type TableSources } from '../model/input/loaded-market';
import { MarketError, problemsOf, refusal, type Place } from '../model/input/problems';
import { checkName } from '../model/input/values';
import { range } from '../model/market/market';
import { count } from '../model/words/english';
import { spell } from '../model/words/names';
import { withAbsentPeople, withdrawals } from './apply/absent';
import { accountOf } from './apply/account';
import { Choices } from './apply/choices';
import { gradedOrder } from './apply/common-order';
import { findTable } from './apply/find-table';
import { accountForRest, noteUnreadSheets, noteUnusual } from './apply/left-out';
import { ListDrafts, THE_COMMON_ORDER } from './apply/list-drafts';
import { detailOf } from './apply/lists';
import type { Roster } from './apply/names';
import { findHouseholds, type Household } from './apply/partners';
import { readPositions } from './apply/positions';
import { withRulesTables } from './apply/rules-table';
import { readSides, type Sides } from './apply/sides';
import { withRole, type Choice, type RankList, type Remarks } from './apply/table';
import { applyCorrections } from './corrections/apply-corrections';
import { acceptedSpellings, withUnknownNames } from './corrections/spellings';
import type { Reading } from './reading';

export { findSheet } from './apply/find-table';

/** Throws a `MarketError` with every problem. Ties and repeated choices are in the result's `equalRanks.warnings`. */
export function applyReading(
  sheets: readonly Sheet[],
  reading: Reading,
  note: Note,
  keepsOutdated?: boolean,
): LoadedMarket & { readonly account: readonly string[] } {
  const remarks: Remarks = { errors: new Findings<Place>(), warnings: new Findings<Place>(), note, leftOut: [] };
  const { errors, warnings, leftOut } = remarks;
  if (reading.tables.length === 0)
    throw refusal(
      'invalid-table',
      { file: sheets[0]?.file ?? '' },
      "no table is read; a market needs the applicants' lists",
    );
  const tables = reading.tables.map((each) => findTable(sheets, reading, each, remarks));
  if (errors.errorCount > 0) throw new MarketError(problemsOf(errors.list()));
  const ofRules = sheets.filter(isRulesTable);
  noteUnreadSheets(
    sheets.filter((sheet) => !ofRules.includes(sheet)),
    tables,
    remarks,
  );
  noteUnusual(tables, remarks);
  const sides = readSides(tables, remarks);
  const rosters = { person: sides.people, job: sides.jobs };
  for (const side of ['person', 'job'] as const)
    rosters[side].names.spellings = acceptedSpellings(reading.corrections, side);
  for (const table of tables) accountForRest(table, [sides.people.names, sides.jobs.names], remarks);

  const households = findHouseholds(sides.people.byName, sides.people.names, remarks);
  const lists = draftOf(sides, households, reading, remarks);
  const asRead = ofRules.length > 0 ? withRulesTables(lists, ofRules, reading.withdrawn ?? [], errors) : lists;
  const correcting = { whole: { file: tables[0].sheet.file }, note, keepsOutdated };
  const { draft, locate, formerPeople, renames } = applyCorrections(asRead, reading.corrections, correcting);
  let loaded: LoadedMarket;
  try {
    loaded = loadDraft(draft, locate, errors.list(), keepsOutdated);
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    throw withUnknownNames(withAbsentPeople(error, draft, sides, locate), rosters, reading.corrections);
  }
  const people = households.flatMap(({ lists }) => lists);
  const repeats = warnings.countOf('repeated-choice');
  if (repeats > 0) leftOut.push(count(repeats, 'repeated choice'));
  return {
    ...loaded,
    notes: [],
    equalRanks: { lists: warnings.countOf('tie'), warnings: warnings.list() },
    account: accountOf(draft, leftOut),
    sources: sourcesOf(formerPeople?.map((person) => people[person]) ?? people, sides),
    renames,
  };
}

function draftOf(
  sides: Sides,
  households: readonly Household[],
  reading: Reading,
  remarks: Remarks,
): { draft: MarketDraft; locate: (spot: Spot) => Place } {
  const { people, jobs, commonRow, added } = sides;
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
    closed?: string,
  ): ListDraft<string | null>[] =>
    drafts.read(
      lists.map((list) => received.get(list)?.list ?? list),
      lists.map((list) => received.get(list)?.choices ?? own.of(list)),
      closed,
    );

  const applicants = households.map(({ name, lists, isFaulty }): ApplicantDraft => {
    if (isFaulty) return { name, ranks: [] };
    if (lists.length === 1) return { name, ...(draftOfLists(lists, ofPeople, byPeople)[0] as ListDraft<string>) };
    const [first, second] = draftOfLists(lists, ofPeople, byPeople, "a partner's list");
    const ranks = first.ranks.map((job, index): JobPair => [job, second.ranks[index]]);
    return { name, members: [lists[0].name, lists[1].name], ranks, tiers: first.tiers };
  });

  const graded = gradedOrder(people, sides.graded, remarks);
  if (graded && commonRow) {
    const at = placeIn(commonRow.table.sheet, commonRow.rows[0], commonRow.table.names[0]);
    remarks.errors.add('invalid-table', at, 'this row and a column of the applicants both give the common order');
  }
  const positions = readPositions(jobs.lists, added, jobs.names, reading.positions, remarks);
  // A job that ranked only people who have withdrawn does not now take anyone.
  const asWritten = reading.withdrawn ? new Choices(people.names, remarks) : ofJobs;
  const areScored = people.lists.some(({ table }) => table.received);
  const jobDrafts = jobs.lists.map((list, index): JobDraft => {
    const own = draftOfLists([list], ofJobs, byJobs)[0] as ListDraft<string>;
    const couldRank = areScored || list.table.choices.length + list.table.grid.length > 0;
    const takesAnyone =
      own.ranks.length === 0 && (!couldRank || (reading.emptyJobLists === 'anyone' && asWritten.of(list).length === 0));
    return { name: list.name, positions: positions[index], ...own, ...((graded || takesAnyone) && { open: true }) };
  });
  const common = graded ?? (commonRow && { list: commonRow, choices: ofJobs.of(commonRow) });
  const commonOrder =
    common && (drafts.read([common.list], [common.choices], THE_COMMON_ORDER)[0] as ListDraft<string>);
  const matchings = matchingsOf(sides, remarks);

  const locate = (spot: Spot): Place => {
    const { side, index, entry, half = 0 } = spot;
    if (side === 'matching') return matchings[index].placeOf(entry);
    if (side === 'common') return drafts.placeOf(common?.list as RankList, spot);
    const [list, received] = side === 'job' ? [jobs.lists[index], byJobs] : [households[index].lists[half], byPeople];
    return drafts.placeOf((entry !== undefined && received.get(list)?.list) || list, spot);
  };
  return { draft: { applicants, jobs: jobDrafts, commonOrder, matchings }, locate };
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

/** Only where all the people have rows in one table. */
function sourcesOf(people: readonly RankList[], { tables, people: { namesakes } }: Sides): TableSources | undefined {
  const table = people[0]?.table;
  if (!tables.includes(table) || people.some((list) => list.table !== table)) return undefined;
  const { rows, typedAt } = table.sheet;
  return {
    typedAt,
    cells: () => range(0, rows.length).map((row) => rows.row(row)),
    headerRow: table.reading.headerRow === null ? null : table.headerRow,
    nameColumns: table.names,
    namesakes,
    rowsOfPerson: people.map((list) => list.rows),
  };
}
