import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

test("the library's types compile where none of our packages is installed", () => {
  const { path } = folderWith({
    'use.mts':
      "import { parseMarket, solve } from 'matchwright';\nexport const exists: boolean | null = (await solve(parseMarket(''))).exists;",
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
