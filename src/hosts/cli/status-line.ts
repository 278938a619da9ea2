// The line on a terminal that says what a long command is doing.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { plain } from '../../model/words/marks';
import { StatusBoard } from './status-board';

let board: StatusBoard | undefined;

export function showStatus(message: string): void {
  if (!process.stderr.isTTY) return;
  if (!board) {
    board = new StatusBoard();
    const workerData = { memory: board.memory, started: performance.timeOrigin, columns: process.stderr.columns || 80 };
    new Worker(join(__dirname, 'status.js'), { workerData, execArgv: [] }).on('error', () => undefined).unref();
    process.on('exit', hideStatus);
  }
  board.post(plain(message));
}

/** For a step that is long only if an earlier one was. */
export function continueStatus(message: string): void {
  board?.post(message);
}

export function hideStatus(): void {
  board?.post('');
}

export function besideStatus(write: () => void): void {
  if (board) board.aside(write);
  else write();
}
