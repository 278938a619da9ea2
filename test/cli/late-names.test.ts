import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importTables } from '../../src/app/tasks/import-tables';
import { namedText } from '../../src/formats/named-bytes';
import { retypedAmong } from '../../src/model/input/retyped';
import { folderWith } from '../support/cli';
import { root } from '../support/markets';

const fixtures = (folder, ...names) =>
  Object.fromEntries(
    names.map((name) => [name, readFileSync(join(root, 'test/fixtures/late-names', folder, name), 'utf8')]),
  );
const NAMESAKES = fixtures('namesakes', 'before.csv', 'after.csv', 'projects.csv');
const [FIRST, SECOND] = ['Wei Chen (wei1@x.example)', 'Wei Chen (wei2@x.example)'];
const resultOf = (jobs) =>
  `person,job\n${Object.entries(jobs)
    .map((row) => row.join())
    .join('\n')}\n`;
const OTHERS = { 'Ada Obi': 'Bees', 'Ben Roe': 'Soil' };
const closest = (table, earlier) => ['solve', table, 'projects.csv', '--accept', '--closest-to', earlier];

test.each([
  ['r.csv', resultOf({ [FIRST]: 'Reefs', [SECOND]: 'Bees', ...OTHERS })],
  ['r.json', JSON.stringify({ [FIRST]: 'Reefs', [SECOND]: 'Bees', ...OTHERS })],
])('whoever is left of two namesakes is known by their address in %s', (name, text) => {
  const { json } = folderWith({ ...NAMESAKES, [name]: text });
  expect(json(...closest('after.csv', name))).toMatchObject({
    gone: [FIRST],
    newcomers: [],
    moved: [{ people: ['Wei Chen'], from: ['Bees'], to: ['Reefs'] }],
  });
});

test('a third person of that name is neither of the two', () => {
  const { json } = folderWith({
    ...NAMESAKES,
    'after.csv': NAMESAKES['after.csv'].replace('wei2', 'wei3'),
    'r.csv': resultOf({ [FIRST]: 'Reefs', [SECOND]: 'Bees', ...OTHERS }),
  });
  expect(json(...closest('after.csv', 'r.csv'))).toMatchObject({ gone: [FIRST, SECOND], newcomers: ['Wei Chen'] });
});

test('a namesake who joins late is the newcomer', () => {
  const late = `${NAMESAKES['after.csv'].trimEnd()}\nWei Chen,wei1@x.example,Reefs,Bees\n`;
  const { run, json } = folderWith({ ...NAMESAKES, 'late.csv': late });
  run('solve', 'after.csv', 'projects.csv', '--accept', '-o', 'r.csv');
  expect(json(...closest('late.csv', 'r.csv'))).toMatchObject({ gone: [], newcomers: [FIRST], moved: [] });
  expect(run(...closest('late.csv', 'r.csv')).stdout).toContain('the first of that name to apply');
  // The organiser's own table has the address, so the order of the rows does not matter.
  run('solve', 'after.csv', 'projects.csv', '--accept', '--own-table', '-o', 'own.csv');
  expect(json(...closest('before.csv', 'own.csv'))).toMatchObject({ gone: [], newcomers: [FIRST], moved: [] });
});

test('namesakes who are known by their rows are followed when the rows move up', () => {
  const { json } = folderWith({
    'm.match': 'job A: *\njob B: *\nsingle "Wei (row 2)": A > B\nsingle "Wei (row 3)": A > B\n',
    'r.csv': resultOf({ Ada: '', 'Wei (row 3)': 'B', 'Wei (row 4)': 'A' }),
  });
  expect(json('solve', 'm.match', '--closest-to', 'r.csv')).toMatchObject({
    assignment: { 'Wei (row 2)': 'B', 'Wei (row 3)': 'A' },
    gone: ['Ada'],
  });
});

