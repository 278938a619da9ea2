import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useServer } from '../support/lsp';
import { exampleText } from '../support/markets';

const server = useServer();

/** The PI-Algorithm and the best for jobs differ from the best for applicants. */
const MARKET = `job North: Ben > Ada
job South: Ada > Ben
job East: Cy > Di
job West: Di
single |Ada: North > South
single Ben: South > North
single Cy: East
single Di: East > West
`;
const BEST = { Ada: 'North', Ben: 'South', Cy: 'East', Di: 'West' };

const verdict = async (file) => (await file.lenses())[1];
const shown = async (file) => (await file.execute('showMatching')).assignment;

async function solved(...commands) {
  const file = await server.open(MARKET);
  await file.execute('solve', { optimize: 'applicants' });
  for (const command of commands) await file.execute(command);
  return file;
}

async function rename(file, name, newName) {
  const lines = file.text().split('\n');
  const line = lines.findIndex((each) => each.includes(name));
  const position = { line, character: lines[line].lastIndexOf(name) };
  await file.change(file.edited((await file.ask('rename', { position, newName })).changes[file.uri]));
}

async function reopen(file, text = file.text()) {
  const { uri } = file;
  await server.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
  const textDocument = { uri, languageId: 'match', version: 0, text };
  await server.connection.sendNotification('textDocument/didOpen', { textDocument });
}

describe('a result stays the result', () => {
  test('when the file is opened again, and its export says which it is', async () => {
    const file = await solved();
    await reopen(file);
    const path = join(mkdtempSync(join(tmpdir(), 'matchwright-')), 'result.csv');
    await file.execute('exportMatching', { path });
    expect(readFileSync(path, 'utf8')).toContain('Ada,North');
    expect(server.messages.at(-1)).toBe('Wrote result.csv. Best for applicants: Stable.');
  });

  test('through renames, their undoing, and a rename while the file was closed', async () => {
    const file = await solved();
    const before = file.text();
    await rename(file, 'Ada', 'Adah');
    await rename(file, 'South', 'Sud');
    expect(await shown(file)).toEqual({ Adah: 'North', Ben: 'Sud', Cy: 'East', Di: 'West' });
    expect(await verdict(file)).toBe('Best for applicants: Stable');
    await file.change(before);
    expect(await shown(file)).toEqual(BEST);
    await reopen(file, before.replaceAll('Ben', 'Benn'));
    expect(await shown(file)).toMatchObject({ Benn: 'South' });
  });

  test('through the rename of a partner, which a couple that is named after them follows', async () => {
    const file = await server.open('job h: Al\ncouple "Al+Bo" (Al, Bo): (h, none)\n');
    await file.execute('keep');
    await rename(file, 'Al', 'Ali');
    expect(file.text()).toMatch(/couple "Ali\+Bo" \(Ali, Bo\).*"Ali\+Bo" = \(h, none\)/s);
    expect(await shown(file)).toEqual({ Ali: 'h', Bo: null });
  });

  test('through a rename after another edit', async () => {
    const file = await solved();
    await file.change(`${file.text()}single Eve:`);
    await rename(file, 'Ada', 'Adah');
    expect(await shown(file)).toMatchObject({ Adah: 'North', Eve: null });
  });

  test('and two who change places in the file keep their own jobs', async () => {
    const file = await server.open('job h: *\nsingle a: h\nsingle b: h\n');
    await file.execute('showMatching', { assignment: { a: 'h' } });
    await file.change('job h: *\nsingle b: h\nsingle a: h\n');
    expect(await shown(file)).toEqual({ a: 'h', b: null });
  });

  test('once kept, for a colleague too, under any name and after formatting', async () => {
    const file = await solved('keep', 'keep');
    expect(file.text().match(/^matching .*/gm)).toEqual(['matching result {']);
    await rename(file, 'result', 'published');
    expect(await verdict(file)).toBe('Kept as published: Stable');
    await file.change(file.edited(await file.ask('formatting', { options: { tabSize: 4, insertSpaces: true } })));
    const colleague = await server.open(file.text());
    expect([await verdict(colleague), await shown(colleague)]).toEqual(['Kept as published: Stable', BEST]);
  });

  test('and its report records the goal, until the lists are edited', async () => {
    const file = await server.open((await solved('keep')).text());
    const recorded = async () => {
      const path = join(mkdtempSync(join(tmpdir(), 'matchwright-')), 'report.html');
      await file.execute('exportReport', { path });
      return JSON.parse(/"record":(\{.*?"rows":".*?"\})/.exec(readFileSync(path, 'utf8'))[1]);
    };
    expect(await recorded()).toMatchObject({
      matching: 'Best for applicants',
      verdict: 'stable',
      goals: ['applicants'],
    });
    await file.change(`${file.text()}single Eve:`);
    expect((await recorded()).goals).toEqual([]);
  });

  test('when keeping is undone', async () => {
    const file = await solved('keep');
    await file.change(MARKET.replace('|', ''));
    expect(await verdict(file)).toBe('Best for applicants: Stable');
  });

  test('when a job no longer has room for it: nothing else is exported in its place', async () => {
    const file = await solved();
    await file.change(file.text().replace('job West', 'job West positions 0'));
    await file.execute('exportMatching', { path: join(tmpdir(), 'never-written.csv') });
    expect(server.messages.at(-1)).toBe('Found before your edits is short of positions at West.');
    expect(await file.lenses()).toContain('Find the Closest Stable Matching');
    expect((await file.execute('closest')).assignment).toEqual({ ...BEST, Di: null });
  });
});

