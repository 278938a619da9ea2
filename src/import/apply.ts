// Makes a market of tables as a reading says, with no guessing, and reports each problem at its cell.
import { isRulesTable } from '../formats/tables/rules-table';
import type { Sheet } from '../formats/tables/sheet';
import { loadDraft, type LoadedMarket, type Note } from '../model/input/loaded-market';
import { MarketError, problemsOf, refusal } from '../model/input/problems';
import { toDraft } from '../model/input/to-draft';
import { count, listed } from '../model/words/english';
import { spell } from '../model/words/names';
import { withAbsentPeople } from './apply/absent';
import { accountOf } from './apply/account';
import { inFileOrder } from './apply/file-order';
import { findTable } from './apply/find-table';
import {
  accountForRest,
  noteUnreadSheets,
  noteUnusual,
  OutgrownReading,
  refuseUnreadPositions,
} from './apply/left-out';
import { draftOf } from './apply/market-draft';
import { findHouseholds, type Household } from './apply/partners';
import { withRulesTables } from './apply/rules-table';
import { readSides, type Sides } from './apply/sides';
import { sourcesOf } from './apply/sources';
import { newRemarks, type Remarks } from './apply/table';
import { applyCorrections, type LocatedDraft } from './corrections/apply-corrections';
import { acceptedSpellings, withUnknownNames } from './corrections/spellings';
import type { Reading } from './reading';

export { findSheet } from './apply/find-table';

export interface DraftedTables extends LocatedDraft {
  readonly sides: Sides;
  readonly households: readonly Household[];
}

/** The market as the tables have it, before any correction or check. Only a table that is not there is thrown. */
export function draftTables(sheets: readonly Sheet[], given: Reading, remarks: Remarks): DraftedTables {
  const { errors } = remarks;
  if (given.tables.length === 0)
    throw refusal(
      'invalid-table',
      { file: sheets[0]?.file ?? '' },
      "no table is read; a market needs the applicants' lists",
    );
  const reading = inFileOrder(sheets, given);
  const tables = reading.tables.map((each) => findTable(sheets, reading, each, remarks));
  if (errors.errorCount > 0) throw new MarketError(problemsOf(errors.list()));
  const ofRules = sheets.filter(isRulesTable);
  const others = sheets.filter((sheet) => !ofRules.includes(sheet));
  noteUnreadSheets(others, tables, remarks);
  noteUnusual(tables, remarks);
  const sides = readSides(tables, remarks);
  sides.people.names.spellings = acceptedSpellings(reading.corrections, 'person');
  sides.jobs.names.spellings = acceptedSpellings(reading.corrections, 'job');
  refuseUnreadPositions(others, reading, sides, remarks);
  for (const table of tables) accountForRest(table, [sides.people.names, sides.jobs.names], remarks);

  const households = findHouseholds(sides.people.byName, sides.people.names, remarks);
  const lists = draftOf(sides, households, reading, remarks);
  const asRead = ofRules.length > 0 ? withRulesTables(lists, ofRules, reading.withdrawn ?? [], errors) : lists;
  return { ...asRead, sides, households };
}

/** Throws a `MarketError` with every problem. Ties and repeated choices are in the result's `equalRanks.warnings`. */
export function applyReading(
  sheets: readonly Sheet[],
  reading: Reading,
  note: Note,
  keepsOutdated?: boolean,
): LoadedMarket & { readonly account: readonly string[] } {
  const remarks = newRemarks(note);
  const { errors, warnings, leftOut, withdrawn, additions } = remarks;
  const { sides, households, ...asRead } = draftTables(sheets, reading, remarks);
  if (additions.length > 0) throw new OutgrownReading(problemsOf(errors.list()), additions);
  const rosters = { person: sides.people, job: sides.jobs };
  const correcting = { whole: { file: sides.tables[0].sheet.file }, note, keepsOutdated };
  const { draft, locate, formerPeople, renames } = applyCorrections(asRead, reading.corrections, correcting);
  let loaded: LoadedMarket;
  try {
    loaded = loadDraft(draft, locate, errors.list(), keepsOutdated);
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    throw withUnknownNames(withAbsentPeople(error, draft, sides, locate), rosters, reading.corrections);
  }
  const people = households.flatMap(({ lists }) => lists);
  const gone = (who: string): string[] =>
    withdrawn.length > 0 ? [`${who}, who ${withdrawn.length === 1 ? 'has' : 'have'} withdrawn`] : [];
  const repeats = warnings.countOf('repeated-choice');
  if (repeats > 0) leftOut.push(count(repeats, 'repeated choice'));
  return {
    ...loaded,
    notes: [],
    equalRanks: { lists: warnings.countOf('tie'), warnings: warnings.list() },
    account: accountOf(loaded.market.shortForms ? toDraft(loaded) : draft, [
      ...leftOut,
      ...gone(listed(withdrawn.map(spell), 5)),
    ]),
    leftOut: [...leftOut, ...gone(count(withdrawn.length, 'person', 'people'))],
    sources: sourcesOf(formerPeople?.map((person) => people[person]) ?? people, sides),
    renames,
  };
}