test('where nothing tells which namesake is left, the result says so', () => {
  const { run } = folderWith({
    'm.match': 'job Reefs: *\njob Bees: *\nsingle "Wei Chen": Reefs > Bees\nsingle "Ada Obi": Bees\n',
    'r.csv': resultOf({ [FIRST]: 'Reefs', [SECOND]: 'Bees', 'Ada Obi': 'Bees' }),
  });
  expect(run('solve', 'm.match', '--closest-to', 'r.csv').stdout).toMatch(/Wei Chen may have been .*wei1.* or .*wei2/);
});

test('a saved reading keeps the name of a namesake who is left alone', () => {
  const { run, json, read } = folderWith(NAMESAKES);
  run('import', 'before.csv', 'projects.csv', '--accept', '--save-reading', 'reading.json');
  expect(JSON.parse(read('reading.json')).version).toBe(2);
  expect(json('solve', 'after.csv', 'projects.csv', '--reading', 'reading.json').assignment[SECOND]).toBe('Reefs');
});

test('a letter greets a namesake by name, and says above that whose it is', () => {
  const { stdout } = folderWith(NAMESAKES).run(
    'explain',
    'before.csv',
    'projects.csv',
    '--accept',
    '--all',
    '--private',
  );
  expect(stdout).toContain(`For ${SECOND}\n\nDear Wei Chen,\n`);
});

test('a result whose jobs have lost their zeros moves no one, and can be checked', () => {
  const { run, json } = folderWith(fixtures('lost-zeros', 'applicants.csv', 'jobs.csv', 'result.csv'));
  const market = ['applicants.csv', 'jobs.csv'];
  expect(json('solve', ...market, '--closest-to', 'result.csv').moved).toEqual([]);
  expect(run('solve', ...market, '--closest-to', 'result.csv').stdout).toMatch(/"?1"? as "?01/);
  expect(run('check', ...market, '--matching', 'result.csv')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/note: .*"1" is read as "?01/),
  });
});

