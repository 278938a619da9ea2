// The status line's state, in memory that the command shares with the thread that draws it.
import { writeSync } from 'node:fs';

const [LOCK, IS_DRAWN, LENGTH] = [0, 1, 2];
const [CELL_BYTES, MESSAGE_BYTES] = [16, 1024];
const ERASE = '\r\x1b[K';
/** Only a thread that died while drawing holds the lock longer. */
const LOCK_MS = 200;

export class StatusBoard {
  private readonly cells: Int32Array;
  private readonly text: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(CELL_BYTES + MESSAGE_BYTES)) {
    this.cells = new Int32Array(memory, 0, CELL_BYTES / 4);
    this.text = new Uint8Array(memory, CELL_BYTES);
  }

  /** An empty message takes the line away. */
  post(message: string): void {
    this.exclusively(() => {
      this.cells[LENGTH] = new TextEncoder().encodeInto(message, this.text).written;
      if (message === '') this.erase();
    });
  }

  draw(seconds: number, columns: number): void {
    this.exclusively(() => {
      if (this.cells[LENGTH] === 0) return;
      const [message, time] = [new TextDecoder().decode(this.text.slice(0, this.cells[LENGTH])), ` · ${seconds} s`];
      this.write(ERASE + message.slice(0, Math.max(0, columns - 1 - time.length)) + time);
      this.cells[IS_DRAWN] = 1;
    });
  }

  /** Lets other text be written without the line in its way. */
  aside(write: () => void): void {
    this.exclusively(() => {
      this.erase();
      write();
    });
  }

  private erase(): void {
    if (this.cells[IS_DRAWN]) this.write(ERASE);
    this.cells[IS_DRAWN] = 0;
  }

  private write(text: string): void {
    try {
      writeSync(2, text);
    } catch {
      // A terminal that is busy or gone is no reason to fail the command.
    }
  }

  private exclusively(act: () => void): void {
    while (Atomics.compareExchange(this.cells, LOCK, 0, 1) !== 0)
      if (Atomics.wait(this.cells, LOCK, 1, LOCK_MS) === 'timed-out') break;
    try {
      act();
    } finally {
      Atomics.store(this.cells, LOCK, 0);
      Atomics.notify(this.cells, LOCK);
    }
  }
}
