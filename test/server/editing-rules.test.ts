import { expect, test } from 'vitest';
import { Random } from '../../src/model/lottery/random';
import { EVERYWHERE, useServer } from '../support/lsp';
import { mutate } from '../support/mutate';

const server = useServer();
const MARKET = 'job h: *\njob k positions 2: *\nsingle s: h\ncouple c (a, b): (k, none)\n';
const KEYWORDS = ['job', 'group', 'single', 'couple', 'matching'];

test.each([
  ['group g (|', ['h', 'k']],
  ['group g (h, |) positions 2: s', ['k']],
  ['group g (h) |', ['positions']],
  ['group g (h) positions 0 |', ['or']],
  ['group g (h) positions 2\n|', KEYWORDS],
  ['group g (k): |', ['a', 's', 'b', '*']],
  ['group g (k): s > * |', ['except']],
  ['group g (k): s > * except (a, |', ['b']],
  ['job l positions 0 |', ['or']],
  ['single t = |', ['h', 'k']],
  ['single t: h > * except (|)', ['k']],
  ['couple d (x, y) = (h, |', ['h', 'k', 'none']],
])('completion in %j', async (text, labels) => {
  const file = await server.open(MARKET + text);
  expect((await file.ask('completion'))?.items.map(({ label }) => label)).toEqual(labels);
});

test.each([
  ['job |h: * group h (h): s single s = h: * except (h)', 'job x: * group h (x): s single s = x: * except (x)'],
  ['job h: * except (s) group g (h): |s single s:', 'job h: * except (x) group g (h): x single x:'],
  ['job h: * group |h (h)', 'job h: * group x (h)'],
])('rename in %j', async (before, after) => {
  const file = await server.open(before);
  expect(file.edited((await file.ask('rename', { newName: 'x' })).changes[file.uri])).toBe(after);
});

test('a group is outlined, coloured, explained and marked with its load', async () => {
  const file = await server.open(`group g (h, k) positions 3: s > |* except (b)\n${MARKET}`);
  expect((await file.ask('documentSymbol'))[0]).toMatchObject({ name: 'g', children: [{ name: 'h' }, { name: 'k' }] });
  const { data } = await file.ask('semanticTokens/full');
  expect(data.filter((_, index) => index % 5 === 3).slice(0, 5)).toEqual([3, 0, 0, 1, 2]);
  expect((await file.ask('hover')).contents.value).toMatch(/a job of g.*2nd: a.*does not stand for b/s);
  await file.execute('run');
  expect((await file.ask('inlayHint', { range: EVERYWHERE }))[0].label).toBe('→ 2 of 3');
});

test.each([
  ['group |g (h, k) positions 1', 'Give g the list *', 'group g (h, k) positions 1: *'],
  ['group g (h): s\nsingle t: |h', 'Let h take t', 'group g (h): s > t\nsingle t: h'],
  ['job l: * except (t)\nsingle t: |l', "Add t to the end of l's list", 'job l: t > *\nsingle t: l'],
  ['group g (h): s > |a', "Remove it from the group's list", 'group g (h): s'],
  ['group g (h, |zzz)', 'Remove zzz from every list', 'group g (h)'],
])('quick fix in %j', async (before, title, after) => {
  const file = await server.open(MARKET + before);
  const actions = await file.fixes();
  expect(file.edited(actions.find((action) => action.title === title).edit.changes[file.uri])).toBe(MARKET + after);
});

test('a command about the market takes added rules, and one about the text says that it cannot', async () => {
  const file = await server.open('job h: *\nsingle s:\n');
  expect((await file.execute('runAlgorithm', { algorithm: 'pi', lastResort: 'applicants' })).text).toMatch(
    /s +h.*last resort/s,
  );
  expect((await file.execute('solve', { lastResort: 'applicants' })).assignment).toEqual({ s: 'h' });
  expect((await file.lenses()).join()).not.toMatch(/Found/);
  await file.execute('withdraw', { side: 'job', name: 'h', fix: { s: 'h' } });
  expect(server.messages.at(-1)).toMatch(/as it is written/);
});

test('a group is withdrawn with its jobs', async () => {
  const file = await server.open(`${MARKET}group g (h)\nsingle t = h: k\n`);
  await file.execute('withdraw', { side: 'group', name: 'g' });
  expect(file.text()).toBe('job k positions 2: *\nsingle s:\ncouple c (a, b): (k, none)\nsingle t: k\n');
  expect(server.messages.at(-1)).toMatch(/Withdrew g and its 1 job .*No longer fixed: t/);
});

test('no feature fails on a mangled market with rules', async () => {
  const random = new Random(1);
  const original = `${MARKET}job l positions 0 or 2..3: * except (a, b)\ngroup g (h, k) positions 2: s > * except (b)\ngroup f (k, l)\nsingle t = h: l > * except (k)\ncouple d (x, y) = (h, none):\n`;
  for (let run = 0; run < 60; run++) {
    const text = mutate(mutate(original, random), random).replaceAll('|', '');
    const at = MARKET.length + random.below(Math.max(1, text.length - MARKET.length));
    const file = await server.open(`${text.slice(0, at)}|${text.slice(at)}`);
    for (const feature of ['completion', 'hover', 'documentSymbol', 'semanticTokens/full']) await file.ask(feature);
    await file.ask('codeAction', { range: EVERYWHERE, context: { diagnostics: [] } });
    expect(
      (await file.diagnostics()).map(({ code }) => code),
      text,
    ).not.toContain('internal-error');
  }
});
