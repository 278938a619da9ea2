import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { getReady, root } from './project.mjs';

getReady();
const given = process.argv.slice(2);
const args = given.length > 0 ? given : ['run', join(root, 'examples', 'residency.match')];
// npm moves to the project's root, but paths are meant from where the user stands.
const cwd = process.env.INIT_CWD ?? process.cwd();
const { status } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), ...args], { cwd, stdio: 'inherit' });
process.exitCode = status ?? 1;
