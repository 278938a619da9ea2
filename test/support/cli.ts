import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from './markets';

/** A scratch folder with these files, in which the built command line runs. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'matchwright-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, content) => writeFileSync(join(path, name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run = (...args) => {
    const options = { cwd: path, encoding: 'utf8', maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), ...args], options);
    return { status, stdout, stderr };
  };
  return {
    path,
    write,
    run,
    json: (...args) => JSON.parse(run(...args, '--json').stdout),
    read: (name) => readFileSync(join(path, name), 'utf8'),
  };
}
