// Keeps a table's cells compactly.

/** Past so many collisions a text is kept again, which costs only memory. */
const MOST_PROBES = 8;
const MOST_SLOTS = 2 ** 23;

/** A text's hash starts at 0, and takes its code units one by one. */
export function hashWith(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x9e3779b1);
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = hashWith(hash, text.charCodeAt(at));
  return hash;
}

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
  private size = 0;
  private readonly starts = [0];
  private readonly rowsBeyond = new Map<number, Int32Array>();

  constructor(rows: Iterable<readonly string[]> = []) {
    for (const cells of rows) this.add(cells);
  }

  get length(): number {
    return this.starts.length - 1;
  }

  add(cells: readonly string[]): void {
    for (const text of cells) this.addCell(text, 0, text.length, hashOf(text));
    this.endRow();
  }

  /** Adds a part of a text to the row that is not yet ended. A part that was seen before is not even copied. */
  addCell(source: string, from: number, to: number, hash: number): void {
    if (this.size === this.cells.length) {
      const larger = new Int32Array(2 * this.size);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[this.size++] = this.numberOf(source, from, to, hash);
  }

  endRow(): void {
    this.starts.push(this.size);
    this.width = Math.max(this.width, this.widthOf(this.length - 1));
    if (this.rowsBeyond.size > 0) this.rowsBeyond.clear();
  }

  private numberOf(source: string, from: number, to: number, hash: number): number {
    const { texts } = this;
    const found = this.find(source, from, to, hash);
    if (found >= 0) return found;
    this.slots[~found] = texts.push(source.slice(from, to));
    if (4 * texts.length > this.slots.length && this.slots.length < MOST_SLOTS) {
      this.slots = new Int32Array(Math.min(MOST_SLOTS, 4 * this.slots.length));
      texts.forEach((each, number) => {
        const again = this.find(each, 0, each.length, hashOf(each));
        if (again < 0) this.slots[~again] = number + 1;
      });
    }
    return texts.length - 1;
  }

  /** The text's number, or else the complement of a slot for it. */
  private find(source: string, from: number, to: number, hash: number): number {
    const { slots, texts } = this;
    let slot = hash >>> (Math.clz32(slots.length) + 1);
    for (let probe = 0; probe < MOST_PROBES && slots[slot] !== 0; probe++) {
      const text = texts[slots[slot] - 1];
      let same = 0;
      if (text.length === to - from) {
        while (same < text.length && text.charCodeAt(same) === source.charCodeAt(from + same)) same++;
        if (same === text.length) return slots[slot] - 1;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return ~slot;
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
