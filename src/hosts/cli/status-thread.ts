// The thread that draws the status line, which so goes on while the command's own thread is busy.
import { workerData } from 'node:worker_threads';
import { StatusBoard } from './status-board';

const REDRAW_MS = 200;

const { memory, started, columns } = workerData as { memory: SharedArrayBuffer; started: number; columns: number };
const board = new StatusBoard(memory);
setInterval(() => board.draw(Math.floor((Date.now() - started) / 1000), columns), REDRAW_MS);
