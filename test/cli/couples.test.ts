import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judge } from '../../src/model/market/stability';
import { runPi } from '../../src/paper/algorithms/pi';
import { coupleGrid } from '../../src/results/explain/couple-grid';
import { folderWith } from '../support/cli';
import { marketOf, root } from '../support/markets';

const MARKET = `job Elm1: Sue > Ann
job Elm2 positions 2: Ann > Bo
job Quay1: Ann
job Quay2: Tom > Bo
job Hill: Bo
group Elmford (Elm1, Elm2)
group Quayside (Quay1, Quay2)
single Sue: Elm1
single Tom: Quay2
couple c (Ann: Elm1 > Quay1, Bo: Quay2 > Elm2 > Hill): together > apart > alone
`;

test('results and letters give own choices, and the spelled-out market has the same result', () => {
  const folder = folderWith({ 'm.match': MARKET });
  expect(folder.run('solve', 'm.match').stdout).toMatch(
    /Own choice.*Ann +c +Quay1 +4th +2nd +apart.*Couples: 0 together · 1 apart · 0 half placed · 0 unplaced/s,
  );
  expect(folder.run('solve', 'm.match', '--format', 'csv').stdout).toMatch(
    /own choice,together.*Sue,Elm1,1,,,.*Bo,Elm2,4,Ann,2,no/s,
  );
  folder.run('convert', 'm.match', '--spell-out', '-o', 'pairs.match');
  expect(folder.read('pairs.match')).toMatch(/couple c \(Ann, Bo\):\s+\(Elm1, Elm2\) > \(Quay1, Quay2\)/);
  const resultOf = (file) => ({ ...folder.json('solve', file), record: undefined });
  expect(resultOf('m.match')).toEqual(resultOf('pairs.match'));

  folder.write('m.match', MARKET.replace('Elm2 positions 2: Ann > Bo', 'Elm2: Ann'));
  const letter = (...flags) =>
    folder
      .json('explain', 'm.match', '--all', '--solve', '--private', ...flags)
      .explanations.find(({ person }) => person === 'Bo');
  expect(letter()).toMatchObject({ choice: 6, ownChoice: 3, together: false, reasons: { length: 5 } });
  expect(letter().text).toContain("That is your own 3rd choice and your partner's own 2nd choice. You are apart.");
  expect(letter().text).toContain(
    'Those are 5 pairs of places, 2 together and 3 apart. For each of them, a place could not be offered.',
  );
  expect(letter('--say-unranked').text).toMatch(
    /For 3 of them, there was no room.*: for you at Quay2; for your partner at Elm1\. For 2 of them, .* ranked: for you at Elm2\./,
  );
});

test('the grid has each pair with its fate, and which job refuses', () => {
  const market = marketOf(MARKET);
  const { cells } = coupleGrid(judge(market, runPi(market).matching), 2);
  const shown = cells.map((row) =>
    row
      .map((cell) => (cell ? cell.fate + (cell.fate === 'refused' ? cell.refusals.map(Number).join('') : '') : '-'))
      .join(' '),
  );
  expect(shown).toEqual(['refused11 refused10 spare spare', 'refused01 held spare spare', 'spare spare spare -']);
});

test('--couples works on any command, and a result in the own table reads back', () => {
  const tables = ['applicants.csv', 'jobs.csv'];
  const fixture = (name) => readFileSync(join(root, 'test/fixtures/rule-tables/couple-in-one-town', name));
  const folder = folderWith(Object.fromEntries(tables.map((name) => [name, fixture(name)])));
  const market = [...tables, '--couples', 'together,alone'];
  expect(folder.run('solve', ...market, '--own-table', '-o', 'result.csv').status).toBe(0);
  expect(folder.read('result.csv')).toMatch(/matched own choice,matched together.*Ada,.*,yes/s);
  expect(folder.run('check', ...market, '--matching', 'result.csv').status).toBe(0);
  expect(folder.run('run', ...tables, '--couples', 'together,near').stderr).toMatch(/each once and best first/);
});

test('generate writes own lists and places, which a .smp file takes as pairs', () => {
  const folder = folderWith();
  folder.run('generate', '--people', '400', '--own-lists', '5', '-o', 'm.match');
  expect(folder.read('m.match')).toMatch(
    /group g1 .*couple c0 \(\s*r\d+: (p\d+[ >,]+){5}\s*r\d+:.*\):\s+together > apart > alone/s,
  );
  expect(folder.run('convert', 'm.match', '-o', 'm.smp').status).toBe(0);
  expect(folder.json('run', 'm.smp').placed).toEqual(folder.json('run', 'm.match').placed);
});
