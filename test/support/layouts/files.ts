// Writes tables as delimited text or a workbook, and a market as JSON dictionaries.
import { utils, write } from '@e965/xlsx';
import Papa from 'papaparse';
import { namedText } from '../../../src/formats/named-bytes';

export function textFiles(dice, container, tables) {
  const delimiter = { commas: ',', semicolons: ';', tabs: '\t' }[container];
  const options = { delimiter, newline: dice.pick(['\n', '\r\n']), quotes: dice.chance(0.15) };
  const mark = dice.chance(0.2) ? '\ufeff' : '';
  return tables.map(({ name, rows }) =>
    namedText(`${name}.${container === 'tabs' ? 'tsv' : 'csv'}`, mark + Papa.unparse(rows, options) + options.newline),
  );
}

/** `old` is an earlier version of the first table, for a hidden sheet. */
export function workbookFile(dice, tables, old) {
  const book = utils.book_new();
  const sheets = tables.map((table) => [table.name, sheetOf(dice, table), 0]);
  if (old) sheets.splice(dice.below(2), 0, [dice.pick(['draft', 'Applicants', 'v1']), sheetOf(dice, old), 1]);
  for (const [name, sheet] of sheets) utils.book_append_sheet(book, sheet, name);
  book.Workbook = { Sheets: sheets.map(([name, , Hidden]) => ({ name, Hidden })) };
  return { name: 'allocation.xlsx', bytes: new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' })) };
}

/** As a spreadsheet takes what is typed into it. */
const typed = (cell) =>
  cell === '' ? null : typeof cell === 'string' && /^(0|[1-9]\d*)$/.test(cell) ? Number(cell) : cell;

function sheetOf(dice, { rows, merges, firstRow }) {
  const cells = rows.map((row) => row.map(typed));
  for (const { s, e } of merges) for (let row = s.r + 1; row <= e.r; row++) cells[row][s.c] = null;
  const sheet = utils.aoa_to_sheet(cells);
  sheet['!merges'] = merges;
  if (dice.maybe(0.12, 'hidden rows')) {
    sheet['!rows'] = [];
    sheet['!rows'][dice.between(firstRow, rows.length - 1)] = { hidden: true };
  }
  return sheet;
}

export function dictionaryFiles(dice, { people, jobs }) {
  const keys = dice.pick([
    ['student_preferences', 'school_preferences', 'school_capacities'],
    ['mentees', 'mentors', 'slots'],
    ['bewerber', 'kliniken', 'stellen'],
  ]);
  const by = (owners, valueOf) => Object.fromEntries(owners.map((owner) => [owner.name, valueOf(owner)]));
  const asNumbers = dice.chance(0.5);
  const listOf = ({ tiers }) => tiers.flat().map((name) => (asNumbers ? typed(name) : name));
  const entries = [by(people, listOf), by(jobs, listOf), by(jobs, ({ positions }) => positions)].map((value, at) => [
    keys[at],
    value,
  ]);
  const file = (name, value) => namedText(`${name}.json`, JSON.stringify(value, null, 1));
  if (dice.maybe(0.3, 'a dictionary a file')) return entries.map(([key, value]) => file(key, value));
  return [file('game', Object.fromEntries(dice.shuffle(entries)))];
}
