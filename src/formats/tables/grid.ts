// Keeps a table's cells compactly.

/** Past so many collisions a text is kept again, which costs only memory. */
const MOST_PROBES = 8;
const MOST_SLOTS = 2 ** 23;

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
  /** A hash table of the texts' numbers plus one. With a `Map`, a large table takes half as long again to open. */
  private slots = new Int32Array(256);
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
    const { starts, texts } = this;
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
      this.cells[start + column] = repeats ? this.cells[above + column] : this.numberOf(text);
    }
    starts.push(start + cells.length);
    this.width = Math.max(this.width, cells.length);
    if (this.rowsBeyond.size > 0) this.rowsBeyond.clear();
  }

  private numberOf(text: string): number {
    const { texts } = this;
    const slot = this.slotOf(text);
    if (this.slots[slot] !== 0 && texts[this.slots[slot] - 1] === text) return this.slots[slot] - 1;
    this.slots[slot] = texts.push(text);
    if (4 * texts.length > this.slots.length && this.slots.length < MOST_SLOTS) {
      this.slots = new Int32Array(Math.min(MOST_SLOTS, 4 * this.slots.length));
      texts.forEach((each, number) => (this.slots[this.slotOf(each)] = number + 1));
    }
    return texts.length - 1;
  }

  /** The slot that has the text, or else one for it. */
  private slotOf(text: string): number {
    const { slots, texts } = this;
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    let slot = hash >>> (Math.clz32(slots.length) + 1);
    for (let probe = 0; probe < MOST_PROBES && slots[slot] !== 0 && texts[slots[slot] - 1] !== text; probe++)
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  /** A function that gives a trimmed cell's value, and makes it only once for cells with the same text. */
  cached<Value extends NonNullable<unknown>>(
    make: (text: string, row: number, column: number) => Value,
  ): (row: number, column: number) => Value {
    const values = new Array<Value | undefined>(this.texts.length + 1);
    return (row, column) => {
      const number = column < this.widthOf(row) ? this.cells[this.starts[row] + column] + 1 : 0;
      return (values[number] ??= make(this.cell(row, column).trim(), row, column));
    };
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
