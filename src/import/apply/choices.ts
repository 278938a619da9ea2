// Reads a list's choices from its cells.
import { nameOfCell, STAR } from '../../formats/tables/cells';
import { cellText, placeIn } from '../../formats/tables/sheet';
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { quote } from '../../model/words/names';
import { foldName, isNoChoice, isPadding, saysNo, splitNames } from '../cells';
import type { Names } from './names';
import { cached, numberWord, type Choice, type Column, type RankList, type Remarks, type Table } from './table';

/** Keeps the names of one cell in order, between their column's rank and the next. */
const STEP_IN_CELL = 2 ** -24;

/** What a cell names. There is one for each name. */
interface Entry {
  readonly name: string | null;
  readonly isStar: boolean;
  /** The number of the last list that had it, which finds repeats without a set for each list. */
  list: number;
}

/** Reads the lists of one side, whose choices are `rankable`. */
export class Choices {
  private readonly entryOf = cached((name: string | null): Entry => ({
    name,
    isStar: name === STAR && !this.rankable.has(STAR),
    list: 0,
  }));
  private listsRead = 0;
  private readonly paddings = new Set<string>();
  private readonly cellsOf = cached((table: Table) => {
    const { rows } = table.sheet;
    return {
      whole: rows.cached((text, row, column) => this.meaningOf(text, table, row, column) ?? false),
      split: rows.cached((text, row, column) =>
        splitNames(text, this.isEntry).flatMap((part) => this.meaningOf(part, table, row, column) ?? []),
      ),
    };
  });
  private readonly columnRanks = cached(({ choices }: Table) => {
    let rank = 0;
    return choices.map(({ order }, index) => (order === choices[index - 1]?.order ? rank : ++rank));
  });
  private readonly levelsOf = cached(
    ({ levels = [] }: Column<'grid'>) => new Map(levels.map((level, index) => [foldName(level), index])),
  );
  private readonly rulesOut = cached(({ reading: { unacceptable = [] } }: Table) => {
    const words = new Set(unacceptable.map(foldName));
    return (text: string): boolean => words.size > 0 && words.has(foldName(text));
  });
  private readonly zeroIsPadding = cached((table: Table) => this.settleZero(table));
  private readonly gridNames = cached((table: Table) =>
    table.grid.map(({ of, column }) =>
      this.hasWithdrawn(of)
        ? undefined
        : this.rankable.find(of, table.sheet, Math.max(0, table.headerRow), column, this.remarks),
    ),
  );

  constructor(
    private readonly rankable: Names,
    private readonly remarks: Remarks,
    private readonly hasWithdrawn: (name: string) => boolean = () => false,
  ) {}

  /** Best first; tied choices stay in the table's order. */
  of({ table, rows }: RankList): Choice[] {
    const choices: Choice[] = [];
    for (const row of rows) {
      if (table.grid.length > 0) this.addRatings(table, row, choices);
      else this.addChoices(table, row, table.rank, choices);
    }
    const isSorted = choices.every(({ rank }, index) => index === 0 || choices[index - 1].rank <= rank);
    return isSorted ? choices : choices.sort((one, other) => one.rank - other.rank);
  }

  /** A list's choices, each with the number that it gives to the list's owner. */
  received({ table, rows }: RankList): Choice[] {
    const choices: Choice[] = [];
    for (const row of table.received ? rows : []) this.addChoices(table, row, table.received, choices);
    return choices;
  }

  private addChoices(
    table: Table,
    row: number,
    numbers: Column<'rank' | 'rank-received'> | undefined,
    found: Choice[],
  ): void {
    const { sheet, choices, isLong, reading } = table;
    const width = sheet.rows.widthOf(row);
    const [ranks, cells] = [this.columnRanks(table), this.cellsOf(table)];
    for (let index = 0; index < choices.length; index++) {
      const { column, split } = choices[index];
      if (column >= width) continue;
      const parts = split && cells.split(row, column);
      for (let part = 0; part < (parts ? parts.length : 1); part++) {
        const entry = parts ? parts[part] : cells.whole(row, column);
        if (!entry) continue;
        const inRow = isLong
          ? reading.choiceRows === 'tier'
            ? 0
            : row
          : ranks[index] + (split === 'list' ? part * STEP_IN_CELL : 0);
        const rank = numbers ? this.rankIn(table, row, numbers, entry) : inRow;
        if (rank !== undefined) this.add(found, entry, rank, row, column);
      }
    }
  }

