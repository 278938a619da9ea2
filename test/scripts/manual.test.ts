import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

const pagesIn = (folder) =>
  readdirSync(join(root, folder)).flatMap((name) => (name.endsWith('.md') ? [`${folder}/${name}`] : []));
const pages = ['README.md', 'CONTRIBUTING.md', ...pagesIn('docs')];
const read = (page) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');

const FENCE = /^ *```(\w*)\n(.*?)^ *```$/gms;
const blocksOf = (page, language) =>
  [...read(page).matchAll(FENCE)].flatMap(([, tag, text]) => (tag === language ? [text] : []));
const proseOf = (page) => read(page).replace(FENCE, '');
const linksOf = (page) => [...proseOf(page).matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);

/** As GitHub and VS Code make them from headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function besideExamples() {
  const folder = folderWith();
  cpSync(join(root, 'examples'), join(folder.path, 'examples'), { recursive: true });
  return folder;
}

test.each(pages)('every link of %s leads to a file and a heading', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README leads to every page, and every picture is on a page', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(pages.slice(1)));
  const linked = pages.flatMap((page) => linksOf(page).map((link) => join(dirname(page), link)));
  const pictures = readdirSync(join(root, 'docs', 'images')).map((name) => join('docs', 'images', name));
  expect(pictures.filter((picture) => !linked.includes(picture))).toEqual([]);
});

test('every npm script that the manual names exists', () => {
  const named = pages.flatMap((page) => [...read(page).matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name));
  expect(named).toContain('web');
  const { scripts } = JSON.parse(read('package.json'));
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});

describe.skipIf(process.platform === 'win32')('in a shell', () => {
  test.each(['README.md', 'docs/organisers.md'])('the commands of %s succeed, one after another', (page) => {
    const commands = blocksOf(page, 'sh')
      .flatMap((block) => block.split('\n'))
      .map((line) => line.replace(/\s+#.*/, '').trim())
      .map((line) => line.replace(/^npm start --/, 'matchwright'))
      .map((line) => line.replace(/^npm start$/, 'matchwright run examples/residency.match'))
      .filter((line) => line && !line.startsWith('npm '));
    expect(commands.length).toBeGreaterThan(2);
    const { status, stderr } = besideExamples().shell(['set -ev', ...commands].join('\n'));
    expect(status, stderr).toBe(0);
  });

  const transcripts = pages.flatMap((page) =>
    blocksOf(page, '').flatMap((block) => (block.startsWith('$ ') ? [[block.split('\n', 1)[0], page, block]] : [])),
  );
  // A page wraps long lines, and writes … for what it leaves out.
  test.each(transcripts)('%s prints what %s shows', (_command, _page, block) => {
    const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
    const { shell } = besideExamples();
    for (const step of block.split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.split('\n');
      const parts = shown.join('\n').split('…');
      const pattern = parts.map((part) => oneLine(part).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('.*');
      expect(oneLine(shell(`${command} 2>&1`).stdout)).toMatch(new RegExp(`^${pattern}$`));
    }
  });
});
