import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { EVERYWHERE, startServer, useServer } from '../support/lsp';

const server = useServer();

const DECLARED = '\njob North: *\njob South: *\nsingle Bob: *\nsingle Cy: *\nsingle Di: *\n';

async function firstFix(text) {
  const file = await server.open(text);
  const error = (await file.diagnostics()).find(({ code }) => code === 'syntax-error') ?? (await file.diagnostics())[0];
  const [fix] = await file.ask('codeAction', { range: error.range, context: { diagnostics: [] } });
  return { message: error.message, title: fix.title, mended: file.edited(fix.edit.changes[file.uri]) };
}

test.each([
  ['job East Bob > Cy', 'a colon is missing after East', 'job East: Bob > Cy'],
  ['job East positions 2 Bob', 'a colon is missing after 2', 'job East positions 2: Bob'],
  ['job East', 'a colon is missing after East', 'job East:'],
  ['job East = Bob > Cy', 'a colon is missing', 'job East: Bob > Cy'],
  ['job East; Bob > Cy', 'needs no ;', 'job East: Bob > Cy'],
  ['single Al North', 'a colon is missing after Al', 'single Al: North'],
  ['single Al = North > South', 'a colon is missing after Al', 'single Al: North > South'],
  ['couple c (a, b) (North, South)', 'a colon is missing after )', 'couple c (a, b): (North, South)'],
  ['Job East: Bob', 'write job, not Job', 'job East: Bob'],
  ['job East: Bob\nSINGLE Al: East', 'write single, not SINGLE', 'job East: Bob\nsingle Al: East'],
  ['job East: Bob\nGroup G (East)', 'write group, not Group', 'job East: Bob\ngroup G (East)'],
  ['singel Al: North', 'did you mean single?', 'single Al: North'],
  ['Rob: North', 'put single or job before Rob', 'single Rob: North'],
  ['job East: Bob, Cy,Di', 'not a comma', 'job East: Bob > Cy > Di'],
  ['job East: Bob Cy Di', 'put > between choices', 'job East: Bob > Cy > Di'],
  ['job East: Bob > Cy >', 'another choice must follow', 'job East: Bob > Cy'],
  ['job East: Bob >> Cy', 'another choice must follow', 'job East: Bob > Cy'],
  ['job East: Bob = Cy', 'a tie is written with ~', 'job East: Bob ~ Cy'],
  ['job East: Bob > Cy;', 'needs no ;', 'job East: Bob > Cy'],
  ['job East capacity 2: Bob', 'positions 2', 'job East positions 2: Bob'],
  ['job East Wing positions 2: Bob', 'double quotes: "East Wing"', 'job "East Wing" positions 2: Bob'],
  [
    'single Al Lee: North\njob East: Bob > Al Lee',
    'double quotes: "Al Lee"',
    'single "Al Lee": North\njob East: Bob > "Al Lee"',
  ],
  ['job East: Al Lee > Bob\nsingle Al Lee: East', 'double quotes', 'job East: "Al Lee" > Bob\nsingle "Al Lee": East'],
  ["job St Mary's: Bob", 'double quotes', `job "St Mary's": Bob`],
  ['job “East Wing”: Bob', 'straight double quotes', 'job "East Wing": Bob'],
  ['job "East Wing: Bob', 'closing "', 'job "East Wing": Bob'],
  ['# A note', 'a comment starts with //', '// A note'],
  ['couple c (a, b: (North, South)', 'a closing ) is missing after b', 'couple c (a, b): (North, South)'],
  ['couple c a, b): (North, South)', 'an opening ( is missing before a', 'couple c (a, b): (North, South)'],
  ['couple c a, b: (North, South)', 'two people go in brackets', 'couple c (a, b): (North, South)'],
  ['couple c (a b): (North, South)', 'a comma is missing after a', 'couple c (a, b): (North, South)'],
  ['couple c (a and b):', 'a comma is missing after a', 'couple c (a, b):'],
  ['couple c (Al Lee, b):', 'double quotes', 'couple c ("Al Lee", b):'],
  ['couple (a, b):', 'a couple needs a name', 'couple "a+b" (a, b):'],
  [
    'couple c (a, b): (North, South > (South, North',
    'a closing ) is missing after South',
    'couple c (a, b): (North, South) > (South, North)',
  ],
  ['couple c (a, b): North, South)', 'an opening ( is missing before North', 'couple c (a, b): (North, South)'],
  [
    'couple c (a, b): North, South > South, none',
    'two jobs go in brackets',
    'couple c (a, b): (North, South) > (South, none)',
  ],
  [
    'couple c (a, b): (North, South) (South, North)',
    'a > is missing',
    'couple c (a, b): (North, South) > (South, North)',
  ],
  [
    'couple c (a, b): (North, South), (South, North)',
    'not a comma',
    'couple c (a, b): (North, South) > (South, North)',
  ],
  ['matching m { Bob = North', 'closing }', 'matching m { Bob = North }'],
  ['matching m { Bob North }', 'entries like', 'matching m { Bob = North }'],
  ['matching m { Bob = North, Cy = South }', 'entries like', 'matching m { Bob = North Cy = South }'],
])('%j gets its own message and a fix', async (slip, message, mended) => {
  expect(await firstFix(slip + DECLARED)).toMatchObject({
    message: expect.stringContaining(message),
    mended: mended + DECLARED,
  });
});

test('a name that is mistyped twice is changed in both places, and that is offered first', async () => {
  expect(await firstFix('job East: Jonn\njob West: Jonn\nsingle Jon: East > West')).toMatchObject({
    title: 'Change to Jon in 2 places',
    mended: 'job East: Jon\njob West: Jon\nsingle Jon: East > West',
  });
});

test('snippets are offered where a declaration may start, and never among names', async () => {
  const { contributes } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(contributes.configurationDefaults['[match]']['editor.snippetSuggestions']).toBe('none');
  const own = await startServer({ textDocument: { completion: { completionItem: { snippetSupport: true } } } });
  onTestFinished(own.stop);
  const snippets = async (text) =>
    (await (await own.open(text)).ask('completion')).items.filter(({ insertTextFormat }) => insertTextFormat === 2);
  expect(await snippets('job West: Ann > Joe|')).toEqual([]);
  expect((await snippets('job West: Ann\njo|'))[0].textEdit.newText).toMatch(/^job \$\{1/);
});

test('whatever is dropped from a market, asking for fixes never fails, and each fix changes the text', async () => {
  const market =
    'job "A b" positions 2: x > y ~ z\ngroup G (h) positions 1\njob h: *\nsingle x = h: h\ncouple c (y, z): (h, none) > (h, h)\nmatching m { x = h c = (h, h) }';
  const file = await server.open(market);
  for (const length of [1, 2, 5]) {
    for (let at = 0; at < market.length; at++) {
      await file.change(market.slice(0, at) + market.slice(at + length));
      const actions = await file.ask('codeAction', { range: EVERYWHERE, context: { diagnostics: [] } });
      for (const { edit } of actions.filter(({ edit }) => edit))
        expect(file.edited(edit.changes[file.uri])).not.toBe(file.text());
    }
  }
}, 60_000);
