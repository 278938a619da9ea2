import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../src/language/document';
import { editedText } from '../../src/language/edits/edit';
import { removeFromList } from '../../src/language/edits/removals';
import { useServer } from '../support/lsp';

const server = useServer();
const run = ({ command }) => server.connection.sendRequest('workspace/executeCommand', command);

const MARKET = `job h positions 2: a ~ s > b
job k: s > *
job *: b > s ~ a
single s: h ~ k
couple c (a, b): (h, k) ~ (none, h) > (h, h) > (h, none)
matching m {
    s = k
    c = (h, h)
}
`;

test.each([
  [
    'single |s',
    'Withdraw s',
    `job h positions 2: a > b
job k: *
job *: b > a
couple c (a, b): (h, k) ~ (none, h) > (h, h) > (h, none)
matching m {
    /* withdrawn: s = k */
    c = (h, h)
}
`,
  ],
  [
    '(|a, b',
    'Withdraw Both Partners',
    `job h positions 2: s
job k: s > *
job *: s
single s: h ~ k
matching m {
    s = k
    /* withdrawn: c = (h, h) */
}
`,
  ],
  [
    '(|a, b',
    'Withdraw a Only',
    `job h positions 2: s > b
job k: s > *
job *: b > s
single s: h ~ k
single b: k ~ h
matching m {
    s = k
    b = h /* withdrawn: c = (h, h) */
}
`,
  ],
  [
    'job |k',
    'Withdraw k',
    `job h positions 2: a ~ s > b
job *: b > s ~ a
single s: h
couple c (a, b): (none, h) > (h, h) > (h, none)
matching m {
    s = none /* was k */
    c = (h, h)
}
`,
  ],
])('at %j, %s', async (marked, title, after) => {
  const file = await server.open(MARKET.replace(marked.replace('|', ''), marked));
  await run((await file.fixes()).find((each) => each.title === title));
  expect(file.text()).toBe(after);
  expect((await file.diagnostics()).filter(({ severity }) => severity === 1)).toEqual([]);
});

test('comments stay, a job of the same name stays, and no name ends a comment', async () => {
  const file = await server.open(
    'job "*/": "*/" > b\ncouple c ("*/", b): // by phone\n  ("*/", "*/")\nmatching m { "*/" = "*/" }',
  );
  await file.execute('withdraw', { name: '*/' });
  expect(file.text()).toBe(
    'job "*/": b\n// by phone\nsingle b: "*/"\nmatching m { /* withdrawn: "*\\u002f" = "*\\u002f" */ }',
  );
  await file.execute('withdraw', { name: 'nobody' });
  expect(server.messages.at(-1)).toBe('There is no person or couple named nobody.');
});

test('removing any entries, in any layout, leaves the others in their tiers', () => {
  const gap = fc.constantFrom('', ' ', '\n    ', '\r\n', ' /* x */ ', ' // y\n');
  const entry = fc.record({ goes: fc.boolean(), isTied: fc.boolean(), before: gap, after: gap });
  const tiersOf = (document) => {
    const { ranks, tiers = ranks.map((_, index) => index) } = document.draft.jobs[0];
    return ranks.map((name, index) => ({ name, tier: tiers[index] }));
  };
  const written = (list) => list.map(({ name, tier }, index) => (tier === list[index - 1]?.tier ? '~' : '>') + name);
  const commentsOf = (text) => text.match(/\/\* x \*\/|\/\/ y/g);
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 6 }), fc.constantFrom('', '> *'), (entries, star) => {
      const list = entries.map(
        ({ isTied, before, after }, index) => `${index === 0 ? '' : isTied ? '~' : '>'}${before}p${index}${after}`,
      );
      const text = `job h:${list.join('')}${star}\njob k:`;
      const document = parseDocument(text);
      const spans = document.declared.job[0].declaration.entries.filter((_, index) => entries[index].goes);
      const after = parseDocument(editedText(text, removeFromList(document, ...spans)));
      expect(after.errors.list()).toEqual([]);
      expect(written(tiersOf(after))).toEqual(written(tiersOf(document).filter((_, index) => !entries[index].goes)));
      expect([after.draft.jobs[0].open, commentsOf(after.text)]).toEqual([
        document.draft.jobs[0].open,
        commentsOf(text),
      ]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('after someone is deleted, the first fix removes the name, and only a slip is first corrected', async () => {
  const titles = async (file) => (await file.fixes()).map(({ title }) => title).slice(0, 2);
  const file = await server.open('job h: |Anna > Anne\njob k: Anna\nsingle Anne: h\nmatching m { Anna = h }');
  expect(await titles(file)).toEqual(['Remove Anna from every list', 'Change to Anne in 3 places']);
  expect(file.edited((await file.fixes())[0].edit.changes[file.uri])).toBe(
    'job h: Anne\njob k:\nsingle Anne: h\nmatching m { /* withdrawn: Anna = h */ }',
  );
  expect((await titles(await server.open('job h: |Anna\nsingle Anne:')))[0]).toMatch(/^Remove/);
  expect((await titles(await server.open('job h: |Anna\nsingle Anne: h')))[0]).toBe('Change to Anne');
});
