// Reads a matching from a table.
import { meansNobody, nameOfCell } from '../../formats/tables/cells';
import { cellText, placeIn, type Sheet } from '../../formats/tables/sheet';
import type { EntryDraft, Spot } from '../../model/input/draft';
import { Findings } from '../../model/input/findings';
import { loadMatching, type Note } from '../../model/input/loaded-market';
import { MarketError, type Place, refusal } from '../../model/input/problems';
import type { NamedMatching } from '../../model/input/resolve-matching';
import type { Market } from '../../model/market/market';
import { count } from '../../model/words/english';
import { Names } from '../apply/names';
import { isPadding } from '../cells';
import { findMatchingColumns } from './matching-columns';

/** A table with a row for each person and their job. */
export function loadMatchingTable(
  sheets: readonly Sheet[],
  market: Market,
  note: Note,
  noteMissing: Note,
): NamedMatching {
  const [people, jobs] = [new Names(market.personNames), new Names(market.jobNames)];
  const found = findMatchingColumns(sheets, people, jobs);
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
    const isUnmatched = !jobs.has(written) && (written === '' || meansNobody(written) || isPadding(written));
    const who = people.find(nameOfCell(person) ?? person, sheet, row, personColumn, { errors, note });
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
  if (missing > 0)
    noteMissing(
      placeIn(sheet),
      `${count(missing, 'person has no row and is', 'people have no row and are')} unmatched`,
    );
  return matching;
}
