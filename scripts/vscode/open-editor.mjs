// Opens the examples with the extension loaded: in the desktop VS Code if there is one, else in a browser.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from '../project.mjs';
import { findOnPath } from './browser.mjs';
import { startHostedVsCode } from './hosted.mjs';

const examples = join(root, 'examples');
const firstFile = join(examples, 'no-stable.match');

/** On Windows `code` is a batch file, whose shell would garble the paths, so this gives the program that it starts. */
function findDesktop() {
  if (process.platform !== 'win32') return findOnPath('code');
  const batchFile = findOnPath('code.cmd');
  return batchFile && [join(dirname(batchFile), '..', 'Code.exe')].find(existsSync);
}

const desktop = findDesktop();
if (desktop) {
  const args = ['--new-window', `--extensionDevelopmentPath=${root}`, examples, firstFile];
  // Code.exe lives as long as its window, and must outlive this script.
  if (process.platform === 'win32') spawn(desktop, args, { stdio: 'ignore', detached: true }).unref();
  else run(desktop, args);
} else {
  const vscode = await startHostedVsCode(process.env.MATCHWRIGHT_EDITOR_DATA ?? join(root, '.vscode-test', 'editor'));
  const address = vscode.address(examples, { extensionDevelopmentPath: root, openFile: firstFile });
  console.log(`VS Code is running on this machine only. Open this address, and press Ctrl+C to stop:\n\n${address}\n`);
  const opener = findOnPath(process.platform === 'darwin' ? 'open' : 'xdg-open');
  if (opener) spawn(opener, [address], { stdio: 'ignore' }).unref();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
}
