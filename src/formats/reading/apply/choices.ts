// Reads a list's choices from its cells.
import { excerpt } from '../../../input/values';
import { listed } from '../../../wording/english';
import { quote } from '../../../wording/names';
import { nameOfCell, STAR } from '../../tables/cells';
import { cellText, placeIn } from '../../tables/sheet';
import { foldName, isPadding, numberOfCell, splitNames } from '../cells';
import type { Names } from './names';
import { cached, type Choice, type Column, numberWord, type RankList, type Remarks, type Table } from './table';

/** Keeps the names of one cell in order, between their column's rank and the next. */
const STEP_IN_CELL = 2 ** -24;

/** Reads the lists of one side, whose choices are `rankable`. */
export class Choices {
  /** By the cell's text, where that has one meaning. */
  private readonly meanings = new Map<string, string | null>();
  private readonly paddings = new Set<string>();
  private readonly numberOf = cached((text: string) => numberOfCell(text) ?? NaN);
  private readonly columnRanks = cached(({ choices }: Table) => {
    let rank = 0;
    return choices.map(({ order }, index) => (order === choices[index - 1]?.order ? rank : ++rank));
  });
  private readonly levelsOf = cached(
    ({ levels = [] }: Column<'grid'>) => new Map(levels.map((level, index) => [foldName(level), index])),
  );
  private readonly zeroIsPadding = cached((table: Table) => this.settleZero(table));
  private readonly gridNames = cached((table: Table) =>
    table.grid.map(({ of, column }) =>
      this.rankable.find(of, table.sheet, Math.max(0, table.headerRow), column, this.remarks),
    ),
  );

  constructor(
    private readonly rankable: Names,
    private readonly remarks: Remarks,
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
    const { sheet, choices, isLong } = table;
    const width = sheet.rows.widthOf(row);
    const ranks = this.columnRanks(table);
    for (let index = 0; index < choices.length; index++) {
      const { column, split } = choices[index];
      const cell = column < width ? cellText(sheet, row, column) : '';
      if (cell === '') continue;
      const parts = split && splitNames(cell, this.isEntry);
      for (let part = 0; part < (parts ? parts.length : 1); part++) {
        const text = parts ? parts[part] : cell;
        const name = this.meaningOf(text, table, row, column);
        if (name === undefined) continue;
        const isStar = text === STAR && !this.rankable.has(STAR);
        const rank = numbers
          ? this.rankIn(table, row, numbers, text, isStar)
          : isLong
            ? row
            : ranks[index] + (split === 'list' ? part * STEP_IN_CELL : 0);
        if (rank !== undefined) found.push({ name, rank, isStar, row, column });
      }
    }
  }

  private readonly isEntry = (text: string): boolean =>
    text === STAR || nameOfCell(text) === null || this.rankable.isKnown(text);

  /** `undefined` for padding, and for what was refused. */
  private meaningOf(text: string, { sheet }: Table, row: number, column: number): string | null | undefined {
    const known = this.meanings.get(text);
    if (known !== undefined || this.paddings.has(text)) return known;
    if (isPadding(text) && !this.rankable.isKnown(text)) {
      this.paddings.add(text);
      if (!/^(?:[-–—]+|n\/a)$/i.test(text))
        this.remarks.note(placeIn(sheet, row, column), `${text} is read as an empty cell, here and below`);
      return undefined;
    }
    const written = nameOfCell(text);
    const name =
      written === null || text === STAR ? written : this.rankable.find(written, sheet, row, column, this.remarks);
    if (name !== undefined) this.meanings.set(text, name);
    return name;
  }

  private rankIn(
    table: Table,
    row: number,
    numbers: Column<'rank' | 'rank-received'>,
    choice: string,
    isStar: boolean,
  ): number | undefined {
    const { sheet, rank, received } = table;
    const given = cellText(sheet, row, numbers.column);
    const number = this.numberOf(given);
    if (!Number.isNaN(number)) return numbers.best === 'highest' ? -number : number;
    if (isStar && given === '') return Number.MAX_VALUE;
    // Where a row has both sides' numbers, a missing one says that only the other side finds the pair acceptable.
    if (received && (given === '' || isPadding(given)) && (rank || numbers === received)) return undefined;
    const word = numberWord(numbers);
    const cause =
      given === '' ? `${excerpt(choice)} has no ${word}` : `a ${word} is a plain number, like 2, not ${excerpt(given)}`;
    this.remarks.errors.add('invalid-table', placeIn(sheet, row, numbers.column), cause);
    return undefined;
  }

  private addRatings(table: Table, row: number, found: Choice[]): void {
    const names = this.gridNames(table);
    table.grid.forEach((each, index) => {
      const { column, best, levels } = each;
      const [text, name] = [cellText(table.sheet, row, column), names[index]];
      if (text === '' || name === undefined) return;
      const level = levels && this.levelsOf(each).get(foldName(text));
      const number = levels ? NaN : this.numberOf(text);
      if (number === 0 && this.zeroIsPadding(table)) return;
      const rank = level ?? (best === 'highest' ? -number : number);
      if (!Number.isNaN(rank)) found.push({ name, rank, isStar: false, row, column });
      else if (!isPadding(text) && nameOfCell(text) !== null) {
        const expected = levels ? listed(levels.map(quote), 8, 'or') : 'a plain number, like 2';
        const cause = `a ${levels ? 'rating' : numberWord(each)} is ${expected}, not ${excerpt(text)}; an empty cell is unacceptable`;
        this.remarks.errors.add('invalid-table', placeIn(table.sheet, row, column), cause);
      }
    });
  }

  /** Among scores, 0 is the lowest. Among ranks it fills empty cells, unless the ranks of each list start with it. */
  private settleZero({ sheet, headerRow, grid }: Table): boolean {
    let startsEach = true;
    for (let row = headerRow + 1; row < sheet.rows.length && startsEach; row++) {
      const numbers = grid
        .map(({ column }) => this.numberOf(cellText(sheet, row, column)))
        .filter((each) => !Number.isNaN(each));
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
