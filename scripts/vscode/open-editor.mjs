// Opens the examples with the extension loaded: in the desktop VS Code if there is one, else in a browser.
import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { findOnPath } from './browser.mjs';
import { startHostedVsCode } from './hosted.mjs';

const examples = join(root, 'examples');
const firstFile = join(examples, 'no-stable.match');
const isWindows = process.platform === 'win32';
const desktop = findOnPath(isWindows ? 'code.cmd' : 'code');

if (desktop) {
  const line = [desktop, '--new-window', `--extensionDevelopmentPath=${root}`, examples, firstFile];
  const [command, ...args] = isWindows ? line.map((word) => `"${word}"`) : line;
  process.exitCode = spawnSync(command, args, { stdio: 'inherit', shell: isWindows }).status ?? 1;
} else {
  const vscode = await startHostedVsCode(join(root, '.vscode-test', 'editor'));
  const address = vscode.address(examples, { extensionDevelopmentPath: root, openFile: firstFile });
  console.log(`VS Code is running on this machine only. Open this address, and press Ctrl+C to stop:\n\n${address}\n`);
  const opener = findOnPath(process.platform === 'darwin' ? 'open' : 'xdg-open');
  if (opener) spawn(opener, [address], { stdio: 'ignore' }).unref();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
}
