// `npm start`: builds if need be, and runs the command line.
import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { join } from 'node:path';
import { getReady, root } from './project.mjs';

getReady();
const given = process.argv.slice(2);
const args = given.length > 0 ? given : ['run', join(root, 'examples', 'residency.match')];
// npm moves to the project's root, but paths are meant from where the user stands.
const cwd = process.env.INIT_CWD ?? process.cwd();
// Ctrl+C reaches the command too. It then prints the best so far, and its status is the one to wait for.
process.on('SIGINT', () => {});
const { status, signal } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), ...args], {
  cwd,
  stdio: 'inherit',
});
process.exitCode = status ?? (signal ? 128 + constants.signals[signal] : 1);
