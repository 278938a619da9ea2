// Opens the built page in the usual browser.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './project.mjs';

const page = join(root, 'dist', 'matchwright.html');
const opener = { darwin: 'open', win32: 'explorer.exe' }[process.platform] ?? 'xdg-open';

console.log(`If no browser opens, open this in one:\n\n${pathToFileURL(page)}\n`);
spawn(opener, [page], { stdio: 'ignore', detached: true })
  .on('error', () => undefined)
  .unref();
