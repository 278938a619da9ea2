// Keeps a table's cells compactly.

const MOST_SHARED = 2 ** 21;

function isBlank(cell: string): boolean {
  return cell.trim() === '';
}

/**
 * Rows of cells, which may differ in length. Each distinct text is kept once and a cell is its number, because an
 * array for each of a million rows would spend a third of a run on collecting garbage.
 */
export class Grid {
  width = 0;
  private readonly texts: string[] = [];
  private readonly numberOfText = new Map<string, number>();
  private cells = new Int32Array(1024);
  private readonly starts = [0];
  private readonly rowsBeyond = new Map<number, Int32Array>();

  constructor(rows: Iterable<readonly string[]> = []) {
    for (const cells of rows) this.add(cells);
  }

  get length(): number {
    return this.starts.length - 1;
  }

  add(cells: readonly string[]): void {
    const { starts, texts, numberOfText } = this;
    const start = starts[starts.length - 1];
    const above = starts.length > 1 ? starts[starts.length - 2] : start;
    if (start + cells.length > this.cells.length) {
      const larger = new Int32Array(2 * (start + cells.length));
      larger.set(this.cells);
      this.cells = larger;
    }
    for (let column = 0; column < cells.length; column++) {
      const text = cells[column];
      const repeats = above + column < start && texts[this.cells[above + column]] === text;
      let number = repeats ? this.cells[above + column] : numberOfText.get(text);
      if (number === undefined) {
        number = texts.push(text) - 1;
        if (number < MOST_SHARED) numberOfText.set(text, number);
      }
      this.cells[start + column] = number;
    }
    starts.push(start + cells.length);
    this.width = Math.max(this.width, cells.length);
    if (this.rowsBeyond.size > 0) this.rowsBeyond.clear();
  }

  widthOf(row: number): number {
    return this.starts[row + 1] - this.starts[row];
  }

  cell(row: number, column: number): string {
    return column < this.widthOf(row) ? this.texts[this.cells[this.starts[row] + column]] : '';
  }

  row(row: number): string[] {
    return Array.from({ length: this.widthOf(row) }, (_, column) => this.cell(row, column));
  }

  /** The rows that may reach a column, so that one far-away cell does not make every column cost every row. */
  rowsNear(column: number): Int32Array {
    const least = column < 16 ? 0 : 2 ** Math.floor(Math.log2(column));
    let rows = this.rowsBeyond.get(least);
    if (!rows) {
      const found = new Int32Array(this.length);
      let count = 0;
      for (let row = 0; row < this.length; row++) if (this.widthOf(row) > least) found[count++] = row;
      this.rowsBeyond.set(least, (rows = found.slice(0, count)));
    }
    return rows;
  }

  isBlank(row: number): boolean {
    return this.widthOf(row) === 0 || (isBlank(this.cell(row, 0)) && this.row(row).every(isBlank));
  }

  /** The first rows that are not blank. */
  filledRows(most: number): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.length && rows.length < most; row++) if (!this.isBlank(row)) rows.push(row);
    return rows;
  }
}
