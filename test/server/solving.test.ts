import { expect, test } from 'vitest';
import { EVERYWHERE, useServer } from '../support/lsp';
import { exampleText } from '../support/markets';

const server = useServer();

test('lens and quick fix find a stable matching, which is checked again after an edit', async () => {
  const text = exampleText('missed-stable');
  const file = await server.open(text.replace('> (none, h1)', '> |(none, h1)'));
  expect(await file.lenses()).toContain('Find a Stable Matching');
  await file.execute('run');
  const [{ command }] = await file.fixes();
  expect(await server.connection.sendRequest('workspace/executeCommand', command)).toMatchObject({ exists: true });
  expect(server.messages.at(-1)).toContain('c1 gains: (none, none) → (none, h1)');
  expect((await file.ask('inlayHint', { range: EVERYWHERE }))[2].label).toBe(
    '→ (none, h1) · 2nd · PI-Algorithm: (none, none)',
  );

  await file.change(`${text}// only a comment`);
  expect(await file.lenses()).toContain('Found by search: Stable');
  await file.change(`${text.replace('h1: s1 > s2', 'h1: s4 > s1 > s2')}single s4: h1`);
  expect((await file.lenses())[1]).toMatch(/^Found before your edits, checked again: Unstable/);
  await file.change(text.replace('job h1', 'job h1 positions 0'));
  expect((await file.lenses())[1]).toBe('Found before your edits: short of positions at h1');
});

test('the couples to blame are marked until the market changes', async () => {
  const file = await server.open(exampleText('no-stable'));
  await file.execute('solve');
  const blamed = async () => (await file.diagnostics()).filter(({ code }) => code === 'no-stable-matching');
  expect((await blamed()).map(({ range }) => file.textAt(range))).toEqual(['c1']);
  expect((await file.lenses())[1]).toMatch(/^No stable matching exists; fewest coalitions: Semi-stable/);
  await file.change(`${file.text()}single s4:`);
  expect(await blamed()).toEqual([]);
});

test('next and previous go round the stable matchings', async () => {
  const file = await server.open(exampleText('example-5-1'));
  const labels = [];
  for (const command of ['nextStable', 'nextStable', 'nextStable', 'previousStable']) {
    await file.execute(command);
    labels.push(/\d of \d/.exec((await file.lenses())[1])[0]);
  }
  expect(labels).toEqual(['1 of 2', '2 of 2', '1 of 2', '2 of 2']);
});
