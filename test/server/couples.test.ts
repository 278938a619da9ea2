import { expect, test } from 'vitest';
import { Random } from '../../src/model/lottery/random';
import { fingerprintOf } from '../../src/model/record/fingerprint';
import { EVERYWHERE, useServer } from '../support/lsp';
import { marketOf } from '../support/markets';
import { mutate } from '../support/mutate';
import { shortAndSpelled } from '../support/short-forms';

const server = useServer();
const JOBS = 'job h positions 2: *\njob k positions 2: *\njob l: b\ngroup g (h, k)\n';
const found = async (file) => (await file.diagnostics()).map(({ code, range }) => `${code} ${file.textAt(range)}`);
const applied = async (file, title, actions) =>
  file.edited((actions ?? (await file.fixes())).find((each) => each.title === title).edit.changes[file.uri]);

test('a word shows its pairs, their number, and once that some of them block', async () => {
  const file = await server.open(
    `${JOBS}couple c (a: h > k, b: k > h > l): |together > apart > alone\nmatching m { c = (k, h) }`,
  );
  expect((await file.ask('inlayHint', { range: EVERYWHERE })).map(({ label }) => label)).toEqual([
    '4 pairs',
    '2 pairs',
    '5 pairs',
  ]);
  expect(await found(file)).toEqual(['blocking-coalition together']);
  expect((await file.diagnostics())[0].message).toMatch(
    /rather have \(h, k\).*2 more pairs of together would block too/,
  );
  await file.execute('showMatching', 'm');
  expect(await file.hover()).toMatch(
    /4 pairs.*1st: \(h, k\) ⚠ blocking.*2nd: \(h, h\) ⚠.*3rd: \(k, k\) ⚠.*4th: \(k, h\) ✓ held/s,
  );
  const { data } = await file.ask('semanticTokens/full');
  expect(data.filter((value, index) => index % 5 === 3 && value === 4)).toHaveLength(3);
});

test('a written pair after a word is still itself', async () => {
  const file = await server.open(`${JOBS}couple c (a: h > k, b: k > h): together > alone > |(l, l)`);
  expect(await found(file)).toEqual(['unacceptable-pair (l, l)']);
  expect(await file.hover()).toMatch(/Unacceptable.*\(l, l\)/s);
});

test.each([
  ['couple c (a: h > |l, b: l > h > k): apart > alone', 'unacceptable-pair l', 'Let l take a', 'job l: b > a'],
  ['couple c (a: h > |l, b: l > k): apart > alone', 'unacceptable-pair l', "Remove l from a's list", '(a: h, b'],
  [
    'job m: *\ncouple c (a: m, b: |m > l): together > alone',
    'unacceptable-pair m',
    'Give m 2 positions',
    'job m positions 2',
  ],
  [
    'couple c (a: h, b: l): |together > (h, none) > (none, l)',
    'no-pairs together',
    'End the list with apart',
    'l) > apart',
  ],
  ['couple c (a: h, b: l): |apart', 'no-fallback apart', 'End the list with alone', 'apart > alone'],
  [
    'job m:\ncouple |c (a: h, b: k):',
    'no-pairs c',
    'End the list with together > apart > alone',
    '): together > apart > alone',
  ],
])('%j is told once, and has a fix', async (text, finding, title, after) => {
  const file = await server.open(JOBS + text);
  expect((await found(file)).filter((each) => !each.startsWith('unreturned'))).toEqual([finding]);
  expect(await applied(file, title)).toContain(after);
});

test('spelling out any word keeps the market', async () => {
  const random = new Random(4);
  let spelled = 0;
  for (let run = 0; run < 25; run++) {
    const { short } = shortAndSpelled(random);
    const file = await server.open(short.replace(/(?<=\):(?: .*[>~])? )(?=together|apart|alone)/, '|'));
    const action = (await file.fixes()).find(({ title }) => title.startsWith('Spell Out'));
    if (action && ++spelled)
      expect(fingerprintOf(marketOf(file.edited(action.edit.changes[file.uri])))).toBe(fingerprintOf(marketOf(short)));
  }
  expect(spelled).toBeGreaterThan(10);
});

test('two singles are joined from a name or from a selection, and lose nothing', async () => {
  const file = await server.open(`${JOBS}single |a: h /* near */ ~ k\nsingle s = h: h\nsingle b: l > * except (h)\n`);
  expect((await file.fixes()).map(({ title }) => title).join()).not.toContain('Join');
  const range = { start: file.position, end: { line: 7, character: 0 } };
  const actions = await file.ask('codeAction', { range, context: { diagnostics: [] } });
  expect(await applied(file, 'Join a and b into a Couple', actions)).toBe(
    `${JOBS}/* near */\ncouple "a+b" (a: h ~ k, b: l > k): together > apart > alone\nsingle s = h: h\n`,
  );
  const next = await server.open(`${JOBS}single a: h\nsingle |b: l`);
  expect(await applied(next, 'Join a and b into a Couple')).toContain('(a: h, b: l)');
});

test.each([
  ['couple c (a: |', ['h', 'k', 'l']],
  ['couple c (a: h > |, b: k): alone', ['k', 'l']],
  ['couple c (a: h, b: | > k): alone', ['h', 'l']],
  ['couple c (a: h, |', undefined],
  ['couple c (a: h, b: k) = (|', ['h', 'k', 'l', 'none']],
  ['couple c (a: h, b: k): together > |', ['apart', 'alone', '(h, h)']],
])('completion in %j', async (text, labels) => {
  const items = (await (await server.open(JOBS + text)).ask('completion'))?.items;
  expect(items?.map(({ label }) => label).slice(0, text.includes('together') ? 3 : 9)).toEqual(labels);
});

test('no feature fails on a mangled couple', async () => {
  const random = new Random(1);
  const original =
    'couple c (a: h > k ~ l, b: l > h) = (h, none): together > (k, l) > apart > alone\nsingle s: h\nsingle t: *\n';
  for (let run = 0; run < 60; run++) {
    const text = mutate(mutate(run % 2 ? original : original.replace(/ = .*?\)/, ''), random), random).replaceAll(
      '|',
      '',
    );
    const at = random.below(text.length + 1);
    const file = await server.open(`${JOBS}${text.slice(0, at)}|${text.slice(at)}`);
    for (const feature of ['completion', 'hover', 'documentSymbol', 'semanticTokens/full', 'formatting'])
      await file.ask(feature);
    await file.ask('inlayHint', { range: EVERYWHERE });
    await file.ask('codeAction', { range: EVERYWHERE, context: { diagnostics: [] } });
    expect((await found(file)).join(), text).not.toContain('internal-error');
  }
});
