import { describe, expect, test } from 'vitest';
import { EVERYWHERE, useServer } from '../support/lsp';

const server = useServer();

describe('completion', () => {
  const MARKET = 'job h: s > a\njob k: *\nsingle s: h\ncouple c (a, b):\n';
  test.each([
    ['single t: h ~ |', ['k']],
    ['single t: h ~|', ['k']],
    ['single t: h > |', ['k', '*']],
    ['single t: h > | > none', ['k', '*']],
    ['single t: h > | > *', ['k']],
    ['single t: | ~ h', ['k']],
    ['single t: h > * > |', undefined],
    ['job *: a ~ |', ['s', 'b']],
    ['job *: a > |', ['s', 'b']],
    ['job * |', undefined],
    ['couple d (x, y): (k, none) ~ |', ['(none, k)']],
    ['couple d (x, y): (k, none) > |', ['(none, k)']],
  ])('%j', async (text, labels) => {
    const file = await server.open(MARKET + text);
    expect((await file.ask('completion'))?.items.map(({ label }) => label)).toEqual(labels);
  });
});

describe('names', () => {
  test.each([
    ['job h: t ~ |s job *: s ~ t single s: * single t:', 'job h: t ~ x job *: x ~ t single x: * single t:'],
    ['job |"*": * job *: s single s: "*" > *', 'job x: * job *: s single s: x > *'],
  ])('rename in %j', async (before, after) => {
    const file = await server.open(before);
    expect(file.edited((await file.ask('rename', { newName: 'x' })).changes[file.uri])).toBe(after);
  });

  test('the common order is outlined, folded and coloured, and is no job', async () => {
    const file = await server.open('job |*:\n s ~ a\njob h: *\nsingle s: h\ncouple c (a, b):');
    expect(await file.ask('prepareRename')).toBeNull();
    expect((await file.ask('documentSymbol'))[0]).toMatchObject({ name: '*', detail: 'common order' });
    expect(await file.ask('foldingRange')).toEqual([{ startLine: 0, endLine: 1 }]);
    const { data } = await file.ask('semanticTokens/full');
    expect(data.filter((_, index) => index % 5 === 3)).toEqual([1, 2, 0, 1, 0, 2, 2, 2]);
    await file.execute('run');
    expect((await file.ask('inlayHint', { range: EVERYWHERE })).map(({ position }) => position.line)).toEqual([
      2, 3, 4,
    ]);
  });
});

describe('quick fixes', () => {
  const REST = '\nsingle a: h single b: single c: h';
  test.each([
    ['job h: a > |b ~ c', "Remove b from h's list", 'job h: a > c'],
    ['job h: a ~ |b > c', "Remove b from h's list", 'job h: a > c'],
    ['job h: a ~ |b ~ c', "Remove b from h's list", 'job h: a ~ c'],
    ['job h: |b ~ a > c', "Remove b from h's list", 'job h: a > c'],
    ['job h: |b > *', "Remove b from h's list", 'job h: *'],
    ['job h: a > * > |*', 'Remove the duplicate', 'job h: a > *'],
    ['job h: a > c ~ |none', 'Remove it from the list', 'job h: a > c'],
    ['job h: * job *: a > |a ~ c', 'Remove the duplicate', 'job h: * job *: a > c'],
    ['job h: * job *: a\njob |*: c', 'Remove this duplicate declaration', 'job h: * job *: a'],
  ])('%j: %s', async (before, title, after) => {
    const file = await server.open(before + REST);
    const fix = (await file.fixes()).find((each) => each.title === title);
    expect(file.edited(fix.edit.changes[file.uri])).toBe(after + REST);
  });

  test('a warning about what * stands for is on the *, and has no edit', async () => {
    const file = await server.open('job h: s\njob k: s\nsingle s: h > |*\nmatching m {}');
    expect((await file.diagnostics()).map(({ code, range }) => [code, file.textAt(range)])).toEqual([
      ['blocking-coalition', 'h'],
      ['blocking-coalition', '*'],
    ]);
    expect((await file.fixes()).filter(({ edit }) => edit)).toEqual([]);
  });
});

describe('hover', () => {
  test.each([
    ['>', true],
    ['~', false],
  ])('reservation pairs need strict lists: %s', async (separator, isShown) => {
    const file = await server.open(`job h: a job k: b couple |c (a, b): (h, k) ${separator} (h, none)`);
    expect((await file.hover()).includes('Reservation pairs')).toBe(isShown);
  });

  const SINGLES = '\nsingle a: h single b: h single c: h single d: h single e:';
  test.each([
    ['job h: b > |*', ['everyone else who ranks h', '3 people, all tied', '2nd: a ~ c ~ d']],
    ['job h: b > |* job *: e > b > d', ['in the common order', '2nd: d', '3rd: a ~ c']],
    ['job h: * job k: |*', ['no one']],
    ['job h: * job k: * job m: s job n: single s: h > |*', ['2nd: k ~ m', '1 more job does not rank s']],
    ['job h: * job k: a job |*: a > b ~ c', ['the common order', 'applies to h.', 'tied last: d and e']],
    ['job h: a job |*: a', ['so it has no effect']],
  ])('%j', async (text, parts) => {
    const shown = (await (await server.open(text + SINGLES)).hover()).replaceAll('\\', '');
    for (const part of parts) expect(shown).toContain(part);
  });
});
