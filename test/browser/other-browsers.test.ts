import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';
import { OTHER_BROWSERS } from '../support/other-browsers';
import { NEEDS_SAT, needsIntegerProgram } from '../support/page';

const TABLES = ['applicants.csv', 'jobs.csv'];

/** In the place of a download, the page's last file becomes `window.downloaded`. */
const CATCH_DOWNLOADS = `
  const create = URL.createObjectURL;
  window.URL.createObjectURL = (blob) => {
    if (blob.type === 'application/octet-stream') blob.text().then((text) => (window.downloaded = text));
    return create(blob);
  };
  window.HTMLAnchorElement.prototype.click = () => {};`;
const PRESS = `
  const button = [...document.querySelectorAll('button')].find((each) => each.textContent.trim() === arguments[0]);
  if (!button || button.getAttribute('aria-disabled') === 'true') return document.body.innerText;
  window.downloaded = null;
  button.click();
  return true;`;

for (const { name, isInstalled, open } of OTHER_BROWSERS)
  test.skipIf(!isInstalled)(`from a disk, ${name} reads tables, runs both solvers and reopens a match`, async () => {
    const folder = folderWith({
      ...Object.fromEntries(TABLES.map((file) => [file, readFileSync(join(root, 'examples', file), 'utf8')])),
      'integer.match': needsIntegerProgram(),
    });
    folder.run('generate', ...NEEDS_SAT, '-o', 'sat.match');
    folder.run('page', '-o', 'page.html');
    const { visit, run, type } = await open();
    const press = (label) => expect.poll(() => run(PRESS, label)).toBe(true);
    const sees = (text) => expect.poll(() => run('return document.body.innerText')).toContain(text);
    const choose = async (...files) => {
      const input = await run('return document.querySelector("input[type=file]")');
      await type(input, files.map((file) => join(folder.path, file)).join('\n'));
    };
    const download = async (label, file) => {
      await press(label);
      await expect.poll(() => run('return window.downloaded')).toBeTruthy();
      folder.write(file, await run('return window.downloaded'));
    };
    await visit(pathToFileURL(join(folder.path, 'page.html')).href);
    await run(CATCH_DOWNLOADS);
    for (const files of [TABLES, ['sat.match'], ['integer.match']]) {
      await choose(...files);
      await press('Find a stable matching');
      await download('JSON', 'result.json');
      const { assignment, optimal } = JSON.parse(folder.read('result.json'));
      expect(folder.json('check', ...files, '--matching', 'result.json').verdict).toBe('stable');
      if (files[0] !== 'sat.match')
        expect({ assignment, optimal }).toEqual({
          assignment: folder.json('solve', ...files, '--optimize', 'placed,choices').assignment,
          optimal: true,
        });
      await download('Save this match', 'saved.matchwright');
      await press('Start over');
    }
    await choose('saved.matchwright');
    await sees('Your matching is stable');
  });
