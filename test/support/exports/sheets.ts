// Lays a cohort out as the tables that offices keep, and saves them.
import { utils, write } from '@e965/xlsx';
import { writeCsv } from '../../../src/formats/tables/csv';
import { range } from '../../../src/model/market/market';

/** `columns` gives, by title, a field's name or a function of the row's item. */
export function table(items, ...parts) {
  const columns = parts.flatMap((part) => (Array.isArray(part) ? part : Object.entries(part)));
  const cell = (item, at, from) => (typeof from === 'string' ? item[from] : from(item, at)) ?? '';
  return [columns.map(([title]) => title), ...items.map((item, at) => columns.map(([, from]) => cell(item, at, from)))];
}

/** A column for each place in the items' lists. `title` is a list of titles, or makes one of a place from 1. */
export function choices(items, title, padding = '') {
  const length = Math.max(...items.map(({ list }) => list.length));
  return range(0, length).map((at) => [title[at] ?? title(at + 1), ({ list }) => list[at] ?? padding]);
}

/** A column for each of `others`. `cell` makes a cell of a place from 1. */
export function grid(others, title = (name) => name, cell = (place) => place, padding = '') {
  return others.map(({ name }) => [
    title(name),
    ({ list }) => (list.includes(name) ? cell(list.indexOf(name) + 1) : padding),
  ]);
}

/** An item for each entry of each list. */
export const entries = (items) =>
  items.flatMap((item) => item.list.map((choice, at) => ({ ...item, choice, rank: at + 1 })));

export const turn = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
export const nth = (place) => place + (['st', 'nd', 'rd'][place - 1] ?? 'th');
export const stamp = ({ time }) => `${time.toISOString().slice(0, 19).replace('T', ' ').replaceAll('-', '/')} GMT+1`;

export const jobSizes = ({ jobs }, name = 'Placement', size = 'Places') =>
  table(jobs, { [name]: 'name', [size]: 'positions' });
export const jobLists = ({ jobs }, name = 'Placement', size = 'Places', title = (place) => `Rank ${place}`) =>
  table(jobs, { [name]: 'name', [size]: 'positions' }, choices(jobs, title));

/** A workbook is an object of sheets. A sheet's rows may have `merges` and `isHidden`. */
export function saved(name, content) {
  if (typeof content === 'string') return { name, bytes: Buffer.from(content) };
  if (Array.isArray(content))
    return { name, bytes: Buffer.from(writeCsv(content, name.endsWith('.tsv') ? '\t' : ',')) };
  const book = utils.book_new();
  for (const [title, rows] of Object.entries(content))
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(rows), '!merges': rows.merges }, title);
  book.Workbook = { Sheets: Object.values(content).map(({ isHidden }) => ({ Hidden: isHidden ? 1 : 0 })) };
  return { name, bytes: write(book, { type: 'buffer', bookType: 'xlsx' }) };
}
