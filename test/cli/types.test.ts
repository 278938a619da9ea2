import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

test("the library's types compile where none of our packages is installed", () => {
  const { path } = folderWith({
    'use.mts': `import { applyReading, parseMarket, proposeReading, readMarket, type Reading, solve } from 'matchwright';
      export const exists: boolean | null = (await solve(parseMarket(''))).exists;
      const files = [{ name: 'a.csv', bytes: new Uint8Array() }];
      const reading: Reading = (await proposeReading(files, { answers: { positions: '2' } })).reading;
      export const account: readonly string[] = (await applyReading(files, reading)).account;
      await readMarket('a.csv', 'b.csv', { accept: true, positions: 2, reading });`,
  });
  for (const part of ['package.json', 'dist/types'])
    cpSync(join(root, part), join(path, 'node_modules/matchwright', part), { recursive: true });
  const tsc = [
    join(root, 'node_modules/typescript/bin/tsc'),
    'use.mts',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
  ];
  expect(spawnSync(process.execPath, tsc, { cwd: path, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
