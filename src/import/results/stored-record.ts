// Finds the record of a result in a workbook's notes, in JSON, or in comments.
import type { Sheet } from '../../formats/tables/sheet';
import { NOTES_SHEET } from '../../formats/write';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { storedRecord, type StoredRecord } from '../../model/record/record';
import { recordInComments, recordInLines } from '../../model/record/record-lines';

export function recordInSheets(sheets: readonly Sheet[]): StoredRecord | undefined {
  const rows = sheets.find(({ name }) => name === NOTES_SHEET)?.rows;
  return rows && recordInLines(rows.filledRows(Infinity).map((row) => rows.row(row)[0] ?? ''));
}

export function recordInJson(text: string): StoredRecord | undefined {
  try {
    return storedRecord({ ...(JSON.parse(text) as { record?: object }).record });
  } catch {
    // The matching's reader says what is wrong with the file.
    return undefined;
  }
}

/** Gives each `matching` block of a market the record that it opens with or, as older results have it, stands under. */
export function withBlockRecords(loaded: LoadedMarket, text: string): LoadedMarket {
  if (loaded.matchings.length === 0 && !loaded.outdated?.length) return loaded;
  const lines = text.split(/\r\n?|\n/);
  const isComment = (line: number): boolean => /^\s*\/\//.test(lines[line] ?? '');
  const withRecord = <Block extends { index: number }>(block: Block): Block => {
    const head = (loaded.locate({ side: 'matching', index: block.index }).line ?? 1) - 1;
    let [start, end] = [head, head + 1];
    while (isComment(start - 1)) start--;
    while (isComment(end)) end++;
    const record = recordInComments(lines.slice(head + 1, end)) ?? recordInComments(lines.slice(start, head));
    return record ? { ...block, record } : block;
  };
  return { ...loaded, matchings: loaded.matchings.map(withRecord), outdated: loaded.outdated?.map(withRecord) };
}
