// Runs test/vscode in a real VS Code: the browser-hosted one, or with --desktop the build that test-electron downloads.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { root, run, runNode } from '../project.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'matchwright-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
const workspace = join(scratch, 'examples');
cpSync(join(root, 'examples'), workspace, { recursive: true });
const args = [
  workspace,
  `--user-data-dir=${join(scratch, 'data')}`,
  `--extensionDevelopmentPath=${root}`,
  `--extensionTestsPath=${join(root, 'test', 'vscode', 'suite.cjs')}`,
];

if (process.argv.includes('--desktop')) {
  // test-electron's own runTests goes through a shell on Windows, and leaves the paths unquoted.
  run(await downloadAndUnzipVSCode(), [
    ...args,
    `--extensions-dir=${join(scratch, 'extensions')}`,
    ...['--no-sandbox', '--disable-gpu-sandbox', '--disable-updates', '--disable-workspace-trust'],
    ...['--skip-welcome', '--skip-release-notes'],
  ]);
} else {
  runNode(join(root, 'scripts', 'vscode', 'hosted-suite.mjs'), args);
}
