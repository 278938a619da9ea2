// Reads a matching from a table.
import { meansNobody, nameOfCell } from '../../formats/tables/cells';
import { cellText, placeIn, type Sheet } from '../../formats/tables/sheet';
import type { EntryDraft, Spot } from '../../model/input/draft';
import { Findings } from '../../model/input/findings';
import { loadMatching, type Note } from '../../model/input/loaded-market';
import { MarketError, refusal, type Place } from '../../model/input/problems';
import type { NamedMatching } from '../../model/input/resolve-matching';
import { retypedAmong } from '../../model/input/retyped';
import { range, type Market } from '../../model/market/market';
import { count } from '../../model/words/english';
import { markedName } from '../../model/words/namesakes';
import { Names } from '../apply/names';
import { isPadding } from '../cells';
import { findMatchingColumns } from './matching-columns';

/**
 * A table with a row for each person and their job. In an earlier result, whoever has no row is a newcomer, and
 * names that a spreadsheet changed are left to `earlierResult`, which tells of them with the new result.
 */
export function loadMatchingTable(
  sheets: readonly Sheet[],
  market: Market,
  note: Note,
  isEarlier: boolean,
): NamedMatching {
  const [anyPeople, anyJobs] = [market.personNames, market.jobNames].map(
    (names) => new Names(names, retypedAmong(names)),
  );
  const found = findMatchingColumns(sheets, anyPeople, anyJobs);
  if (!found) {
    const cause =
      "a matching is a table with a column of this market's people and one of their jobs; title them person and job";
    throw refusal('invalid-table', placeIn(sheets[0], 0, 0), cause);
  }
  if (found instanceof MarketError) throw found;
  const { sheet, headerRow, personColumn, jobColumn, isOwnTable } = found;
  if (sheets.length > 1) note(placeIn(sheet), 'the matching is read from this sheet');
  if (found.isByContents)
    note(placeIn(sheet, Math.max(0, headerRow), jobColumn), "this column is read as each person's job");
  const namesIn = (column: number, names: readonly string[]): Names => {
    if (isEarlier) return new Names(names);
    // A spreadsheet changes a name everywhere or nowhere.
    const written = new Set(range(headerRow + 1, sheet.rows.length).map((row) => cellText(sheet, row, column)));
    return new Names(names, retypedAmong(names.filter((name) => !written.has(name))));
  };
  const [people, jobs] = [namesIn(personColumn, market.personNames), namesIn(jobColumn, market.jobNames)];
  const errors = new Findings<Place>();
  const entries: (EntryDraft & { row: number })[] = [];
  const jobOfPerson = new Map<string, string | null>();
  for (let row = headerRow + 1; row < sheet.rows.length; row++) {
    const [person, cell] = [personColumn, jobColumn].map((column) => cellText(sheet, row, column));
    if (sheet.rows.isBlank(row) || (isOwnTable && person === '' && cell === '')) continue;
    if (person === '') {
      errors.add('invalid-name', placeIn(sheet, row, personColumn), 'this row names no person');
      continue;
    }
    const written = nameOfCell(cell) ?? (jobs.has(cell) ? cell : '');
    const isUnmatched =
      (written === '' || meansNobody(written) || isPadding(written)) && anyJobs.fitting(written).length === 0;
    const name = nameOfCell(person) ?? person;
    // A namesake may have joined since, and the organiser's own columns tell which of them this row is.
    const marked = people.has(name)
      ? undefined
      : sheet.rows
          .row(row)
          .map((mark) => markedName(name, mark.trim()))
          .find((each) => people.has(each));
    const who = marked ?? people.find(name, sheet, row, personColumn, { errors, note });
    const job = isUnmatched ? null : jobs.find(written, sheet, row, jobColumn, { errors, note });
    // An organiser's table may have a row for each of a person's ranks.
    if (who === undefined || job === undefined || (isOwnTable && jobOfPerson.get(who) === job)) continue;
    jobOfPerson.set(who, job);
    entries.push({ who, jobs: [job], row });
  }
  const locate = ({ entry, who }: Spot): Place =>
    entry === undefined ? placeIn(sheet) : placeIn(sheet, entries[entry].row, who ? personColumn : jobColumn);
  const matching = loadMatching(market, { name: sheet.file, entries }, locate, errors.list());
  const missing = matching.entryOfPerson.filter((entry) => entry < 0).length;
  if (missing > 0 && !isEarlier)
    note(placeIn(sheet), `${count(missing, 'person has no row and is', 'people have no row and are')} unmatched`);
  return matching;
}
