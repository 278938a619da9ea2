import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from './markets';

const cli = join(root, 'dist', 'cli.js');

/** A scratch folder with these files, in which the built command line runs. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'matchwright-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, content) => writeFileSync(join(path, name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run = (...args) => feed(undefined, ...args);
  const feed = (input, ...args) => {
    const options = { cwd: path, encoding: 'utf8', maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], { ...options, input });
    return { status, stdout, stderr };
  };
  /** A line for bash, in which `matchwright` is the built command line. */
  const shell = (line) => {
    const script = `set -o pipefail; matchwright() { "$NODE" "$CLI" "$@"; }; ${line}`;
    const env = { ...process.env, NODE: process.execPath, CLI: cli };
    return spawnSync('bash', ['-c', script], { cwd: path, encoding: 'utf8', env });
  };
  return {
    path,
    write,
    run,
    feed,
    shell,
    json: (...args) => JSON.parse(run(...args, '--json').stdout),
    read: (name) => readFileSync(join(path, name), 'utf8'),
    bytes: (name) => readFileSync(join(path, name)),
  };
}
