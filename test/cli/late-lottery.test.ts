// A lottery and agreed positions across late changes, and choices counted as they were written.
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { folderWith } from '../support/cli';
import { faultText } from '../support/faults';

const responses = faultText('late-change/before/responses.csv');
const later = faultText('late-change/after/responses.csv');
const FILES = {
  'before.csv': responses,
  'after.csv': later,
  'later.csv': later.split('\n').toSpliced(7, 1).join('\n'),
  'projects.csv': faultText('late-change/before/projects.csv'),
};
const moved = (result) => result.objectives[0].value;

test.each(['xlsx', 'json', 'match'])(
  'everyone keeps their place in the lottery of a .%s, change after change',
  (format) => {
    const { run, json } = folderWith(FILES);
    const [first, second] = [`first.${format}`, `second.${format}`];
    run('solve', 'before.csv', 'projects.csv', '--accept', '--break-ties', '2027', '-o', first);
    const change = ['solve', 'after.csv', 'projects.csv', '--accept', '--closest-to', first];
    const result = json(...change);
    expect([result.record.seed, moved(result) < 6]).toEqual([2027, true]);
    expect(result.moved.filter(({ change }) => change === 'worse')).toEqual([]);
    run(...change, '-o', second);
    const again = json('solve', 'later.csv', 'projects.csv', '--accept', '--closest-to', second);
    expect(again.moved.filter(({ change }) => change === 'worse')).toEqual([]);
    expect(again.record.lotteryOrder).toEqual(result.record.lotteryOrder);
    const checked = json(
      'check',
      'after.csv',
      'projects.csv',
      '--accept',
      '--break-ties',
      '2027',
      '--matching',
      second,
    );
    expect(checked.verdict).toBe('stable');
  },
);

test('a table has no record, so its lottery is drawn again among its own rows', () => {
  const { run, json } = folderWith(FILES);
  run('solve', 'before.csv', 'projects.csv', '--accept', '--break-ties', '2027', '-o', 'first.csv');
  const result = json(
    'solve',
    'after.csv',
    'projects.csv',
    '--accept',
    '--break-ties',
    '2027',
    '--closest-to',
    'first.csv',
  );
  expect(result.moved.filter(({ change }) => change === 'worse')).toEqual([]);
});

test('a newcomer comes last, whatever the seed', () => {
  const market = 'job h: *\nsingle m: h\nsingle n: h\n';
  const { run, json } = folderWith({ 'm.match': market, 'n.match': `${market}single a: h\nsingle z: h\n` });
  for (const seed of ['1', '2', '3']) {
    run('solve', 'm.match', '--break-ties', seed, '-o', 'r.json', '--force');
    expect(json('solve', 'n.match', '--closest-to', 'r.json')).toMatchObject({
      moved: [],
      assignment: { a: null, z: null },
    });
  }
});

test("a late change's report lists who moved since the earlier result", () => {
  const { run } = folderWith(FILES);
  run('solve', 'before.csv', 'projects.csv', '--accept', '--optimize', 'placed,applicants', '-o', 'first.json');
  const { stdout } = run('report', 'after.csv', 'projects.csv', '--accept', '--solve', '--closest-to', 'first.json');
  expect(stdout).toContain('<h2>Since the earlier result, ');
  expect(stdout).not.toContain('<table class="versus">');
});

test('positions that were agreed stay, and are not offered again', () => {
  const market = 'job h: a > s\njob g: s > b\njob x: y\ncouple c (a, b): (h, g)\nsingle s: h > g\n';
  const { run, json } = folderWith({ 'm.match': `${market}single y: x\n`, 'n.match': market.replace(': y', ':') });
  run('solve', 'm.match', '--extra-positions', '-o', 'first.json');
  const { extraPositions } = json('solve', 'm.match', '--extra-positions');
  const result = json('solve', 'n.match', '--closest-to', 'first.json');
  expect(result).toMatchObject({ verdict: 'stable', moved: [], extraPositions, record: { extraPositions } });
  expect(result.repair).toBeUndefined();
});

test('after a lottery, the table counts choices as the letters do', () => {
  const { run } = folderWith({ 'm.csv': faultText('late-change/joint-choices.csv'), 'p.csv': FILES['projects.csv'] });
  const market = ['m.csv', 'p.csv', '--accept', '--break-ties', '2027', '--format', 'csv'];
  const choices = ({ stdout }) =>
    Papa.parse(stdout.trim(), { header: true }).data.map(({ person, choice }) => [person, choice]);
  const table = choices(run('solve', ...market));
  expect(table).toHaveLength(120);
  expect(table).toEqual(choices(run('explain', ...market, '--solve', '--all', '--private')));
});
