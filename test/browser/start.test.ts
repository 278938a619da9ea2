// `npm run editor`, as on a fresh clone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { openBrowser } from '../../scripts/vscode/browser.mjs';
import { installHostedVsCode } from '../../scripts/vscode/hosted.mjs';
import { clickLens, lensIn } from '../../scripts/vscode/lenses.mjs';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

async function printedAddress() {
  installHostedVsCode();
  const { path } = folderWith();
  // A fresh clone lacks the folder above the data too.
  const data = join(path, '.vscode-test', 'editor');
  // With nothing on the path, it finds no desktop VS Code and opens no browser of its own.
  const editor = spawn(process.execPath, [join(root, 'scripts', 'vscode', 'open-editor.mjs')], {
    env: { ...process.env, PATH: path, MATCHWRIGHT_EDITOR_DATA: data },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(editor, 'exit');
  onTestFinished(async () => {
    editor.kill();
    await ended;
  });
  for await (const line of createInterface(editor.stdout)) if (line.startsWith('http')) return line;
  throw new Error('The editor printed no address.');
}

test("from an empty data folder, the printed address shows the PI-Algorithm's verdict inline", async () => {
  const address = await printedAddress();
  const { page, close } = await openBrowser();
  onTestFinished(close);
  page.setDefaultTimeout(60_000);
  await page.goto(address);
  await expect
    .poll(() => page.locator('[id="status.editor.mode"]').allInnerTexts())
    .toEqual([expect.stringContaining('Match')]);
  await lensIn(page, 'Semi-stable').waitFor();
  await clickLens(page, 'Run PI-Algorithm');
  await page.locator('.squiggly-warning').first().waitFor();
  await page
    .locator('.view-line', { hasText: /→\sh1\s·\s1st/ })
    .first()
    .waitFor();
});