  private add(found: Choice[], entry: Entry, rank: number, row: number, column: number): void {
    if (found.length === 0) this.listsRead++;
    found.push({ name: entry.name, rank, isStar: entry.isStar, mayRepeat: entry.list === this.listsRead, row, column });
    entry.list = this.listsRead;
  }

  private readonly isEntry = (text: string): boolean =>
    text === STAR || nameOfCell(text) === null || this.rankable.isKnown(text) || this.hasWithdrawn(text);

  /** `undefined` for padding, and for what was refused. */
  private meaningOf(text: string, { sheet }: Table, row: number, column: number): Entry | undefined {
    if (text === '' || this.paddings.has(text)) return undefined;
    if (isNoChoice(text) && !this.rankable.isKnown(text)) {
      this.paddings.add(text);
      if (!/^(?:[-–—]+|n\/a)$/i.test(text))
        this.remarks.note(placeIn(sheet, row, column), `${text} is read as an empty cell, here and below`);
      return undefined;
    }
    const written = nameOfCell(text);
    if (written !== null && this.hasWithdrawn(written)) return undefined;
    const name =
      written === null || text === STAR ? written : this.rankable.find(written, sheet, row, column, this.remarks);
    return name === undefined ? undefined : this.entryOf(name);
  }

  private rankIn(
    table: Table,
    row: number,
    numbers: Column<'rank' | 'rank-received'>,
    { name, isStar }: Entry,
  ): number | undefined {
    const { sheet, rank, received } = table;
    const number = table.numberAt(row, numbers.column);
    if (!Number.isNaN(number)) return numbers.best === 'highest' ? -number : number;
    const given = cellText(sheet, row, numbers.column);
    if (isStar && given === '') return Number.MAX_VALUE;
    // Where a row has both sides' numbers, a missing one says that only the other side finds the pair acceptable.
    if (received && (given === '' || isPadding(given)) && (rank || numbers === received)) return undefined;
    const word = numberWord(numbers);
    const cause =
      given === ''
        ? `${excerpt(name ?? 'none')} has no ${word}`
        : `a ${word} is a plain number, like 2, not ${excerpt(given)}`;
    this.remarks.errors.add('invalid-table', placeIn(sheet, row, numbers.column), cause);
    return undefined;
  }

  private addRatings(table: Table, row: number, found: Choice[]): void {
    const names = this.gridNames(table);
    table.grid.forEach((each, index) => {
      const { column, best, levels, tick } = each;
      const [text, name] = [cellText(table.sheet, row, column), names[index]];
      if (text === '' || name === undefined || this.rulesOut(table)(text)) return;
      if (tick !== undefined) {
        if (!saysNo(text) && !isPadding(text)) this.add(found, this.entryOf(name), tick, row, column);
        return;
      }
      const level = levels && this.levelsOf(each).get(foldName(text));
      const number = levels ? NaN : table.numberAt(row, column);
      if (number === 0 && this.zeroIsPadding(table)) return;
      const rank = level ?? (best === 'highest' ? -number : number);
      if (!Number.isNaN(rank)) this.add(found, this.entryOf(name), rank, row, column);
      else if (!isPadding(text) && nameOfCell(text) !== null) {
        const expected = levels ? listed(levels.map(quote), 8, 'or') : 'a plain number, like 2';
        const cause = `a ${levels ? 'rating' : numberWord(each)} is ${expected}, not ${excerpt(text)}; an empty cell is unacceptable`;
        this.remarks.errors.add('invalid-table', placeIn(table.sheet, row, column), cause);
      }
    });
  }

  /** Among scores, 0 is the lowest. Among ranks it fills empty cells, unless the ranks of each list start with it. */
  private settleZero({ sheet, headerRow, grid, numberAt }: Table): boolean {
    let startsEach = true;
    for (let row = headerRow + 1; row < sheet.rows.length && startsEach; row++) {
      const numbers = grid.map(({ column }) => numberAt(row, column)).filter((each) => !Number.isNaN(each));
      startsEach = numbers.length === 0 || numbers.filter((each) => each === 0).length === 1;
    }
    const isScore = grid[0].best === 'highest';
    const meaning = isScore
      ? 'the lowest score, and acceptable; only an empty cell is unacceptable'
      : startsEach
        ? 'the best rank, since each list has it once'
        : 'an empty cell, which is unacceptable';
    this.remarks.note(placeIn(sheet), `0 in the grid is read as ${meaning}`);
    return !isScore && !startsEach;
  }
}
