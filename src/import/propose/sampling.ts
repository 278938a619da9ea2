// Takes samples of a sheet's rows, and names the sheet in a sentence.
import type { Sheet } from '../../formats/tables/sheet';
import { range } from '../../model/market/market';
import { spell } from '../../model/words/names';

const [SAMPLED_CELLS, FEWEST_ROWS, MOST_ROWS] = [30_000, 12, 300];

/** At most so many of the items, from all over. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  return items.length <= most ? items : range(0, most).map((each) => items[Math.floor((each * items.length) / most)]);
}

export const sampleSize = ({ rows }: Sheet): number =>
  Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, Math.floor(SAMPLED_CELLS / Math.max(1, rows.width))));

/** Rows with content from `first` on. Uneven steps keep a table's own period from hiding anything. */
export function sampleRows(sheet: Sheet, first: number): number[] {
  const [{ rows }, most] = [sheet, sampleSize(sheet)];
  const step = (rows.length - first) / most;
  const jittered = (each: number): number => first + Math.floor(step * (each + ((each * 0.618) % 1)));
  const sample = step <= 1 ? range(first, rows.length) : [...new Set(range(0, most).map(jittered))];
  const filled = sample.filter((row) => !rows.isBlank(row));
  const isMostlyBlank = step > 1 && filled.length < sample.length / 4;
  return isMostlyBlank ? rows.filledRows(most).filter((row) => row >= first) : filled;
}

export function sheetLabel({ file, name }: Sheet): string {
  return name === undefined ? file.replace(/^.*[/\\]/, '') : `sheet ${spell(name)}`;
}
