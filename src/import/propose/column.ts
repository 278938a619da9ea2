// A table and its columns, which refer to each other: their titles, and what a sample of their cells is like.
import { meansNobody, nameOfCell, STAR } from '../../formats/tables/cells';
import { cellText, columnIn, type Sheet } from '../../formats/tables/sheet';
import { titlesOf, type Title } from '../../formats/tables/titles';
import { excerpt } from '../../model/input/values';
import { range } from '../../model/market/market';
import { amountOfCell, foldName, isPadding, numberOfCell, saysNo, saysYes } from '../cells';
import { numberingOf, type Numbering } from './clues';
import { columnThatFillsDown, strayRowsIn } from './row-patterns';
import { sampleRows, sampleSize, sheetLabel } from './sampling';
import { CLEARLY_MOST, SOME } from './shares';
import { toolColumnsOf, type ToolColumns } from './tool-columns';

export interface Sampled {
  readonly row: number;
  readonly text: string;
}

export type Kind = 'number' | 'time' | 'address' | 'text';

const TIME = /^(?:\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}(?![\d.])|\d{1,2}:\d\d)|\d\d:\d\d:\d\d|\b20\d\d,? \d{1,2}:\d\d/;
/** With fewer cells than this in the sample, the whole column is searched. */
const FEW_CELLS = 20;
const MOST_SEARCHED = 200;

const MOST_KEYS = 20_000;
const keys = new Map<string, string>();

/** What a cell is compared by. Each is tried against many columns, so the latest are remembered. */
export function keyOf(text: string): string {
  let key = keys.get(text);
  if (key !== undefined) return key;
  key = foldName(nameOfCell(text) ?? text);
  if (keys.size === MOST_KEYS) keys.clear();
  if (text.length <= 200) keys.set(text, key);
  return key;
}

export const saysNothing = (text: string): boolean =>
  text === STAR || isPadding(text) || meansNobody(nameOfCell(text) ?? '-');

export function kindOf(text: string): Kind {
  if (/^[-+#]?[\d.,]+(?:e[-+]?\d+| ?%)?$/i.test(text) && numberOfCell(text) !== undefined) return 'number';
  if (text.length > 200) return 'text';
  return TIME.test(text) ? 'time' : /^[^\s@]+@[^\s@]+$/.test(text) ? 'address' : 'text';
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** The first item with the highest score. */
export function bestBy<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  let [best, highest]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const own = score(item);
    if (own > highest) [best, highest] = [item, own];
  }
  return best;
}

export function groupedBy<Item, Key>(items: Iterable<Item>, key: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const own = key(item);
    if (!groups.get(own)?.push(item)) groups.set(own, [item]);
  }
  return groups;
}

/** A form's questions often differ only at their ends. */
function shortTitle(title: string): string {
  const letters = [...title.slice(0, 2000).replace(/\s+/g, ' ')];
  return letters.length <= 40
    ? excerpt(letters.join(''))
    : `${excerpt(letters.slice(0, 18).join(''))}…${excerpt(letters.slice(-22).join(''))}`;
}

/** Everything is worked out on first use, since most columns of a very wide table are settled by their titles. */
export class Column {
  private known: {
    cells?: Sampled[];
    values?: Sampled[];
    kind?: Kind;
    numbers?: number[];
    numbering?: Numbering;
    namesOutsiders?: boolean;
  } = {};

  constructor(
    readonly table: Table,
    readonly index: number,
    readonly text: string,
    readonly title: Title,
  ) {}

  at(row: number): string {
    const { sheet, fillsDown, firstRow } = this.table;
    let from = row;
    if (fillsDown === this.index && !sheet.rows.isBlank(row))
      while (from > Math.max(firstRow, row - MOST_SEARCHED) && cellText(sheet, from, this.index) === '') from--;
    return cellText(sheet, from, this.index);
  }

  /** As a question names it. */
  get label(): string {
    return this.text === '' ? columnIn(this.table.sheet, this.index) : `'${shortTitle(this.text)}'`;
  }

  get numbering(): Numbering {
    return (this.known.numbering ??= numberingOf(this.text));
  }

  /** A form tool added it. */
  get isToolOwn(): boolean {
    return this.table.toolColumns.own.has(this);
  }

  /** Each cell says yes or no. */
  get isYesOrNo(): boolean {
    return this.cells.length > 0 && this.cells.every(({ text }) => saysYes(text) || saysNo(text) || isPadding(text));
  }

  /** Titled like "Choice 2". */
  get isNumberedChoice(): boolean {
    return this.title.role === 'choice' && this.title.isExplicit && this.title.number !== undefined;
  }

