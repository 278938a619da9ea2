// Finds the record of a result in a workbook's notes, in JSON, or in comments.
import type { Sheet } from '../../formats/tables/sheet';
import { NOTES_SHEET } from '../../formats/write';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { recordInLines, type StoredRecord, storedRecord } from '../../model/record/record';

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

export function recordInComments(lines: readonly string[]): StoredRecord | undefined {
  return recordInLines(lines.flatMap((line) => /^\s*\/\/ ?(.*)/.exec(line)?.[1] ?? []));
}

/** Gives each `matching` block of a market the record in the comments right above it. */
export function withBlockRecords(loaded: LoadedMarket, text: string): LoadedMarket {
  if (loaded.matchings.length === 0) return loaded;
  const lines = text.split(/\r\n?|\n/);
  const matchings = loaded.matchings.map((named) => {
    const end = (loaded.locate({ side: 'matching', index: named.index }).line ?? 1) - 1;
    let start = end;
    while (start > 0 && /^\s*\/\//.test(lines[start - 1])) start--;
    const record = recordInComments(lines.slice(start, end));
    return record ? { ...named, record } : named;
  });
  return { ...loaded, matchings };
}
