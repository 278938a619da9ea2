// Reads a matching from a table.
import type { EntryDraft, Spot } from '../../input/draft';
import { Findings } from '../../input/findings';
import { loadMatching, type Note } from '../../input/loaded-market';
import { type Place, refusal } from '../../input/problems';
import type { NamedMatching } from '../../input/resolve-matching';
import type { Market } from '../../market/market';
import { count } from '../../wording/english';
import { meansNobody, nameOfCell } from './cells';
import { columnsWith, findRow, type Header } from './header';
import { bestColumn } from './name-column';
import { cellText, placeIn, type Sheet } from './sheet';
import type { Title } from './titles';

function candidatesOf(titles: readonly Title[]): [people: number[], jobs: number[]] {
  return [columnsWith(titles, 'applicant', 'name', 'id'), columnsWith(titles, 'match', 'job', 'matching')];
}

export function findMatchingHeader(rows: Sheet['rows']): Header | undefined {
  return findRow(rows, (titles) => candidatesOf(titles).every(({ length }) => length > 0));
}

/** A table with a row for each person and their job. It needs no header if it has just these two columns. */
export function loadMatchingTable(sheets: readonly Sheet[], market: Market, note: Note): NamedMatching {
  const sheet = sheets.find(({ rows }) => findMatchingHeader(rows)) ?? sheets[0];
  const header = findMatchingHeader(sheet.rows);
  const first = sheet.rows
    .filledRows(1)
    .map((row) => sheet.rows.row(row))
    .at(0);
  if (!header && !(first?.length === 2 && market.personNames.includes(nameOfCell(first[0].trim()) ?? ''))) {
    throw refusal('invalid-table', placeIn(sheet, 0, 0), 'a matching is a table with the titles person and job');
  }
  if (sheets.length > 1) note(placeIn(sheet), 'the matching is read from this sheet');
  const jobs = new Set(market.jobNames);
  const [personColumn, jobColumn] = [new Set(market.personNames), jobs].map((names, which) =>
    header ? (bestColumn({ sheet, ...header }, candidatesOf(header.titles)[which], names) as number) : which,
  );
  const errors = new Findings<Place>();
  const entries: (EntryDraft & { row: number })[] = [];
  for (let row = (header?.row ?? -1) + 1; row < sheet.rows.length; row++) {
    if (sheet.rows.isBlank(row)) continue;
    const [person, cell] = [personColumn, jobColumn].map((column) => cellText(sheet, row, column));
    const job = nameOfCell(cell) ?? (jobs.has(cell) ? cell : '');
    const isUnmatched = !jobs.has(job) && (job === '' || meansNobody(job));
    if (person === '') errors.add('invalid-name', placeIn(sheet, row, personColumn), 'this row names no person');
    else entries.push({ who: nameOfCell(person) ?? person, jobs: [isUnmatched ? null : job], row });
  }
  const locate = ({ entry, who }: Spot): Place =>
    entry === undefined ? placeIn(sheet) : placeIn(sheet, entries[entry].row, who ? personColumn : jobColumn);
  const matching = loadMatching(market, { name: sheet.file, entries }, locate, errors.list());
  const missing = matching.entryOfPerson.filter((entry) => entry < 0).length;
  if (missing > 0)
    note(placeIn(sheet), `${count(missing, 'person has no row and is', 'people have no row and are')} unmatched`);
  return matching;
}
