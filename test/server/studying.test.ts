import { expect, test } from 'vitest';
import { PAPER_CONTENTS } from '../../src/paper/contents';
import { folderWith } from '../support/cli';
import { useServer } from '../support/lsp';
import { exampleText } from '../support/markets';

const server = useServer();

test.each([
  ['analyze', 'Theorem 3.3'],
  ['compare', 'Roth–Peranson'],
  ['outcomes', 'reach 2 outcomes'],
  ['listSemiStable', 'Class 2'],
  ['openPanel', 'Their choice'],
])('%s gives a text', async (command, part) => {
  expect((await (await server.open(exampleText('example-5-1'))).execute(command)).text).toContain(part);
});

test('a code action on a name looks for a lie', async () => {
  const file = await server.open(exampleText('theorem-5-3-job-lies').replace('job h1', 'job |h1'));
  const { command } = (await file.fixes()).find(({ title }) => title === 'Can They Gain by Lying?');
  expect((await server.connection.sendRequest('workspace/executeCommand', command)).text).toContain(
    'h1 can gain by lying',
  );
});

test("a couple's hover has its reasons and reservation pairs", async () => {
  const hover = await (await server.open(exampleText('missed-stable').replace('couple c1', 'couple |c1'))).hover();
  expect(hover).toMatch(/From round 1 on, h1 kept a position for s1.*\n\nReservation pairs: there are none\./);
});

test('another algorithm, another class or a given assignment becomes the shown matching', async () => {
  const file = await server.open(exampleText('missed-stable'));
  await file.execute('runAlgorithm', { algorithm: 'roth-peranson' });
  expect(await file.lenses()).toContain('Roth–Peranson: Stable');
  expect((await file.execute('nextClass')).verdict).toBe('semi-stable');
  expect((await file.execute('nextClass')).verdict).toBe('stable');
  expect((await file.execute('showMatching', { assignment: {} })).verdict).toBe('unstable');
});

test('an export replaces a file only on request', async () => {
  const [file, folder] = [await server.open(exampleText('no-stable')), folderWith({ 'r.html': 'mine' })];
  await file.execute('exportReport', { path: `${folder.path}/r.html` });
  expect(folder.read('r.html')).toBe('mine');
  await file.execute('exportReport', { path: `${folder.path}/r.html`, force: true });
  expect(folder.read('r.html').replace(/<\/?bdi[^>]*>/g, '')).toContain('c1 would rather have (h1, h2)');
});

test("the figures are the command line's, and shrink gives a market", async () => {
  const text = exampleText('example-4-3');
  const { run, path, read } = folderWith({ 'm.match': text });
  const file = await server.open(text);
  expect((await file.execute('copyFigure')).text).toBe(run('run', 'm.match', '--format', 'svg').stdout);
  await file.execute('exportFigure', { path: `${path}/r.tex`, of: 'rounds', algorithm: 'gale-shapley' });
  expect(read('r.tex')).toBe(
    run('run', 'm.match', '--algorithm', 'gale-shapley', '--trace', '--format', 'latex').stdout,
  );
  expect((await file.execute('runAlgorithm', { algorithm: 'gale-shapley', trace: true })).text).toContain('Round 21');
  expect(await file.execute('shrink', { keep: 'no-stable' })).toBeNull();
  expect(server.messages.at(-1)).toContain('has a stable matching');
  const several = await server.open(exampleText('theorem-3-2-lattice'));
  expect((await several.execute('shrink', { keep: 'several' })).text.match(/^(job|single|couple)/gm)).toHaveLength(4);
});

const PROOFS = {
  'Theorem 3.3': /Theorem 3\.3.*\s+Holds/,
  'Theorem 3.5': /Theorem 3\.3.*\s+Does not hold[^]*Theorem 3\.5.*\s+Holds/,
  'Example 4.2': /loops/,
  'Theorem 5.3, for a couple': /c1 can gain/,
  'Theorem 5.3, for a job': /h1 can gain/,
  'Theorem 5.4': /couple/,
  'Example 5.1': /2 outcomes/,
};

test.each(PAPER_CONTENTS.filter(({ example }) => example))('$title opens on a market that shows it', async (entry) => {
  const file = await server.open(exampleText(entry.example));
  const { command, argument } = entry.showing;
  if (command) expect((await file.execute(command, argument)).text).toMatch(PROOFS[entry.title]);
  else expect((await file.execute('run')).verdict).toMatch(/^(semi-)?stable$/);
});