test('a name is not read as one that the result has too, nor as one of two', () => {
  const { json, run } = folderWith({
    'm.match':
      'job "01" positions 2: *\njob "02": *\njob "002": *\nsingle "007": "01"\nsingle b: "01"\nsingle c: "02"\n',
    'r.csv': resultOf({ 7: '01', b: '1', c: '2' }),
  });
  const { moved, gone } = json('solve', 'm.match', '--closest-to', 'r.csv');
  expect([moved.map(({ applicant }) => applicant), gone]).toEqual([['b', 'c'], []]);
  expect(run('solve', 'm.match', '--closest-to', 'r.csv').stdout).toMatch(/could be "?02"? or "?002/);
});

const RETYPED = [
  ['007', '7'],
  ['1.10', '1.1'],
  ['2.50', '2,5'],
  ['+4420', '4420'],
  ['12E3', '12000'],
  ['123456789012', '1.23457E+11'],
  ['9876543210987659', '9876543210987650'],
  ['3-4', '04-Mar'],
  ['5/6', '5/6/2027'],
  ['SEPT2', '2027-09-02'],
  ['2027-11', '11/1/2027'],
  ['9:30', '09:30:00'],
  ['14:00', '2:00:00 PM'],
  ['José', 'JosÃ©'],
  ['Élise', 'Ã‰lise'],
  ['Łukasz', '?ukasz'],
];

test.each(RETYPED)('a spreadsheet may turn %s into %s', (name, cell) => {
  expect(retypedAmong(RETYPED.map(([each]) => each))(cell)).toEqual([name]);
});

test.each(['8', '4-3', 'Jose', '??', 'h7', ''])('but none of them into "%s"', (cell) => {
  expect(retypedAmong([...RETYPED.map(([each]) => each), '王伟'])(cell)).toEqual([]);
});

const LEFT = {
  'people.csv': 'name,choice 1,choice 2\nAda,North,South\nBram,East,South\nDana,South,North\n',
  'jobs.csv':
    'job,positions,choice 1,choice 2,choice 3\nNorth,1,Cy Young,Ada,Dana\nSouth,2,Bram,Cy Young,Dana\nEast,1,Cy Young,,\n',
};
const WITHOUT = { Ada: 'North', Bram: 'South', Dana: 'South' };

test('someone who has left the table is one error, with an offer that works', () => {
  const { run, shell, json } = folderWith({ ...LEFT, 'r.csv': resultOf({ ...WITHOUT, 'Cy Young': 'East' }) });
  const command = ['solve', 'people.csv', 'jobs.csv', '--closest-to', 'r.csv'];
  const { status, stderr } = run(...command);
  expect([status, stderr.match(/\[unknown-name\]/g)?.length]).toEqual([2, 1]);
  expect(stderr).toContain('2 more lists have this name');
  const { stdout } = shell(`matchwright ${command.join(' ')} --json ${/--withdraw .*/.exec(stderr)?.[0]}`);
  // East ranked no one else, and does not take Bram now.
  expect(JSON.parse(stdout)).toMatchObject({ assignment: WITHOUT, gone: ['Cy Young'], moved: [] });
  run('import', 'people.csv', 'jobs.csv', '--withdraw', 'Cy Young', '--save-reading', 'reading.json');
  expect(json('solve', 'people.csv', 'jobs.csv', '--reading', 'reading.json').assignment).toEqual(WITHOUT);
});

test.each([
  ['a grid', 'job,positions,Ada,Bram,Cy Young,Dana\nNorth,1,2,,1,3\nSouth,2,,1,2,3\nEast,1,,,1,\n'],
  [
    'one cell',
    'job,positions,ranking\nNorth,1,"Cy Young, Ada, Dana"\nSouth,2,"Bram, Cy Young, Dana"\nEast,1,Cy Young\n',
  ],
])('they are also taken out of %s', (_, jobs) => {
  const { json } = folderWith({ ...LEFT, 'jobs.csv': jobs });
  expect(json('solve', 'people.csv', 'jobs.csv', '--accept', '--withdraw', 'Cy Young').assignment).toEqual(WITHOUT);
});

test('the import view of the page and the editor asks, also with a saved reading, and keeps the answer', async () => {
  const files = Object.entries(LEFT).map(([name, text]) => namedText(name, text));
  const whole = [namedText('people.csv', `${LEFT['people.csv']}Cy Young,East,North\n`), files[1]];
  const saved = namedText('reading.json', (await importTables({ files: whole })).market.reading);
  for (const request of [{ files }, { files, saved }]) {
    const { preview, market } = await importTables(request);
    const doubt = preview.decisions.find(({ question }) => question === 'Has "Cy Young" withdrawn?');
    expect([market, doubt.status, doubt.chosen]).toEqual([undefined, 'doubtful', 'yes']);
    const answered = await importTables({ files, answers: { ...preview.answers, [doubt.id]: 'yes' } });
    expect(answered.market.text).not.toContain('Cy');
    expect(answered.preview.account.join()).toContain('"Cy Young", who has withdrawn');
    const again = await importTables({ files, saved: namedText('reading.json', answered.market.reading) });
    expect(again.market.text).toBe(answered.market.text);
  }
});

test('jobs may still rank both namesakes by their full names when one has withdrawn', () => {
  const ranks = `${FIRST},${SECOND},Ada Obi,Ben Roe`;
  const jobs = `Project,Places,choice 1,choice 2,choice 3,choice 4\nReefs,1,${ranks}\nBees,2,${ranks}\nSoil,1,${ranks}\n`;
  const { run, json } = folderWith({ ...NAMESAKES, 'projects.csv': jobs });
  const command = ['solve', 'after.csv', 'projects.csv', '--accept'];
  expect(run(...command).stderr).toMatch(/adding: --withdraw 'Wei Chen \(wei1@x.example\)'\n$/);
  expect(json(...command, '--withdraw', FIRST).assignment).toEqual({ 'Wei Chen': 'Reefs', ...OTHERS });
});
