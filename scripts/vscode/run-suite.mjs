// Runs test/vscode in a real VS Code: the browser-hosted one, or with --desktop the build that test-electron downloads.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { root } from '../project.mjs';
import { installChromium } from './browser.mjs';
import { installHostedVsCode } from './hosted.mjs';

const onDesktop = process.argv.includes('--desktop');
if (!onDesktop) {
  installHostedVsCode();
  installChromium();
}
const scratch = mkdtempSync(join(tmpdir(), 'matchwright-'));
const workspace = join(scratch, 'examples');
cpSync(join(root, 'examples'), workspace, { recursive: true });
try {
  await runTests({
    vscodeExecutablePath: onDesktop ? undefined : join(root, 'scripts', 'vscode', 'launcher.mjs'),
    extensionDevelopmentPath: root,
    extensionTestsPath: join(root, 'test', 'vscode', 'suite.cjs'),
    launchArgs: [workspace, `--user-data-dir=${join(scratch, 'data')}`],
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
