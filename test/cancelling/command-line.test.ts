// Ctrl+C during a search exits with 3, and prints the best so far.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { COUNTLESS, hardMarket, interrupted, HIGHEST_LIMIT } from '../support/long-work';
import { root } from '../support/markets';

const pressCtrlC = (folder, ...args) =>
  interrupted(process.execPath, [join(root, 'dist', 'cli.js'), ...args], folder.path);

// On Windows, Node can end another process but cannot send it Ctrl+C.
describe.skipIf(process.platform === 'win32')('Ctrl+C', () => {
  test('leaves solve undecided, with a semi-stable matching', async () => {
    const folder = folderWith({ 'm.match': hardMarket() });
    const { status, stdout } = await pressCtrlC(folder, 'solve', 'm.match', '--json');
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ exists: null, stopped: 'it was cancelled' });
    folder.write('best.json', stdout);
    expect(folder.run('check', 'm.match', '--matching', 'best.json').stdout).toContain('Semi-stable');
  });

  test('leaves enumerate with the stable matchings that it has found', async () => {
    const folder = folderWith({ 'm.match': COUNTLESS });
    const { status, stdout } = await pressCtrlC(
      folder,
      'enumerate',
      'm.match',
      '--limit',
      `${HIGHEST_LIMIT}`,
      '--json',
    );
    const { matchings, complete } = JSON.parse(stdout);
    expect([status, complete]).toEqual([3, false]);
    expect(new Set(matchings.map(({ verdict }) => verdict))).toEqual(new Set(['stable']));
  });
});
