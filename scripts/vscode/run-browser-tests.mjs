// Runs test/browser. VS Code drops a click now and then while it redraws, so a file that fails is run once more, from its start.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { root, runNode } from '../project.mjs';

const VITEST = join(root, 'node_modules', 'vitest', 'vitest.mjs');
const RUN = ['run', '--config', 'test/browser/vitest.config.mts'];

const scratch = mkdtempSync(join(tmpdir(), 'matchwright-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const report = join(scratch, 'report.json');
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
const { status } = spawnSync(process.execPath, [VITEST, ...RUN, ...reporters], { cwd: root, stdio: 'inherit' });
if (status !== 0) {
  const files = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
  const failed = files.filter((file) => file.status === 'failed').map(({ name }) => relative(root, name));
  if (failed.length === 0) process.exit(1);
  console.log(`Running ${failed.join(', ')} once more.`);
  runNode(VITEST, [...RUN, ...failed]);
}