  /** Filled cells. The one couple among thousands of rows is among them. */
  get cells(): readonly Sampled[] {
    if (this.known.cells) return this.known.cells;
    const { sample, sheet, firstRow, isSampled, strayRows } = this.table;
    const filled = (rows: ArrayLike<number>, most: number): Sampled[] => {
      const cells: Sampled[] = [];
      for (let at = 0; at < rows.length && cells.length < most; at++) {
        const text = rows[at] < firstRow || strayRows.has(rows[at]) ? '' : this.at(rows[at]);
        if (text !== '') cells.push({ row: rows[at], text });
      }
      return cells;
    };
    const cells = filled(sample, Infinity);
    const isSparse = isSampled && cells.length < Math.min(FEW_CELLS, sample.length / 2);
    return (this.known.cells = isSparse ? filled(sheet.rows.rowsNear(this.index), MOST_SEARCHED) : cells);
  }

  /** Without padding. */
  get values(): readonly Sampled[] {
    return (this.known.values ??= this.cells.filter(({ text }) => !saysNothing(text)));
  }

  get filledShare(): number {
    return shareOf(this.table.sample, (row) => this.at(row) !== '');
  }

  get distinctShare(): number {
    return new Set(this.cells.map(({ text }) => text)).size / Math.max(1, this.cells.length);
  }

  get kind(): Kind {
    const commonest = (): Kind | undefined =>
      bestBy([...groupedBy(this.values, ({ text }) => kindOf(text))], ([, { length }]) => length)?.[0];
    return (this.known.kind ??= commonest() ?? (this.cells.some(({ text }) => text === '0') ? 'number' : 'text'));
  }

  /** Its numbers, if most of its cells are numbers or like "2nd choice". */
  get numbers(): readonly number[] {
    if (this.known.numbers) return this.known.numbers;
    const numbers = this.cells.flatMap(({ text }) => numberOfCell(text) ?? []);
    return (this.known.numbers = numbers.length >= CLEARLY_MOST * this.values.length ? numbers : []);
  }

  /** Its title promises numbers, like "Rank these" or "Slot", and its cells are names; or partners, and they are firms. */
  get beliesTitle(): boolean {
    if (this.title.role === 'partner') return (this.known.namesOutsiders ??= this.namesOutsiders());
    if (!['rank', 'score', 'positions'].includes(this.title.role) || this.numbers.length > 0) return false;
    return this.values.length > 2 && this.values.every(({ text }) => amountOfCell(text) === undefined);
  }

  /** Nearly every row has something here that no column of another kind has. */
  private namesOutsiders(): boolean {
    const { columns, sample, isSampled } = this.table;
    if (this.values.length < Math.max(3, 0.9 * sample.length) || (isSampled && this.distinctShare > SOME)) return false;
    const own = new Set(this.values.map(({ text }) => keyOf(text)));
    return !columns
      .slice(0, 20)
      .some(({ title, values }) => title.role !== 'partner' && values.some(({ text }) => own.has(keyOf(text))));
  }

  /** 1, 2, 3, … down the rows. */
  get countsRows(): boolean {
    const { cells, numbers } = this;
    const isCount = (number: number, at: number): boolean => number - numbers[0] === cells[at].row - cells[0].row;
    return numbers.length > 2 && numbers[0] <= 1 && numbers.every(isCount);
  }

  get holdsYears(): boolean {
    return this.numbers.length > 0 && this.numbers.every((number) => number >= 1900 && number <= 2100);
  }

  /** A few of its cells, to quote. */
  get examples(): string {
    const texts = [...new Set(this.cells.map(({ text }) => text))];
    return texts.slice(0, 3).map(excerpt).join(', ') + (texts.length > 3 ? ', …' : '');
  }
}

export interface Heading {
  readonly row: number | null;
  readonly isSure: boolean;
  /** Its titles alone say where the names are, and what else the table holds. */
  readonly isTitled: boolean;
  readonly titles?: readonly Title[];
}

/** A sheet as one way of reading it: upright or turned, with a header or without. */
export class Table {
  readonly firstRow: number;
  readonly sample: readonly number[];
  readonly isSampled: boolean;
  /** Further rows of titles. */
  readonly strayRows: ReadonlySet<number>;
  /** The column that has each name only in the first of its rows. */
  readonly fillsDown?: number;
  readonly columns: readonly Column[];
  private knownToolColumns?: ToolColumns<Column>;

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

  get toolColumns(): ToolColumns<Column> {
    return (this.knownToolColumns ??= toolColumnsOf(this.sheet, this.heading.row === null ? [] : this.columns));
  }

  titled(...roles: Title['role'][]): Column[] {
    return this.columns.filter(
      (column) => roles.includes(column.title.role) && !column.beliesTitle && !column.isToolOwn,
    );
  }
}
