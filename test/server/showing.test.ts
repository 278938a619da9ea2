import { expect, test } from 'vitest';
import { EVERYWHERE, useServer } from '../support/lsp';

const server = useServer();
const NO_STABLE = 'job h1: s1 > s3\njob h2: s3 > s2\ncouple c1 (s1, s2): (h1, h2)\nsingle s3: h1 > h2\n';

const marks = async (file) => (await file.diagnostics()).map(({ code, range }) => `${code} ${file.textAt(range)}`);
const hints = async (file) => (await file.ask('inlayHint', { range: EVERYWHERE })).map(({ label }) => label);

test('warnings and hints say who refuses whom, beside errors elsewhere', async () => {
  const file = await server.open('job h: t\njob k positions 0: a\nsingle s: h > x\nsingle t:\ncouple c (a, b): (k, h)');
  expect(await file.diagnostics()).toMatchObject([
    { code: 'unknown-name', severity: 1 },
    { code: 'unacceptable-pair', severity: 2, message: 's cannot get h: h does not rank s' },
    { code: 'unacceptable-pair', message: 'c cannot get (k, h): k has no positions, and h does not rank b' },
    { code: 'unreturned-rank', severity: 4, tags: [1], message: 't does not rank h, so this rank has no effect' },
  ]);
});

test('a list that breaks off causes no warnings in others', async () => {
  expect(await marks(await server.open('job h: t t > s\nsingle s: h\nsingle t: h'))).toEqual(['syntax-error t']);
});

test('Run PI-Algorithm marks coalitions and outcomes, which follow edits until cleared', async () => {
  const file = await server.open(NO_STABLE);
  expect(await file.lenses()).toEqual(
    expect.arrayContaining(['Run PI-Algorithm', 'PI-Algorithm: Semi-stable · 1 blocking coalition · θ 0.33']),
  );
  expect([await marks(file), await hints(file)]).toEqual([[], []]);

  expect(await file.execute('run')).toMatchObject({ verdict: 'semi-stable', released: ['h1'] });
  const [coalition] = await file.diagnostics();
  expect(coalition.message).toBe('c1 would rather have (h1, h2): h1 prefers s1 to s3, and h2 is vacant');
  expect(coalition.relatedInformation.map(({ location }) => file.textAt(location.range))).toEqual(['s1', 's3', 's2']);
  expect(await hints(file)).toEqual(['→ s3', '→ vacant', '→ unmatched', '→ h1 · 1st']);

  await file.change(NO_STABLE.replace('h1 > h2', 'h2 > h1'));
  expect([await marks(file), (await hints(file))[3]]).toEqual([[], '→ h2 · 1st']);
  await file.change(NO_STABLE);
  expect(await marks(file)).toEqual(['blocking-coalition (h1, h2)']);

  await file.execute('clear');
  expect([await marks(file), await hints(file)]).toEqual([[], []]);
});

test("a block's faults always show, and its lens makes it the shown matching", async () => {
  const file = await server.open(`${NO_STABLE.replace('single s3', 'single |s3')}matching m { s3 = h2 s1 = h1 }`);
  expect(await marks(file)).toEqual(['irrational-match s1 = h1']);
  const { command } = (await file.ask('codeLens')).at(-1);
  expect(command.title).toBe('Irrational · 1 irrational match · show m');
  await server.connection.sendRequest('workspace/executeCommand', command);
  expect(await file.hover()).toMatch(/s3 is matched with h2, s3's 2nd choice.*Shown matching: Matching m/s);
  await file.change(`${NO_STABLE}matching m { s3 = h2 }`);
  expect((await file.diagnostics())[0].message).toBe('s3 would rather have h1: h1 is vacant (in matching m)');
  await file.change(NO_STABLE);
  expect(await file.hover()).toContain('Shown matching: PI-Algorithm');
});

test.each([
  ['job |h1', "h1 is matched with s3.  \ns3 is h1's 2nd choice; h1 is s3's 1st choice."],
  ['h2: |s3', "s3 is matched with h1, s3's 1st choice.  \ns3 is h1's 2nd choice."],
  ['(|s1', 'in the couple c1  \nc1 is unmatched.'],
  [': |(h1', 'Blocking. c1 would rather have (h1, h2)'],
  ['s3: |h1', 'Held. s3 has h1.'],
  ['h1 > |h2', 'Not needed: s3 has a better choice. h2 is vacant.'],
])('hover at %j', async (marked, text) => {
  expect(await (await server.open(NO_STABLE.replace(marked.replace('|', ''), marked))).hover()).toContain(text);
});

test.each([
  ['job h: t > s single s: |h single t: h', 'Out of reach. h is full with t, whom it prefers (s is 2nd on its list).'],
  ['job h: single s: |h', 'Unacceptable. s cannot get h: h does not rank s.'],
  ['job |"[x](http://a) <b>*":', '**\\[x\\](http\\://a) \\<b\\>\\*** is vacant'],
])('hover in %j', async (marked, text) => expect(await (await server.open(marked)).hover()).toContain(text));

test('errors keep the matching from being computed, and hover, lens and command say so', async () => {
  const file = await server.open('job |h: s > x\nsingle s: h');
  expect(await file.hover()).toContain('not computed until 1 error is fixed');
  expect(await file.lenses()).toContain('PI-Algorithm: not computed until 1 error is fixed');
  expect(await file.execute('run')).toBeNull();
  expect(server.messages.at(-1)).toBe("Fix the market's 1 error first.");
});

test('an error in a block leaves the market usable', async () => {
  const file = await server.open('job h: s\nsingle s: h\nmatching m { s = }');
  expect(await file.lenses()).toEqual(
    expect.arrayContaining(['PI-Algorithm: Stable', 'Not judged until the errors are fixed']),
  );
});

test('the shown matching is inserted under a fresh name, and the trace is returned', async () => {
  const file = await server.open(`${NO_STABLE}matching pi {} // last`);
  await file.execute('insertMatching');
  expect(file.text()).toContain('// last\n\nmatching pi-2 {\n    c1 = (none, none)\n    s3 = h1\n}\n');
  expect((await file.execute('showTrace')).text).toContain('Round 3 (stage two)\n  Release h1');
});

test('past a thousand coalitions, it says how many more there are', async () => {
  const people = Array.from({ length: 1200 }, (_, index) => `s${index}`);
  const file = await server.open(
    `job h: ${people.join(' > ')} ${people.map((s) => `single ${s}: h`).join('\n')} matching m {}`,
  );
  const diagnostics = await file.diagnostics();
  expect([diagnostics.length, diagnostics.at(-1).message]).toEqual([
    1001,
    expect.stringMatching(/^200 more of the kind blocking/),
  ]);
});

test('a file too large to analyse live says so, and commands work on request', async () => {
  const file = await server.open(`${NO_STABLE}/*${' '.repeat(20_000_000)}*/`);
  expect((await file.diagnostics()).map(({ code }) => code)).toEqual(['too-large']);
  expect(await file.execute('run')).toMatchObject({ verdict: 'semi-stable' });
  expect(await marks(file)).toEqual(['blocking-coalition (h1, h2)']);
  await file.change(' ', { start: file.position, end: file.position });
  expect((await file.diagnostics()).map(({ code }) => code)).toEqual(['too-large']);
});
