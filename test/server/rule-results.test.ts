import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useServer } from '../support/lsp';

const server = useServer();

const SUPERVISED = `job Kiln positions 2: *
job Bees positions 2: *
job Maps positions 0 or 3..4: *
group |Quill (Kiln, Bees) positions 2: Ada > Ben > *
single Ada: Kiln
single Ben: Bees
single Cy: Maps > Kiln
`;

async function hoverOn(file, word) {
  const lines = file.text().split('\n');
  const line = lines.findLastIndex((each) => each.includes(word));
  const { contents } = await file.ask('hover', { position: { line, character: lines[line].indexOf(word) } });
  return contents.value.replace(/[\\*`]/g, '');
}

const marked = async (file, code) =>
  (await file.diagnostics()).filter((each) => each.code === code).map(({ range }) => file.textAt(range));

test('the lens leads to the search, and the rules that the algorithm breaks are marked', async () => {
  const file = await server.open(SUPERVISED.replace('Maps > Kiln', 'Kiln'));
  expect(await file.lenses()).toContain('Find a Stable Matching');
  expect((await file.lenses())[1]).toContain('which knows no groups or minimums: Against the rules');
  await file.execute('run');
  await expect.poll(() => marked(file, 'broken-rule')).toEqual(['2']);
  await file.execute('solve');
  await expect.poll(() => marked(file, 'broken-rule')).toEqual([]);
});

test('hovers know the rules, and a supervisor gets one roster', async () => {
  const file = await server.open(SUPERVISED);
  expect(await file.execute('solve')).toMatchObject({ closed: ['Maps'] });
  expect(await hoverOn(file, 'Quill')).toMatch(/2 jobs with 2 positions in all.*has 2 people, and is full.*Kiln: Ada/s);
  expect(await hoverOn(file, 'Cy')).toMatch(/Maps does not run.*group Quill is full with Ada and Ben/s);
  const path = join(mkdtempSync(join(tmpdir(), 'rosters-')), 'rosters.csv');
  await file.execute('exportLetters', { path, rosters: true, byGroup: true });
  expect(readFileSync(path, 'utf8').trim().split(/\r?\n/)).toEqual([
    'group,job,positions,person',
    ...['Quill,Kiln,2,Ada', 'Quill,Bees,2,Ben', ',Maps,4,'],
  ]);
});

test('a hover gives the seed of the draw, of a kept result too', async () => {
  const file = await server.open('job h: *\nsingle Ada: h\nsingle Ben: h\n');
  const { assignment } = await file.execute('solve', { optimize: 'placed,choices', draw: 'spring' });
  const loser = `${assignment.Ada ? 'Ben' : 'Ada'}:`;
  expect(await hoverOn(file, loser)).toContain('The draw with seed spring settled the tie');
  await file.execute('keep');
  await file.execute('clear');
  expect(await hoverOn(file, loser)).toMatch(/The draw with seed spring settled the tie.*Kept as result/s);
  expect((await file.execute('compareGoals', { draw: 'spring' })).text).toMatch(/1st choice +1 +1/);
});

test.each([
  ['job h positions 3..4: *\nsingle a: h\nsingle b: h\n', ['3..4'], 'job h positions 2..4: *'],
  ['job h: *\ngroup g (h) positions 1..\nsingle a:\n', ['1..'], 'group g (h)\n'],
  ['job h positions 2: *\njob k positions 1..2: *\nsingle a = h: k\n', ['1..2', '= h'], undefined],
  ['job h positions 2: *\ngroup g (h) positions 0\nsingle a = h:\n', ['0', '= h'], undefined],
])('a clash is marked, and one command makes the least change: %s', async (text, rules, changed) => {
  const file = await server.open(text);
  expect((await file.execute('solve')).clash).toBeDefined();
  await expect.poll(async () => (await marked(file, 'rule-clash')).sort()).toEqual(rules.sort());
  expect(await file.lenses()).toContain('Make the Least Change');
  await file.execute('easeRules');
  if (changed) expect(file.text()).toContain(changed);
  expect(await file.lenses()).not.toContain('Make the Least Change');
  expect((await file.execute('solve')).verdict).toBe('stable');
});

test.each([{}, { extraPositions: true }])("accepting a repair raises the groups' caps too: %o", async (options) => {
  const file = await server.open(`job h1 positions 2: *
job h2: s > b
group g (h1) positions 1: a > s
single s: h1 > h2
couple c (a, b): (h1, h2)
`);
  await file.execute('solve', { ...options, fixedPositions: ['h2'] });
  expect(await file.lenses()).toContain('Add 1 Position at h1');
  expect((await file.execute('acceptRepair')).verdict).toBe('stable');
  expect(file.text()).toContain('group g (h1) positions 2:');
  expect((await file.lenses())[1]).toContain('Stable');
});
