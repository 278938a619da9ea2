import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';
import { NESTED, TIED } from '../support/tied';

const folder = () => folderWith({ 'tied.match': TIED, 'nested.match': NESTED });

test('run says how it settled ties, and explain who won one', () => {
  const { run, json } = folder();
  expect(run('run', 'tied.match').stdout).toMatch(/Ties were settled in written order.*Their choice\n/s);
  expect(json('run', 'tied.match')).toMatchObject({ ties: 'written-order', assignment: { a: 'h', b: 'g' } });
  expect(json('run', 'tied.match')).not.toHaveProperty('stability');
  expect(run('explain', 'tied.match', '--who', 'b').stdout).toContain(
    'h is full with a, whom it ranks equally. The written order settled the tie.',
  );
  expect(run('explain', 'tied.match', '--who', 'b', '--solve').stdout).toContain('The written order settled the tie');
  const loser = json('run', 'tied.match', '--break-ties', '7').assignment.a === 'h' ? 'b' : 'a';
  expect(run('explain', 'tied.match', '--who', loser, '--break-ties', '7').stdout).toMatch(
    /ranks equally.*The lottery with seed 7 settled the tie/,
  );
});

test.each([['lattice'], ['analyze'], ['outcomes'], ['manipulate', '--who', 'b']])(
  '%s asks for a lottery',
  (name, ...more) => {
    const { run } = folder();
    expect(run(name, 'tied.match', ...more)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--break-ties'),
    });
    expect(run(name, 'tied.match', ...more, '--break-ties', '1').status).toBe(0);
  },
);

test('semi-stable matchings of a market with ties are listed without classes', () => {
  const list = folder().json('enumerate', 'tied.match', '--semi-stable');
  expect([list.matchings.length, list.classes, list.matchings[0].class]).toEqual([2, undefined, undefined]);
});

test('a result is under the definition that was asked for, and names it', () => {
  const { run, json } = folder();
  expect(run('check', 'nested.match')).toMatchObject({ status: 0, stdout: expect.stringContaining('Stable · KPR') });
  expect(run('check', 'nested.match', '--stability', 'bis').status).toBe(1);
  for (const command of [['run'], ['solve'], ['enumerate'], ['compare'], ['explain', '--who', 'h']])
    expect(json(...command, 'nested.match', '--stability', 'bis').stability).toBe('bis');
  expect(run('solve', 'nested.match', '--stability', 'mm', '--format', 'match').stdout).toContain('MM definition');
  expect(json('simulate', '--people', '20', '--runs', '1', '--stability', 'mm').stability).toBe('mm');
});

test('the library takes a definition with the market, or with each call', async () => {
  const library = createRequire(import.meta.url)(join(root, 'dist', 'library.js'));
  const market = await library.readMarket(join(folder().path, 'nested.match'), { stability: 'bis' });
  const held = { p: 'h', q: 'h' };
  expect(library.checkMatching(market, held).verdict).toBe('semi-stable');
  expect(library.checkMatching(market, held, { stability: 'kpr' }).verdict).toBe('stable');
  expect(library.runPi(market, { stability: 'mm' }).stability).toBe('mm');
  expect((await library.enumerate(market)).matchings).toHaveLength(1);
  expect((await library.enumerate(market, { stability: 'kpr' })).matchings).toHaveLength(2);
  expect(() => library.runPi(market, { stability: 'strong' })).toThrow('Give kpr, mm or bis.');
});
