import { expect, test } from 'vitest';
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
