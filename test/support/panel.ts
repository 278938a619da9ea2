import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openBrowser } from '../../scripts/vscode/browser.mjs';
import { folderWith } from './cli';
import { root } from './markets';

const HOSPITALS = ["St Bartholomew's University Hospital", 'Lakeside Community Health Partnership'];
const PROGRAMS = ['Internal Medicine (Categorical)', 'Internal Medicine (Preliminary)', 'General Surgery', 'Neurology'];
const GIVEN = ['María José', 'Alexandra', 'Alexander', 'Thi Minh Chau', 'Anne-Sophie', 'Krishnamurthy', 'Wei'];
const FAMILY = ['Fernández-Castellanos', "O'Sullivan", 'van der Westhuizen', 'Abdul Rahman', 'Papadopoulou', 'Li'];

/** A market's text with names as long as real ones, and alike at their start. Couples go by their members. */
export function withLongNames(text) {
  const names = { job: [], person: [] };
  const nameOf = (id) => {
    const known = names[id.startsWith('h') ? 'job' : 'person'];
    if (!known.includes(id)) known.push(id);
    const at = known.indexOf(id);
    return known === names.job
      ? `${HOSPITALS[Math.floor(at / 4)]} – ${PROGRAMS[at % 4]}`
      : `${GIVEN[at % 7]} ${FAMILY[at % 6]}`;
  };
  return text
    .replace(/^\/\/.*/gm, '')
    .replace(/couple \S+ \((\w+), (\w+)\)/g, (_, a, b) => `couple "${nameOf(a)}+${nameOf(b)}" (${a}, ${b})`)
    .replace(/\b[hrs]\d+\b/g, (id) => `"${nameOf(id)}"`);
}

/** The scene that `report` makes of a market. */
export function sceneOf(text, ...flags) {
  const { stdout } = folderWith({ 'm.match': text }).run('report', 'm.match', ...flags);
  return JSON.parse(/<script id="scene"[^>]*>(.*?)<\/script>/s.exec(stdout)[1]);
}

/** The built panel in plain Chromium, with a host that only notes what it is asked. */
export async function openPanel(scene, width = 560, height = 600) {
  const { page, close } = await openBrowser({ viewport: { width, height } });
  onTestFinished(close);
  await page.setContent('<!doctype html><div id="app"></div>');
  await page.evaluate('asked = []; acquireVsCodeApi = () => ({ postMessage: ({ kind }) => asked.push(kind) }); 0');
  await page.addStyleTag({ path: join(root, 'dist', 'panel.css') });
  await page.addScriptTag({ path: join(root, 'dist', 'panel.js') });
  await page.waitForFunction('asked.length > 0');
  const send = (message) => page.evaluate(`postMessage(${JSON.stringify(message)}, '*')`);
  await send({ uri: 'm.match', update: { scene } });
  await page.locator('h1').waitFor();
  return {
    page,
    send,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    asked: () => page.evaluate('asked.slice(1)'),
  };
}
