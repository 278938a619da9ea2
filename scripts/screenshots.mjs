// Retakes the manual's pictures in a real VS Code, and draws the extension's icon.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, runNode } from './project.mjs';
import { openWorkbench } from './vscode/workbench.mjs';

const theme = (name) => ({ 'workbench.colorTheme': `Default ${name} Modern` });
const workbench = await openWorkbench({
  viewport: { width: 1400, height: 490 },
  deviceScaleFactor: 1.25,
  settings: { ...theme('Dark'), 'breadcrumbs.enabled': false, 'editor.wordWrap': 'on' },
});
const { page, panel, folder } = workbench;

async function shoot(name) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  await page.locator('.part.editor').screenshot({ path: join(root, 'docs', 'images', `${name}.png`) });
}

async function run(file) {
  await workbench.openFile(file);
  await workbench.clickLens('Run PI-Algorithm');
  await panel.getByRole('heading', { name: file }).waitFor();
}

await workbench.command('View: Toggle Primary Side Bar Visibility');
await run('no-stable.match');
await panel.locator('.card.couple').click();
await shoot('editor');

workbench.configure(theme('Light'));
await page.setViewportSize({ width: 1400, height: 760 });
await panel.getByRole('button', { name: 'Find a Stable Matching' }).click();
await panel.getByRole('button', { name: 'Next move' }).click();
await workbench.command('Notifications: Clear All Notifications');
await shoot('repair');

await run('example-4-1.match');
await panel.getByRole('button', { name: 'Theory' }).click();
await panel.getByRole('button', { name: 'Next round' }).click();
await shoot('rounds');

await run('final-year-projects.match');
await page.setViewportSize({ width: 1400, height: 980 });
await panel.getByRole('button', { name: 'Matching', exact: true }).click();
await workbench.command('View: Focus First Editor Group');
await workbench.command('Matchwright: Find the Best Stable Matching');
await workbench.pick('Place the most people, then');
await panel.getByRole('button', { name: 'Keep This Result' }).waitFor();
await workbench.command('Notifications: Clear All Notifications');
await shoot('groups');

await workbench.command('View: Close All Editors');
await workbench.openTables('form-responses.csv', 'form-projects.csv');
await page.setViewportSize({ width: 1560, height: 870 });
await shoot('import');

runNode('dist/cli.js', [
  'generate',
  '--people',
  '500',
  '--couples',
  '0.1',
  '--seed',
  '1',
  '-o',
  join(folder, 'large.match'),
]);
workbench.configure({ ...theme('Light'), 'editor.wordWrap': 'off' });
await page.setViewportSize({ width: 1400, height: 930 });
await run('large.match');
await panel.locator('tbody tr').nth(2).click();
await shoot('large');

const web = await page.context().newPage();
await web.setViewportSize({ width: 1366, height: 768 });
await web.goto(`${pathToFileURL(join(root, 'dist', 'matchwright.html'))}#example=residency`);
await web.getByRole('button', { name: 'Find a stable matching' }).click();
await web.getByRole('button', { name: 'Download result' }).waitFor();
await web.screenshot({ path: join(root, 'docs', 'images', 'page.png') });

const icon = await page.context().newPage();
await icon.setContent(`<div style="width:205px">${readFileSync(join(root, 'media', 'icon.svg'), 'utf8')}</div>`);
await icon.locator('svg').screenshot({ path: join(root, 'media', 'icon.png'), omitBackground: true });
await workbench.close();
