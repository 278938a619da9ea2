// People are known by their address too, and a class list adds those who did not answer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFiles } from '../support/files';
import { root } from '../support/markets';

const fault = (name) => readFileSync(join(root, 'test/fixtures/faults/answers', name), 'utf8');
const read = (name, options = {}) => readFiles({ 'a.csv': fault(name) }, { accept: true, positions: 5, ...options });
const namesOf = ({ draft }) => draft.applicants.map(({ name }) => name);

test.each(['name-typed-twice.csv', 'misspelt-job.csv'])(
  '%s is the market without the slip, after a question',
  async (name) => {
    expect((await read(name)).draft).toEqual((await read('responses.csv')).draft);
    const { errors } = await read(name, { accept: false, answers: { 'repeats:0': 'later' } });
    expect(errors).toEqual([expect.stringMatching(/one person\?|a slip for 'Solar Kiln'\?/)]);
  },
);

test.each(['later', 'earlier', 'different'])(
  'a namesake with another address stays, where the %s counts',
  async (repeats) => {
    const names = namesOf(await read('namesakes.csv', { answers: { 'repeats:0': repeats } }));
    expect([names.length, names.filter((name) => name.startsWith('Mei Chen')).length]).toEqual([40, 2]);
  },
);

test('letter grades are the common order', async () => {
  const { commonOrder } = (await read('letter-grades.csv')).draft;
  const tierOf = (name) => commonOrder.tiers[commonOrder.ranks.indexOf(name)];
  expect(['Bram Osei', 'Ada Novak'].map(tierOf)).toEqual([1, 5]);
});

const PEOPLE =
  'Name,Email,Choice 1,Choice 2\nChloé Roy,c@x.org,Kiln,Bees\nBo Lund,lund@x.org,Bees,Kiln\nCy Lund,lund@x.org,Kiln,Bees\nDi Fox,d@x.org,Kiln,Bees';

test('siblings share an address, and are two', async () => {
  const outcome = await readFiles({ 'a.csv': PEOPLE }, { positions: 2 });
  expect(namesOf(outcome)).toHaveLength(4);
  expect(outcome.notes.join()).toMatch(/"Cy Lund" and "Bo Lund" are read as different.*--answer/);
});

test('a name without its accents is the one that fits', async () => {
  const jobs = 'Job,Places,Choice 1,Choice 2\nKiln,2,Chloe Roy,Bo Lund\nBees,2,Di Fox,Cy Lund';
  expect((await readFiles({ 'a.csv': PEOPLE, 'b.csv': jobs })).draft.jobs[0].ranks).toEqual(['Chloé Roy', 'Bo Lund']);
});

test('a grade that the jobs overrule says so', async () => {
  const files = {
    'a.csv': 'Name,Grade,Choice 1\nAda,1.5,Kiln\nBo,2.5,Kiln',
    'b.csv': 'Job,Places,Choice 1,Choice 2\nKiln,1,Ada,Bo',
  };
  const { notes, loaded } = await readFiles(files, { accept: true, answers: { 'role:0:1': 'common-order' } });
  expect([notes.join(), loaded.leftOut.join()]).toEqual([
    expect.stringContaining('has no effect'),
    expect.stringContaining('the grade in column B'),
  ]);
});

const ANSWERS =
  'Email,Name,Choice 1,Choice 2\na@x.org,Ada,Kiln,Bees\nb@x.org,Bo,Bees,Kiln\nc@x.org,Cy,Kiln,Maps\nd@x.org,Di,Maps,Kiln';

test('five files make one market, in which the class list knows people by their address', async () => {
  const { draft, loaded, errors } = await readFiles(
    {
      'class.csv':
        'Surname,Given name,Mail\nNovak,Ada,a@x.org\nOsei,Bo,b@x.org\nWei,Cy,c@x.org\nLevi,Di,d@x.org\nRoth,Eli,e@x.org',
      'answers.csv': ANSWERS,
      'projects.csv': 'Project,Supervisor,Places\nKiln,Quill,2\nBees,Quill,2\nMaps,Rusk,2',
      'staff.csv': 'Supervisor,Max\nQuill,3\nRusk,2',
      'marks.csv': 'Student,Grade\nAda,61.5\nBo,70\nCy,55\nDi,80',
    },
    { accept: true },
  );
  expect(draft?.applicants.at(-1) ?? errors).toEqual({ name: 'Eli', ranks: [] });
  expect(draft.commonOrder.ranks).toEqual(['Di', 'Bo', 'Ada', 'Cy']);
  expect(draft.groups.map(({ positions }) => positions)).toEqual([3, 2]);
  expect(loaded.sources.cells()[loaded.sources.rowsOfPerson[4][0]]).toContain('Eli');
});

test('positions auto is the least equal number that seats everyone beside the stated ones', async () => {
  const positions = async (files) =>
    (await readFiles(files, { positions: 'auto' })).draft.jobs.map((job) => job.positions);
  expect(await positions({ 'a.csv': ANSWERS })).toEqual([2, 2, 2]);
  expect(await positions({ 'a.csv': ANSWERS, 'b.csv': 'Job,Places\nKiln,3\nBees,\nMaps,' })).toEqual([3, 1, 1]);
});

test.each([
  [
    "a cap is no job's positions",
    'Project,Supervisor,Supervisor capacity\nKiln,Quill,3\nBees,Quill,3\nMaps,Rusk,2',
    /What does 'Supervisor capacity' limit/,
  ],
  [
    'a quota cannot be kept',
    'Project,Places,Max visitors\nKiln,2,3\nBees,2,1\nMaps,1,1',
    /'Max visitors' looks like a rule that Matchwright cannot keep/,
  ],
])('%s, and is a doubt', async (_, jobs, doubt) => {
  expect((await readFiles({ 'a.csv': ANSWERS, 'b.csv': jobs })).errors.join()).toMatch(doubt);
});

test.each([
  [
    'Name,Number of projects,Choice 1,Choice 2\nAda,2,Kiln,Bees\nBo,1,Bees,Kiln',
    /number of jobs that each person wants/,
  ],

  [
    'Id,P1_1,P1_2,P2_1,P2_2\n1001,Kiln,Bees,Bees,Maps\n1002,Bees,Kiln,Maps,Kiln',
    /more than one list|no plausible market/,
  ],
])('several jobs a person are refused, whatever is accepted: %j', async (text, cause) => {
  expect(
    (await readFiles({ 'a.csv': text, 'b.csv': 'Job,Places\nKiln,2\nBees,2\nMaps,2' }, { accept: true })).errors.join(),
  ).toMatch(cause);
});

test('a table of pairs is fixed or barred as its name says, and is otherwise asked about', async () => {
  const read = (name) =>
    readFiles(
      { 'a.csv': ANSWERS, 'b.csv': 'Job,Places\nKiln,2\nBees,2\nMaps,2', [name]: 'Student,Project\nAda,Kiln' },
      { accept: true },
    );
  expect((await read('agreed.csv')).draft.applicants[0].fixed).toBe('Kiln');
  expect((await read('excluded.csv')).draft.jobs[0].except).toEqual(['Ada']);
  expect((await read('c.csv')).errors.join()).toMatch(/fixed or barred/);
});
