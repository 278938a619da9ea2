// A sheet as one way of reading it: upright or turned, with a header or without.
import { cellText, type Sheet } from '../../formats/tables/sheet';
import { type Title, titlesOf } from '../../formats/tables/titles';
import { range } from '../../model/market/market';
import { spell } from '../../model/words/names';
import { Column } from './column';
import { columnThatFillsDown, strayRowsIn } from './row-patterns';

const [SAMPLED_CELLS, FEWEST_ROWS, MOST_ROWS] = [30_000, 12, 300];

/** At most so many of the items, from all over. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  return items.length <= most ? items : range(0, most).map((each) => items[Math.floor((each * items.length) / most)]);
}

const sampleSize = ({ rows }: Sheet): number =>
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

export interface Heading {
  readonly row: number | null;
  readonly isSure: boolean;
  /** Its titles alone say where the names are, and what else the table holds. */
  readonly isTitled: boolean;
  readonly titles?: readonly Title[];
}

export class Table {
  readonly firstRow: number;
  readonly sample: readonly number[];
  readonly isSampled: boolean;
  /** Further rows of titles. */
  readonly strayRows: ReadonlySet<number>;
  /** The column that has each name only in the first of its rows. */
  readonly fillsDown?: number;
  readonly columns: readonly Column[];

  /** `index` counts among all opened tables. */
  constructor(
    readonly index: number,
    readonly sheet: Sheet,
    readonly heading: Heading,
  ) {
    const { row } = heading;
    this.firstRow = (row ?? -1) + 1;
    this.strayRows = strayRowsIn(sheet, row);
    this.sample = sampleRows(sheet, this.firstRow).filter((each) => !this.strayRows.has(each));
    this.isSampled = sheet.rows.length - this.firstRow > sampleSize(sheet);
    this.fillsDown = columnThatFillsDown(sheet, this.firstRow);
    const texts = range(0, sheet.rows.width).map((column) => (row === null ? '' : cellText(sheet, row, column)));
    const titles = heading.titles ?? titlesOf(texts);
    this.columns = texts.map((text, column) => new Column(this, column, text, titles[column] ?? { role: 'blank' }));
  }

  get label(): string {
    return sheetLabel(this.sheet);
  }

  titled(...roles: Title['role'][]): Column[] {
    return this.columns.filter((column) => roles.includes(column.title.role) && !column.beliesTitle);
  }
}