test('letters and rosters are of the shown matching, in the format of their name', async () => {
  const file = await solved();
  const folder = mkdtempSync(join(tmpdir(), 'matchwright-'));
  const written = async (name, options = {}) => {
    await file.execute('exportLetters', { path: join(folder, name), ...options });
    return readFileSync(join(folder, name), 'utf8');
  };
  expect(await written('letters.csv')).toContain('Ada,North,1,');
  expect(await written('letters.html')).toMatch(/^<!doctype html>.*Dear/s);
  expect(await written('rosters.csv', { rosters: true })).toMatch(/^North,.*Ada/m);
});

describe('a late change', () => {
  test.each([[[]], [['keep']]])('moves the fewest people, and Undo brings the result back: %j', async (commands) => {
    const file = await solved(...commands);
    const before = file.text();
    await file.execute('withdraw', { name: 'Cy' });
    await file.diagnostics();
    expect(await file.lenses()).toContain('Find the Closest Stable Matching');
    const { assignment, text } = await file.execute('closest');
    expect(assignment).toEqual({ Ada: 'North', Ben: 'South', Di: 'East' });
    expect(text).toContain('Di: West → East');
    await file.change(before);
    expect([await verdict(file), await shown(file)]).toEqual(['Best for applicants: Stable', BEST]);
  });

  test('tells a colleague which withdrawn job someone had', async () => {
    const file = await solved('keep');
    await file.execute('withdraw', { side: 'job', name: 'West' });
    const { moved } = await (await server.open(file.text())).execute('closest');
    expect(moved).toMatchObject([{ applicant: 'Di', from: ['West'], to: [null] }]);
  });

  test('needs an earlier result', async () => {
    await (await server.open(MARKET)).execute('closest');
    expect(server.messages.at(-1)).toMatch(/^There is no earlier result/);
  });
});

describe('the repair', () => {
  const text = exampleText('no-stable');
  const offer = async (file) => (await file.lenses()).find((title) => title.startsWith('Add'));

  test.each([{}, { optimize: 'jobs' }, { extraPositions: true }])(
    'is accepted and undone after %j',
    async (options) => {
      const file = await server.open(text);
      await file.execute('solve', options);
      const [, job] = /^Add 1 Position at (h\d)$/.exec(await offer(file));
      expect(await file.execute('acceptRepair')).toMatchObject({ verdict: 'stable' });
      expect(file.text()).toBe(text.replace(`job ${job}`, `job ${job} positions 2`));
      expect(await verdict(file)).toMatch(/ith 1 extra position: Stable$/);
      await file.change(text);
      expect(await offer(file)).toBe(`Add 1 Position at ${job}`);
    },
  );

  test('leaves out the jobs that are ruled out, and is not offered for other lists', async () => {
    const file = await server.open(text);
    await file.execute('solve');
    for (const job of ['h1', 'h2']) {
      await file.execute('ruleOut', { fixedPositions: [job] });
      await file.execute('solve');
      expect(await offer(file)).toBe(`Add 1 Position at ${job === 'h1' ? 'h2' : 'h1'}`);
    }
    await file.change(`${text}single s4:`);
    await file.execute('acceptRepair');
    expect(server.messages.at(-1)).toMatch(/^No extra positions are on offer/);
  });
});
