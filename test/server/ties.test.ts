import { expect, onTestFinished, test } from 'vitest';
import { startServer, useServer } from '../support/lsp';
import { NESTED, TIED } from '../support/tied';

const server = useServer();
const HELD = { assignment: { p: 'h', q: 'h' } };

test('a command may ask for a definition of its own', async () => {
  const file = await server.open(NESTED);
  expect((await file.execute('showMatching', { ...HELD, stability: 'bis' })).verdict).toBe('semi-stable');
  expect(await file.lenses()).toContain('Found under the BIS definition, checked again: Stable · KPR definition');
  expect((await file.execute('solve', { stability: 'mm' })).stability).toBe('mm');
});

test('open files follow the setting, whether the editor sends it or is asked', async () => {
  const own = await startServer({ workspace: { configuration: true } });
  onTestFinished(own.stop);
  const file = await own.open(NESTED);
  const verdict = async () => (await file.lenses()).at(-1);
  const change = (settings) => own.connection.sendNotification('workspace/didChangeConfiguration', { settings });
  expect(await verdict()).toContain('Stable · KPR');
  await change({ matchwright: { stability: 'bis' } });
  expect(await verdict()).toMatch(/Semi-stable.*BIS/);
  own.connection.onRequest('workspace/configuration', () => [{ stability: 'mm' }]);
  await change(null);
  await expect.poll(verdict).toContain('Stable · MM');
  await change({ matchwright: { stability: 'strong' } });
  expect([await verdict(), own.messages.at(-1)]).toEqual([
    expect.stringContaining('MM'),
    expect.stringContaining('kpr, mm or bis'),
  ]);
});

test('a command that needs strict lists offers the lottery, and takes its seed', async () => {
  const file = await server.open(TIED);
  expect(await file.lenses()).toContain('PI-Algorithm, ties in written order: Stable');
  for (const command of ['analyze', 'nextClass']) {
    expect(await file.execute(command)).toBeNull();
    expect(server.messages.at(-1)).toMatch(/need strict lists.*breakTies/);
  }
  expect((await file.execute('analyze', { breakTies: 5 })).text).toMatch(/Theorem 3\.3.*with seed 5/s);
  await file.execute('solve', { breakTies: 5 });
  expect(await file.lenses()).toContain('Found after the lottery with seed 5, checked again: Stable');
  const { text } = await file.execute('breakTies', { breakTies: 5 });
  expect(text).toMatch(/with seed 5.*job h: \w > \w/s);
  expect(file.text()).toBe(TIED);
});
