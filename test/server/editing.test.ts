import { describe, expect, test } from 'vitest';
import { useServer } from '../support/lsp';

const server = useServer();

describe('completion', () => {
  const MARKET = 'job h: s > a\njob "St M" positions 2: b > a\nsingle s: h\ncouple c (a, b): (h, "St M")\n';
  test.each([
    ['single t: |', ['h', '"St M"', '*']],
    ['single t: h > |', ['"St M"', '*']],
    ['single t: | > h', ['"St M"']],
    ['single t: h|', ['h', '"St M"', '*']],
    ['job k: s > |', ['a', 'b', '*']],
    ['couple d (x, y): (h, h) > (h, |', ['"St M"', 'none']],
    ['couple d (x, y): (none, |)', ['h', '"St M"']],
    ['couple d (x, y): (h, h) > (|, h)', ['"St M"', 'none']],
    ['matching m { s = h\n | }', ['c']],
    ['matching m { s = | }', ['h', '"St M"', 'none']],
    ['matching m { c = | }', ['(h, "St M")', '(none, none)']],
    ['job k |', ['positions']],
    ['sin|', ['job', 'group', 'single', 'couple', 'matching']],
    ['single t: // |', undefined],
    ['single |', undefined],
  ])('%j', async (text, labels) => {
    const file = await server.open(MARKET + text);
    expect((await file.ask('completion'))?.items.map(({ label }) => label)).toEqual(labels);
  });

  test('a couple is offered the pairs that jobs would accept and it has not listed', async () => {
    const file = await server.open(`${MARKET.trim()} > |`);
    const labels = (await file.ask('completion')).items.map(({ label }) => label);
    expect(labels).toEqual(['(h, none)', '("St M", "St M")', '("St M", none)', '(none, "St M")']);
  });

  test('replaces a begun quote, and works beside a broken declaration', async () => {
    const file = await server.open('job "St M": >>\nsingle s: "St|"');
    const [{ textEdit }] = (await file.ask('completion')).items;
    expect(file.edited([textEdit])).toBe('job "St M": >>\nsingle s: "St M"');
  });
});

describe('names', () => {
  test('definition and references keep job 1 and person 1 apart, and files too', async () => {
    await server.open('single 1: 1\n\n\n\njob 1:');
    const file = await server.open('job 1: |1\ncouple c (2, "1"): (1, 1)\nmatching m { 1 = 1 }');
    expect((await file.ask('definition')).range.start).toEqual({ line: 1, character: 13 });
    const found = await file.ask('references', { context: { includeDeclaration: false } });
    expect(found.map(({ range }) => [range.start.line, range.start.character])).toEqual([
      [0, 7],
      [2, 13],
    ]);
  });

  test.each([
    ['job |h: s single s: "h"', "St Mary's", `job "St Mary's": s single s: "St Mary's"`],
    ['job "a| b": s single s: "a b"', '"k"', 'job k: s single s: k'],
    ['job h: |s single s: h', 'none', 'job h: "none" single "none": h'],
    ['couple |c (a, b): matching m { c = none }', 'd', 'couple d (a, b): matching m { d = none }'],
  ])('rename in %j', async (before, newName, after) => {
    const file = await server.open(before);
    expect(file.edited((await file.ask('rename', { newName })).changes[file.uri])).toBe(after);
  });

  test.each([
    ['single |s: couple c (a, b):', 'c', 'c is already declared'],
    ['single |s:\njob h: t t > s', 'x', 'fix the error in line 2 first'],
    ['single |s:', ' ', 'a name cannot be empty'],
  ])('rename is refused in %j', async (text, newName, message) => {
    await expect((await server.open(text)).ask('rename', { newName })).rejects.toThrow(message);
  });

  test('outline, folding, colours and formatting', async () => {
    const file = await server.open('// a\n// b\njob h:\n s>a\nsingle s:\ncouple c (a, b):');
    const outline = await file.ask('documentSymbol');
    expect(outline.map(({ name, children }) => [name, children.length])).toEqual([
      ['h', 0],
      ['s', 0],
      ['c', 2],
    ]);
    expect((await file.ask('foldingRange')).map((each) => [each.startLine, each.endLine])).toEqual([
      [0, 1],
      [2, 3],
    ]);
    const { data } = await file.ask('semanticTokens/full');
    expect(data.filter((_, index) => index % 5 === 3)).toEqual([0, 1, 2, 1, 2, 2, 2]);
    expect(file.edited(await file.ask('formatting', { options: {} }))).toContain('job h: s > a\n');
  });
});

describe('quick fixes', () => {
  test.each([
    ['job north: s\nsingle s: |nort', 'Change to north', 'job north: s\nsingle s: north'],
    ['job "a b": s\nsingle s: |ab', 'Change to "a b"', 'job "a b": s\nsingle s: "a b"'],
    ['job h: // x\nsingle s: |k', 'Declare job k', 'job h: // x\njob k:\nsingle s: k'],
    ['job h: |s', 'Declare single s', 'job h: s\nsingle s:\n'],
    ['job h: s > |s\nsingle s: h', 'Remove the duplicate', 'job h: s\nsingle s: h'],
    ['job h: s /* x */ >\n  |s\nsingle s: h', 'Remove the duplicate', 'job h: s /* x */\nsingle s: h'],
    ['job h:\njob |h:\njob k:', 'Remove this duplicate declaration', 'job h:\njob k:'],
    ['job h:\nsingle s: |h', "Add s to the end of h's list", 'job h: s\nsingle s: h'],
    [
      'job h: t > none\nsingle s: |h single t: h',
      "Add s to the end of h's list",
      'job h: t > s > none\nsingle s: h single t: h',
    ],
    ['job h: job k: s\nsingle s: |h > k', "Remove h from s's list", 'job h: job k: s\nsingle s: k'],
    [
      'job h: a\ncouple c (a, b): |(h, h)',
      "Give h 2 positions, and add b to the end of h's list",
      'job h positions 2: a > b\ncouple c (a, b): (h, h)',
    ],
    ['job h: |s\nsingle s:', "Add h to the end of s's list", 'job h: s\nsingle s: h'],
    ['job h: |s\nsingle s:', "Remove s from h's list", 'job h:\nsingle s:'],
    ['job h: |none > s\nsingle s: h', 'Remove it from the list', 'job h: s\nsingle s: h'],
  ])('%j: %s', async (before, title, after) => {
    const file = await server.open(before);
    const fixes = await file.fixes();
    expect(fixes.map((fix) => fix.title)).toContain(title);
    expect(file.edited(fixes.find((fix) => fix.title === title).edit.changes[file.uri])).toBe(after);
  });
});
