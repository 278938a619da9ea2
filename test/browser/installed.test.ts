import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench } from '../../scripts/vscode/workbench.mjs';

let workbench;
beforeAll(async () => void (workbench = await openWorkbench()));
afterAll(() => workbench?.close());

const textOf = (selector) => async () =>
  (await workbench.page.locator(selector).allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');

test('clicking Run PI-Algorithm shows the blocking coalition inline', async () => {
  await workbench.clickLens('Run PI-Algorithm');
  await workbench.page.locator('.squiggly-warning').waitFor();
  await expect.poll(textOf('.view-lines')).toContain('→ h1 · 1st');
  await workbench.command('Go to Next Problem (Error, Warning, Info)');
  await expect.poll(textOf('.marker-widget')).toContain('c1 would rather have (h1, h2): h1 prefers s1 to s3');
});

test('the solver works from the installed extension', async () => {
  await workbench.clickLens('Find a Stable Matching');
  await workbench.lens('No stable matching exists').waitFor();
  await workbench.openFile('missed-stable.match');
  await workbench.clickLens('Find a Stable Matching');
  await workbench.lens('Found by search: Stable').waitFor();
  await expect.poll(textOf('.notifications-toasts')).toContain('A stable matching exists');
});
