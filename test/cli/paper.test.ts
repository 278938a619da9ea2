import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { examplePath, paperExpected } from '../support/markets';

const json = (command, name, ...more) => folderWith().json(command, examplePath(name), ...more);

test.each(Object.entries(paperExpected).filter(([, each]) => 'semiStable' in each))(
  '%s has its number of semi-stable matchings',
  (name, { semiStable }) => {
    const { complete, matchings, classes } = json('enumerate', name.replace('.match', ''), '--semi-stable');
    expect([complete, matchings.length]).toEqual([true, semiStable]);
    expect([...new Set(matchings.map((each) => each.class))]).toEqual(classes.map((each) => each.class));
  },
);

test('Example 4.2: Roth–Peranson loops where the PI-Algorithm is stable', () => {
  const { status, stdout } = folderWith().run('run', examplePath('example-4-2'), '--algorithm', 'roth-peranson');
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining('s1 takes h1, which displaces c1\n  c1 takes (h2, none)'),
  ]);
  expect(json('compare', 'example-4-2').algorithms).toMatchObject([
    { algorithm: 'pi', verdict: 'stable', placed: 2, meanRank: 3.5 },
    { algorithm: 'roth-peranson', ending: 'loop' },
    { algorithm: 'sequential', ending: 'failed' },
    { algorithm: 'solve', exists: true },
  ]);
});

test('Gale–Shapley refuses couples', () => {
  expect(folderWith().run('run', examplePath('example-4-2'), '--algorithm', 'gale-shapley')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is for markets of singles, and this one has 1 couple'),
  });
});

test('Theorem 5.3: both lies are found', () => {
  expect(json('manipulate', 'theorem-5-3-couple-lies', '--who', 'c1')).toMatchObject({
    profitable: true,
    list: [['h1', 'h2']],
    couplesMoved: true,
  });
  expect(json('manipulate', 'theorem-5-3-job-lies', '--who', 'h1')).toMatchObject({
    profitable: true,
    list: ['s3'],
    lying: { s3: 'h1' },
  });
  expect(folderWith().run('manipulate', examplePath('example-4-1'), '--who', 'c2', '--limit', '5')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('none of the 5 lists tried'),
  });
});

test('Example 5.1: both outcomes are listed', () => {
  expect(json('outcomes', 'example-5-1')).toMatchObject({
    complete: true,
    matchings: [
      { released: ['h1'], assignment: { s2: null, s5: 'h1' } },
      { released: ['h2'], assignment: { s2: 'h1', s5: 'h2' } },
    ],
  });
});

test('analyze names who breaks each condition', () => {
  expect(json('analyze', 'example-4-1')).toMatchObject({
    lists: { singles: { count: 2, meanLength: 4, effective: 5 } },
    choices: { couples: [1, 1, 0, 0, 0, 0] },
    reservationPairs: { c2: [] },
    theorem33: { holds: false, brokenBy: [{ couple: 'c2', reason: '(h1, h2) is not one' }] },
  });
});

test('lattice gives the ends, and the join and meet of two matchings', () => {
  const square = (n) =>
    `job h${n}: b${n} > a${n}  job k${n}: a${n} > b${n}  single a${n}: h${n} > k${n}  single b${n}: k${n} > h${n}\n`;
  const folder = folderWith({
    'm.match': `${square(1)}${square(2)}single u:\nmatching x { a1=h1 b1=k1 a2=k2 b2=h2 }\nmatching y { a1=k1 b1=h1 a2=h2 b2=k2 }\nmatching z {}`,
  });
  const [top, bottom] = [{ assignment: { a1: 'h1', a2: 'h2' } }, { assignment: { a1: 'k1', a2: 'k2' } }];
  expect(folder.json('lattice', 'm.match', '--matching', 'x', '--with', 'y')).toMatchObject({
    unmatched: ['u'],
    peopleOptimal: top,
    join: top,
    jobOptimal: bottom,
    meet: bottom,
  });
  expect(folder.run('lattice', 'm.match', '--with', 'z').stderr).toContain('Matching z is unstable');
});

test('explain takes a partner, suggests a name, and gives JSON', () => {
  expect(json('explain', 'no-stable', '--who', 's1').explanations).toMatchObject([
    { side: 'applicant', name: 'c1', reasons: [{ choice: 1, jobs: ['h1', 'h2'], reason: 'blocking' }] },
  ]);
  expect(folderWith().run('explain', examplePath('no-stable'), '--who', 'H1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('did you mean h1?'),
  });
});

test('generate follows its seed and presets', () => {
  const folder = folderWith();
  const text = (...more) =>
    folder.run('generate', '--people', '40', '--model', 'uniform', ...more).stdout.replace(/^.*\n/, '');
  expect(text('--seed', '3')).toBe(text('--seed', '3'));
  expect(text('--seed', '3')).not.toBe(text('--seed', '4'));
  folder.run('generate', '--preset', 'psychology', '-o', 'm.smp');
  expect(folder.json('analyze', 'm.smp').lists).toMatchObject({
    singles: { count: 3010, meanLength: 8 },
    couples: { count: 19, meanLength: 81 },
  });
});

test('a simulation is the same on any number of threads, and writes its files', () => {
  const folder = folderWith();
  const simulate = (...more) =>
    folder.json('simulate', '--people', '30,60', '--couples', '0,30%', '--runs', '7', ...more);
  const alone = simulate('--threads', '1', '--csv', 'r.csv', '--svg', 'r.svg');
  expect(simulate('--threads', '3')).toEqual(alone);
  expect(simulate('--seed', '2')).not.toEqual(alone);
  expect(alone.results[0]).toMatchObject({
    people: 30,
    markets: 7,
    instability: { value: 0 },
    sequential: { value: 1 },
  });
  expect(folder.read('r.csv').trim().split('\n')).toHaveLength(5);
  expect(folder.read('r.svg')).toMatch(/^<svg(?!.*NaN).*30% in couples/);
  expect(folder.run('simulate', '--svg', 'r.svg').stderr).toContain('exists already');
});

test('Theorem 3.4: with √n couples, the instability degree falls as the market grows', () => {
  const [small, large] = folderWith().json(
    'simulate',
    '--people',
    '100,3200',
    '--couples',
    'sqrt',
    '--runs',
    '12',
  ).results;
  expect(large.instability.high).toBeLessThan(small.instability.low);
});

test('outcomes finds variety in a market where it cannot try every order', () => {
  const folder = folderWith();
  folder.run('generate', '-o', 'm.smp');
  expect(folder.json('outcomes', 'm.smp', '--limit', '4', '--time-limit', '150').matchings).toHaveLength(4);
});

test('explain can be about the stable matching', () => {
  expect(json('explain', 'missed-stable', '--who', 'c1', '--solve').verdict).toBe('stable');
});
