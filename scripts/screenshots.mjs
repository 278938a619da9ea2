// Retakes the manual's pictures in a real VS Code.
import { join } from 'node:path';
import { root } from './project.mjs';
import { openWorkbench } from './vscode/workbench.mjs';

const workbench = await openWorkbench({
  viewport: { width: 1100, height: 480 },
  deviceScaleFactor: 1.5,
  settings: { 'workbench.colorTheme': 'Default Dark Modern', 'breadcrumbs.enabled': false },
});
const { page } = workbench;

async function shoot(name) {
  await page.waitForTimeout(1000);
  await page.locator('.part.editor').screenshot({ path: join(root, 'docs', 'images', `${name}.png`) });
}

await workbench.command('View: Toggle Primary Side Bar Visibility');
await workbench.clickLens('Run PI-Algorithm');
await page.locator('.squiggly-warning').waitFor();
await workbench.command('Go to Next Problem (Error, Warning, Info)');
await shoot('editor');
await workbench.close();
