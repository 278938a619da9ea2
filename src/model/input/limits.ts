// The largest input that is read, and the refusal of anything larger.
import { figure } from '../words/english';
import { refusal, type Place } from './problems';

export const MOST_POSITIONS = 1_000_000;
export const LONGEST_NAME = 1_000;

/** Far above any real market, and low enough that memory does not run out first. The manual lists them. */
export const LIMITS = {
  megabytes: 256,
  people: 1_000_000,
  jobs: 200_000,
  'ranks in one list': 500_000,
  'pairs that * stands for': 10_000_000,
  'pairs that own lists make': 20_000_000,
  rows: 5_000_000,
  // Room for the longest list, beside a row's other columns.
  columns: 510_000,
  cells: 40_000_000,
} as const;

export const MEGABYTE = 2 ** 20;

export function enforceLimit(what: keyof typeof LIMITS, found: number, at: Place, subject = 'this has'): void {
  if (found <= LIMITS[what]) return;
  throw refusal('over-limit', at, `${subject} more than ${figure(LIMITS[what])} ${what}, which is the limit`);
}
