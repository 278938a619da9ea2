// The benchmark's generated markets, and the processes that are timed on them.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, runNode } from '../project.mjs';

export const cli = join(root, 'dist', 'cli.js');
export const folder = mkdtempSync(join(tmpdir(), 'matchwright-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** A market's files. */
export function market(people, format, { seed = 1, couples = 0.055, long = false, ownLists } = {}) {
  const stem = join(folder, [people, couples, seed, long, ownLists].join('-'));
  const files = format === 'csv' ? [`${stem}-applicants.csv`, `${stem}-jobs.csv`] : [`${stem}.${format}`];
  const shape = ['--people', people, '--couples', `${100 * couples}%`, '--seed', seed, ...(long ? ['--long'] : [])];
  if (ownLists) shape.push('--own-lists', ownLists);
  if (!existsSync(files[0]))
    runNode(cli, ['generate', ...shape.map(String), '--output', `${stem}.${format}`], { quiet: true });
  return files;
}

export const command = (name, files, ...options) => [cli, name, ...files, ...options, '--json'];
