// The command line, the editor and the page publish the same result and record for the same problem.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { namedText } from '../../src/formats/named-bytes';
import { openTables } from '../../src/formats/tables/open';
import { readKept } from '../../src/hosts/page/worker/reading';
import { search } from '../../src/hosts/page/worker/searching';
import { write } from '../../src/hosts/page/worker/writing';
import { USUAL_GOALS } from '../../src/solve/goals/presets';
import { folderWith } from '../support/cli';
import { useServer } from '../support/lsp';
import { exampleText } from '../support/markets';
import { threadsHere } from '../support/solving';

const server = useServer();
const MARKET = exampleText('projects');

const sheetsOf = async (bytes) =>
  (await openTables([{ name: 'result.xlsx', bytes }], () => {})).map(({ name, rows }) => [
    name,
    rows.filledRows(Infinity).map((row) => rows.row(row)),
  ]);

async function onThePage(text, wishes) {
  const { market } = await readKept({ files: [namedText('m.match', text)] });
  const outcome = await search(market, { goals: USUAL_GOALS, ...wishes }, { threads: threadsHere });
  return (what) => write(market, outcome, what);
}

test.each([[{}], [{ breakTies: 7 }]])('a workbook: %j', async (options) => {
  const { run, bytes, path, write: save, json } = folderWith({ 'm.match': MARKET });
  const optimize = USUAL_GOALS.join();
  const lottery = options.breakTies ? ['--break-ties', '7'] : [];
  run('solve', 'm.match', '--optimize', optimize, ...lottery, '-o', 'cli.xlsx');
  const file = await server.open(MARKET);
  await file.execute('solve', { optimize, ...options });
  await file.execute('exportMatching', { path: join(path, 'editor.xlsx') });
  const download = await onThePage(MARKET, options);

  const expected = await sheetsOf(bytes('cli.xlsx'));
  expect(JSON.stringify(expected)).toContain('Hash of the rows');
  expect(await sheetsOf((await download('xlsx')).bytes)).toEqual(expected);
  expect(await sheetsOf(bytes('editor.xlsx'))).toEqual(expected);

  save('page.match', (await download('market')).bytes);
  expect(json('check', 'page.match', ...lottery, '--matching', 'cli.xlsx')).toMatchObject({ sameMarket: true });
});

test('a late change, from a block that the editor kept', async () => {
  const file = await server.open(MARKET);
  const optimize = USUAL_GOALS.join();
  await file.execute('solve', { optimize, breakTies: 3 });
  await file.execute('keep');
  const [name] = Object.entries((await file.execute('showMatching')).assignment).find(([, job]) => job);
  await file.execute('withdraw', { side: 'applicant', name });
  const { run, bytes, path, json } = folderWith({ 'm.match': file.text() });
  expect(json('check', 'm.match').diagnostics.map(({ code }) => code)).toContain('changed-market');

  run('solve', 'm.match', '--closest-to', 'result', '--optimize', optimize, '-o', 'cli.xlsx');
  await file.execute('closest', { optimize });
  await file.execute('exportMatching', { path: join(path, 'editor.xlsx') });
  const download = await onThePage(file.text(), { closestTo: 'result' });
  const expected = await sheetsOf(bytes('cli.xlsx'));
  expect(JSON.stringify(expected)).toMatch(/Compared with the earlier result.*Lottery seed: 3/);
  expect(await sheetsOf((await download('xlsx')).bytes)).toEqual(expected);
  expect(await sheetsOf(bytes('editor.xlsx'))).toEqual(expected);
});
