// An import keeps what the user said while its files change, and every answer is either followed or refused.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ImportSession } from '../../src/app/tasks/import-session';
import { importTables } from '../../src/app/tasks/import-tables';
import { namedText } from '../../src/formats/named-bytes';
import { isReady } from '../../src/ui/import/import-session';
import { folderWith } from '../support/cli';
import { readFiles } from '../support/files';
import { root } from '../support/markets';

const fault = (path) =>
  namedText(path.split('/').at(-1), readFileSync(join(root, 'test/fixtures/faults', path), 'utf8'));

async function viewOf(files, saved?) {
  const nameOf = ({ name }) => name;
  const session = new ImportSession({
    nameOf,
    keyOf: nameOf,
    show: () => {},
    read: (files, how) => importTables({ ...how, files }),
  });
  const doubts = () => session.state.preview.decisions.filter(({ status }) => status === 'doubtful');
  const answer = (id, value) => session.act({ kind: 'answer', id, value });
  const confirm = async () => {
    while (doubts().length > 0) await answer(doubts()[0].id, doubts()[0].chosen);
  };
  const titled = (role) =>
    session.state.preview.reading.tables.flatMap(({ columns }) =>
      columns.filter((each) => each.role === role).map(({ title }) => title),
    );
  await session.add(files, saved);
  return { session, doubts, answer, confirm, titled, text: () => session.outcome.market.text };
}

test('an answer follows its column past one that is inserted', async () => {
  const { session, confirm, titled } = await viewOf([
    fault('inserted-column/before/graded.csv'),
    fault('inserted-column/projects.csv'),
  ]);
  await confirm();
  await session.add([fault('inserted-column/after/graded.csv')]);
  expect([isReady(session.state), titled('common-order')]).toEqual([true, ['Average so far']]);
});

test("what was said of last year's people is asked again", async () => {
  const { session, answer, confirm, titled, doubts } = await viewOf([fault('replaced-file/last-year/responses.csv')]);
  await answer('positions', '3');
  await confirm();
  await session.add([fault('replaced-file/this-year/responses.csv')]);
  expect(doubts().map(({ id }) => id)).toContain('positions');
  expect(titled('common-order')).toEqual([]);
});

test('removing a file keeps the answers for the others', async () => {
  const { session, confirm, answer, titled } = await viewOf([
    fault('inserted-column/projects.csv'),
    fault('inserted-column/before/graded.csv'),
  ]);
  await answer('best:1:8', 'lowest');
  await confirm();
  await session.act({ kind: 'removeFile', file: 0 });
  expect(session.state.answers).toMatchObject({ 'best:0:8': 'lowest', 'repeats:0': 'later' });
  expect(titled('common-order')).toEqual(['Average so far']);
});

const ANSWERS =
  'Time,Name,Choice 1,Choice 2\n2027-01-02 10:00,Ada,Kiln,Bees\n2027-01-02 11:00,Bo,Bees,Kiln\n2027-01-02 12:00,Cy,Kiln,Bees\n';
const PLACES = 'Project,Places\nKiln,1\nBees,2\n';
const FRIENDS = ANSWERS.replace('Choice 2', 'Choice 2,Sits beside').replace('Ada,Kiln,Bees', 'Ada,Kiln,Bees,Bo');

function savedFrom(...args) {
  const folder = folderWith({ 'a.csv': ANSWERS, 'b.csv': PLACES, 'new.csv': FRIENDS });
  expect(folder.run('import', ...args, '--save-reading', 'r.json').status).toBe(0);
  return { ...folder, saved: namedText('r.json', readFileSync(join(folder.path, 'r.json'), 'utf8')) };
}

test('a saved reading finds its files in any order', () => {
  const { run } = savedFrom('a.csv', 'b.csv');
  expect(run('convert', 'b.csv', 'a.csv', '--reading', 'r.json', '--to', 'match').stdout).toContain(
    'job Bees positions 2',
  );
});

test('a table of positions beside a saved reading is not ignored', async () => {
  const { run, saved } = savedFrom('a.csv', '--positions', '5');
  expect(run('solve', 'a.csv', 'b.csv', '--reading', 'r.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("may give the jobs' positions"),
  });
  expect(run('import', 'a.csv', 'b.csv', '--reading', 'r.json', '--accept').stdout).toContain('job Kiln: *');
  const { confirm, text } = await viewOf([namedText('a.csv', ANSWERS), namedText('b.csv', PLACES)], saved);
  await confirm();
  expect(text()).toContain('job Kiln: *');
});

test('a new column that holds names can be got past', async () => {
  const { run, saved } = savedFrom('a.csv', 'b.csv');
  expect(run('import', 'new.csv', 'b.csv', '--reading', 'r.json').status).toBe(2);
  expect(run('import', 'new.csv', 'b.csv', '--reading', 'r.json', '--answer', 'role:0:4=unused').status).toBe(0);
  const { session, doubts, confirm } = await viewOf([namedText('a.csv', FRIENDS), namedText('b.csv', PLACES)], saved);
  expect(doubts().map(({ id }) => id)).toEqual(['role:0:4']);
  await confirm();
  expect(isReady(session.state)).toBe(true);
});

test.each([
  [0, 1],
  [1, 0],
])('of two downloads the newer is the guess, in the order %i, %i', async (...order) => {
  const both = [
    ['responses.csv', ANSWERS],
    ['responses (1).csv', `${ANSWERS}2027-01-03 09:00,Di,Bees,Kiln\n`],
  ];
  const { draft } = await readFiles(
    { ...Object.fromEntries(order.map((at) => both[at])), 'b.csv': PLACES },
    { accept: true },
  );
  expect(draft.applicants).toHaveLength(4);
});

test('two classes with one form are one market', async () => {
  const other = ANSWERS.replace('Ada', 'Di').replace('Bo', 'Eli').replace('Cy', 'Fay');
  expect(
    (await readFiles({ 'a.csv': ANSWERS, 'b.csv': other, 'c.csv': PLACES }, { accept: true })).draft.applicants,
  ).toHaveLength(6);
});

test('a table of positions may be called that, and an answer that cannot be followed is refused', async () => {
  const read = (answers) => readFiles({ 'a.csv': ANSWERS, 'b.csv': PLACES }, { answers, accept: true });
  expect((await read({ 'holds:1': 'positions' })).draft).toEqual((await read({})).draft);
  expect((await read({ 'holds:0': 'both' })).errors.join()).toContain('no column tells applicants from jobs');
  expect((await read({ 'role:1:1': 'partner' })).errors.join()).toContain('which a table of jobs does not have');
});

test('what was left out is in the record, also by way of an imported file', () => {
  const { run } = folderWith({ 'a.csv': ANSWERS, 'b.csv': PLACES });
  run('import', 'a.csv', 'b.csv', '-o', 'm.match');
  for (const files of [['a.csv', 'b.csv'], ['m.match']])
    expect(JSON.parse(run('solve', ...files, '--json').stdout).record.leftOut).toEqual(['column A (Time) of a.csv']);
});

test('a table of positions that the user leaves out stays out', () => {
  const { run } = savedFrom('a.csv', 'b.csv', '--answer', 'holds:1=nothing', '--positions', '5');
  expect(run('import', 'a.csv', 'b.csv', '--reading', 'r.json').stdout).toContain('job Kiln positions 5');
});
